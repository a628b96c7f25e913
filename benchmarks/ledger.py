"""The ledger: what its upkeep adds to an import, and how soon a year of it and a fleet open.

Alone, at a smaller size: `python -m benchmarks.ledger DAYS RISERS`.
"""

import shutil
import sys
import tempfile
import time
from contextlib import contextmanager, nullcontext
from pathlib import Path
from unittest import mock

import numpy as np
from sqlalchemy import func, insert, literal, select

from app.ledger import upkeep
from app.ledger.counting import Counter
from app.site.site_file import document_of
from app.station import Station
from app.usecases import accounts, configuration, history, imports, ledger
from benchmarks.bulk import plots
from benchmarks.common import DAY, days_of_readings, new_session, tell, write_table
from riser.config import Site
from storage import schema
from tests.harness import PASSWORD, T0, FakeClock, reference_site

WELD = {"name": "Top weld"}
TOUCHDOWN = {"name": "Touchdown", "tag": "TOP_PITCH", "transfer": [[6, 30], [16, 10]]}


def site_of(risers):
    basis = {"installed": "2024-06-01", "design_life_years": 30}
    riser = document_of(reference_site()[1]) | {"fatigue": basis, "hot_spot": [WELD, TOUCHDOWN], "limit": []}
    return Site.model_validate({"riser": [riser | {"number": n + 1} for n in range(risers)]})


def timed(work):
    started_s = time.perf_counter()
    work()
    return time.perf_counter() - started_s


@contextmanager
def no_upkeep():
    with mock.patch.object(upkeep, "after_change"), mock.patch.object(Counter, "count_block") as count:
        count.return_value = None
        yield


def upkeep_cost(folder, days, pairs=5):
    """In one process, so that no second core hides it. The two take turns, to meet the same machine."""
    table = write_table(folder / "days.csv", days)

    def import_s(setting):
        shutil.rmtree(folder / "import", ignore_errors=True)
        with new_session(folder / "import", site_of(1)) as session, setting:
            return timed(lambda: imports.import_files(session, [table], 1))

    without_s, with_s = np.transpose([[import_s(no_upkeep()), import_s(nullcontext())] for _ in range(pairs)])
    with Station(folder / "import") as station, station.database.read() as connection:
        size = connection.scalar(select(func.sum(func.length(schema.ledger_piece.c.data))))
    each = ", ".join(f"{share:.0%}" for share in with_s / without_s - 1)
    added = f"upkeep adds {with_s.sum() / without_s.sum() - 1:.0%} ({each})"
    tell(f"import {days} days: {without_s.mean():.1f} s; {added}, and {size / days / 1e6:.2f} MB a day")
    table.unlink()


def copy_riser(connection, number):
    """The copy names the same pages, which is as good for reading and far quicker than importing."""
    for table in (
        schema.hour,
        *(t for name, t in schema.metadata.tables.items() if name.startswith("ledger")),
    ):
        columns = [literal(number) if column.name == "riser" else column for column in table.c]
        connection.execute(table.delete().where(table.c.riser == number))
        connection.execute(insert(table).from_select(table.c, select(*columns).where(table.c.riser == 1)))


def opening(folder, days, risers):
    clock = FakeClock()
    clock.wall = lambda: T0 + (days + 1.0) * DAY
    with new_session(folder / "fleet", site_of(1), clock) as session:
        for block in days_of_readings(days):
            history.store_raw(session, 1, block)
        tell(f"count {days} days from scratch: {timed(lambda: upkeep.after_change(session.station)):.1f} s")
        plots(session, days)
        configuration.save(session, site_of(risers))
        with session.station.database.write() as connection:
            for number in range(2, risers + 1):
                copy_riser(connection, number)
    for name, work in (("ledger", lambda s: ledger.ledger(s, 1)), (f"fleet of {risers}", ledger.fleet)):
        with Station(folder / "fleet", clock) as station:
            session = accounts.log_in(station, "chief", PASSWORD)
            tell(f"open the {name}, {days} days each: {timed(lambda: work(session)):.2f} s")


def run(folder, days=365, risers=24):
    upkeep_cost(folder, min(days, 10))
    opening(folder, days, risers)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        run(Path(scratch), *map(int, sys.argv[1:]))
