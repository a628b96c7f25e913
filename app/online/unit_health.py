"""Timeouts of units and links (6.10.8), each with its likely cause."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import lru_cache

from acquisition.links.fbg_link import FROZEN
from acquisition.links.inbox import Reading
from acquisition.links.link import Link
from acquisition.sentences.nmea import Sentence, parse_line
from app.live import Health, LinkLive
from app.online.seconds import Second
from limits import checks
from limits.housekeeping import TIMEOUT_SAMPLES, Finding
from riser.config import Riser, Site
from riser.samples import Row, TimeSource
from riser.sources import Source
from riser.words import joined, say

Unit = tuple[int, str]
Behind = list[tuple[Riser, str] | None]
_NEEDS = {"IMU": ("IMU_ROLL", "IMU_PITCH"), "GYRO": ("GYRO_HEADING",)}
_CHECK_LINK = say("Check the cable, the RDCT and the unit's power.")


class UnitHealth:
    def __init__(self) -> None:
        self.units: dict[Unit, Health] = {}
        self._in_a_row: Counter[Unit] = Counter()
        self._missed: Counter[Unit] = Counter()
        self._last_good: dict[Unit, int] = {}
        self._problem: dict[Unit, str] = {}
        self._silent: Counter[Source] = Counter()

    def keep_only(self, behind: Mapping[Source, Behind]) -> None:
        """A unit that is connected again starts afresh."""
        wanted = {(entry[0].number, entry[1]) for each in behind.values() for entry in each if entry}
        self._in_a_row = Counter({unit: n for unit, n in self._in_a_row.items() if unit in wanted})
        self._silent = Counter({source: n for source, n in self._silent.items() if source in behind})
        self.units = {unit: health for unit, health in self.units.items() if unit in wanted}

    def count(self, riser: Riser, second: int, readings: list[Reading], row: Row) -> None:
        for name in checks.units(riser):
            unit = (riser.number, name)
            own = [reading for reading in readings if reading.unit == name]
            if name in _NEEDS:
                good = not any(math.isnan(row[tag]) for tag in _NEEDS[name])
            else:
                good = any(not reading.problem for reading in own)
            if good:
                self._in_a_row[unit] = 0
                self._last_good[unit] = second
            elif own or name != "SWITCH":  # it is not asked while its interrogator is down
                self._in_a_row[unit] += 1
                if unit in self._last_good:
                    self._missed[unit] += 1
            self._problem[unit] = next((r.problem for r in reversed(own) if r.problem), "")

    def judge(
        self, site: Site, source: Source, behind: Behind, link: Link | None, second: Second, clock: TimeSource
    ) -> tuple[list[Finding], LinkLive]:
        """A dead link raises one limit: its own if several units share it, else its unit's."""
        units = [entry for entry in behind if entry]
        serves = _serves(tuple((entry[0].name, entry[1]) if entry else None for entry in behind))
        status = link.status() if link else None
        seen_s = status.last_seen_s if status else None
        heard = status is None or (seen_s is not None and seen_s >= second.end_s - 1)
        self._silent[source] = 0 if heard else self._silent[source] + 1
        dead = ""
        if status and self._silent[source] >= self._patience(site, units):
            down = say("{} is down ({}).", source, status.error or say("no answer"))
            dead = _silence(source) if status.open else down
        findings: list[Finding] = []
        if len(behind) > 1:
            trouble = dead and say(
                "no data for {} s from {}. {} {}", TIMEOUT_SAMPLES, serves, dead, _CHECK_LINK
            )
            findings.append(Finding(checks.link_timeout(source), trouble))
        if dead and len(behind) > 1:
            for riser, name in units:
                self._in_a_row[riser.number, name] = 0
                self._set((riser.number, name), say("no link"), dead)
        else:
            for riser, name in units:
                findings += self._judge_unit(riser, name, link, dead)
            if None in behind:
                findings.append(
                    gps_finding(clock, dead or say("{} gives no valid time. {}", source, _arriving(link)))
                )
        if status is None:  # a switch's port, which its interrogator's link drives
            riser, _ = units[0]
            return findings, LinkLive(source, serves, self.units[riser.number, "SWITCH"], None)
        word = "OK"
        if dead:
            word = say("silent") if status.open else say("down")
        last_s = None if seen_s is None else second.utc + 1 + seen_s - second.end_s
        return findings, LinkLive(source, serves, Health(not dead, word, dead, last_s), status)

    def _patience(self, site: Site, units: list[tuple[Riser, str]]) -> int:
        """After how many silent seconds a link is dead."""
        if site.gps and not units:
            return site.gps.timeout_s
        # A link that dies mid-second can leave one unit a sample ahead of the link itself.
        ahead = any(self._in_a_row[riser.number, name] == TIMEOUT_SAMPLES for riser, name in units)
        return TIMEOUT_SAMPLES - 1 if ahead else TIMEOUT_SAMPLES

    def _judge_unit(self, riser: Riser, name: str, link: Link | None, dead: str) -> Iterator[Finding]:
        unit = (riser.number, name)
        problem = self._problem[unit]
        if self._in_a_row[unit] < TIMEOUT_SAMPLES:
            self._set(unit, "OK" if unit in self._last_good else say("waiting"))
            if not self._in_a_row[unit]:
                yield Finding(checks.timeout(riser, name))
        elif problem == FROZEN:
            self._set(unit, say("frozen"), FROZEN)
            yield Finding(checks.timeout(riser, name))
            yield Finding(checks.frozen(riser, name), say("{}. Restart the interrogator.", FROZEN))
        else:
            word = say("timeout")
            cause = joined(" ", [dead, _CHECK_LINK])
            if not dead and name in _NEEDS and problem:
                word = say("invalid")
                cause = say("On {}, {}. Check the sensor and its mask.", link and link.source, problem)
            elif not dead and name in _NEEDS:
                mask = getattr(riser, name.lower()).mask
                word = say("no match")
                cause = say("The link is open, but nothing matches the mask {}. {}", mask, _arriving(link))
                cause = say("{} Check the sensor, the mask and the baud rate.", cause)
            elif not dead:
                error = problem or (link and link.status().error) or say("no answer")
                cause = say("{}: {}. Check its settings and its power.", checks.units(riser)[name], error)
            self._set(unit, word, cause)
            yield Finding(
                checks.timeout(riser, name), say("no valid sample for {} s. {}", TIMEOUT_SAMPLES, cause)
            )

    def _set(self, unit: Unit, word: str, detail: str = "") -> None:
        ok = word in ("OK", "waiting")
        self.units[unit] = Health(ok, word, detail, self._last_good.get(unit), self._missed[unit])


@lru_cache(maxsize=1024)
def _serves(units: tuple[tuple[str, str] | None, ...]) -> str:
    """Each is a riser's name and one of its units, or None for the GPS."""
    return joined(", ", (joined(" ", [u[0], checks.unit_label(u[1])]) if u else "GPS" for u in units))


def gps_finding(clock: TimeSource, cause: str) -> Finding:
    if clock is TimeSource.GPS:
        return Finding(checks.GPS)
    effect = (
        say("lost; the last GPS offset is held")
        if clock is TimeSource.HOLDOVER
        else say("none; the computer's clock is used")
    )
    return Finding(
        checks.GPS, say("{}, and samples are marked so. {} Check the vessel's GPS feed.", effect, cause)
    )


def _silence(source: Source) -> str:
    if source.kind == "udp":  # Windows drops incoming datagrams without a word
        return say(
            "{} is open but silent. The firewall must let RRMS receive on UDP port {}.", source, source.port
        )
    return say("{} is open but silent.", source)


def _arriving(link: Link | None) -> str:
    lines = link.traffic()[-30:] if link else []
    parsed = [parse_line(line.text.encode()) for line in lines]
    if addresses := sorted({"$" + line.fields[0] for line in parsed if isinstance(line, Sentence)}):
        return say("Arriving: {}.", ", ".join(addresses[:12]))
    return (
        say("Arriving, unreadable: {}.", lines[-1].text[:40])
        if lines
        else say("Nothing readable is arriving.")
    )
