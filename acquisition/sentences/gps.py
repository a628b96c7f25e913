"""The GPS UTC clock (6.10.7), kept as an offset from the monotonic clock."""

import re
import threading
from collections import deque
from dataclasses import dataclass
from datetime import date

import pynmea2

from acquisition.sentences.nmea import Sentence
from riser.samples import TimeSource
from riser.times import Clock

DAY_S = 86_400
ROLLOVER_S = 1024 * 7 * DAY_S
_ROLLOVER_MATCH_S = 7 * DAY_S
# One receiver's sentences lag their own times by different amounts, up to about a second.
_AGREEMENT_S = 2.0
_SECONDS_FOR_A_JUMP = 3
_SECONDS_FOR_A_DATE_JUMP = 30
_GPS_EPOCH_S = 315_964_800
_YEAR_2000_S = 946_684_800
_GPS_EPOCH_IN_2080_S = 3_471_724_800
# A receiver with no fix counts from week 0 of an era, or from a date of its maker's.
_COLD_START_DATES_S = (
    _YEAR_2000_S,
    _GPS_EPOCH_S + ROLLOVER_S,
    _GPS_EPOCH_S + 2 * ROLLOVER_S,
    _GPS_EPOCH_IN_2080_S,
)
_COLD_START_SPAN_S = 2 * DAY_S


@dataclass(frozen=True)
class Fix:
    time_of_day_s: float
    midnight_s: int | None  # None for a GGA, which has no date


def is_time_sentence(sentence: Sentence) -> bool:
    address = sentence.fields[0]
    return len(address) == 5 and address[0] != "P" and address[2:] in ("ZDA", "RMC", "GGA")


def is_made_up(sentence: Sentence) -> bool:
    """Whether a GGA or an RMC says that its receiver is in manual or simulator mode."""
    kind = sentence.fields[0][2:]
    fields = sentence.fields
    if kind == "GGA":
        return fields[6:7] in (("7",), ("8",))
    return kind == "RMC" and fields[12:13] in (("M",), ("S",))


def read_fix(sentence: Sentence) -> Fix | None:
    """Return a ZDA's, RMC's or GGA's time; None where it is flagged invalid or unreadable."""
    if len(sentence.fields) < 2 or not re.fullmatch(r"[0-9]{6}(\.[0-9]+)?", sentence.fields[1]):
        return None
    if is_made_up(sentence):
        return None
    try:
        message = pynmea2.parse("$" + ",".join(sentence.fields))
        if not _is_valid(message, sentence):
            return None
        day = _day_of(message)
        # pynmea2 hands back the text of what it cannot convert, such as second 60.
        time = message.timestamp
        time_of_day_s = time.hour * 3600 + time.minute * 60 + time.second + time.microsecond / 1e6
        if day is not None and not 1980 <= day.year < 2200:
            return None
    except (ValueError, TypeError, AttributeError, IndexError, OverflowError):
        return None
    return Fix(time_of_day_s, None if day is None else (day - date(1970, 1, 1)).days * DAY_S)


def _is_valid(message: pynmea2.NMEASentence, sentence: Sentence) -> bool:
    if message.sentence_type == "ZDA":
        return True
    if message.sentence_type == "RMC":
        has_date = re.fullmatch("[0-9]{6}", message.data[8]) is not None
        return message.status == "A" and sentence.fields[12:13] != ("N",) and has_date
    return int(message.gps_qual) >= 1


def _day_of(message: pynmea2.NMEASentence) -> date | None:
    """A GGA has none."""
    if message.sentence_type == "ZDA":
        year = int(message.year)
        if year < 100:  # some plotters send two digits
            year += 2000 if year < 80 else 1900
        return date(year, int(message.month), int(message.day))
    day: date | None = message.datestamp if message.sentence_type == "RMC" else None
    return day


def rollovers_missed(utc_s: float, computer_s: float) -> int:
    """How many times 1024 weeks bring a receiver's date within days of the computer's; otherwise none."""
    periods = round((computer_s - utc_s) / ROLLOVER_S)
    lands_near = abs(computer_s - utc_s - periods * ROLLOVER_S) < _ROLLOVER_MATCH_S
    return periods if periods > 0 and lands_near else 0


def is_cold_start(utc_s: float, computer_s: float) -> bool:
    """Whether this is a date that receivers give before their first fix, and not today's."""
    if abs(utc_s - computer_s) < _ROLLOVER_MATCH_S:
        return False
    return utc_s < _GPS_EPOCH_S + 365 * DAY_S or any(
        abs(utc_s - date_s) < _COLD_START_SPAN_S for date_s in _COLD_START_DATES_S
    )


@dataclass(frozen=True)
class _Vote:
    offset_s: float
    monotonic_s: float
    dated: bool


class GpsClock:
    """Fed by a link's thread and read by the sampler's."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._lock = threading.Lock()
        self._offset_s: float | None = None
        self._computer_offset_s = clock.wall() - clock.monotonic()
        self._agreeing: deque[_Vote] = deque(maxlen=30)
        self._dissenting: deque[_Vote] = deque(maxlen=5000)
        self.rollovers = 0  # times 1024 weeks were added to the receiver's date

    @property
    def locked(self) -> bool:
        return self._offset_s is not None

    @property
    def settling(self) -> bool:
        return not self.locked and bool(self._dissenting)

    def offset_s(self) -> float:
        """UTC less the monotonic clock."""
        if self._offset_s is not None:
            return self._offset_s
        offset_s = self._clock.wall() - self._clock.monotonic()
        if abs(offset_s - self._computer_offset_s) > 0.25:  # a real change, not the jitter of two reads
            self._computer_offset_s = offset_s
        return self._computer_offset_s

    def now(self) -> float:
        return self._clock.monotonic() + self.offset_s()

    def source(self, monotonic_s: float, timeout_s: float) -> TimeSource:
        with self._lock:
            if not self._agreeing:
                return TimeSource.COMPUTER
            stale = monotonic_s - self._agreeing[-1].monotonic_s > timeout_s
        return TimeSource.HOLDOVER if stale else TimeSource.GPS

    def observe(self, fix: Fix) -> float | None:
        """Return the UTC that it was taken to state; None for a date that is no time at all."""
        now_s = self._clock.monotonic()
        with self._lock:
            utc_s = self._utc_s(fix, now_s)
            if fix.midnight_s is not None and is_cold_start(utc_s, self._clock.wall()):
                return None
            vote = _Vote(utc_s - now_s, now_s, dated=fix.midnight_s is not None)
            # A GGA agrees with any date, so it cannot speak against a sentence that has one.
            outranked = not vote.dated and any(v.dated for v in self._dissenting)
            if self._offset_s is not None and abs(vote.offset_s - self._offset_s) <= _AGREEMENT_S:
                self._agreeing.append(vote)
                if not outranked:
                    self._dissenting.clear()
            elif not outranked or now_s - self._dissenting[-1].monotonic_s > 60:
                self._dissent(vote)
            if self._agreeing:
                # The least delayed sentences are nearest the truth; the third is safe from two glitches.
                least_delayed_s = sorted(v.offset_s for v in self._agreeing)[-3:]
                self._offset_s = least_delayed_s[0]
        return utc_s

    def _dissent(self, vote: _Vote) -> None:
        if self._dissenting and abs(vote.offset_s - self._dissenting[0].offset_s) > _AGREEMENT_S:
            self._dissenting.clear()
        self._dissenting.append(vote)
        needed = _SECONDS_FOR_A_JUMP
        if self._offset_s is not None and any(v.dated for v in self._agreeing):
            # Same time of day, other date: receivers do this for a while after midnight.
            apart_s = (vote.offset_s - self._offset_s + DAY_S / 2) % DAY_S - DAY_S / 2
            if abs(apart_s) <= _AGREEMENT_S:
                needed = _SECONDS_FOR_A_DATE_JUMP
        if len({int(v.offset_s + v.monotonic_s + 0.001) for v in self._dissenting}) >= needed:
            self._agreeing.clear()
            self._agreeing.extend(self._dissenting)
            self._dissenting.clear()

    def _utc_s(self, fix: Fix, now_s: float) -> float:
        if fix.midnight_s is None:
            believed_s = now_s + self.offset_s()
            return fix.time_of_day_s + DAY_S * round((believed_s - fix.time_of_day_s) / DAY_S)
        utc_s = fix.midnight_s + fix.time_of_day_s
        self.rollovers = rollovers_missed(utc_s, self._clock.wall())
        return utc_s + self.rollovers * ROLLOVER_S
