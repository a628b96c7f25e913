"""Limits on imported data: logged at the data's time, apart from the live ones."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from app.imports.merge import Merged
from limits import gauges, ranges
from limits.states import States, apply
from riser import fast, tags
from riser.config import Riser
from riser.events import LimitEvent, LimitState
from riser.samples import EMPTY, Block, Flags, Floats

MAX_EVENTS = 10_000  # logged for one limit by one import


def news_in(merged: Merged, old: Block, riser: Riser) -> Block:
    """The watched values that an import brought. Those that history held were judged when they came."""
    watched = {*gauges.WATCHED, *(limit.tag_name for limit in riser.limit)}
    block = merged.block

    def differing(new: Block, held: Block, changed: Flags, names: set[str]) -> dict[str, Floats]:
        if not held and changed.all():
            return {tag: new[tag] for tag in names}
        held = held.where(np.isin(held.seconds, new.seconds)).on(new.seconds)
        return {tag: np.where(changed & (new[tag] != held[tag]), new[tag], np.nan) for tag in names}

    columns: dict[str, Floats] = {}
    chains = {}
    for chain, changed in merged.changed.items():
        names = watched & {*chain.tags, *chain.stamps} & block.columns.keys()
        columns |= differing(block, old, changed, names)
        if rows := block.fast.get(chain.name):
            own = np.isin(fast.seconds_of(rows), block.seconds[changed])
            held = old.fast.get(chain.name, EMPTY)
            chains[chain.name] = Block(rows.seconds, differing(rows, held, own, names - {tags.SCREENED}))
    return Block(block.seconds, columns, chains).where(np.logical_or.reduce(list(merged.changed.values())))


class Watch:
    """Fed the imported values in order of time."""

    def __init__(self, riser: Riser, active: Mapping[str, LimitState], disabled: tuple[str, ...]) -> None:
        self._riser = riser
        self._disabled = disabled
        self._earlier = [state for state in active.values() if state.imported]
        self._states: States | None = None
        self._runs: ranges.Runs = {}
        self._gauge_runs: dict[str, int] = {}
        self._counts = Counter[str]()
        self._unlogged: dict[str, LimitEvent] = {}
        self._events: list[LimitEvent] = []

    def feed(self, block: Block) -> None:
        if not len(block):
            return
        if self._states is None:  # data that follows an earlier import goes on from where that ended
            own = [replace(s, imported=False) for s in self._earlier if s.raised_s < block.seconds[0]]
            self._states = {state.id: state for state in own}
        events, self._runs = ranges.evaluate(self._riser, block, self._states, self._runs)
        events += self._gauge_events(block, self._states)
        self._states = apply(self._states, events)
        peaks = ranges.new_peaks(self._riser, block, self._states)
        self._states = apply(self._states, peaks)
        self._events += peaks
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

    def _gauge_events(self, block: Block, states: States) -> list[LimitEvent]:
        events = []
        runs = self._gauge_runs
        self._gauge_runs = {}
        for condition in gauges.conditions(self._riser, block, states):
            key = condition.check.id
            if key not in self._disabled:
                found, self._gauge_runs[key] = gauges.evaluate(condition, states, runs.get(key, 0))
                events += found
        return events
