"""Limits on what screening found, over a block of any length."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from limits import checks
from limits.housekeeping import Check
from riser import fast, tags
from riser.config import Riser
from riser.events import EventKind, LimitEvent, LimitState
from riser.samples import Block, Flags, Floats, Missing, Seconds, reasons
from riser.screening import marks
from riser.words import say

_NO_RESULT = {
    "too_few_pairs": (
        Missing.TOO_FEW_PAIRS,
        say("fewer than three strain pairs, so no stresses or loads. Check the file's strain columns."),
    ),
    "no_temperature": (
        Missing.NO_TEMPERATURE,
        say("no temperature, so no stresses or loads. Import the temperatures of these seconds."),
    ),
}
SCREENED = say(
    "its readings disagree with its neighbours', repeat themselves or cannot be true, and are left out of "
    "the results. Check the gauge and its calibration."
)
WATCHED = ("AXIAL_STRESS", "MAX_BENDING_STRESS", tags.SCREENED)


@dataclass(frozen=True)
class Condition:
    """One check, in the seconds in which it can be judged."""

    check: Check
    seconds: Seconds
    troubled: Flags
    trouble: str
    lasting: int = 1  # so many samples in a row raise it, or clear it


def past_yield_words(riser: Riser) -> str:
    return say(
        "the gauges agree on a stress beyond the steel's yield, {:g} MPa. It is kept as a true load. "
        "Have the riser assessed.",
        riser.screening.yield_mpa,
    )


def peak_stress_mpa(block: Block) -> Floats:
    """Each second's highest stress round the pipe, in tension or compression."""

    def with_peak(rows: Block) -> Block:
        peak_mpa = np.abs(rows["AXIAL_STRESS"]) + np.nan_to_num(rows["MAX_BENDING_STRESS"])
        return Block(rows.seconds, {"PEAK": peak_mpa}, {c: with_peak(own) for c, own in rows.fast.items()})

    return fast.extremes(with_peak(block), "PEAK")[1]


def conditions(riser: Riser, block: Block, states: Mapping[str, LimitState]) -> Iterator[Condition]:
    why = reasons(block["AXIAL_STRESS"])
    for level, (reason, trouble) in _NO_RESULT.items():
        known = (why == reason) | ~np.isnan(block["AXIAL_STRESS"])
        yield Condition(checks.no_result(riser, level), block.seconds[known], why[known] == reason, trouble)
    peak_mpa = peak_stress_mpa(block)
    known = ~np.isnan(peak_mpa)
    beyond = peak_mpa[known] > riser.screening.yield_mpa
    yield Condition(checks.past_yield(riser), block.seconds[known], beyond, past_yield_words(riser))
    known = ~np.isnan(block[tags.SCREENED])
    stamps = block[tags.SCREENED][known]
    any_screened = stamps.any()
    if not (any_screened or states):
        return
    for gauge in marks.GAUGES:
        check = checks.screened(riser, gauge)
        if any_screened or check.id in states:
            screened = marks.faults(stamps, gauge) > 0
            yield Condition(check, block.seconds[known], screened, SCREENED, riser.screening.lasting_s)


def evaluate(
    condition: Condition, states: Mapping[str, LimitState], run: int
) -> tuple[list[LimitEvent], int]:
    """Return its events, and for how many samples it has disagreed with its state, to pass on."""
    check = condition.check
    troubled = condition.troubled
    in_condition = check.id in states and states[check.id].in_condition
    if not len(troubled):
        return [], run
    if not in_condition and not troubled.any():
        return [], 0
    index = np.arange(len(troubled))
    first_row = -run if troubled[0] != in_condition else 0
    turns = np.append(False, troubled[1:] != troubled[:-1])
    lengths = index + 1 - np.maximum.accumulate(np.where(turns, index, first_row))
    decisive = np.flatnonzero(lengths >= condition.lasting)
    events = []
    for row in decisive[np.diff(troubled[decisive], prepend=in_condition)].tolist():
        in_condition = bool(troubled[row])
        kind: EventKind = "raised" if in_condition else "cleared"
        message = say("{}: {}", check.subject, condition.trouble if in_condition else say("back to normal."))
        second = float(condition.seconds[row])
        events.append(LimitEvent(second, check.tag, check.level, check.severity, kind, message))
    return events, int(lengths[-1]) if troubled[-1] != in_condition else 0
