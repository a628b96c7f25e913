"""The short ways to a configured riser: find its devices, or take a fleet from a spreadsheet."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

from pydantic import ValidationError
from sqlalchemy import Connection

from acquisition.links import discovery
from acquisition.links.discovery import Found
from acquisition.sentences.nmea import Sentence, parse_line
from acquisition.tables import fleet_sheet
from app.access import Session, common, privileged
from app.online.engine import running
from app.site import new_risers, site_change
from app.site.new_risers import Document
from app.site.site_checks import checked_site, listed, problems_of
from app.site.site_file import document_of
from app.station import DISCONNECTED
from riser import habits
from riser.config import Riser, Site
from riser.errors import Refusal
from riser.sources import Source
from riser.words import say
from storage import history, records
from storage.files import write_table


@dataclass(frozen=True)
class Added:
    risers: list[Riser]
    idle: list[Riser]  # marked as not plugged in, since they share sensors with a riser that is
    unused: Sequence[str] = ()  # a spreadsheet's columns

    @property
    def words(self) -> list[str]:
        names = ", ".join(riser.name for riser in self.risers)
        lines = [say("Added {} {riser|risers}: {}.", len(self.risers), names)]
        if self.idle:
            lines.append(
                say(
                    "These share their sensors with another riser, and are marked as not plugged in: {}. "
                    "Tick that on the Riser screen when the RDCT is.",
                    ", ".join(riser.name for riser in self.idle),
                )
            )
        if self.unused:
            lines.append(say("Columns not used: {}.", ", ".join(self.unused)))
        return lines


@privileged
def find_devices(session: Session, places: str, listen_s: float = discovery.LISTEN_S) -> list[Found]:
    """Look at each of the ports and addresses in this text, all at once."""
    sources = discovery.places_in(places)
    with ThreadPoolExecutor(len(sources), "discovery") as pool:
        return list(
            pool.map(lambda source: _in_use(session, source) or discovery.probe(source, listen_s), sources)
        )


@privileged
def add_risers(session: Session, documents: Sequence[Document], gps: Document | None = None) -> Added:
    """All of them or none. `gps` is taken if the site has no source of time yet."""
    added = Added([], [])

    def edit(connection: Connection, site: Site) -> Document:
        document = document_of(site)
        document["riser"] += documents
        if gps and not site.gps:
            document["gps"] = gps
        added.risers.extend(checked_site(document).riser[len(site.riser) :])
        disconnected = set(records.get_setting(connection, DISCONNECTED, ())) & {r.number for r in site.riser}
        in_use = {
            s for r in site.in_service if r.number not in disconnected for s in new_risers.sensors_of(r)
        }
        for riser in added.risers:
            if new_risers.sensors_of(riser) & in_use:
                added.idle.append(riser)
            else:
                in_use |= new_risers.sensors_of(riser)
        records.put_setting(connection, DISCONNECTED, sorted(disconnected | {r.number for r in added.idle}))
        return document

    session.station.sync(lambda connection, active: site_change.apply(session, connection, active, edit))
    return added


@privileged
def import_fleet(session: Session, path: Path) -> Added:
    """Add a riser for each row of a .csv or Excel file. It never changes one that is configured."""
    known = {riser.number: riser for riser in session.station.site.riser}
    with session.station.database.read() as connection:
        former = history.risers(connection) - known.keys()
    documents = []
    rows, unused = fleet_sheet.read_rows(path)
    for row in rows:
        document = new_risers.from_row(row, known, path.parent)
        try:
            riser = Riser.model_validate(document)
        except ValidationError as error:
            problems = listed(problems_of(error), document)
            raise Refusal(
                say("{} is not a whole riser, so nothing changed:\n{}", row.where, problems)
            ) from None
        if riser.number in known or riser.number in former:
            raise Refusal(
                say(
                    "{}: number {} is taken, so nothing changed. Give another, or remove the row.",
                    row.where,
                    riser.number,
                )
            )
        known[riser.number] = riser
        documents.append(document)
    return replace(add_risers(session, documents), unused=unused)


@common
def write_blank_fleet(session: Session, path: Path) -> None:
    brazilian = habits.in_use().brazilian
    write_table(path, [each.portuguese if brazilian else each.english for each in fleet_sheet.COLUMNS], [])


def _in_use(session: Session, source: Source) -> Found | None:
    """What acquisition already knows of a port that it holds. A second reader would disturb it."""
    online = running(session.station)
    links = online.links.by_source() if online else {}
    held = next((each for each in links if str(each) == str(source)), None)
    if online is None or not (held or any(str(link.source) == str(source) for link in online.live.links)):
        return None
    lines = [parse_line(line.text.encode()) for line in links[held].traffic()[-60:]] if held else []
    if held and (sentences := [line for line in lines if isinstance(line, Sentence)]):
        return discovery.recognised(held, sentences)
    advice = say("Acquisition is using it. Mark its riser as not plugged in, or stop online mode.")
    return Found(source, trouble=advice)
