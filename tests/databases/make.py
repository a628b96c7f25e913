"""Write the fixture of this schema: `python -m tests.databases.make`. A released one is never made again."""

import tempfile
from pathlib import Path

import numpy as np

from app.site.site_file import document_of
from app.station import Station
from app.usecases import accounts, archive, configuration, exclusions, imports, limits, memory
from riser.sources import parse_source
from simulator.faults import Fault
from storage import backup
from storage.database import REVISIONS
from tests.campaigns import strains, write_rows
from tests.harness import PASSWORD, REFERENCE, T0, FakeClock, watching


def add_what_schema_0002_brought(session, folder):
    """Riser 9 gets a minute at 10 Hz, with a spike and an exclusion. Its ledger counts it."""
    riser = document_of(session.station.site[1]) | {"number": 9, "name": "Fast", "limit": []}
    configuration.save_riser(session, riser, None)
    times_s = np.arange(600) / 10
    columns = strains(2500 + 200 * np.sin(np.pi * times_s))
    columns["LONG_STRAIN_3"][300] += 3000
    imports.import_files(session, [write_rows(folder / "fast.csv", T0 + times_s, columns)], 9)
    exclusions.add(session, 9, T0 + 50, T0 + 60, "ROV contact")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, Station(Path(folder), FakeClock(), create=True) as station:
        session, _ = accounts.set_up(station, "chief", PASSWORD)
        accounts.add_account(session, "watch", "common", PASSWORD)
        configuration.import_file(session, REFERENCE / "site.toml")
        archive.set_capacity(session, 7)
        imports.import_files(session, [REFERENCE / "raw.csv"], 1)
        with watching(session) as watch:
            watch.faults.append(Fault("overload", 1))
            watch.run(5)
            limits.acknowledge(
                accounts.log_in(station, "watch", PASSWORD), ["RIG_1_AXIAL_TENSION:HH"], "Já visto."
            )
            memory.look(session, parse_source(watch.simulation.add_memory("TID")[1]))
        add_what_schema_0002_brought(session, Path(folder))
        backup.copy(station.database.path, path := Path(__file__).with_name(f"{REVISIONS[-1]}.sqlite"))
        backup.seal(path)
