"""What an import did."""

from dataclasses import dataclass, field, fields, replace
from typing import Any

from acquisition.files.reading import FileReport
from riser.times import readable
from riser.words import packed, say, unpacked


@dataclass
class ImportReport:
    risers: list[int]
    files: list[FileReport]
    id: int = 0
    time_s: float = 0.0
    user: str = ""
    undone_by: str = ""
    first_s: int | None = None
    last_s: int | None = None
    seconds: int = 0  # that gained or changed a value
    stored: int = 0  # this and the next four count values
    already_there: int = 0
    conflicts: int = 0
    replaced: int = 0
    reduced: int = 0
    limits_raised: int = 0
    notes: list[str] = field(default_factory=list)
    replacing: bool = False
    kept_fast: int = 0  # readings kept at their own rate
    results_kept: int = 0  # seconds that gained a reading, and kept the results that they had
    screened: list[dict[str, Any]] = field(default_factory=list)
    unchecked: int = 0  # seconds
    moved_by_s: int = 0  # for a move, which has no files
    moved_events: list[int] = field(default_factory=list)

    @property
    def is_merge(self) -> bool:
        return any(file.kind == "campaign" for file in self.files)

    @property
    def rejected(self) -> int:
        return sum(file.rejected for file in self.files)

    def summary(self) -> list[str]:
        if self.moved_by_s and self.first_s is not None and self.last_s is not None:
            span = readable(self.first_s), readable(self.last_s)
            moved = say(
                "Moved {} {sample|samples} by {:+d} s. They now run from {} to {} UTC.",
                self.seconds,
                self.moved_by_s,
                *span,
            )
            return [moved, *self.notes]
        lines = [
            say(
                "Read {} {row|rows} from {} {file|files}.",
                sum(f.rows_read for f in self.files),
                len(self.files),
            )
        ]
        if self.first_s is not None and self.last_s is not None:
            lines.append(say("They run from {} to {} UTC.", readable(self.first_s), readable(self.last_s)))
        lines.append(
            say(
                "Stored: {} {value|values}, in {} {second|seconds}. Already there: {}. Rejected: {}.",
                self.stored,
                self.seconds,
                self.already_there,
                self.rejected,
            )
        )
        counted = (
            (
                self.conflicts,
                say(
                    "Conflicts: {} {value differs|values differ} from {that|those} in history, which "
                    "{was|were} kept."
                ),
            ),
            (self.replaced, say("Replaced: {} {value|values} that history held.")),
            (
                self.results_kept,
                say(
                    "{} {second|seconds} gained readings and kept {its|their} results. Reprocess to use"
                    " those readings."
                ),
            ),
            (
                self.kept_fast,
                say("Faster than 1 Hz, or uneven: {} readings keep their own times, beside the samples."),
            ),
            (
                self.unchecked,
                say("Unchecked: in {} {second|seconds}, too few gauges agreed to vote on the others."),
            ),
            (
                self.limits_raised,
                say(
                    "Limits were raised {} {time|times}. They are marked as imported, and await "
                    "acknowledgment."
                ),
            ),
        )
        return [*lines, *(say(template, count) for count, template in counted if count), *self.notes]


def to_document(report: ImportReport | FileReport) -> dict[str, Any]:
    document = {f.name: getattr(report, f.name) for f in fields(report)}
    document["notes"] = [packed(note) for note in report.notes]
    if isinstance(report, FileReport):
        return document | {"rejections": [[sheet, row, packed(why)] for sheet, row, why in report.rejections]}
    return document | {"files": [to_document(file) for file in report.files]}


def from_document(document: dict[str, Any]) -> ImportReport:
    files = [
        FileReport(
            **file
            | {
                "notes": list(map(unpacked, file["notes"])),
                "rejections": [(s, r, unpacked(why)) for s, r, why in file["rejections"]],
            }
        )
        for file in document["files"]
    ]
    return replace(ImportReport(**document), files=files, notes=list(map(unpacked, document["notes"])))


def rejection_lines(file: FileReport, most: int) -> list[str]:
    lines: list[str] = [
        say("{}, row {}: {}.", f"{file.name} [{sheet}]" if sheet else file.name, row, reason)
        for sheet, row, reason in sorted(file.rejections, key=lambda each: each[:2])[:most]
    ]
    if file.rejected > len(lines):
        lines.append(say("{}: {} more {was|were} rejected.", file.name, file.rejected - len(lines)))
    return lines
