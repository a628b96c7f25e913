"""What every file reader takes, gives and reports."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from riser.errors import Refusal
from riser.samples import Floats

Micros = NDArray[np.int64]  # UTC, in microseconds since 1970
NO_TIME = np.iinfo(np.int64).min
LISTED_REJECTIONS = 1000


@dataclass(frozen=True)
class ReadOptions:
    date_order: str = ""  # dmy, mdy or ymd
    decimal: str = ""  # point or comma
    zone: str = ""  # of times that state none: -03:00, America/Sao_Paulo
    from_riser: int | None = None  # whose RIG_n_ columns to take, if not the riser's own
    mapping: Mapping[str, str] = field(default_factory=dict)  # by column: a tag, "time", or "" to ignore it
    sheet: str = ""  # of a workbook, the only one to read
    start: str = ""  # the zero of elapsed time, as 2026-03-14T08:00:00Z
    epoch: str = ""  # what times that are numbers count from: unix, 1904, gps, excel or excel1904
    odd_dates: str = ""  # for dates that no campaign could have: keep, skip or rollover
    good: str = ""  # the entries of a quality column that mean good, with commas between


class Doubt(Refusal):
    """The file cannot settle something. `option` names the field of ReadOptions that does."""

    def __init__(self, message: str, option: str) -> None:
        super().__init__(message)
        self.option = option


@dataclass(frozen=True)
class Readings:
    """Rows in any order, at any rate."""

    times_us: Micros
    columns: dict[str, Floats]

    def timed(self) -> "Readings":
        keep = self.times_us != NO_TIME
        if keep.all():
            return self
        return Readings(self.times_us[keep], {tag: values[keep] for tag, values in self.columns.items()})


@dataclass
class FileReport:
    """Filled in while the file is read."""

    name: str
    kind: str = ""  # table, dump or enlight. Every format that holds named columns is a table
    sha256: str = ""
    rows_read: int = 0
    rejected: int = 0
    rejections: list[tuple[str, int, str]] = field(default_factory=list)  # sheet, row and reason
    columns: dict[str, str] = field(default_factory=dict)  # each heading, and what it was taken for
    notes: list[str] = field(default_factory=list)
    # Reports are stored, so every field that is added needs a default.
    format: str = ""  # the reader's name
    first_us: int | None = None
    last_us: int | None = None
    rate_hz: float | None = None
    undated: int = 0  # readings that were left out since their time could not be told

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def reject(self, row: int, reason: str, sheet: str = "") -> None:
        self.reject_all(1, [(row, reason)], sheet)

    def reject_all(self, count: int, listed: Iterable[tuple[int, str]], sheet: str = "") -> None:
        """`listed` is read only as far as there is room."""
        self.rejected += count
        room = LISTED_REJECTIONS - len(self.rejections)
        self.rejections += [(sheet, int(row), reason) for row, reason in islice(listed, room)]
