"""What every design report opens with."""

from collections.abc import Sequence
from typing import Any

from app.access import Session
from riser.report import Report, Section, Table, Value
from riser.times import readable
from riser.words import say

DETAIL = "case_by_case"  # in a section's data: it is for the file, and too long for a screen


def report_of(
    session: Session,
    title: str,
    about: Sequence[tuple[str, Value]],
    sections: Sequence[Section],
    data: dict[str, Any],
) -> Report:
    made = say("{}, at {} UTC", session.user, readable(session.station.now()))
    return Report(title, Table((), [*about, (say("Made by"), made)]), sections, data)
