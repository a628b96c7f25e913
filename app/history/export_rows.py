"""Stored blocks as the rows of an export: samples with their quality, or statistics by step."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from riser import fast, tags
from riser.angles import wrap_deg
from riser.samples import EMPTY, US, Block, Floats, Missing, Origin, Seconds, TimeSource, overlay, reasons
from riser.screening.marks import faults_in
from storage.export import Column, Rows

_QUALITY = (
    "source",
    "time_source",
    "config_version",
    "angles_config_version",
    "redundant_gratings",
    "missing",
    "screened",
)


@dataclass(frozen=True)
class ExportOptions:
    quality: bool = False  # add each row's source, clock, calibration, loops and reasons for gaps
    step_s: int | None = None  # min, mean and max by step, instead of samples
    brazilian: bool = False  # CSV with semicolons and decimal commas
    displaced: bool = False  # the samples set aside when a clock was set back
    full_rate: bool = False  # every reading that was kept, instead of one a second


def header(number: int, names: Sequence[str], options: ExportOptions, several: bool = False) -> list[str]:
    """Among several risers, the columns that are not tags name their riser too."""
    suffixes = ("_MIN", "_MEAN", "_MAX") if options.step_s else ("",)
    columns = [f"{tags.full_tag(number, n)}{s} [{tags.TAGS[n].unit}]" for n in names for s in suffixes]
    others: Sequence[str] = ()
    if options.step_s:
        others = ("seconds",)
    elif options.quality:
        others = _QUALITY
    return ["time_utc", *columns, *(f"riser_{number}_{name}" if several else name for name in others)]


def rows(blocks: Iterable[Block], names: Sequence[str], options: ExportOptions) -> Iterator[Rows]:
    """At the full rate, their times are in microseconds."""
    if options.step_s:
        for block in _whole_steps(blocks, options.step_s):
            yield _statistics(block, names, options.step_s)
        return
    for block in blocks:
        if options.full_rate:
            yield _every_reading(block, names)
        else:
            quality = _quality(block, names) if options.quality else ()
            yield block.seconds, [*(block[name] for name in names), *quality]


def no_rows(names: Sequence[str], options: ExportOptions) -> Rows:
    """The columns that `rows` gives, empty."""
    numbers = 3 * len(names) + 1 if options.step_s else len(names)
    texts = len(_QUALITY) if options.quality else 0
    return EMPTY.seconds, [
        *(np.empty(0) for _ in range(numbers)),
        *(list[str | None]() for _ in range(texts)),
    ]


def side_by_side(streams: Sequence[Iterator[Rows]], blanks: Sequence[Rows]) -> Iterator[Rows]:
    """Several risers' rows, joined by time. `blanks` are their columns, empty."""
    held = list(blanks)
    while True:
        held = [own if len(own[0]) else next(stream, own) for own, stream in zip(held, streams, strict=True)]
        ends = [times[-1] for times, _ in held if len(times)]
        if not ends:
            return
        counts = [int(np.searchsorted(times, min(ends), side="right")) for times, _ in held]
        joined = np.unique(np.concatenate([times[:n] for (times, _), n in zip(held, counts, strict=True)]))
        yield (
            joined,
            [
                _spread(column[:count], np.searchsorted(joined, times[:count]), len(joined))
                for (times, columns), count in zip(held, counts, strict=True)
                for column in columns
            ],
        )
        held = [
            (times[n:], [c[n:] for c in columns]) for (times, columns), n in zip(held, counts, strict=True)
        ]


def _spread(column: Column, places: Seconds, length: int) -> Column:
    if isinstance(column, list):
        cells = dict(zip(places.tolist(), column, strict=True))
        return [cells.get(place) for place in range(length)]
    values = np.full(length, np.nan)
    values[places] = column
    return values


def _every_reading(block: Block, names: Sequence[str]) -> Rows:
    """A tag that has only the second's sample stands in that second's first row."""
    chains = [own for own in block.fast.values() if own.columns.keys() & names]
    fast_us = np.unique(np.concatenate([EMPTY.seconds, *(own.seconds for own in chains)]))
    times_us = np.union1d(fast_us, np.setdiff1d(block.seconds, fast_us // US) * US)
    firsts = np.searchsorted(times_us, block.seconds * US)
    columns: list[Column] = []
    for name in names:
        values = np.full(len(times_us), np.nan)
        values[firsts] = block[name]
        own = block.fast.get(fast.chain_of(name), EMPTY)
        if own.has_any([name]).any():
            read = ~np.isnan(own[name])
            values[firsts[np.isin(block.seconds, fast.seconds_of(own)[read])]] = np.nan
            values[np.searchsorted(times_us, own.seconds[read])] = own[name][read]
        columns.append(values)
    return times_us, columns


def _quality(block: Block, names: Sequence[str]) -> list[list[str | None]]:
    def worded(values: Floats, words: Callable[[int], str]) -> list[str | None]:
        codes = np.nan_to_num(values, nan=-1).astype(int).tolist()
        known = {code: words(code) or None for code in set(codes) if code >= 0}
        return [known.get(code) for code in codes]

    missing: list[list[str]] = [[] for _ in range(len(block))]
    why = reasons(block.matrix(names))
    for row, column in np.argwhere(why).tolist():  # plain "no data" goes without saying
        missing[row].append(f"{names[column]}={Missing(int(why[row, column])).name.lower()}")
    return [
        worded(block[tags.ORIGIN], lambda code: "+".join(str(each.name).lower() for each in Origin(code))),
        worded(block[tags.TIME_SOURCE], lambda code: TimeSource(code).name.lower()),
        worded(block[tags.CONFIG_VERSION], str),
        worded(block[tags.ANGLES_VERSION], str),
        worded(block[tags.REDUNDANT_GRATINGS], lambda bits: " ".join(tags.redundant_gratings(bits))),
        [" ".join(entries) or None for entries in missing],
        worded(2 * np.nan_to_num(block[tags.SCREENED]) + (block[tags.UNCHECKED] > 0), _screening_words),
    ]


def _screening_words(code: int) -> str:
    stamp, unchecked = divmod(code, 2)
    entries = [f"{gauge}={fault.name.lower()}" for gauge, fault in faults_in(stamp)]
    return " ".join([*entries, "unchecked"] if unchecked else entries)


def _whole_steps(blocks: Iterable[Block], step_s: int) -> Iterator[Block]:
    held: list[Block] = []
    for block in blocks:
        edge_s = int(block.seconds[-1]) // step_s * step_s
        held.append(block.between(-np.inf, edge_s))
        if held[0].seconds[:1].min(initial=edge_s) < edge_s:
            yield overlay(held)
            held = []
        held = [each for each in (*held, block.between(edge_s, np.inf)) if len(each)]
    if held:
        yield overlay(held)


def _statistics(block: Block, names: Sequence[str], step_s: int) -> Rows:
    starts_s, firsts, counts = np.unique(
        block.seconds // step_s * step_s, return_index=True, return_counts=True
    )

    def mean(values: Floats) -> Floats:
        present = np.add.reduceat(~np.isnan(values), firsts)
        return np.asarray(np.add.reduceat(np.nan_to_num(values), firsts) / np.where(present, present, np.nan))

    columns: list[Column] = []
    for name in names:
        values = block[name]
        centre = np.zeros(len(firsts))
        if circular := tags.TAGS[name].circular:  # 359° and 1° have a mean of 0°, not 180°
            centre = np.degrees(
                np.arctan2(mean(np.sin(np.radians(values))), mean(np.cos(np.radians(values))))
            )
            values = wrap_deg(values - np.repeat(centre, counts))
        low, high = (values, values) if circular else fast.extremes(block, name)
        for each in (np.fmin.reduceat(low, firsts), mean(values), np.fmax.reduceat(high, firsts)):
            if name == "GYRO_HEADING":
                columns.append(np.round(centre + each, 9) % 360)
            else:
                columns.append(wrap_deg(centre + each) if circular else each)
    return starts_s, [*columns, counts.astype(float)]
