"""A unit's RAOs, from WAMIT, OrcaFlex's text form, CSV or Excel. The form is told from the content."""

import cmath
import math
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from acquisition.design.orcaflex import MARKER, read_orcaflex
from acquisition.design.rao_grid import Grid, numbers_in, omega_of
from acquisition.design.tables import Record, Records, records_of
from acquisition.tables.sheets import sheets_and_delimiter
from acquisition.tables.text import decode_text, read_bytes
from acquisition.tables.workbook import is_workbook
from riser.errors import Refusal
from riser.sea import MOTIONS, Raos
from riser.words import say

_WAMIT_ROW = re.compile(r"^\s*(\S+[ \t]+){2}[1-6]([ \t]+[-+]?[0-9.]+([eE][-+]?[0-9]+)?){4}\s*$", re.MULTILINE)
_DEGREES = {"DEG", "DEGREE", "DEGREES", "GRAU", "GRAUS"}
_RADIANS = {"RAD", "RADIAN", "RADIANS", "RADIANOS"}
_LEAST_ROTATION_DEG_M = 0.2  # below this at every period, a ship's rotations are more likely in radians


@dataclass(frozen=True)
class RaoOptions:
    """What a file may leave unsaid."""

    draught: str | None = None  # an OrcaFlex draught or a workbook's sheet, where there are several
    phase: str | None = None  # of a table: "lead" or "lag"
    heading_zero: str = "following"  # of a table: or "head"


def read_raos(path: Path, options: RaoOptions) -> Raos:
    data = read_bytes(path, max_mb=50)
    if not is_workbook(data):
        text = decode_text(data, path.name)
        if MARKER.search(text):
            return read_orcaflex(text, path.name, options.draught)
        if _WAMIT_ROW.search(text) and "heave" not in text.lower():
            return _read_wamit(text, path.name)
    in_file, delimiter = sheets_and_delimiter(path)
    sheets = {title: records_of(sheet, path.name, _column, delimiter) for title, sheet in in_file.items()}
    tables = {title: table for title, table in sheets.items() if table}
    if not tables:
        raise Refusal(
            say(
                "{} is not a WAMIT motion file, OrcaFlex text, or a table with columns such as "
                "period_s, heading_deg, heave_m and heave_phase_deg.",
                path.name,
            )
        )
    if len(tables) == 1:
        return _read_table(next(iter(tables.values())), path.name, options)
    if options.draught not in tables:
        raise Refusal(say("Choose one of the draughts in {}: {}.", path.name, ", ".join(tables)))
    return _read_table(tables[options.draught], path.name, options)


def _read_wamit(text: str, file: str) -> Raos:
    grid = Grid(file)
    started = False
    for number, line in enumerate(text.split("\n"), start=1):
        started = started or bool(_WAMIT_ROW.match(line))
        if started and line.strip():
            where = say("{}, row {}", file, number)
            period_s, heading_deg, mode, amplitude, _, real, imaginary = numbers_in(line, where, 7)
            if mode not in range(1, 7):
                raise Refusal(say("{}: {}.", where, say("only modes 1 to 6, of one body, can be read")))
            if not math.isclose(amplitude, math.hypot(real, imaginary), rel_tol=0.01, abs_tol=1e-4):
                raise Refusal(say("{}: {}.", where, say("the amplitude is not that of the last two numbers")))
            grid.put(where, heading_deg, omega_of(period_s, "s"), int(mode) - 1, complex(real, imaginary))
    read = say(
        "WAMIT: periods in s, rotations in rad/m (ULEN = 1), leading phases, heading 0 a following sea."
    )
    return grid.raos([read])


def _column(words: set[str]) -> str | None:
    for motion in MOTIONS:
        if motion.upper() in words:
            return f"{motion}_phase" if words & {"PHASE", "PHA", "FASE", "LAG", "LEAD"} else motion
    if words & {"HEADING", "DIRECTION", "DIRECAO", "INCIDENCIA"}:
        return "heading"
    if words & {"PERIOD", "PERIODO"} or words == {"T", "S"}:
        return "period"
    return "frequency" if words & {"FREQUENCY", "FREQUENCIA", "FREQ", "OMEGA"} else None


def _read_table(table: Records, file: str, options: RaoOptions) -> Raos:
    if options.phase is None:
        lags = any(words & {"LAG", "ATRASO"} for words in table.words.values())
    else:
        lags = options.phase == "lag"
    for key, words in table.words.items():
        if words & {"FT", "CM", "MM"} or (key == "heading" and words & _RADIANS):
            raise Refusal(say("{}: give {} in metres, seconds, years or degrees.", file, key))
    grid = Grid(file)
    for row in table.rows:
        heading_deg = row.number("heading", -360, 360) + (180 if options.heading_zero == "head" else 0)
        for motion, name in enumerate(MOTIONS):
            if name in table.words:
                amplitude = row.number(name, 0, 1000)
                phase = row.number(f"{name}_phase", -720, 720)
                if motion >= 3 and not table.words[name] & _RADIANS:
                    amplitude = math.radians(amplitude)
                if not table.words[f"{name}_phase"] & _RADIANS:
                    phase = math.radians(phase)
                value = cmath.rect(amplitude, -phase if lags else phase)
                grid.put(row.where, heading_deg, _omega(row, table), motion, value)
    raos = grid.raos(
        [
            say("A table: x forward, y to port, z up; rotations in deg/m unless their heading says rad."),
            say("Phases lag the crest.") if lags else say("Phases lead the crest."),
            say("Its heading 0 is a head sea.")
            if options.heading_zero == "head"
            else say("Its heading 0 is a following sea."),
        ]
    )
    stated = any(table.words.get(name, set()) & (_DEGREES | _RADIANS) for name in MOTIONS[3:])
    if not stated and 0 < math.degrees(np.abs(raos.values[..., 3:]).max()) < _LEAST_ROTATION_DEG_M:
        raise Refusal(say("{} may have its rotations in radians. Add deg or rad to their headings.", file))
    return raos


def _omega(row: Record, table: Records) -> float:
    if "frequency" not in table.words or "period" in table.words:
        return omega_of(row.number("period", 0, 1000), "s")
    words = table.words["frequency"]
    if not words & {"HZ", "OMEGA", *_RADIANS}:
        raise row.refusal(say("the frequency's heading must say Hz or rad/s"))
    return omega_of(row.number("frequency", 0, 100), "Hz" if "HZ" in words else "rad/s")
