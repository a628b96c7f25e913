"""The TID and the RDCT's memory (6.9.10): state, battery, settings, clock, download and erase."""

import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path

from sqlalchemy import Connection

from acquisition.memory import download as transfer
from acquisition.memory.client import SETTINGS, Identity, Memory, Status
from acquisition.memory.dump_note import DumpNote, note_path, read_note
from acquisition.sentences.masks import NEEDS, compile_mask, expand
from app.access import Session, common, privileged
from app.equipment import devices, identities, predive
from app.equipment.predive import DeviceState
from app.usecases import imports
from limits import housekeeping
from limits.states import States
from riser.errors import Cancelled, Progress, Refusal, unwatched
from riser.events import LimitEvent
from riser.records import Battery
from riser.sources import Source
from riser.times import to_datetime
from riser.words import say
from storage import records
from storage.files import replacing, sha256_of

_LAST_SOURCE = "memory_source"
_REPLY_S = 2.5  # a block takes 0.8 s at 9600 baud


@dataclass(frozen=True)
class Download:
    path: Path
    note: DumpNote


@common
def last_source(session: Session) -> Source | None:
    with session.station.database.read() as connection:
        saved = records.get_setting(connection, _LAST_SOURCE)
    return Source(**saved) if saved else None


@common
def look(session: Session, source: Source, computer_clock: bool = False) -> DeviceState:
    """Read the device, add its battery to the history, and raise or clear the battery's limits."""
    station = session.station
    reference = _reference(session, computer_clock)
    with _connected(session, source) as memory:
        identity = memory.identity()
        status, error_s = _timed_status(memory, reference)
        state = DeviceState(identity, status, memory.settings(), error_s)
    now_s = (reference or station.now)()

    def change(connection: Connection, active: States) -> list[LimitEvent]:
        records.put_setting(connection, _LAST_SOURCE, vars(source))
        if status.battery is None:
            return []
        records.add_battery(connection, identity.serial, replace(status.battery, time_s=now_s))
        findings = predive.battery_findings(identity.serial, status.battery)
        return housekeeping.evaluate(findings, now_s, active, {}, station.site.housekeeping.disabled)[0]

    station.sync(change)
    return state


@common
def battery_history(session: Session, serial: str) -> list[Battery]:
    with session.station.database.read() as connection:
        return records.battery_history(connection, serial)


@privileged
def set_charging(session: Session, source: Source, on: bool) -> None:
    with _connected(session, source) as memory:
        memory.set_charging(on)
        _audit(session, say("charging started") if on else say("charging stopped"), memory.identity().serial)


@privileged
def write_settings(session: Session, source: Source, settings: Mapping[str, str]) -> None:
    """Write these, and read them back."""
    wanted = {key: _checked(key, value.strip()) for key, value in settings.items()}
    with _connected(session, source) as memory:
        identity = memory.identity()
        old = memory.settings()
        if old["riser"] and wanted.get("riser", old["riser"]) != old["riser"] and memory.status().used_bytes:
            raise Refusal(say("Its memory holds another riser's data. Download and erase it."))
        memory.write_settings({key: value for key, value in wanted.items() if value != old[key]})
        new = memory.settings()
    for key in (key for key in SETTINGS if old[key] != new[key]):
        _audit(session, say("device setting"), f"{identity.serial} {key}", old[key], new[key])
    if wrong := [key for key, value in wanted.items() if new[key] != value]:
        raise Refusal(say("The device did not keep {}. Write the settings again.", ", ".join(wrong)))
    if "riser" in wanted:
        _assign(session, identity, int(wanted["riser"]))


@privileged
def set_clock(session: Session, source: Source, computer_clock: bool = False) -> float:
    """Return the error that remains, in seconds."""
    reference = _reference(session, computer_clock)
    if reference is None:
        raise Refusal(
            say("There is no GPS time. Restore the feed, or choose the computer's clock (--computer-clock).")
        )
    with _connected(session, source) as memory:
        status, before_s = _status_and_error_s(memory, reference)
        if status.used_bytes:
            raise Refusal(
                say(
                    "Its memory holds data, whose drift could no longer be corrected. "
                    "Download and erase it first."
                )
            )
        memory.set_clock(reference())
        _, error_s = _status_and_error_s(memory, reference)
        _audit(
            session,
            say("device clock set"),
            memory.identity().serial,
            f"{before_s:+.2f} s",
            f"{error_s:+.2f} s",
        )
    return error_s


@common
def download(
    session: Session,
    source: Source,
    computer_clock: bool = False,
    progress: Progress = unwatched,
    patience_s: float = 20,
) -> Download:
    """Keep the memory as received, in the data folder.

    A pulled cable is waited for; a later call resumes too.
    """
    reference = _reference(session, computer_clock)
    folder = session.station.folder / "dumps"
    folder.mkdir(exist_ok=True)
    share = 0.0
    deadline_s = 0.0

    def advanced(done: float) -> None:
        nonlocal share, deadline_s
        if done > share:
            share = done
            deadline_s = time.monotonic() + patience_s
        progress(done)

    while True:
        try:
            return _download(session, source, folder, reference, advanced)
        except Cancelled:
            raise
        except Refusal as refusal:
            if not share:
                raise
            if time.monotonic() > deadline_s:
                raise Refusal(
                    say("{} The download stopped at {:.0%}; the next one resumes there.", refusal, share)
                ) from None
        progress(share)
        time.sleep(0.2)


@privileged
def erase(session: Session, source: Source) -> None:
    """Only a memory whose every byte is in a kept dump, which has been imported."""
    with _connected(session, source) as memory:
        serial = memory.identity().serial
        length = memory.status().used_bytes
        if not length:
            raise Refusal(say("The memory is empty."))
        crc32 = memory.crc32(length)
        imported = {
            file.sha256
            for report in imports.reports(session)
            if not report.undone_by
            for file in report.files
        }
        if not imported.intersection(_copies(session.station.folder / "dumps", serial, length, crc32)):
            raise Refusal(
                say("What the memory holds now has not been downloaded and imported. Nothing was erased.")
            )
        memory.erase(length, crc32)
        _audit(session, say("device memory erased"), serial, f"{length} B", "0 B")


def _copies(folder: Path, serial: str, length: int, crc32: int) -> Iterator[str]:
    for path in folder.glob(f"{serial}-*.nmea"):
        if path.stat().st_size == length and transfer.crc32_of(path) == crc32:
            yield sha256_of(path)


def _download(
    session: Session, source: Source, folder: Path, reference: Callable[[], float] | None, progress: Progress
) -> Download:
    with _connected(session, source) as memory:
        identity = memory.identity()
        status, error_s = _timed_status(memory, reference)
        if not status.used_bytes:
            raise Refusal(say("The memory is empty."))
        part = folder / f"{identity.serial}.part"
        riser = memory.settings()["riser"]
        transfer.download(memory, part, status.used_bytes, progress)
    note = DumpNote(
        kind=identity.kind,
        serial=identity.serial,
        riser=riser,
        length=status.used_bytes,
        crc32=transfer.crc32_of(part),
        sha256=sha256_of(part),
        clock_s=status.clock_s,
        clock_set_s=status.clock_set_s,
        clock_error_s=error_s,
        belonged_to=_riser_on_record(session, identity),
    )
    # The same memory again keeps its first correction, so that importing it again changes nothing.
    if earlier := _corrected_before(folder, note):
        part.unlink()
        return earlier
    now = to_datetime(session.station.now())
    path = folder / f"{identity.serial}-{now:%Y%m%d-%H%M%S}-{note.crc32:08x}.nmea"
    with replacing(note_path(path)) as scratch:
        scratch.write_text(note.model_dump_json(indent=2), encoding="utf-8")
    part.replace(path)
    _audit(session, say("device memory downloaded"), identity.serial, after=path.name)
    return Download(path, note)


def _corrected_before(folder: Path, note: DumpNote) -> Download | None:
    for path in folder.glob(f"{note.serial}-*.nmea"):
        with suppress(Refusal):
            old = read_note(path)
            if old and old.clock_error_s is not None and sha256_of(path) == old.sha256 == note.sha256:
                return Download(path, old)
    return None


def _assign(session: Session, identity: Identity, number: int) -> None:
    station = session.station
    entry = identities.Known(identity.kind, identity.serial, number, station.now(), session.user)
    with station.database.write() as connection:
        identities.assign(connection, station.site, entry)


def _riser_on_record(session: Session, identity: Identity) -> int | None:
    with session.station.database.read() as connection:
        numbers = identities.risers_of(identities.load(connection), identity.kind, identity.serial)
    return numbers[0] if numbers else None


@contextmanager
def _connected(session: Session, source: Source) -> Iterator[Memory]:
    if source.kind == "udp":
        raise Refusal(
            say(
                "{}: {}.",
                source,
                say("must be a serial port or tcp://host:port, since it is asked and answers"),
            )
        )
    if source.kind == "serial":
        devices.refuse_if_in_use(session.station, source)
    with devices.talking(source, _REPLY_S) as talk:
        yield Memory(talk)


def _reference(session: Session, computer_clock: bool) -> Callable[[], float] | None:
    return session.station.clock.wall if computer_clock else devices.gps_time(session.station)


def _timed_status(memory: Memory, reference: Callable[[], float] | None) -> tuple[Status, float | None]:
    if reference is None:
        return memory.status(), None
    return _status_and_error_s(memory, reference)


def _status_and_error_s(memory: Memory, reference: Callable[[], float]) -> tuple[Status, float]:
    """The clock's error comes from the quickest of three exchanges."""
    tries = [(reference(), memory.status(), reference()) for _ in range(3)]
    asked_s, status, answered_s = min(tries, key=lambda each: each[2] - each[0])
    return status, status.clock_s - (asked_s + answered_s) / 2


def _checked(key: str, value: str) -> str:
    if key not in SETTINGS:
        raise Refusal(say("'{}' is not a device setting. These are: {}.", key, ", ".join(SETTINGS)))
    if key.endswith("_mask"):
        compile_mask(value, NEEDS[key.removesuffix("_mask")])
        if len(expand(value).encode()) > 500:
            raise Refusal(say("{}: {}.", key, say("may have {} characters at most", 500)))
        return expand(value)
    low, high = {"riser": (1, 999_999), "brightness": (0, 100)}.get(key, (300, 4_000_000))
    if not value.isdecimal() or not low <= int(value) <= high:
        raise Refusal(say("{} must be a whole number from {} to {}.", key, low, high))
    return str(int(value))


def _audit(session: Session, action: str, subject: str, before: str = "", after: str = "") -> None:
    with session.station.database.write() as connection:
        session.audit(connection, action, subject, before, after)
