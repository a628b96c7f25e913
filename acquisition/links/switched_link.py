"""A link to an FBG interrogator behind an optical switch."""

import contextlib
import math
import time

from acquisition.links import switch as osc
from acquisition.links.fbg_link import SWEEP_S, FbgLink, Peaks
from acquisition.links.inbox import Branch, Inbox, Reading
from acquisition.links.link import describe
from acquisition.links.transport import Conversation, ProtocolError, Transport, open_transport
from riser import tags
from riser.config import Fbg
from riser.peaks import assign_peaks
from riser.sources import Source
from riser.times import Clock
from riser.words import message_of, say


class SwitchedFbgLink(FbgLink):
    """Spares the switch: visits the branches needed to find every grating, and the others now and then."""

    phase_s = 0.02  # several moves take most of the second

    def __init__(
        self, source: Source, clock: Clock, inbox: Inbox, protocol: str, identify: bool = False
    ) -> None:
        super().__init__(source, clock, inbox, protocol, identify)
        self._port: Transport | None = None
        self._sees: dict[Branch, set[str]] = {}  # the gratings on each branch when last visited
        self._visited_s: dict[Branch, float] = {}

    def _serve(self, transport: Transport) -> None:
        try:
            super()._serve(transport)
        finally:
            self._close_switch()

    def _poll(self, talk: Conversation) -> None:
        ((number, fbg),) = self._risers.items()
        try:
            peaks = self._gather(talk, fbg)
            self._inbox.put(Reading(number, "SWITCH"))
        except _SwitchFault as fault:
            self._close_switch()
            self._inbox.put(Reading(number, "SWITCH", problem=message_of(fault)))
            peaks = self._blind(talk, fbg)
        self._report(number, fbg, peaks)

    def _gather(self, talk: Conversation, fbg: Fbg) -> Peaks | None:
        assert fbg.switch is not None
        if list(self._sees) != list(fbg.branches):
            self._sees = {branch: set(tags.GRATINGS) for branch in fbg.branches}
            self._visited_s = dict.fromkeys(fbg.branches, -math.inf)
        peaks: Peaks = {}
        found: set[str] = set()
        for branch in fbg.branches:
            if self._sees[branch] - found:
                if not self._visit(talk, fbg, branch, peaks):
                    return None
                found |= self._sees[branch]
        # One idle branch a second at most: a move takes up to a third of one.
        oldest = min(self._visited_s, key=self._visited_s.__getitem__)
        if oldest not in peaks and self._clock.monotonic() - self._visited_s[oldest] >= fbg.switch.survey_s:
            self._visit(talk, fbg, oldest, peaks)
        return peaks

    def _visit(self, talk: Conversation, fbg: Fbg, branch: Branch, peaks: Peaks) -> bool:
        channel = fbg.branches[branch]
        if self._move(fbg, branch):
            # Let the sweep that was under way end, and drop it: it mixes two branches.
            self._stopping.wait(SWEEP_S)
            self._fresh_sweep(talk, [channel])
            if self._counter is None:
                self._stopping.wait(SWEEP_S)
        sweep = self._fresh_sweep(talk, [channel])
        if sweep is not None:
            peaks[branch] = sweep.peaks_nm.get(channel, ())
            assigned = assign_peaks(peaks[branch], fbg.loops[branch[0]])
            self._sees[branch] = {name for name, nm in assigned.items() if not math.isnan(nm)}
            self._visited_s[branch] = self._clock.monotonic()
        return sweep is not None

    def _blind(self, talk: Conversation, fbg: Fbg) -> Peaks | None:
        """With the switch's position unknown, only a channel that serves one branch can be trusted."""
        channels = list(fbg.branches.values())
        sweep = self._fresh_sweep(talk, set(channels))
        if sweep is None:
            return None
        own = {branch: c for branch, c in fbg.branches.items() if channels.count(c) == 1}
        return {branch: sweep.peaks_nm[c] for branch, c in own.items() if sweep.peaks_nm.get(c)}

    def _move(self, fbg: Fbg, branch: Branch) -> bool:
        """Return whether it had to move."""
        switch = fbg.switch
        assert switch is not None
        position = switch.positions[list(fbg.branches).index(branch)]
        try:
            self._port = self._port or open_transport(switch.link)
            talk = Conversation(self._port, 0.4)
            if osc.is_at(talk, switch, position):
                return False
            self._note_exchange(talk)
            osc.select(talk, switch, position)
            self._note_exchange(talk)
            time.sleep(switch.settle_s)
            if not osc.is_at(talk, switch, position):
                raise ProtocolError(say("wrong position"), say("it did not reach position {}", position))
        except OSError as error:
            raise _SwitchFault(describe(error)) from error
        return True

    def _close_switch(self) -> None:
        if self._port:
            with contextlib.suppress(OSError):
                self._port.close()
        self._port = None


class _SwitchFault(Exception):
    """Not an OSError: the interrogator's connection stays up."""
