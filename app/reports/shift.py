"""The report that hands over a shift, or closes a dive: what happened, what is open, and who signs."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from app import shelving
from app.access import Session
from app.history import provenance
from app.imports.report import ImportReport, from_document
from app.online.engine import running
from app.reports import cautions
from app.station import Station
from limits import changes
from limits.board import board_of
from limits.wording import action_words, duration_words, peak_words
from riser import tags
from riser.config import Riser
from riser.events import SEVERITIES, LimitEvent, LogFilter
from riser.logbook import Note
from riser.records import AuditEntry
from riser.report import Basis, Report, Section, Table, Value, Verdict
from riser.times import iso, readable
from riser.words import joined, say
from storage import imports, limit_log, notes, records

_LISTED = 300
_LONGEST_VALUE = 60
_DOWNLOADS = ("device memory downloaded", "device memory erased")
_NO_CHANGE = ("logged in", "logged out", "log-in failed", "backup", *_DOWNLOADS)


@dataclass(frozen=True)
class _Watch:
    """What was recorded in the interval."""

    risers: list[Riser]
    notes: list[Note]
    open_notes: list[Note]
    events: list[LimitEvent]  # from its start on, since an acknowledgment may come after its end
    raised: list[LimitEvent]
    shelvings: list[LimitEvent]
    audit: list[AuditEntry]
    imports: list[ImportReport]
    cautions: list[str]


def report_of(session: Session, start_s: float, end_s: float, number: int | None) -> Report:
    station = session.station
    shelving.expire(station)
    station.sync()
    watch = _gathered(station, start_s, end_s, number)
    open_items = list(_open_items(station, watch))
    sections = [
        _notes(station, watch),
        _limits(watch),
        _downloads(watch),
        _changes(watch),
        _signatures(number),
    ]
    heading = [
        (say("Riser"), watch.risers[0].title if number else say("The whole site")),
        (say("Interval, UTC"), say("{} to {}", readable(start_s), readable(end_s))),
        (say("Made by"), say("{}, at {} UTC", session.user, readable(station.now()))),
    ]
    data: dict[str, Any] = {"from_utc": iso(start_s), "to_utc": iso(end_s), "open_items": open_items}
    if number:
        data["riser"] = number
    for section in sections:
        data |= section.data
    report = Report(
        say("Dive report") if number else say("Shift report"),
        Table((), heading),
        sections,
        data,
        _verdict(watch, open_items),
    )
    return provenance.signed(station, report, [riser.number for riser in watch.risers])


def _gathered(station: Station, start_s: float, end_s: float, number: int | None) -> _Watch:
    risers = [station.site[number]] if number else station.site.in_service
    numbers = [riser.number for riser in risers]
    with station.database.read() as connection:
        every_note = notes.read(connection, end_s=end_s, risers=numbers if number else None)
        log = limit_log.read(connection, LogFilter(start_s))
        audit = [entry for entry in records.audit_trail(connection) if start_s <= entry.time_s < end_s]
        done = [
            replace(from_document(document), undone_by=undone_by)
            for _, time_s, _, undone_by, document in imports.every(connection)
            if start_s <= time_s < end_s
        ]
        spare = {
            r.title: cautions.redundant_use(connection, Basis(r.number, start_s, end_s, "")) for r in risers
        }
    events = [event for event in log if not number or tags.split_tag(event.tag)[0] in (None, number)]
    return _Watch(
        risers,
        [note for note in every_note if note.time_s >= start_s],
        [note for note in every_note if note.is_open_at(max(end_s, station.now()))],
        events,
        [event for event in events if event.time_s < end_s and event.event in ("raised", "notice")],
        [event for event in events if event.time_s < end_s and event.event in ("shelved", "unshelved")],
        audit,
        sorted((each for each in done if not number or number in each.risers), key=lambda each: each.id),
        [say("{}, redundant loop: {}", title, words) for title, words in spare.items() if words],
    )


def _open_items(station: Station, watch: _Watch) -> Iterator[str]:
    """As they stand when the report is made."""
    yield from _open_limits(station, watch)
    yield from _open_on_risers(station, watch)
    for note in watch.open_notes:
        yield say("{} ({}, {} UTC)", note.text, note.user, readable(note.time_s))


def _open_limits(station: Station, watch: _Watch) -> Iterator[str]:
    numbers = {None, *(riser.number for riser in watch.risers)}
    states = [state for state in station.limits.values() if tags.split_tag(state.tag)[0] in numbers]
    shelves = shelving.in_force(station)
    board = board_of(states, shelves, station.site)
    for entry in board.entries:
        if entry.head.in_condition:
            yield say("In condition, {}: {}", entry.head.words, entry.head.message)
        elif entry.head.severity != "low":
            yield say("Returned, not acknowledged: {}", entry.head.message)
    if board.past:
        yield say("Imported data raised {} {limit|limits}. Review the past events, under Limits.", board.past)
    for shelf in shelves.values():
        if tags.split_tag(shelf.tag)[0] in numbers:
            yield say("{} is shelved until {} UTC: {}", shelf.id, readable(shelf.until_s), shelf.reason)
    for switch in changes.disabled(station.site, watch.risers):
        yield say("{} is disabled.", switch.id)


def _open_on_risers(station: Station, watch: _Watch) -> Iterator[str]:
    online = running(station)
    for riser in watch.risers:
        live = online.live.risers.get(riser.number) if online else None
        spare = tags.redundant_gratings(live.values.get(tags.REDUNDANT_GRATINGS, 0)) if live else []
        if spare:
            yield say("{}: the redundant loop is serving {}.", riser.title, ", ".join(spare))
        if riser.fbg and riser.fbg.disabled_pairs:
            yield say("{}: disabled strain pairs: {}.", riser.title, joined(", ", riser.fbg.disabled_pairs))
        if riser.misalignment_deg is None:
            yield say("{}: no misalignment is stored. Commission it.", riser.title)


def _verdict(watch: _Watch, open_items: Sequence[str]) -> Verdict:
    raised = [event for event in watch.raised if event.event == "raised"]
    high = sum(event.severity == "high" for event in raised)
    reasons = [
        say(
            "Limits raised: {}, of which {} of high severity. Notes: {}.", len(raised), high, len(watch.notes)
        ),
        *watch.cautions,
    ]
    if not open_items:
        return Verdict(say("Nothing is left open"), "good", reasons)
    return Verdict(say("{} open {item|items} to hand over", len(open_items)), "doubtful", reasons, open_items)


def _section(
    title: str, header: Sequence[str], rows: Sequence[Sequence[Value]], data: dict[str, Any]
) -> Section:
    items: list[Table | str] = [Table(header, rows[:_LISTED]) if rows else say("None in this interval.")]
    if len(rows) > _LISTED:
        items.append(say("{} more are not listed. Choose a shorter interval.", len(rows) - _LISTED))
    return Section(title, items, data)


def note_data(note: Note) -> dict[str, Any]:
    return {
        "id": note.id,
        "time_utc": iso(note.time_s),
        "riser": note.riser,
        "text": note.text,
        "user": note.user,
        "written_utc": iso(note.written_s),
        "open_item": note.follow_up and note.closed_s is None,
        "closed_by": note.closed_by or None,
    }


def note_standing(note: Note) -> str:
    if not note.follow_up:
        return ""
    return say("open item") if note.closed_s is None else say("closed by {}", note.closed_by)


def _notes(station: Station, watch: _Watch) -> Section:
    names: dict[int | None, str] = {riser.number: riser.name for riser in station.site.riser}
    rows = [
        (readable(n.time_s), names.get(n.riser, n.riser), n.user, note_standing(n), n.text)
        for n in watch.notes
    ]
    header = ("UTC", say("Riser"), say("User"), say("State"), say("Note"))
    return _section(say("Notes"), header, rows, {"notes": [note_data(note) for note in watch.notes]})


def _limits(watch: _Watch) -> Section:
    answers = _acknowledgments(watch.events)
    rows = []
    data = []
    for event in watch.raised:
        answer = answers.get((event.id, event.time_s))
        by = joined(": ", [answer.user, answer.comment]) if answer else None
        lasted = duration_words(event) if event.event == "raised" else None
        rows.append(
            (
                readable(event.time_s),
                SEVERITIES[event.severity],
                peak_words(event) or None,
                lasted,
                by,
                event.message,
            )
        )
        data.append(
            {"time_utc": iso(event.time_s), "id": event.id, "message": event.message}
            | {"peak": event.peak, "duration_s": event.duration_s, "acknowledged_by": answer and answer.user}
        )
    header = ("UTC", say("Severity"), say("Peak"), say("Duration"), say("Acknowledged by"), say("Message"))
    return _section(say("Limits"), header, rows, {"limits": data})


def _acknowledgments(events: Sequence[LimitEvent]) -> dict[tuple[str, float], LimitEvent]:
    """For each raising, by its limit and time: the first acknowledgment that followed."""
    following: dict[str, LimitEvent] = {}
    found = {}
    for event in reversed(events):
        if event.event == "acknowledged":
            following[event.id] = event
        elif event.id in following:
            found[event.id, event.time_s] = following[event.id]
    return found


def _downloads(watch: _Watch) -> Section:
    done = [
        (entry.time_s, entry.user, joined(" ", [action_words(entry.action), entry.subject, entry.after]))
        for entry in watch.audit
        if entry.action in _DOWNLOADS
    ]
    done += [(each.time_s, each.user, _import_words(each)) for each in watch.imports if not each.moved_by_s]
    done.sort(key=lambda each: each[0])
    rows = [(readable(time_s), user, words) for time_s, user, words in done]
    data = [{"time_utc": iso(time_s), "user": user, "what": words} for time_s, user, words in done]
    return _section(
        say("Downloads and imports"), ("UTC", say("User"), say("What")), rows, {"downloads": data}
    )


def _import_words(report: ImportReport) -> str:
    words = say(
        "Import {}, of {}: {} {value|values} stored and {} rejected.",
        report.id,
        ", ".join(file.name for file in report.files),
        report.stored,
        report.rejected,
    )
    return joined(" ", [words, say("Undone by {}.", report.undone_by) if report.undone_by else ""])


def _changes(watch: _Watch) -> Section:
    listed = {f"import {each.id}" for each in watch.imports if not each.moved_by_s}
    entries = [entry for entry in watch.audit if entry.action not in (*_NO_CHANGE, *listed)]
    entries += [
        AuditEntry(event.time_s, event.user, event.event, event.id, after=event.comment)
        for event in watch.shelvings
    ]
    entries.sort(key=lambda entry: entry.time_s)
    rows = [(readable(e.time_s), e.user, action_words(e.action), _change_words(e)) for e in entries]
    data = [{"time_utc": iso(entry.time_s)} | asdict(entry) for entry in entries]
    header = ("UTC", say("User"), say("Action"), say("What changed"))
    return _section(say("Changes"), header, rows, {"changes": data})


def _change_words(entry: AuditEntry) -> str:
    if (entry.before + entry.after).startswith("{") and not (entry.before and entry.after):  # a whole table
        return joined(": ", [entry.subject, say("added") if entry.after else say("removed")])
    change = _short(entry.after)
    if entry.before:
        change = say("from {} to {}", _short(entry.before), change or "–")
    return joined(": ", [entry.subject, change])


def _short(value: str) -> str:
    return value if len(value) <= _LONGEST_VALUE else value[: _LONGEST_VALUE - 1] + "…"


def _signatures(number: int | None) -> Section:
    if number:
        roles = (say("Operator"), say("Dive supervisor"), say("Client's representative"))
    else:
        roles = (say("Handed over by"), say("Taken over by"), say("Supervisor"))
    rows = [(role, "_" * 24, "_" * 14, "_" * 24) for role in roles]
    return Section(
        say("Signatures"), [Table(("", say("Name"), say("Date and time"), say("Signature")), rows)]
    )
