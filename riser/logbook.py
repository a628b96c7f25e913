"""A note in the logbook, as plain data."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Note:
    """A note is never changed, so two are the same if they say the same, wherever they are kept."""

    time_s: float  # of what it tells
    riser: int | None  # None for the whole site
    text: str
    user: str
    written_s: float
    follow_up: bool = False  # an open item, until it is closed
    closed_by: str = field(default="", compare=False)
    closed_s: float | None = field(default=None, compare=False)
    id: int = field(default=0, compare=False)

    def is_open_at(self, time_s: float) -> bool:
        return self.follow_up and self.time_s <= time_s and (self.closed_s is None or self.closed_s > time_s)
