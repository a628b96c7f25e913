"""What the ledger's tests share: a design basis, a sea, and eviction."""

import numpy as np

from app.ledger import upkeep
from app.usecases import archive, imports, ledger
from storage import buffer, records
from tests.harness import T0, write_csv

DAY = 86_400
MIDNIGHT = T0 // DAY * DAY - 30 * DAY
BASIS = {"installed": "2024-06-01", "design_life_years": 30, "dff": 10}
WELD = {"name": "Top weld", "curve": "D", "environment": "cp"}
TOUCHDOWN = WELD | {"name": "Touchdown", "tag": "TOP_PITCH", "transfer": [[6, 30], [16, 10]]}


def sea_file(folder, start_s, seconds, step_s=1, size=1.0):
    """A function of time alone, so that files which overlap agree."""
    t = start_s + step_s * np.arange(seconds // step_s)
    waves = [sum(np.sin(t / period + k * period) for period in (1.3, 1.71, 2.23, 31, 700)) for k in range(3)]
    phi = np.arange(8) * np.pi / 4
    strains = [500 + 40 * size * (waves[0] + waves[1] * np.cos(a) + waves[2] * np.sin(a)) for a in phi]
    columns = {f"LONG_STRAIN_{i}": np.round(values, 3) for i, values in enumerate(strains, start=1)}
    columns |= {f"HOOP_STRAIN_{i}": np.round(100 + waves[0], 3) for i in range(1, 9)}
    columns |= {"TEMPERATURE_1": 20 + 0 * t, "IMU_ROLL": 0 * t, "GYRO_HEADING": 200 + 0 * t}
    columns["IMU_PITCH"] = np.round(12 + 0.4 * size * waves[1], 4)
    return write_csv(folder / f"{start_s}-{seconds}-{step_s}.csv", start_s, step_s, **columns)


def bring(session, *paths):
    return imports.import_files(session, paths, 1).id


def spots(session, at_s=None):
    return ledger.ledger(session, 1, at_s).data["hot_spots"]


def sums(session):
    return [figure for spot in spots(session) for figure in (spot["measured_damage"], spot["covered_s"])]


def evict(session):
    """Every hour that can go, and then make room again."""
    with session.station.database.write() as connection:
        records.put_setting(connection, buffer.CAPACITY, 1e-9)
    while upkeep.trim(session.station):
        pass
    archive.set_capacity(session, 50)
