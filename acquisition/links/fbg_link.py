"""A link to an FBG interrogator that sweeps every branch at once."""

from collections.abc import Collection

from acquisition.interrogators import DRIVERS
from acquisition.interrogators.base import Sweep
from acquisition.links.inbox import Branch, Inbox, Reading
from acquisition.links.link import PolledLink
from acquisition.links.transport import Conversation
from riser import tags
from riser.config import Fbg
from riser.peaks import assign_peaks, merge_branches
from riser.samples import Missing, Row
from riser.sources import Source
from riser.times import Clock
from riser.words import say

Peaks = dict[Branch, tuple[float, ...]]
FROZEN = say("its sweep counter stands still")
SWEEP_S = 0.1  # the slowest scan that 6.5.17 allows
_SERIAL_TRIES, _SERIAL_WAIT_S = 3, 0.4  # one that never tells must lose no sample over it


def wavelengths_nm(peaks_nm: Peaks, fbg: Fbg) -> Row:
    """The raw tags of each loop that has a branch among the peaks."""
    row: Row = {}
    for key, loop in fbg.loops.items():
        if branches := [assign_peaks(peaks_nm[key, end], loop) for end in "AB" if (key, end) in peaks_nm]:
            merged = merge_branches(branches, fbg.branch_tolerance_nm)
            row |= {tags.wavelength_tag(key, name): nm for name, nm in merged.items()}
    return row


class FbgLink(PolledLink):
    def __init__(
        self, source: Source, clock: Clock, inbox: Inbox, protocol: str, identify: bool = False
    ) -> None:
        """With `identify`, readings carry the instrument's serial number."""
        super().__init__(source, clock)
        self._inbox = inbox
        self._driver = DRIVERS[protocol]
        self._risers: dict[int, Fbg] = {}
        self._counter: int | None = None
        self._identify = identify
        self._serial = ""
        self._serial_tries = 0
        self._swept_since_asked = True

    def assign(self, risers: dict[int, Fbg]) -> None:
        self._risers = risers
        self.rate_hz = max((fbg.poll_hz for fbg in risers.values()), default=1)

    def _greet(self, talk: Conversation) -> None:
        # A new connection may be to another SDU. But if the question itself broke the last one, drop it.
        self._serial = ""
        self._serial_tries = _SERIAL_TRIES if self._identify and self._swept_since_asked else 0
        self._driver.greet(talk)
        self._note_exchange(talk)

    def _poll(self, talk: Conversation) -> None:
        risers = self._risers
        sweep = self._fresh_sweep(talk, {c for fbg in risers.values() for c in fbg.branches.values()})
        for number, fbg in risers.items():
            peaks = {b: sweep.peaks_nm.get(c, ()) for b, c in fbg.branches.items()} if sweep else None
            self._report(number, fbg, peaks)

    def _fresh_sweep(self, talk: Conversation, channels: Collection[int]) -> Sweep | None:
        """None from an instrument that only repeats its last sweep."""
        for _ in range(4):  # polls can come closer together than sweeps
            sweep = self._driver.sweep(talk, channels)
            if sweep.counter is None or sweep.counter != self._counter:
                self._counter = sweep.counter
                self._note_exchange(talk)
                self._ask_serial(talk.within(_SERIAL_WAIT_S))
                return sweep
            self._stopping.wait(SWEEP_S / 2)
        self._note_exchange(talk, say("repeated sweep"))
        return None

    def _ask_serial(self, talk: Conversation) -> None:
        self._swept_since_asked = True
        if self._serial or not self._serial_tries:
            return
        self._serial_tries -= 1
        try:
            self._serial = self._driver.serial_number(talk)
        except OSError:
            self._swept_since_asked = False
        self._note_exchange(talk)

    def _report(self, number: int, fbg: Fbg, peaks: Peaks | None) -> None:
        if peaks is None:
            values = {tag.name: Missing.FROZEN.nan for key in fbg.loops for tag in tags.WAVELENGTHS[key]}
            self._inbox.put(Reading(number, "INTERROGATOR", values, FROZEN))
        else:
            values = wavelengths_nm(peaks, fbg)
            self._inbox.put(Reading(number, "INTERROGATOR", values, peaks_nm=peaks, serial=self._serial))
