"""Keep a TID's or an RDCT's dump out of another riser's history, unless a user confirms it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from acquisition.memory.dump_note import DumpNote, read_note
from acquisition.memory.sdu_marks import SduMarks, sdu_marks
from app.access import Session
from app.equipment import identities
from app.equipment.identities import INTERROGATOR, Known, title_of
from app.station import Station
from riser.config import Riser, Site
from riser.errors import Refusal
from riser.words import joined, say
from storage import records
from storage.files import sha256_of

_CONFIRMED = "confirmed_dumps"
_FOREIGN_SHARE = 0.1  # of a dump's headings; a gyro that is settling passes through any for a moment


@dataclass(frozen=True)
class Dump:
    name: str
    note: DumpNote
    marks: SduMarks
    doubts: list[str]


def examine(station: Station, paths: Sequence[Path], number: int) -> list[Dump]:
    """The device dumps among these files, each with the reasons to doubt that it is this riser's."""
    site = station.site
    riser = station.site[number]
    with station.database.read() as connection:
        known = identities.load(connection)
    dumps = []
    downloaded = _downloaded(station.folder / "dumps")
    for path in paths:
        with suppress(OSError):  # the import says why a file cannot be read
            note = read_note(path) or _note_of_copy(path, downloaded)
            if note:
                marks = sdu_marks(path.read_bytes(), riser.gyro.mask)
                doubts = [*_device_doubts(site, riser, known, note), *_sdu_doubts(site, riser, known, marks)]
                dumps.append(Dump(path.name, note, marks, doubts))
    return dumps


def question(dumps: Sequence[Dump]) -> str:
    """Empty where nothing is in doubt."""
    return joined("\n", [say("{}: {}", dump.name, doubt) for dump in dumps for doubt in dump.doubts])


def confirm(session: Session, paths: Sequence[Path], number: int) -> None:
    """Let the next import of these dumps into this riser pass."""
    station = session.station
    doubted = [dump for dump in examine(station, paths, number) if dump.doubts]
    with station.database.write() as connection:
        confirmed = records.get_setting(connection, _CONFIRMED, {})
        for dump in doubted:
            confirmed[dump.note.sha256] = number
            session.audit(
                connection,
                say("riser confirmed"),
                dump.name,
                joined(" ", dump.doubts),
                station.site[number].title,
            )
        records.put_setting(connection, _CONFIRMED, confirmed)


@contextmanager
def guarding(session: Session, paths: Sequence[Path], number: int) -> Iterator[None]:
    """Refuse an import that is in doubt. After one that is not, record the devices that are new."""
    dumps = examine(session.station, paths, number)
    unconfirmed = _spend_confirmations(session.station, [dump for dump in dumps if dump.doubts], number)
    if unconfirmed:
        advice = say(
            "Nothing was stored. Choose the right riser, or confirm {} (--confirm-riser).",
            session.station.site[number].title,
        )
        raise Refusal(joined("\n", [question(unconfirmed), advice]))
    yield
    for dump in dumps:
        if not dump.doubts:
            with suppress(Refusal):  # the import is stored, and must not be reported as failed
                _record_new_devices(session, dump, number)


def _spend_confirmations(station: Station, doubted: list[Dump], number: int) -> list[Dump]:
    """Return the dumps that have none."""
    if not doubted:
        return []
    with station.database.write() as connection:
        confirmed = records.get_setting(connection, _CONFIRMED, {})
        spent = {dump.note.sha256 for dump in doubted}
        records.put_setting(connection, _CONFIRMED, {k: n for k, n in confirmed.items() if k not in spent})
    return [dump for dump in doubted if confirmed.get(dump.note.sha256) != number]


def _record_new_devices(session: Session, dump: Dump, number: int) -> None:
    station = session.station
    note = dump.note
    with station.database.write() as connection:
        known = identities.load(connection)
        new = []
        if not identities.risers_of(known, note.kind, note.serial):
            new.append((note.kind, note.serial))
        if not identities.interrogator_of(known, number):
            new += [(INTERROGATOR, serial) for serial in dump.marks.serials]
        for kind, serial in new:
            identities.assign(
                connection, station.site, Known(kind, serial, number, station.now(), session.user)
            )


def _downloaded(folder: Path) -> list[DumpNote]:
    notes = []
    for path in folder.glob("*.nmea"):
        with suppress(Refusal, OSError):
            notes.append(read_note(path))
    return [note for note in notes if note]


def _note_of_copy(path: Path, downloaded: Sequence[DumpNote]) -> DumpNote | None:
    """A dump that was copied without its note is still known by its content."""
    size = path.stat().st_size
    return next((note for note in downloaded if note.length == size and note.sha256 == sha256_of(path)), None)


def _device_doubts(site: Site, riser: Riser, known: Sequence[Known], note: DumpNote) -> Iterator[str]:
    # The note tells how things stood at the download. The device may have moved on since.
    owners = [number for number in (note.riser_number, note.belonged_to) if number]
    owners = owners or identities.risers_of(known, note.kind, note.serial)
    others = [number for number in owners if number != riser.number]
    if others:
        yield say(
            "it comes from {} {}, which belonged to {}, not to {}.",
            note.kind,
            note.serial,
            title_of(site, others[0]),
            riser.title,
        )


def _sdu_doubts(site: Site, riser: Riser, known: Sequence[Known], marks: SduMarks) -> Iterator[str]:
    own = identities.interrogator_of(known, riser.number)
    for serial in marks.serials:
        owners = identities.risers_of(known, INTERROGATOR, serial)
        if serial == own or any(identities.share_an_interrogator(site, riser.number, n) for n in owners):
            continue
        if owners:
            yield say(
                "it holds readings of interrogator {}, in the SDU of {}, not of {}.",
                serial,
                title_of(site, owners[0]),
                riser.title,
            )
        elif own or serial != marks.serials[0]:
            yield say(
                "it holds readings of interrogator {}, but that of {} is {}.",
                serial,
                riser.title,
                own or marks.serials[0],
            )
    facing = [identities.riser_by_heading(site, riser, heading_deg) for heading_deg in marks.headings_deg]
    for number, count in Counter(other.number for other in facing if other).items():
        if count >= _FOREIGN_SHARE * len(facing):
            yield say(
                "{:.0%} of its headings are those of the SDU of {}, not of {}.",
                count / len(facing),
                title_of(site, number),
                riser.title,
            )
