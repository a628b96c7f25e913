"""The ledger in campaign files. Hours that travel with their samples are counted where they arrive."""

from collections.abc import Mapping, Sequence

from sqlalchemy import Connection

from app.ledger import reading
from app.station import Station
from riser.words import say
from storage import ledger
from storage.database import Database
from storage.ledger import DAY_S
from storage.pages import HOUR_S


def send(
    station: Station, target: Database, numbers: Sequence[int], interval_s: tuple[float, float], whole: bool
) -> int:
    """Return the number of hours that go without their samples."""
    start_s, end_s = interval_s
    hours = 0
    for number in numbers:
        if station.site.find(number):
            reading.current(station, number)
        with station.database.read() as connection:
            days = ledger.days_with_pieces(connection, number)
        for day_s in (each for each in days if whole or start_s - DAY_S < each < end_s):
            with station.database.read() as connection:
                stored = ledger.pieces(connection, number, day_s, day_s + DAY_S)
            if whole:
                going = [p for p in stored if p.kept or not start_s <= p.start_s <= end_s - HOUR_S]
            else:
                going = [p for p in stored if p.kept and start_s - HOUR_S < p.start_s < end_s]
            if going:
                with target.write() as connection:
                    hours += ledger.keep(connection, number, going, 0)
    return hours


def receive(
    connection: Connection, campaign: Database, numbers: Mapping[int, int], import_id: int
) -> list[str]:
    """Return notes for the merge's report."""
    hours = 0
    damaged = 0
    with campaign.read() as source:
        for there, here in numbers.items():
            undone = ledger.undone_imports(source)  # a backup can be merged too
            for day_s in ledger.days_with_pieces(source, there):
                stored = ledger.pieces(source, there, day_s, day_s + DAY_S)
                kept = [piece for piece in stored if piece.kept and piece.import_id not in undone]
                damaged += len([piece for piece in kept if not piece.whole])
                if kept:
                    hours += ledger.keep(connection, here, kept, import_id)
    notes = (
        [say("The fatigue ledger of {} {hour|hours} came without {its|their} samples.", hours)]
        if hours
        else []
    )
    if damaged:
        notes.append(
            say(
                "{} {hour|hours} of the file's fatigue ledger {is|are} damaged, and {was|were} left out.",
                damaged,
            )
        )
    return notes
