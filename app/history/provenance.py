"""What a report's data was: whether it is simulated, and whether it has changed since."""

import math
from collections.abc import Collection
from dataclasses import replace

from sqlalchemy import Connection

from app.equipment import identities
from app.ledger.spots import digest
from app.reports import cautions
from app.station import Station
from riser.report import Report
from storage import exclusions, ledger, periods, records

_SETTING = "simulated_risers"
_SIMULATORS_SERIAL = "SIM-"


def mark_simulated(connection: Connection, numbers: Collection[int], import_id: int = 0) -> None:
    """With an import, the mark goes if that is undone."""
    if numbers:
        known = records.get_setting(connection, _SETTING, [])
        records.put_setting(connection, _SETTING, [*known, *([n, import_id] for n in sorted(numbers))])


def simulated(connection: Connection) -> set[int]:
    """The risers of the demo, of a campaign file from it, and those with the simulator's devices."""
    undone = ledger.undone_imports(connection)
    marked = {n for n, import_id in records.get_setting(connection, _SETTING, []) if import_id not in undone}
    devices = identities.load(connection)
    return marked | {d.riser for d in devices if d.riser and d.serial.startswith(_SIMULATORS_SERIAL)}


def signed(station: Station, report: Report, numbers: Collection[int]) -> Report:
    """Mark it if it is simulated, and put its verdict among its data."""
    with station.database.read() as connection:
        made_up = not simulated(connection).isdisjoint(numbers)
    report = cautions.noted(station, report, numbers)
    verdict = report.verdict and vars(report.verdict)
    return replace(report, simulated=made_up, data=report.data | {"verdict": verdict, "simulated": made_up})


def mark_of(station: Station, number: int, start_s: float, end_s: float) -> str:
    """An open end follows history by the hour, not by the live second."""
    with station.database.read() as connection:
        samples = ledger.history_mark(connection, number, start_s, end_s)
        return digest(
            samples.pages,
            samples.tail if math.isfinite(end_s) else "",
            [each.id for each in exclusions.standing(connection, number, start_s, end_s)],
            periods.read(connection, number),
            station.latest_site(connection)[0].find(number),
            [] if math.isfinite(end_s) else ledger.kept_hours(connection, number),
        )
