"""Limits on imported data: logged at the data's time, apart from the live ones."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from limits import checks, ranges
from limits.states import States, apply
from riser.config import Riser
from riser.events import EventKind, LimitEvent, LimitState, limit_id
from riser.samples import Block, Missing, reasons
from riser.words import say

MAX_EVENTS = 10_000  # logged for one limit by one import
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


class Watch:
    """Fed the imported values in order of time."""

    def __init__(self, riser: Riser, active: Mapping[str, LimitState], disabled: tuple[str, ...]) -> None:
        self._riser, self._disabled = riser, disabled
        self._earlier = [state for state in active.values() if state.imported]
        self._states: States | None = None
        self._runs: ranges.Runs = {}
        self._counts = Counter[str]()
        self._unlogged: dict[str, LimitEvent] = {}
        self._events: list[LimitEvent] = []

    def feed(self, block: Block) -> None:
        if self._states is None:  # data that follows an earlier import goes on from where that ended
            own = [replace(s, imported=False) for s in self._earlier if s.raised_s < block.seconds[0]]
            self._states = {state.id: state for state in own}
        events, self._runs = ranges.evaluate(self._riser, block, self._states, self._runs)
        events += self._no_results(block, self._states)
        self._states = apply(self._states, events)
        for event in events:
            self._counts[event.id] += 1
            if self._counts[event.id] <= MAX_EVENTS:
                self._events.append(event)
            else:
                self._unlogged[event.id] = event

    @property
    def events(self) -> list[LimitEvent]:
        """A limit that chatters past the cap still logs its last event, so that its state is true."""
        found = sorted([*self._events, *self._unlogged.values()], key=lambda event: event.time_s)
        return [replace(event, imported=True) for event in found]

    @property
    def capped(self) -> list[str]:
        return sorted(self._unlogged)

    def _no_results(self, block: Block, states: States) -> list[LimitEvent]:
        events, why = [], reasons(block["AXIAL_STRESS"])
        for level, (reason, trouble) in _NO_RESULT.items():
            check = checks.no_result(self._riser, level)
            key = limit_id(check.tag, level)
            told = np.flatnonzero((why == reason) | ~np.isnan(block["AXIAL_STRESS"]))
            turns = np.diff(why[told] == reason, prepend=key in states and states[key].in_condition)
            for row in () if key in self._disabled else told[turns].tolist():
                message = say("{}: {}", check.subject, trouble if why[row] else say("back to normal."))
                kind: EventKind = "raised" if why[row] else "cleared"
                events.append(
                    LimitEvent(float(block.seconds[row]), check.tag, level, check.severity, kind, message)
                )
        return events
