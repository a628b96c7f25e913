"""Read and change the configuration. Each change is checked whole, audited and kept as a version."""

import math
from collections.abc import Mapping
from pathlib import Path

from sqlalchemy import Connection

from app.access import Session, common, privileged
from app.ledger import upkeep
from app.site import site_change, site_file
from app.site.dating import Dating
from app.site.eras import Era, eras_of
from app.site.site_change import Document, without_stale_switches
from app.site.site_file import document_of
from app.station import DISCONNECTED
from limits import checks
from riser.config import Riser, Site
from riser.errors import Refusal
from riser.records import ConfigVersion
from riser.times import readable
from riser.words import say
from storage import history, periods, records


@common
def current(session: Session) -> Site:
    return session.station.site


@common
def versions(session: Session) -> list[ConfigVersion]:
    with session.station.database.read() as connection:
        return records.config_versions(connection)


@common
def site_at(session: Session, version: int) -> Site:
    with session.station.database.read() as connection:
        document = records.config_document(connection, version)
    if document is None:
        raise Refusal(say("There is no configuration version {}.", version))
    return Site.model_validate(document)


@common
def export_file(session: Session, path: Path, version: int | None = None) -> None:
    site_file.write_site(path, session.station.site if version is None else site_at(session, version))


@common
def free_number(session: Session) -> int:
    """A riser number that neither the configuration nor the history has used."""
    with session.station.database.read() as connection:
        used = history.risers(connection)
    return max([0, *used, *(riser.number for riser in session.station.site.riser)]) + 1


@common
def timeline(session: Session, number: int) -> list[Era]:
    """The riser's calibrations, oldest first."""
    return eras_of(session.station, number)


@common
def dating_advice(session: Session) -> list[str]:
    """What the date of the configuration just saved means for each riser. Nothing if it had none."""
    station = session.station
    lines = []
    with station.database.read() as connection:
        for number, period in periods.ending_after(connection, -math.inf):
            if period.dated_by != station.version:
                continue
            since = readable(period.until_s)
            lines.append(say("Riser {}: this calibration is in force from {} UTC on.", number, since))
            span = history.span(connection, number)
            if span and span[1] >= period.until_s:
                lines.append(
                    say("Its stored results from then on stay as they are until you reprocess them.")
                )
    return lines


@privileged
def import_file(session: Session, path: Path, dating: Dating | None = None) -> Site:
    return save(session, site_file.read_site(path), dating)


@privileged
def save(session: Session, site: Site, dating: Dating | None = None) -> Site:
    """With a date, its calibration, pipe and mounting are in force for samples from then on."""
    return _change(session, lambda *_: document_of(site), dating)


@privileged
def save_sections(
    session: Session, sections: Mapping[str, Document | None], previous: Site | None = None
) -> Site:
    """Replace any of `gps`, `housekeeping` and `opcua`. `previous` is the site when the editing began."""

    def edit(connection: Connection, site: Site) -> Document:
        document = document_of(site)
        if previous:
            before, now = (
                {key: each.get(key) for key in sections} for each in (document_of(previous), document)
            )
            for each in (before, now):  # limits are switched on another screen, and that is no conflict
                each["housekeeping"] = (each.get("housekeeping") or {}) | {"disabled": []}
            if before != now:
                raise site_change.stale(connection, say("The site"), before, now)
        return without_stale_switches({**document, **sections})

    return _change(session, edit)


@privileged
def save_riser(
    session: Session,
    riser: Document,
    previous: Riser | None,
    connected: bool = True,
    from_s: float | None = None,
) -> Site:
    """Add a riser, or replace `previous`, the riser as it was when the editing began."""

    def edit(connection: Connection, site: Site) -> Document:
        document = document_of(site)
        if previous is None:
            document["riser"].append(riser)
            idle = list(set(records.get_setting(connection, DISCONNECTED, ())) - {riser.get("number")})
            if not connected:
                idle.append(riser.get("number"))
            records.put_setting(connection, DISCONNECTED, idle)
        elif site.find(previous.number) != previous:
            stored = site.find(previous.number)
            now = document_of(stored) if stored else {}
            raise site_change.stale(connection, previous.title, document_of(previous), now)
        elif riser.get("number") != previous.number:
            raise Refusal(say("A riser keeps its number, since its history is stored under it."))
        else:
            document["riser"][site.riser.index(previous)] = riser
        return without_stale_switches(document)

    dating = Dating(from_s, [previous.number]) if previous and from_s is not None else None
    return _change(session, edit, dating)


@privileged
def set_retired(session: Session, number: int, retired: bool) -> Site:
    """A retired riser is no longer acquired. Its history stays."""
    riser = session.station.site[number]
    return save_riser(session, document_of(riser) | {"retired": retired}, riser)


@privileged
def set_pair_enabled(session: Session, number: int, pair: int, enabled: bool) -> Site:
    riser = session.station.site[number]
    if riser.fbg is None:
        raise Refusal(say("{} has no strain gauges.", riser.title))
    document = document_of(riser)
    disabled = set(riser.fbg.disabled_pairs)
    document["fbg"]["disabled_pairs"] = sorted(disabled - {pair} if enabled else disabled | {pair})
    return save_riser(session, document, riser)


@privileged
def set_limit_enabled(session: Session, limit_id: str, enabled: bool) -> Site:
    """Switch a housekeeping limit, or one level of a range limit."""

    def switched(disabled: list[str], item: str) -> list[str]:
        others = [other for other in disabled if other != item]
        return others if enabled else [*others, item]

    def edit(_: Connection, site: Site) -> Document:
        document = document_of(site)
        tag, _colon, level = limit_id.rpartition(":")
        for riser, stored in zip(site.riser, document["riser"], strict=True):
            for limit, entry in zip(riser.limit, stored["limit"], strict=True):
                if tag == f"RIG_{riser.number}_{limit.tag_name}" and level in limit.thresholds:
                    entry["disabled"] = switched(entry["disabled"], level)
                    return document
        if limit_id not in checks.catalogue(site, list(site.riser)):
            raise Refusal(say("There is no limit '{}'.", limit_id))
        document["housekeeping"]["disabled"] = switched(document["housekeeping"]["disabled"], limit_id)
        return document

    return _change(session, edit)


def _change(session: Session, edit: site_change.Edit, dating: Dating | None = None) -> Site:
    station = session.station
    before = session.station.site
    station.sync(lambda connection, active: site_change.apply(session, connection, active, edit, dating))
    # Only the ledgers that it touches: an office has a hundred, each many round trips away.
    switched = set(before.housekeeping.disabled) ^ set(station.site.housekeeping.disabled)
    touched = [
        riser.number
        for riser in station.site.riser
        if riser != before.find(riser.number) or checks.ageing(riser).id in switched
    ]
    upkeep.after_change(station, touched, upkeep.BRIEFLY_S, live_too=False)
    return station.site
