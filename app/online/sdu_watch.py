"""Notice an RDCT that is plugged into another riser's SDU."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from acquisition.links.inbox import Reading, last_valid
from app.equipment import identities
from app.equipment.identities import INTERROGATOR, Known, title_of
from app.station import Station
from limits import checks
from limits.housekeeping import Finding
from riser.config import Riser, Site
from riser.words import say


class SduWatch:
    """The sampler calls `look`, which never touches the disk. The recorder calls `sync`."""

    def __init__(self, station: Station, user: str) -> None:
        self._station = station
        self._user = user
        self._known: list[Known] = []
        self._unrecorded: list[tuple[str, int | None]] = []  # serial numbers, each with its riser
        self._site = Site()
        self._risers: list[Riser] = []
        self.serials: dict[int, str] = {}  # of the interrogator that last answered for each riser
        self.doubted: set[int] = set()  # risers whose readings may be another's, by that number

    def configure(self, site: Site, risers: list[Riser]) -> None:
        self._site = site
        self._risers = risers
        self.serials = {r.number: self.serials.get(r.number, "") for r in risers if r.fbg}

    def sync(self) -> None:
        """Record the interrogators that are new, and learn what users have assigned."""
        station = self._station
        for serial, number in self._unrecorded:
            with station.database.write() as connection:
                if self._is_news(identities.load(connection), serial, number):
                    entry = Known(INTERROGATOR, serial, number, station.now(), self._user)
                    identities.assign(connection, station.site, entry)
        with station.database.read() as connection:
            self._known = identities.load(connection)

    def look(self, readings: Mapping[int, list[Reading]]) -> list[Finding]:
        for number in self.serials:
            for reading in readings[number]:
                if reading.peaks_nm:
                    self.serials[number] = reading.serial
        findings: list[Finding] = []
        sightings: list[tuple[str, int | None]] = []
        self.doubted = set()
        answering = Counter(self.serials.values())
        for riser in self._risers:
            serial = self.serials.get(riser.number, "")
            by_serial = Finding(checks.other_sdu(riser), self._serial_doubt(riser, serial))
            by_heading = list(self._heading_findings(riser, serial, readings[riser.number]))
            findings += [by_serial, *by_heading]
            # With the limit disabled, nobody would be told that samples are held back.
            if by_serial.trouble and by_serial.check.id not in self._site.housekeeping.disabled:
                self.doubted.add(riser.number)
            has_a_twin = bool(serial) and answering[serial] > 1 and self._has_a_twin(riser)
            if by_serial.trouble:
                sightings.append((serial, None))
            elif serial and not any(f.trouble for f in by_heading) and not has_a_twin:
                sightings.append((serial, riser.number))
        self._unrecorded = [each for each in sightings if self._is_news(self._known, *each)]
        return findings

    def _is_news(self, known: Sequence[Known], serial: str, number: int | None) -> bool:
        if number is None:
            return all(entry.serial != serial for entry in known)
        owners = identities.risers_of(known, INTERROGATOR, serial)
        free = all(identities.share_an_interrogator(self._site, number, owner) for owner in owners)
        return free and not identities.interrogator_of(known, number)

    def _has_a_twin(self, riser: Riser) -> bool:
        """Two risers that are read from the same channels: the interrogator may be either's."""
        return any(
            other is not riser
            and self.serials.get(other.number) == self.serials[riser.number]
            and not identities.share_an_interrogator(self._site, riser.number, other.number)
            for other in self._risers
        )

    def _serial_doubt(self, riser: Riser, serial: str) -> str:
        own = identities.interrogator_of(self._known, riser.number)
        if not serial or serial == own:
            return ""
        owners = identities.risers_of(self._known, INTERROGATOR, serial)
        others = [n for n in owners if not identities.share_an_interrogator(self._site, riser.number, n)]
        if others:
            fact = say("interrogator {} is in the SDU of {}.", serial, title_of(self._site, others[0]))
        elif own:
            fact = say("its interrogator is {}, but {} answers.", own, serial)
        else:
            return ""
        return say(
            "{} Its samples are held back. Check where the RDCT is plugged in. If the SDU was changed, "
            "assign it under TID, Known devices, or with 'rrms devices assign \"{}\" --riser {}'.",
            fact,
            serial,
            riser.number,
        )

    def _heading_findings(self, riser: Riser, serial: str, readings: list[Reading]) -> Iterator[Finding]:
        """A weaker sign, since a riser can twist, and the only one that a standard SDU gives."""
        heading_deg = last_valid(readings).get("GYRO_HEADING", math.nan)
        if math.isnan(heading_deg):
            return
        other = identities.riser_by_heading(self._site, riser, heading_deg)
        named = serial and identities.risers_of(self._known, INTERROGATOR, serial)
        trouble = ""
        if other and not named:
            trouble = say(
                "its heading, {:.0f} deg, is that of the SDU of {}. Check where the RDCT is plugged in: "
                "the samples are being stored for this riser.",
                heading_deg,
                other.title,
            )
        yield Finding(checks.other_heading(riser), trouble)
