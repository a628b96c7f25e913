"""History's other pictures, and the views that users have saved."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass

import numpy as np

from analysis.spectrogram import Spectrogram
from app.access import Session, common
from riser import fast, tags
from riser.errors import Refusal
from riser.samples import US, Block, Floats
from riser.words import say
from storage import history, records
from storage.pages import HOUR_S

Trace = tuple[int, str]  # a riser's number, and a tag's name
MOST_HOURS = 7 * 24
_CELLS = (150, 90)
_MANY_SECONDS = 20_000  # which fill a grid twice as fine
_VIEWS = "history_views"
_LONGEST_NAME = 40


@dataclass(frozen=True)
class Raster:
    """Values on a grid, by column and row, with NaN for none."""

    cells: Floats
    x_range: tuple[float, float]
    y_range: tuple[float, float]


@dataclass(frozen=True)
class Pairs:
    counts: Raster  # of seconds
    seconds: int
    correlation: float | None


@dataclass(frozen=True)
class View:
    name: str
    traces: tuple[Trace, ...]
    kind: str  # of picture
    span_s: float | None  # the last so many seconds, 0 for all history, or None for `interval_s`
    interval_s: tuple[float, float]


@common
def pairs(session: Session, x: Trace, y: Trace, start_s: float, end_s: float) -> Pairs:
    """One tag against another, with every second that has both."""
    columns = [np.empty((2, 0))]
    for block in _blocks(session, x, start_s, end_s):
        first_s, last_s = block.seconds[[0, -1]].tolist()
        with session.station.database.read() as connection:
            other = history.read(connection, y[0], first_s, last_s + 1, [y[1]])
        _, own, theirs = np.intersect1d(block.seconds, other.seconds, return_indices=True)
        columns.append(np.array([block[x[1]][own], other[y[1]][theirs]]))
    both = np.hstack(columns)
    both = both[:, ~np.isnan(both).any(axis=0)]
    if not both.size:
        raise Refusal(say("No second of this interval has both variables. Choose another interval."))
    cells = _CELLS if both.shape[1] < _MANY_SECONDS else [2 * count for count in _CELLS]
    counts, x_edges, y_edges = np.histogram2d(both[0], both[1], cells)
    raster = Raster(
        np.where(counts > 0, counts, np.nan), (x_edges[0], x_edges[-1]), (y_edges[0], y_edges[-1])
    )
    comparable = np.ptp(both, axis=1).all() and not any(tags.TAGS[name].circular for _, name in (x, y))
    correlation = float(np.asarray(np.corrcoef(both))[0, 1]) if comparable else None
    return Pairs(raster, both.shape[1], correlation)


@common
def spectrogram(session: Session, trace: Trace, start_s: float, end_s: float) -> Raster:
    """The density in the tag's unit²/Hz, by time and frequency, at the data's own rate."""
    name = trace[1]
    made = Spectrogram(start_s, end_s, tags.TAGS[name].circular)
    for block in _blocks(session, trace, start_s, end_s, fast_too=True):
        rows = fast.at_own_rate(block, [name])
        made.feed(rows.seconds / US, rows[name])
    result = made.result()
    if result is None:
        raise Refusal(
            say(
                "A spectrogram needs {} s of unbroken data, and this interval has less. Choose another.",
                made.window_s,
            )
        )
    density, row_hz = result
    lowest_hz = 0.5 / made.window_s
    times_s = (start_s, start_s + len(density) * made.column_s)
    return Raster(density, times_s, (lowest_hz, lowest_hz + density.shape[1] * row_hz))


@common
def views(session: Session) -> list[View]:
    """By name. All of a station's users share them."""
    with session.station.database.read() as connection:
        stored = records.get_setting(connection, _VIEWS, [])
    found = [
        View(**each | {"traces": tuple(map(tuple, each["traces"])), "interval_s": tuple(each["interval_s"])})
        for each in stored
    ]
    return sorted(found, key=lambda view: view.name.casefold())


@common
def save_view(session: Session, view: View) -> None:
    """It replaces one of the same name."""
    if not 0 < len(view.name.strip()) <= _LONGEST_NAME:
        raise Refusal(say("Name the view, in at most {} characters.", _LONGEST_NAME))
    _replace_view(session, view.name, [view])


@common
def remove_view(session: Session, name: str) -> None:
    _replace_view(session, name, [])


def _replace_view(session: Session, name: str, new: Sequence[View]) -> None:
    with session.station.database.write() as connection:
        others = [each for each in records.get_setting(connection, _VIEWS, []) if each["name"] != name]
        records.put_setting(connection, _VIEWS, [*others, *map(asdict, new)])


def _blocks(
    session: Session, trace: Trace, start_s: float, end_s: float, fast_too: bool = False
) -> Iterator[Block]:
    number, name = trace
    database = session.station.database
    with database.read() as connection:
        hours = len(history.hours_with_data(connection, number, start_s, end_s))
    if hours > MOST_HOURS + 1:  # a week that starts within an hour touches one more
        raise Refusal(
            say(
                "This picture takes up to {} days of data, and the interval has {} h. Choose a shorter one.",
                MOST_HOURS * HOUR_S // 86_400,
                hours,
            )
        )
    return history.blocks(database, number, start_s, end_s, [name], fast_too)
