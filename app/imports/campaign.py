"""Open a campaign file, and merge it into this station."""

import shutil
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from sqlalchemy import Connection

from acquisition.files.reading import FileReport
from app.access import Session
from app.history import provenance
from app.imports import commit, doubles
from app.imports.campaign_writing import TRIP, VERSION_STAMPS
from app.imports.campaign_writing import versions_in as versions_in
from app.imports.campaign_writing import write as write
from app.imports.merge import Merged, merge_finished
from app.imports.report import ImportReport
from app.ledger import travel
from app.site.site_file import document_of
from limits.states import States
from riser import tags
from riser.config import Riser, Site
from riser.errors import Progress, Refusal
from riser.events import LimitEvent, LogFilter
from riser.samples import Block
from riser.timeline import Period
from riser.times import iso
from riser.words import say
from storage import backup, exclusions, history, ledger, limit_log, notes, periods, records
from storage.database import Database
from storage.files import sha256_of
from storage.pages import HOUR_S
from storage.scratch import scratch_folder
from storage.staging import Key, staging


@contextmanager
def opened(path: Path, folder: Path) -> Iterator[Database]:
    """A copy, so that an older file can be migrated and the original is never written."""
    backup.check_structure(path)
    with scratch_folder(folder) as scratch:
        copy = shutil.copyfile(path, scratch / "campaign")
        with closing(Database(copy, shared=False)) as database:
            yield database


@contextmanager
def opened_to_read(path: Path, folder: Path) -> Iterator[Database]:
    """Only an older file needs a copy."""
    backup.check_structure(path)
    opening = closing(Database(path, sealed=True)) if backup.is_current(path) else opened(path, folder)
    with opening as database:
        yield database


def is_for_a_trip(campaign: Database) -> bool:
    with campaign.read() as connection:
        return bool(records.get_setting(connection, TRIP))


def risers_in(campaign: Database) -> list[Riser]:
    """Each riser that has samples or a ledger, or is there for a trip, as it was last configured."""
    with campaign.read() as connection:
        numbers = history.risers(connection) | ledger.kept_risers(connection).keys()
        numbers |= set(records.get_setting(connection, TRIP, ()))
        versions = sorted(records.config_versions(connection), key=lambda version: not version.adopted)
        sites = [Site.model_validate(records.config_document(connection, v.version)) for v in versions]
    return list({r.number: r for site in sites for r in site.riser if r.number in numbers}.values())


def unknown_risers(
    site: Site, theirs: Sequence[Riser], here: Mapping[int, int], chosen: Mapping[int, int]
) -> list[dict[str, Any]]:
    """The documents of those that a merge would add. One that has another's number is refused."""
    new = []
    for riser in theirs:
        ours = site.find(here[riser.number])
        if ours is None:
            new.append(renumber(riser, here[riser.number]))
        elif ours.name.casefold() != riser.name.casefold() and riser.number not in chosen:
            raise Refusal(
                say(
                    "The file has {}, but here that is {}. Say which number it has here (--riser {}=N).",
                    riser.title,
                    ours.title,
                    riser.number,
                )
            )
    return new


def merge_into(
    session: Session,
    campaign: Database,
    path: Path,
    numbers: Mapping[int, int],
    replacing_values: bool,
    progress: Progress,
    add_risers: Callable[[Connection, States], list[LimitEvent]],
    take_dates: bool = False,
    remarks: Sequence[str] = (),
) -> ImportReport:
    """`numbers` gives each of the file's risers its number here. `add_risers` runs last of all."""
    station = session.station
    theirs = {here: there for there, here in numbers.items()}
    report = ImportReport(
        sorted(theirs), [FileReport(path.name, "campaign", sha256_of(path))], replacing=replacing_values
    )
    with campaign.read() as source:
        keys = [
            (here, s)
            for here, n in theirs.items()
            for s in history.hours_with_data(source, n, -np.inf, np.inf)
        ]
        ends_s = [second for number in numbers for second in history.span(source, number) or ()]
        kept = ledger.kept_risers(source)
        ends_s = ends_s or [second for number in numbers for second in kept.get(number, ())]
        events = limit_log.read(source, LogFilter())
        logbook = notes.read(source, risers=numbers)
        simulated = {numbers[there] for there in provenance.simulated(source) & numbers.keys()}
    report.first_s = min(ends_s, default=None)
    report.last_s = max(ends_s, default=None)
    with staging(station.database, list(theirs), progress) as stage:
        report.id = stage.claim_id()
        with station.database.write() as connection:
            versions = _adopt_versions(connection, campaign, numbers)
        rows: dict[Key, int] = {}

        def merge(key: Key, old: Block) -> list[Merged]:
            with campaign.read() as source:
                block = history.read(source, theirs[key[0]], key[1], key[1] + HOUR_S)
            stamps = {
                tag: np.array([versions.get(v, np.nan) for v in block[tag].tolist()])
                for tag in VERSION_STAMPS
            }
            rows[key] = len(block)
            return [merge_finished(old, block.with_columns(stamps), report.id, replacing_values)]

        def finish(connection: Connection, states: States) -> list[LimitEvent]:
            report.files[0].rows_read = sum(rows.values())
            report.notes.append(
                say(
                    "{} limit {event was|events were} added to the log.",
                    _add_events(connection, events, numbers, report.id),
                )
            )
            notes.merge(connection, logbook, numbers, report.id)
            report.notes += _add_exclusions(connection, campaign, numbers, report.id)
            report.notes += travel.receive(connection, campaign, numbers, report.id)
            provenance.mark_simulated(connection, simulated, report.id)
            report.notes += _adopt_dates(session, connection, campaign, numbers, versions, take_dates)
            report.notes += remarks
            with campaign.read() as source:
                report.notes += doubles.of_withdrawals(connection, source, numbers)
            report.notes += [
                say(
                    "The file is damaged in riser {}, the hour from {}. The damaged part was left out.",
                    n,
                    iso(s),
                )
                for n, s in sorted(campaign.damage)
            ]
            return add_risers(connection, states)

        commit.store(session, stage, report, keys, merge, progress, finish)
    return report


def _adopt_versions(
    connection: Connection, campaign: Database, numbers: Mapping[int, int]
) -> dict[float, float]:
    """Keep the calibrations that made the file's results, once each. Return their version numbers here."""
    known = [(v, records.config_document(connection, v.version)) for v in records.config_versions(connection)]
    renumbered = {}
    with campaign.read() as source:
        for version in records.config_versions(source):
            site = Site.model_validate(records.config_document(source, version.version))
            risers = [
                renumber(riser, numbers[riser.number]) for riser in site.riser if riser.number in numbers
            ]
            document = document_of(Site.model_validate({"riser": risers}))
            here = next(
                (v.version for v, d in known if v.adopted and v.time_s == version.time_s and d == document), 0
            )
            if not here:
                here = records.free_version(connection)
                records.add_config(connection, replace(version, version=here, adopted=True), document)
            renumbered[float(version.version)] = float(here)
    return renumbered


def _adopt_dates(
    session: Session,
    connection: Connection,
    campaign: Database,
    numbers: Mapping[int, int],
    versions: Mapping[float, float],
    always: bool,
) -> list[str]:
    """A riser that is new here keeps its calibration dates. A known one's are this station's to set."""
    notes = []
    site, _ = session.station.latest_site(connection)
    for there, here in numbers.items():
        with campaign.read() as source:
            theirs = periods.read(source, there)
        if always or site.find(here) is None:
            adopted = [Period(p.until_s, int(versions[p.version]), int(versions[p.dated_by])) for p in theirs]
            dates = [
                ", ".join(iso(p.until_s) for p in own) for own in (periods.read(connection, here), adopted)
            ]
            if site.find(here) and dates[0] != dates[1]:
                session.audit(
                    connection, say("configuration taken"), f"riser[{here}] calibration dates", *dates
                )
            periods.replace(connection, here, adopted)
        elif lacking := {p.until_s for p in theirs} - {p.until_s for p in periods.read(connection, here)}:
            notes.append(
                say(
                    "In the file, the calibration of riser {} changes at {}, and here it does not. "
                    "Date that change here before you reprocess.",
                    here,
                    ", ".join(map(iso, sorted(lacking))),
                )
            )
    return notes


def _add_exclusions(
    connection: Connection, campaign: Database, numbers: Mapping[int, int], import_id: int
) -> list[str]:
    with campaign.read() as source:
        theirs = [
            replace(e, riser=here)
            for there, here in numbers.items()
            for e in exclusions.standing(source, there)
        ]
    added = exclusions.merge(connection, theirs, import_id)
    return [say("{} excluded {interval|intervals} came with it.", added)] if added else []


def renumber(riser: Riser, number: int) -> dict[str, Any]:
    limits = [document_of(limit) | {"tag": limit.tag_name} for limit in riser.limit]
    return document_of(riser) | {"number": number, "limit": limits}


def _add_events(
    connection: Connection, events: Sequence[LimitEvent], numbers: Mapping[int, int], import_id: int
) -> int:
    """They were dealt with on board, so they join the log without becoming active."""

    def moved(event: LimitEvent) -> LimitEvent:
        number, name = tags.split_tag(event.tag)
        return replace(
            event, tag=event.tag if number is None else tags.full_tag(numbers[number], name), imported=True
        )

    own = [moved(event) for event in events if tags.split_tag(event.tag)[0] in (None, *numbers)]
    logged = limit_log.read(connection, LogFilter(own[0].time_s, own[-1].time_s + 1)) if own else []
    known = {replace(event, imported=True) for event in logged}
    new = [event for event in own if event not in known]
    limit_log.add(connection, new, import_id)
    return len(new)
