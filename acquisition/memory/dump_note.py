"""The note kept beside a downloaded dump: whose it is, and how far off its clock was."""

from pathlib import Path

import numpy as np
from pydantic import BaseModel, ValidationError

from acquisition.files.reading import Micros
from riser.errors import Refusal
from riser.words import say


class DumpNote(BaseModel, frozen=True, allow_inf_nan=False):
    kind: str
    serial: str
    riser: str  # as the device was set; may be empty
    length: int
    crc32: int
    sha256: str
    clock_s: float  # the device's, at the download
    clock_set_s: float | None
    clock_error_s: float | None  # ahead of the reference; None if there was none
    belonged_to: int | None = None  # the riser on record for the device, at the download

    def corrected(self, times_us: Micros) -> Micros:
        """The error grew steadily from the moment that the clock was set.

        If it never was, it is an offset.
        """
        if self.clock_error_s is None:
            return times_us
        share = np.ones(len(times_us))
        if self.clock_set_s is not None and self.clock_s > self.clock_set_s:
            share = (times_us / 1e6 - self.clock_set_s) / (self.clock_s - self.clock_set_s)
        return times_us - np.round(share * self.clock_error_s * 1e6).astype(np.int64)

    @property
    def riser_number(self) -> int | None:
        return int(self.riser) if self.riser.isdecimal() else None

    @property
    def words(self) -> str:
        if self.clock_error_s is None:
            return say(
                "There was no GPS time at the download, so the times are the device's own, uncorrected."
            )
        return say(
            "Times were corrected for the device's clock, which was off by {:+.2f} s at the download.",
            self.clock_error_s,
        )


def note_path(dump: Path) -> Path:
    return dump.with_name(dump.name + ".note.json")


def read_note(dump: Path) -> DumpNote | None:
    path = note_path(dump) if dump.name else None
    try:
        return DumpNote.model_validate_json(path.read_bytes()) if path and path.is_file() else None
    except ValidationError:
        raise Refusal(
            say("The clock note beside {} is damaged. Remove it to import uncorrected times.", dump.name)
        ) from None
