"""Tell a file's format from its content, and read it."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from acquisition.files import dump, enlight, lvm, parquet, table, tdms, toa5
from acquisition.files.columns import check_mapping
from acquisition.files.counted_times import EPOCHS
from acquisition.files.formats import Job
from acquisition.files.reading import FileReport, Readings, ReadOptions
from acquisition.files.shared_seconds import spread
from acquisition.files.span import ODD_DATES, believable, measured
from acquisition.files.times import check_zone, read_start
from acquisition.memory.dump_note import read_note
from riser.config import Riser
from riser.errors import Progress, Refusal
from riser.words import say

# The first that recognises a file reads it. Binary formats come first, and any text may be a table.
FORMATS = (
    table.WORKBOOK,
    parquet.FORMAT,
    tdms.FORMAT,
    lvm.FORMAT,
    toa5.FORMAT,
    enlight.FORMAT,
    dump.FORMAT,
    table.TEXT,
)
TITLES = {each.name: each.title for each in FORMATS}


def read_file(
    path: Path, riser: Riser, options: ReadOptions, report: FileReport, progress: Progress, computer_s: float
) -> Iterator[Readings]:
    _check(options)
    # A download's note corrects its device's clock, so even one that was never set is no cause to ask.
    note = read_note(path)
    if note and not options.odd_dates:
        options = replace(options, odd_dates="keep")
    job = Job(path, riser, options, report, progress, computer_s)
    try:
        report.kind = "table"
        if job.magic == b"SQLite format 3\0":
            raise Refusal(
                say(
                    "{} is a database. If it is a campaign file, merge it ('rrms campaign merge').", path.name
                )
            )
        found = next(each for each in FORMATS if each.recognises(job))
        report.kind = found.kind
        report.format = found.name
        yield from measured(believable(spread(found.read(job), report), job), report)
        if note and report.first_us is not None:
            span_us = note.corrected(np.array([report.first_us, report.last_us]))
            report.first_us, report.last_us = span_us.tolist()
    except OSError as error:
        raise Refusal(say("Cannot read {}: {}.", path, error.strerror or error)) from None


def _check(options: ReadOptions) -> None:
    check_zone(options.zone)
    check_mapping(options.mapping)
    if options.start:
        read_start(options.start, options.date_order, options.zone)
    for chosen, choices in ((options.epoch, EPOCHS), (options.odd_dates, ODD_DATES)):
        if chosen and chosen not in choices:
            raise Refusal(say("'{}' is not one of {}.", chosen, ", ".join(choices)))
