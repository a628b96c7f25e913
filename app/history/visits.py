"""Visits: the dives and campaigns that a riser's data comes in."""

import math
from dataclasses import dataclass

from sqlalchemy import Connection

from riser.samples import Seconds
from storage import history
from storage.pages import HOUR_S

APART_S = 6 * 3600


@dataclass(frozen=True)
class Visit:
    start_s: int
    end_s: int  # the second after its last sample
    hours: tuple[int, ...]  # the starts of those that hold its samples


def visits_of(
    connection: Connection, number: int, start_s: float = -math.inf, end_s: float = math.inf
) -> list[Visit]:
    """Runs of samples more than six hours apart, cut to this interval, oldest first."""

    def seconds(hour_s: int) -> Seconds:
        return history.read(connection, number, max(hour_s, start_s), min(hour_s + HOUR_S, end_s), []).seconds

    def first_of(hour_s: int) -> int:
        return int(seconds(hour_s).min(initial=hour_s + HOUR_S - 1))

    def last_of(hour_s: int) -> int:
        return int(seconds(hour_s).max(initial=hour_s))

    def is_empty(hour_s: int) -> bool:
        """Only an hour that the interval cuts can be."""
        return not start_s <= hour_s <= end_s - HOUR_S and not len(seconds(hour_s))

    def apart(earlier_s: int, later_s: int) -> bool:
        return later_s - earlier_s >= APART_S and first_of(later_s) - last_of(earlier_s) > APART_S

    runs: list[list[int]] = []
    for hour_s in history.hours_with_data(connection, number, start_s, end_s):
        if is_empty(hour_s):
            continue
        if not runs or apart(runs[-1][-1], hour_s):
            runs.append([])
        runs[-1].append(hour_s)
    return [Visit(first_of(run[0]), last_of(run[-1]) + 1, tuple(run)) for run in runs]
