"""One look a second at everything that housekeeping limits watch."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from acquisition.links.fbg_link import Peaks
from acquisition.links.inbox import Reading
from acquisition.links.link import Link
from app.live import Health, LinkLive, RiserLive
from app.online.fbg_health import fbg_findings
from app.online.recorder import Recorder
from app.online.seconds import Second
from app.online.stillness import Stillness
from app.online.unit_health import UnitHealth, gps_finding
from app.site.new_risers import sensors_of
from limits import checks
from limits.housekeeping import Finding
from riser import tags
from riser.config import Riser, Site
from riser.samples import Row, TimeSource
from riser.sources import Source
from riser.words import figure, joined, say


class Monitor:
    def __init__(self) -> None:
        self._units = UnitHealth()
        self._stillness = Stillness()
        self._peaks: dict[int, Peaks] = {}
        self._loops: dict[int, dict[str, Health]] = {}
        self.configure(Site(), [])

    def configure(self, site: Site, risers: list[Riser]) -> None:
        self._site = site
        self._risers = risers
        self._behind = checks.behind_links(site, risers)
        self._units.keep_only(self._behind)
        self._shared = list(_shared_sensor_findings(risers))
        self._peaks = {}
        self._loops = {}

    def look(
        self,
        second: Second,
        clock: TimeSource,
        readings: Mapping[int, list[Reading]],
        rows: Mapping[int, Row],
        links: Mapping[Source, Link],
    ) -> tuple[list[Finding], dict[int, RiserLive], list[LinkLive]]:
        findings = list(self._shared)
        risers_live = {}
        links_live = []
        for riser in self._risers:
            self._units.count(riser, second.utc, readings[riser.number], rows[riser.number])
        for source, behind in self._behind.items():
            found, live = self._units.judge(self._site, source, behind, links.get(source), second, clock)
            findings += found
            links_live.append(live)
        if not self._site.gps:
            findings.append(gps_finding(clock, say("No GPS source is configured.")))
        for riser in self._risers:
            found, risers_live[riser.number] = self._look_at(
                riser, readings[riser.number], rows[riser.number]
            )
            findings += found
        return findings, risers_live, links_live

    def _look_at(self, riser: Riser, readings: list[Reading], row: Row) -> tuple[list[Finding], RiserLive]:
        units = {name: self._units.units[riser.number, name] for name in checks.units(riser)}
        findings = [*self._frozen_sensors(riser, row), *_supply_findings(riser, row)]
        peaks = self._peaks.setdefault(riser.number, {})
        fresh = {branch: nm for reading in readings for branch, nm in reading.peaks_nm.items()}
        if riser.fbg and fresh:
            peaks |= fresh
            found, self._loops[riser.number] = fbg_findings(riser, riser.fbg, peaks, row, self._stillness)
            findings += found
        elif riser.fbg and not all(units[name].ok for name in units if name in ("INTERROGATOR", "SWITCH")):
            peaks.clear()
            self._loops.pop(riser.number, None)
        for finding in (each for each in findings if each.trouble):
            name = tags.split_tag(finding.check.tag)[1]
            if name in units and units[name].ok:
                word = checks.level_words(finding.check.level)
                units[name] = replace(units[name], ok=False, word=word, detail=finding.trouble)
        return findings, RiserLive(row, units, self._loops.get(riser.number, {}), dict(peaks))

    def _frozen_sensors(self, riser: Riser, row: Row) -> Iterator[Finding]:
        for unit, sensor, values in (
            ("IMU", riser.imu, (row["IMU_ROLL"], row["IMU_PITCH"])),
            ("GYRO", riser.gyro, (row["GYRO_HEADING"],)),
        ):
            frozen = self._stillness.samples((riser.number, unit), *values) >= sensor.frozen_s
            if any(map(math.isnan, values)):
                continue
            trouble = ""
            if frozen:
                shown = joined("; ", map(figure, values))
                trouble = say(
                    "it has sent the same {} deg for {} s. Power it off and on.", shown, sensor.frozen_s
                )
            yield Finding(checks.frozen(riser, unit), trouble)


def _supply_findings(riser: Riser, row: Row) -> Iterator[Finding]:
    for supply in riser.supply:
        volts, amps = (row.get(tag, math.nan) for tag in tags.supply_tags(supply.name))
        low_v, high_v = supply.range_v
        if math.isnan(volts):
            continue
        trouble = ""
        if not low_v <= volts <= high_v:
            trouble = say(
                "{:.2f} V is outside {:g} to {:g} V. Check the RDCT's supply and the jumper.",
                volts,
                low_v,
                high_v,
            )
        elif amps > supply.max_a:
            trouble = say(
                "{:.2f} A is above {:g} A. Check for a short circuit or water ingress.", amps, supply.max_a
            )
        yield Finding(checks.supply(riser, supply.name), trouble)


def _shared_sensor_findings(risers: list[Riser]) -> Iterator[Finding]:
    """The RDCT serves each riser through the same ports, so its data could be filed under the wrong one."""
    used = {riser.number: sensors_of(riser) for riser in risers}
    for riser in risers:
        twins = [r.name for r in risers if r is not riser and used[r.number] & used[riser.number]]
        trouble = say(
            "it reads the same sensors as {}, so only one can be right. Disconnect each riser that "
            "the RDCT is not plugged into.",
            ", ".join(twins),
        )
        yield Finding(checks.shared_sensor(riser), trouble if twins else "")


def storage_findings(site: Site, recorder: Recorder) -> Iterator[Finding]:
    trouble = recorder.error and say(
        "{} {} samples wait in memory and {} were lost. Check the disk; do not close RRMS.",
        recorder.error,
        len(recorder),
        recorder.lost,
    )
    yield Finding(checks.STORAGE, trouble)
    free_gb = recorder.free_disk_gb
    if free_gb is not None:
        low_gb = site.housekeeping.disk_low_gb
        if free_gb < low_gb:
            yield Finding(
                checks.DISK, say("{:.1f} GB is free, below {:g} GB. Free some space.", free_gb, low_gb)
            )
        elif free_gb > 1.1 * low_gb:
            yield Finding(checks.DISK)
