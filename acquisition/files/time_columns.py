"""Which of a table's columns hold its times."""

import re
from collections.abc import Sequence

import polars as pl

from acquisition.files.columns import TIME, Heading, key_of, split_unit
from acquisition.files.counted_times import DURATION, ELAPSED_WORDS
from acquisition.files.reading import Doubt, FileReport
from acquisition.files.written_times import parts_of
from acquisition.tables.workbook import Cell
from riser.words import say

Rows = Sequence[Sequence[Cell]]  # the first few of the table's body
# Headings that mean time only where nothing else does.
_LESSER_TIMES = {
    *ELAPSED_WORDS,
    "T",
    "X",
    "TIME",
    "TEMPO",
    "TIMESTAMP",
    "SECONDS",
    "SEC",
    "SECS",
    "SEGUNDOS",
    "GPST",
    "GPSTIME",
    "MILLIS",
}
_TIME_AMONG_WORDS = {"TIME", "TEMPO", "TIMESTAMP", "SECONDS", "DURATION", "ELAPSED"}
_TIME_PARTS = (
    {"YEAR", "YR", "YYYY", "ANO"},
    {"MONTH", "MON", "MES"},
    {"DAY", "DD", "DIA"},
    {"HOUR", "HR", "HH", "HORA"},
    {"MINUTE", "MIN", "MINUTO"},
    {"SECOND", "SECONDS", "SEC", "SS", "SEGUNDO", "SEG"},
)


def time_columns(headings: list[Heading], rows: Rows, report: FileReport) -> list[int]:
    """One column, the date's and the time's, the GPS week's and its seconds', or one for each part."""
    columns = _week_columns(headings) or _part_columns(headings)
    named = [i for i, each in enumerate(headings) if each.meaning == TIME]
    if not columns or any(i not in columns for i in named):
        candidates = _preferring_utc(_candidates(headings, rows), headings, rows)
        columns = _one_or_a_pair(candidates, rows, report.name)
    report.columns |= {headings[i].text: TIME for i in columns}
    return columns


def no_time_column(name: str) -> Doubt:
    return Doubt(
        say('{}: which column holds the date and time cannot be told. Name it (--map "COLUMN=time").', name),
        "mapping",
    )


def _week_columns(headings: list[Heading]) -> list[int]:
    """The GPS week's and its seconds', or none."""
    keys = {i: key_of(h.text) for i, h in enumerate(headings) if h.meaning == TIME or not h.mapped}
    weeks = [i for i, key in keys.items() if re.fullmatch("(GPS_?)?WEEK(_NO|_NUMBER)?", key)]
    seconds = [
        i
        for i, key in keys.items()
        if re.match("(GPS_?)?([ST]OW|(SECONDS|TIME)_OF_WEEK)|GPS_?(SEC|TIME)", key)
    ]
    return [*weeks, *seconds] if len(weeks) == len(seconds) == 1 else []


def _part_columns(headings: list[Heading]) -> list[int]:
    """A column for each part of a date and time, or none."""
    keys = {i: key_of(split_unit(h.text)[0]) for i, h in enumerate(headings) if not h.mapped}
    found = [[i for i, key in keys.items() if key in names] for names in _TIME_PARTS]
    return [own[0] for own in found] if all(len(own) == 1 for own in found) else []


def _candidates(headings: list[Heading], rows: Rows) -> list[int]:
    """By the strongest sign that any column gives."""
    named = [i for i, each in enumerate(headings) if each.meaning == TIME]
    unused = {i: each.text for i, each in enumerate(headings) if not each.meaning and not each.mapped}
    return (
        [i for i in named if headings[i].mapped]
        or named
        # An OPC server stamps a value twice, and its source's time is the reading's.
        or [i for i, text in unused.items() if re.match("SOURCE_?TIME", key_of(text))]
        or [i for i in unused if _is_dated(rows, i)]  # a column of plain dates needs no name
        or [i for i, text in unused.items() if _first_word(text) in _LESSER_TIMES]
        or [i for i, text in unused.items() if _TIME_AMONG_WORDS & set(key_of(text).split("_"))]
    )


def _first_word(heading: str) -> str:
    name, _ = split_unit(heading)
    return key_of(name).split("_")[0]


def _preferring_utc(candidates: list[int], headings: list[Heading], rows: Rows) -> list[int]:
    utc = [i for i in candidates if "UTC" in key_of(headings[i].text)]
    if whole := [i for i in utc if _mostly(rows, i, r".*[0-9][-/.][0-9]+[-/.][0-9].*:")]:
        return whole
    # Two may be a date and its time, of which only one says UTC.
    return utc if utc and len(candidates) > 2 else candidates


def _one_or_a_pair(candidates: list[int], rows: Rows, name: str) -> list[int]:
    """Of a pair, the date's column comes first."""
    clocks = [i for i in candidates if _mostly(rows, i, r"[0-9]{1,2}:[0-9]{2}") and not _is_dated(rows, i)]
    if len(candidates) > 1 and not clocks:
        dates = [i for i in candidates if _is_dated(rows, i)]
        # Dates win over a count of seconds beside them, unless they repeat, and so may be the coarser.
        if len(dates) == 1 and len({row[dates[0]] for row in rows}) == len(rows):
            return dates
    if len(candidates) == 2 and len(clocks) == 1:
        return [i for i in candidates if i not in clocks] + clocks
    if len(candidates) != 1 or (clocks and not _mostly(rows, clocks[0], DURATION)):
        raise no_time_column(name)
    return candidates


def _mostly(rows: Rows, index: int, pattern: str) -> bool:
    matching = [row for row in rows if re.match(pattern, str(row[index]))]
    return len(matching) > len(rows) / 2


def _is_dated(rows: Rows, index: int) -> bool:
    if not _mostly(rows, index, ".*[0-9].*[-/: T].*[0-9]"):
        return False
    return parts_of(pl.Series([str(row[index]) for row in rows]))["minute"].count() > len(rows) / 2
