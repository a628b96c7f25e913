"""What an import found, in words."""

import re

from PySide6.QtWidgets import QPlainTextEdit

from acquisition.files.detect import TITLES
from acquisition.files.span import span_words
from app.imports.report import ImportReport, rejection_lines
from riser.words import local, say

FILE_KINDS = {
    "table": say("a table"),
    "dump": say("an NMEA dump"),
    "enlight": say("an ENLIGHT peak file"),
    "campaign": say("a campaign file"),
}


def without_flag(text: str) -> str:
    """A doubt names the command line's flag. Here the control is at hand."""
    return re.sub(r" \(--[a-z](?:[^()]|\([^()]*\))*\)", "", local(text))


class ReportText(QPlainTextEdit):
    def __init__(self) -> None:
        super().__init__(readOnly=True)

    def put(self, report: ImportReport) -> None:
        lines = [*report.summary(), ""]
        for file in report.files:
            unused = ", ".join(heading for heading, meaning in file.columns.items() if not meaning)
            lines += [
                say("{} is {}.", file.name, TITLES.get(file.format) or FILE_KINDS[file.kind]),
                *filter(None, [span_words(file)]),
                *file.notes,
            ]
            if unused:
                lines.append(say("Columns not used: {}.", unused))
            lines += [f"SHA-256 {file.sha256}", *rejection_lines(file, file.rejected), ""]
        self.setPlainText("\n".join(map(local, lines)))
