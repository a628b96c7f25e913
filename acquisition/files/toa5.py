"""Campbell Scientific's TOA5: a line about the logger, then names, units and processing, then the rows."""

import re
from collections.abc import Iterator
from dataclasses import replace

from acquisition.files.batches import split_line
from acquisition.files.formats import Format, Job
from acquisition.files.layout import layout_of
from acquisition.files.reading import Readings
from acquisition.files.table import SAMPLE_ROWS, delimited_readings
from riser.errors import Refusal
from riser.words import say

_FIRST_CELL = re.compile(rb'\s*"?TOA5"? ?([,;\t|])')
_BINARY = re.compile(rb'"TOB[1-3]",')
_HEADER_LINES = 4


def _read(job: Job) -> Iterator[Readings]:
    first_cell = _FIRST_CELL.match(job.head.data)
    if not first_cell:
        raise Refusal(say("{} is a Campbell logger's binary table. Convert it to TOA5.", job.report.name))
    delimiter = first_cell[1].decode()  # a spreadsheet may have saved it again
    rows = [split_line(line, delimiter) for line in job.head.texts()[:SAMPLE_ROWS]]
    filled = [index for index, row in enumerate(rows) if any(row)]
    if len(filled) < _HEADER_LINES - 1:
        raise Refusal(say("{} ends within its header.", job.report.name))
    names, units = filled[1:3]
    # The line of processing may be empty, or may have been deleted.
    body = next((i for i in filled[3:] if re.search("[0-9]", str(rows[i][0]))), len(rows))
    named = [rows[names], rows[units]]
    named += rows[body:]
    layout = layout_of(named, 0, job.riser, job.options, job.report, has_units=True)
    processing = {str(row[i]) for row in rows[units + 1 : body] for i in layout.values if i < len(row)}
    if summaries := sorted(processing - {"", "Smp"}):
        job.report.note(
            say("Some columns are the logger's summaries ({}), which miss peaks.", ", ".join(summaries))
        )
    yield from delimited_readings(job, rows, replace(layout, first_row=body), delimiter)


def _recognises(job: Job) -> bool:
    return bool(_BINARY.match(job.magic) or _FIRST_CELL.match(job.head.data))


FORMAT = Format("toa5", "table", say("a Campbell TOA5 table"), _recognises, _read)
