"""Each riser's earlier calibration periods."""

from collections.abc import Sequence
from dataclasses import asdict

from sqlalchemy import Connection, delete, insert, select

from riser.timeline import Period
from storage.schema import calibration_period as table


def read(connection: Connection, riser: int) -> list[Period]:
    """Oldest first."""
    query = select(table.c.until_s, table.c.version, table.c.dated_by).where(table.c.riser == riser)
    return [Period(*row) for row in connection.execute(query.order_by(table.c.until_s))]


def ending_after(connection: Connection, time_s: float) -> list[tuple[int, Period]]:
    """With their risers' numbers, oldest first."""
    query = select(table).where(table.c.until_s > time_s).order_by(table.c.until_s)
    return [(row.riser, Period(row.until_s, row.version, row.dated_by)) for row in connection.execute(query)]


def replace(connection: Connection, riser: int, periods: Sequence[Period]) -> None:
    connection.execute(delete(table).where(table.c.riser == riser))
    if periods:
        connection.execute(insert(table), [asdict(period) | {"riser": riser} for period in periods])
