"""What was noticed in an hour of a file's readings. It is small, and is taken up in order of time."""

from dataclasses import dataclass

from app.ledger.counting import HourCount
from riser.samples import Block


@dataclass(frozen=True)
class News:
    watched: Block  # the values that limits must judge
    screening: Block  # the stamps of the rows that were computed
    computed: frozenset[str]  # the chains, by name
    reduced: int  # readings that a later one in their second displaced
    unkept: frozenset[str]  # the tags whose faster readings are in no fast row
    count: HourCount | None  # for the ledger, which is spared reading the hour back
