"""One change of configuration, inside a transaction: checked whole, audited and kept as a version."""

from collections.abc import Callable
from typing import Any

from pydantic import ValidationError
from sqlalchemy import Connection

from app.access import Session
from app.site import site_file
from app.site.dating import Dating, dated_periods
from app.site.site_checks import checked_site
from app.site.site_file import document_of
from limits import changes, checks, states
from riser.config import Site
from riser.errors import Refusal
from riser.events import LimitEvent
from riser.records import AuditEntry, ConfigVersion
from riser.times import iso, readable
from riser.words import joined, say
from storage import periods, records

Document = dict[str, Any]
Edit = Callable[[Connection, Site], Document]
_MOST_CHANGES = 12
_LONGEST_VALUE = 80


def apply(
    session: Session, connection: Connection, active: states.States, edit: Edit, dating: Dating | None = None
) -> list[LimitEvent]:
    """Return the limit events that the change causes."""
    station = session.station
    old, old_version = station.latest_site(connection)
    version = records.free_version(connection)
    new = checked_site(edit(connection, old))
    dated = dated_periods(connection, old, old_version, new, version, dating) if dating else {}
    if new == old and not dated:
        return []
    now_s = station.now()
    action = say("configuration version {}", version)
    records.add_config(connection, ConfigVersion(version, now_s, session.user), document_of(new))
    changed = list(site_file.differences(document_of(old), document_of(new)))
    for number, own in dated.items():
        dates_before = ", ".join(iso(period.until_s) for period in periods.read(connection, number))
        changed.append(
            (f"riser[{number}] calibration dates", dates_before, ", ".join(iso(p.until_s) for p in own))
        )
        periods.replace(connection, number, own)
    records.add_audit(connection, [AuditEntry(now_s, session.user, action, *each) for each in changed])
    events = changes.switch_events(old, new, now_s, session.user)
    return events + changes.orphans(
        states.apply(active, events), changes.watched_ids(new, new.in_service), now_s
    )


def stale(connection: Connection, title: str, before: Document, now: Document) -> Refusal:
    """For a screen that was filled with `before`, and would overwrite what somebody has saved since."""
    changed = [
        say("{}: {} → {}", key, old[:_LONGEST_VALUE] or "–", new[:_LONGEST_VALUE] or "–")
        for key, old, new in site_file.differences(before, now)
    ]
    if len(changed) > _MOST_CHANGES:
        changed[_MOST_CHANGES:] = [say("and {} more", len(changed) - _MOST_CHANGES)]
    last = [version for version in records.config_versions(connection) if not version.adopted][-1]
    return Refusal(
        say(
            "{} was changed elsewhere meanwhile: {}. The latest version was saved by {} at {} UTC. "
            "Discard, then edit it again.",
            title,
            joined("; ", changed),
            last.user,
            readable(last.time_s),
        )
    )


def without_stale_switches(document: Document) -> Document:
    """Forget the disabling of limits whose unit was just removed."""
    try:
        site = Site.model_validate(document)
    except ValidationError:
        return document  # the full check will say why
    known = checks.catalogue(site, list(site.riser))
    document["housekeeping"]["disabled"] = [key for key in site.housekeeping.disabled if key in known]
    return document
