"""Visits: the dives and campaigns that a riser's data comes in."""

import math
from dataclasses import dataclass
from itertools import pairwise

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
    connection: Connection,
    number: int,
    start_s: float = -math.inf,
    end_s: float = math.inf,
    last: bool = False,
) -> list[Visit]:
    """Runs of samples more than six hours apart, cut to this interval, oldest first; or just the last."""

    def seconds(hour_s: int) -> Seconds:
        return history.read(connection, number, max(hour_s, start_s), min(hour_s + HOUR_S, end_s), []).seconds

    def first_of(hour_s: int) -> int:
        return int(seconds(hour_s).min(initial=hour_s + HOUR_S - 1))

    def last_of(hour_s: int) -> int:
        return int(seconds(hour_s).max(initial=hour_s))

    hours = history.hours_with_data(connection, number, start_s, end_s)
    for end in (0, -1):
        if hours and not start_s <= hours[end] <= end_s - HOUR_S and not len(seconds(hours[end])):
            del hours[end]
    cuts = [len(hours)]
    for index in range(len(hours) - 1, 0, -1):
        earlier_s, later_s = hours[index - 1 : index + 1]
        if later_s - earlier_s >= APART_S and first_of(later_s) - last_of(earlier_s) > APART_S:
            cuts.append(index)
            if last:
                break
    else:
        cuts += [0] if hours else []
    runs = (hours[first:end] for first, end in pairwise(reversed(cuts)))
    return [Visit(first_of(run[0]), last_of(run[-1]) + 1, tuple(run)) for run in runs]
