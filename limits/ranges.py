"""LL, L, H and HH with hysteresis and on-delay, over a block of any length."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from limits.levels import SEVERITY as SEVERITY
from limits.levels import watched as watched
from riser import fast, tags
from riser.config import Level, RangeLimit, Riser
from riser.events import LimitEvent, LimitState
from riser.samples import Block, Floats
from riser.words import joined, say

Runs = dict[str, int]  # by limit id: samples in a row beyond the threshold, for the on-delay

_ADVICE = {
    "TENSION": say("Check the vessel's offset, the sea state, the riser's contents and its buoyancy."),
    "TOP_": say("Check the vessel's offset and heading, and the hang-off."),
    "BENDING": say("Check the top angle and the flexible joint."),
    "HOOP": say("Check the line's pressure."),
    "TEMPERATURE": say("Check the fluid's temperature and the other three sensors."),
    "SUPPLY": say("Check the RDCT's supply and the jumper."),
}


def unwrapped(values: Floats, limit: RangeLimit) -> Floats:
    """Put directions on the thresholds' scale, cutting the circle as far from them as can be."""
    if not tags.TAGS[limit.tag_name].circular:
        return values
    thresholds = limit.rising_thresholds.values()
    cut = (min(thresholds) + max(thresholds)) / 2 - 180
    # Whole turns only, so that a value on a threshold stays exactly on it.
    turns: Floats = np.floor((values - cut) / 360)
    return values - 360 * turns


def evaluate(
    riser: Riser, block: Block, states: Mapping[str, LimitState], runs: Mapping[str, int]
) -> tuple[list[LimitEvent], Runs]:
    """Return the block's events, oldest first, and the runs to pass with the next block."""
    events = []
    next_runs = {}
    for key, (limit, level) in watched(riser).items():
        judged = _judged(block, limit, level)
        if len(block) == 1 and key not in states and _plainly_inside(float(judged[0]), limit, level):
            continue
        # A missing value neither trips nor clears, and leaves the on-delay where it was.
        present = ~np.isnan(judged)
        values = judged[present]
        seconds = block.seconds[present]
        changes, next_runs[key] = _changes(
            _beyond_by(values, limit, level),
            limit,
            key in states and states[key].in_condition,
            runs.get(key, 0),
        )
        start = 0  # of the condition, within this block
        for place, (row, trips) in enumerate(changes):
            if trips:
                start = row
                end = changes[place + 1][0] if place + 1 < len(changes) else len(values)
                peak = _peak(values[start:end], limit, level)
            else:
                peak = _peak(values[start:row], limit, level, states[key].peak if place == 0 else None)
            event = _event(riser, limit, level, seconds[row], values[row], trips)
            events.append(replace(_with_loop(event, block, limit), peak=peak))
    return sorted(events, key=lambda event: event.time_s), next_runs


def new_peaks(riser: Riser, block: Block, states: Mapping[str, LimitState]) -> list[LimitEvent]:
    """For the conditions that outlast this block, and went further in it. `states` follow its events."""
    if not states:
        return []
    events = []
    for key, (limit, level) in watched(riser).items():
        if key in states and states[key].in_condition:
            state = states[key]
            values = _judged(block, limit, level)[block.seconds >= state.raised_s]
            peak = _peak(values[~np.isnan(values)], limit, level, state.peak)
            if peak != state.peak:
                second = float(block.seconds[-1])
                events.append(LimitEvent(second, state.tag, level, state.severity, "peaked", "", peak=peak))
    return events


def _beyond_by(values: Floats, limit: RangeLimit, level: Level) -> Floats:
    above_by = unwrapped(values, limit) - limit.rising_thresholds[level]
    return above_by if level[0] == "H" else -above_by


def _peak(values: Floats, limit: RangeLimit, level: Level, earlier: float | None = None) -> float | None:
    """The value furthest beyond the threshold, which for a direction need not be the largest."""
    if earlier is not None:
        values = np.append(earlier, values)
    return float(values[np.argmax(_beyond_by(values, limit, level))]) if len(values) else None


def _with_loop(event: LimitEvent, block: Block, limit: RangeLimit) -> LimitEvent:
    stamps = block.columns.get(tags.REDUNDANT_GRATINGS)
    bits = 0.0 if stamps is None else float(stamps[np.searchsorted(block.seconds, event.time_s)])
    if event.event != "raised" or limit.tag_name not in tags.served_by_redundant(bits):
        return event
    return replace(event, message=joined(" ", [event.message, say("The redundant loop served this value.")]))


def _judged(block: Block, limit: RangeLimit, level: Level) -> Floats:
    """Each second's worst reading. An on-delay is there to ignore brief peaks, so it takes the sample."""
    if not block.fast or limit.on_delay_s or tags.TAGS[limit.tag_name].circular:
        return block[limit.tag_name]
    low, high = fast.extremes(block, limit.tag_name)
    return high if level[0] == "H" else low


def _plainly_inside(value: float, limit: RangeLimit, level: Level) -> bool:
    """Nearly every live sample: a shortcut that spares it the arrays."""
    threshold = getattr(limit, level.lower())
    return not tags.TAGS[limit.tag_name].circular and bool(
        value <= threshold if level[0] == "H" else value >= threshold
    )


def _changes(
    beyond_by: Floats, limit: RangeLimit, in_condition: bool, run: int
) -> tuple[list[tuple[int, bool]], int]:
    if not len(beyond_by):
        return [], run
    if not in_condition and beyond_by.max() <= 0:
        return [], 0
    index = np.arange(len(beyond_by))
    run_lengths = index - np.maximum.accumulate(np.where(beyond_by > 0, -1 - run, index))
    trips = run_lengths > limit.on_delay_s
    decisive = np.flatnonzero(trips | (beyond_by < -limit.hysteresis))
    changed = decisive[np.diff(trips[decisive], prepend=in_condition)]
    return [(i, bool(trips[i])) for i in changed.tolist()], int(run_lengths[-1])


def _event(
    riser: Riser, limit: RangeLimit, level: Level, second: int, value: float, trips: bool
) -> LimitEvent:
    tag = tags.TAGS[limit.tag_name]
    threshold = limit.thresholds[level]
    name = tags.full_tag(riser.number, tag.name)
    # More digits where the screen's would read as "5000 is above 5000".
    digits = next((d for d in range(tag.decimals, 7) if round(value, d) != round(threshold, d)), 7)
    relation = say("is back inside")
    if trips:
        relation = say("is above") if level[0] == "H" else say("is below")
    reading = f"{value:z.{digits}f} {tag.unit}"
    bound = f"{level} {threshold:.10g} {tag.unit}"
    message = say("{}: {} {} {} {} ({}).", riser.title, tag.label, reading, relation, bound, name)
    if trips:
        usual = next((text for word, text in _ADVICE.items() if word in tag.name), None)
        advice = limit.advice or usual or say("Check the sensor against its neighbours and its trend.")
        message = joined(" ", [message, advice])
    return LimitEvent(float(second), name, level, SEVERITY[level], "raised" if trips else "cleared", message)
