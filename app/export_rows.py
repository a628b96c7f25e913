"""Stored blocks as the rows of an export: samples with their quality, or statistics by step."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from riser import tags
from riser.angles import wrap_deg
from riser.samples import Block, Floats, Missing, Origin, TimeSource, overlay, reasons
from storage.export import Rows

_QUALITY = (
    "source",
    "time_source",
    "config_version",
    "angles_config_version",
    "redundant_gratings",
    "missing",
)


@dataclass(frozen=True)
class ExportOptions:
    quality: bool = False  # add each row's source, clock, calibration, loops and reasons for gaps
    step_s: int | None = None  # min, mean and max by step, instead of samples
    brazilian: bool = False  # CSV with semicolons and decimal commas
    displaced: bool = False  # the samples set aside when a clock was set back


def header(number: int, names: Sequence[str], options: ExportOptions) -> list[str]:
    suffixes = ("_MIN", "_MEAN", "_MAX") if options.step_s else ("",)
    columns = [f"{tags.full_tag(number, n)}{s} [{tags.TAGS[n].unit}]" for n in names for s in suffixes]
    return ["time_utc", *columns, *(["seconds"] if options.step_s else _QUALITY if options.quality else ())]


def rows(blocks: Iterable[Block], names: Sequence[str], options: ExportOptions) -> Iterator[Rows]:
    if options.step_s:
        yield from (
            _statistics(block, names, options.step_s) for block in _whole_steps(blocks, options.step_s)
        )
        return
    for block in blocks:
        yield (
            block.seconds,
            [*(block[name] for name in names), *(_quality(block, names) if options.quality else ())],
        )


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
    ]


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

    columns: list[Floats | list[str | None]] = []
    for name in names:
        values, centre = block[name], np.zeros(len(firsts))
        if circular := tags.TAGS[name].circular:  # 359° and 1° have a mean of 0°, not 180°
            centre = np.degrees(
                np.arctan2(mean(np.sin(np.radians(values))), mean(np.cos(np.radians(values))))
            )
            values = wrap_deg(values - np.repeat(centre, counts))
        for each in (np.fmin.reduceat(values, firsts), mean(values), np.fmax.reduceat(values, firsts)):
            columns.append(
                np.round(centre + each, 9) % 360
                if name == "GYRO_HEADING"
                else wrap_deg(centre + each)
                if circular
                else each
            )
    return starts_s, [*columns, counts.astype(float)]
