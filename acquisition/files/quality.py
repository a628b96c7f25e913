"""Quality columns, as historians and OPC servers write them: which values they judge, and what they say."""

import re
from collections.abc import Mapping, Sequence

import numpy as np
import polars as pl

from acquisition.files.columns import QUALITY, Heading, key_of, split_unit
from acquisition.files.reading import Doubt
from riser import tags
from riser.samples import Flags
from riser.words import say

_NAMES = {
    "QUALITY",
    "QUALIDADE",
    "QUAL",
    "QC",
    "QF",
    "VALIDADE",
    "DATAINTEGRITY",
    "Q",
    "STATUSCODE",
    "VALID",
    "VALIDITY",
    "ISGOOD",
    "QUESTIONABLE",
}
_LOOSE_NAMES = {"STATUS", "FLAG", "FLAGS", "ESTADO", "HEALTH"}  # these may be about something else
_FILLERS = {"OPC", "DATA", "CODE", "VALUE", "IS", "DO", "DADO", "SENSOR", "SIGNAL", "TAG", "READING"}
_FILLERS |= {"SAMPLE", "MEASUREMENT", "RECORD", "ROW", "UA", "DA", "DE", "MEDICAO", "LEITURA"}
_GOOD = r"(GOOD|BOA|BOM|OK|VALID|VALIDO|VALIDA|NORMAL|PASS)(_|$)|GOOD"
_BAD = (
    r"BAD|UNCERTAIN|QUESTIONABLE|DOUBT|SUSPECT|INVALID|NOT?_|ERR|FAIL|FAULT|RUIM|MA$|FALHA|INCERT|DUVID"
    r"|COMM|I_O_TIMEOUT|TIMEOUT|OFFLINE|SHUTDOWN|STALE|MISSING"
)
_OPC_DA_GOOD = range(192, 220)  # OPC DA 2.05, clause 6.8
_OPC_UA_UNCERTAIN = 1 << 30  # OPC 10000-4, StatusCode: from here on it is uncertain or bad; 0 is good


def quality_columns(headings: Sequence[Heading], values: Sequence[int]) -> dict[int, list[int]]:
    """By quality column, those of `values` that it judges."""
    subjects = {i: subject for i, each in enumerate(headings) if (subject := _subject(each)) is not None}
    bare = [i for i, subject in subjects.items() if not subject]
    names = [key_of(split_unit(each.text)[0]) for each in headings]
    # Several that are named alike each follow their value; one alone is about the whole row.
    in_pairs = len({names[i].rstrip("_0123456789") for i in bare}) < len(bare)
    judged = {}
    for index, subject in subjects.items():
        if subject:
            own = [i for i in values if subject in (names[i], key_of(headings[i].text), headings[i].meaning)]
            if not own and subject not in names:  # "Tension quality" beside AXIAL_TENSION
                own = [i for i in values if _is_about(subject, headings[i])]
            if not own and headings[index].mapped:
                own = [index - 1] if subject in names else list(values)
        else:
            own = [index - 1] if in_pairs else list(values)
        if own := [i for i in own if i in values]:
            judged[index] = own
    return judged


def _is_about(subject: str, column: Heading) -> bool:
    riser, name = tags.split_tag(subject)
    if riser is not None and column.riser not in (None, riser):
        return False
    return set(name.split("_")) <= {*key_of(column.text).split("_"), *column.meaning.split("_")}


def _words_of(heading: str) -> list[str]:
    """OPCQuality is two words, and so is QualityCode."""
    return key_of(re.sub("(Quality|Qualidade|Status(?!Code))", r"_\1_", heading)).split("_")


def _subject(column: Heading) -> str | None:
    """What a quality column's heading names beside quality. None for any other column."""
    if column.meaning != QUALITY and (column.meaning or column.mapped):
        return None
    words = _words_of(column.text)
    marks = _NAMES | _LOOSE_NAMES
    if not marks & set(words) and column.meaning != QUALITY:
        return None
    rest = [word for word in words if word not in marks]
    return "" if all(word in _FILLERS or word.isdigit() for word in rest) else "_".join(rest)


class Judge:
    """Of one column. A number such as 0 is good to one server and bad to another: its neighbours tell."""

    def __init__(self, heading: str, good: str, file: str) -> None:
        self._heading = heading
        self._file = file
        self._words = set(_words_of(heading))
        self._good = {_entry(text) for text in good.split(",") if text.strip()}
        self._seen: set[str] = set()

    def bad(self, cells: pl.Series) -> Flags:
        text = cells.cast(pl.String).fill_null("")
        entries = {cell: _entry(cell) for cell in text.unique(maintain_order=True)}
        self._seen |= set(entries.values()) - {""}
        verdicts = self._verdicts()
        for cell, entry in entries.items():
            if entry and verdicts[entry] is None:
                raise self._doubt(cell)
        bad = [cell for cell, entry in entries.items() if entry and not verdicts[entry]]
        return text.is_in(bad).to_numpy() if bad else np.zeros(len(text), bool)

    def _verdicts(self) -> dict[str, bool | None]:
        """Whether each entry seen is good; None where that cannot be told."""
        if self._good:
            return {entry: entry in self._good for entry in self._seen}
        known = {entry: self._plainly(entry) for entry in self._seen}
        if any(entry.isdigit() and int(entry) >= _OPC_UA_UNCERTAIN for entry in known):
            return known | {e: int(e) < _OPC_UA_UNCERTAIN for e in known if e.isdigit()}
        # A status of ALARM beside NORMAL may mark the very readings that matter most, so it is asked about.
        is_quality = self._words & _NAMES or all(entry.isdigit() for entry in known)
        if True in known.values() and is_quality:
            return {entry: bool(verdict) for entry, verdict in known.items()}
        if list(known.values()) == [None] and not self._words & _NAMES:
            return dict.fromkeys(known, True)  # a status that never changes says nothing
        return known

    def _plainly(self, entry: str) -> bool | None:
        yes_or_no = {"TRUE": True, "1": True, "FALSE": False, "0": False}.get(entry)
        if yes_or_no is not None and "QUESTIONABLE" in self._words:
            return not yes_or_no
        if yes_or_no is not None and self._words & {"VALID", "ISGOOD"}:
            return yes_or_no
        if entry == "0" and "STATUSCODE" in self._words:
            return True
        if re.match(_GOOD, entry) or (entry.isdigit() and int(entry) in _OPC_DA_GOOD):
            return True
        return False if re.match(_BAD, entry) else None

    def _doubt(self, cell: str) -> Doubt:
        return Doubt(
            say(
                "{}: whether '{}' in the column '{}' means good cannot be told. "
                'Give the entries that do (--good 0,1), or leave the column out (--map "{}=").',
                self._file,
                cell.strip()[:40],
                self._heading,
                self._heading,
            ),
            "good",
        )


def bad_values(
    judges: Mapping[int, Judge], judged: Mapping[int, list[int]], cells: Mapping[int, pl.Series]
) -> dict[int, Flags]:
    """By column of values, the rows that a quality column speaks against. All three are by column."""
    bad: dict[int, Flags] = {}
    for index, judge in judges.items():
        flags = judge.bad(cells[index])
        for column in judged[index]:
            bad[column] = bad.get(column, flags) | flags
    return bad


def _entry(cell: str) -> str:
    """A number in plain digits, or a word in capitals."""
    text = cell.strip()
    if re.fullmatch(r"0[xX][0-9a-fA-F]{1,8}", text):
        return str(int(text, 16))
    if match := re.fullmatch(r"(-?[0-9]{1,10})(?:[.,]0*)?", text):
        return str(int(match[1]) % (1 << 32))  # a status code may have been stored with a sign
    return key_of(text)
