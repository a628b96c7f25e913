"""Which riser each TID, RDCT and interrogator belongs to, and dumps that seem to be another riser's."""

from collections.abc import Sequence
from pathlib import Path

from app.access import Session, common, privileged
from app.equipment import dump_ownership, identities
from app.equipment.identities import Known
from riser.errors import Refusal
from riser.words import say


@common
def known(session: Session) -> list[Known]:
    """By riser; those that belong to none come first."""
    with session.station.database.read() as connection:
        found = identities.load(connection)
    return sorted(
        found, key=lambda entry: (0 if entry.riser is None else entry.riser, entry.kind, entry.serial)
    )


@privileged
def assign(session: Session, serial: str, number: int | None, kind: str | None = None) -> None:
    """Give a device to a riser, or to none. `kind` is needed only for one that is not known yet."""
    station = session.station
    serial = serial.strip()
    if number is not None:
        station.site[number]  # which refuses an unknown riser
    kinds = {kind} if kind else {entry.kind for entry in known(session) if entry.serial == serial}
    if not serial or len(kinds) != 1 or not kinds <= identities.KINDS.keys():
        raise Refusal(
            say("'{}' is not one known device. Check the serial number, or say what it is (--kind).", serial)
        )
    with station.database.write() as connection:
        entry = Known(kinds.pop(), serial, number, station.now(), session.user)
        identities.assign(connection, station.site, entry)


@common
def doubts(session: Session, paths: Sequence[Path], number: int) -> str:
    """Why these files may not be this riser's. Empty where there is no reason to think so."""
    return dump_ownership.question(dump_ownership.examine(session.station, paths, number))


@common
def confirm(session: Session, paths: Sequence[Path], number: int) -> None:
    """Answer those doubts, for the next import of the same files."""
    dump_ownership.confirm(session, paths, number)
