"""A spreadsheet with a row for each riser, headed with keys or with labels in either language."""

from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from acquisition.files.columns import key_of
from acquisition.tables.sheets import Sheet, sheets_and_delimiter
from acquisition.tables.small_tables import numbers_of
from acquisition.tables.workbook import Cell
from riser.errors import Refusal
from riser.words import say


@dataclass(frozen=True)
class Column:
    key: str  # its place in a riser's configuration, with dots
    english: str
    portuguese: str
    numeric: bool = False


COLUMNS = (
    Column("number", "Number", "Número", numeric=True),
    Column("name", "Name", "Nome"),
    Column("like", "Copy of riser", "Cópia do riser", numeric=True),
    Column("function", "Function", "Função"),
    Column("position", "Position", "Posição"),
    Column("azimuth_deg", "Azimuth, deg", "Azimute, graus", numeric=True),
    Column("misalignment_deg", "Misalignment, deg", "Desalinhamento, graus", numeric=True),
    Column("imu.source", "IMU port", "Porta da IMU"),
    Column("imu.baud", "IMU speed", "Velocidade da IMU", numeric=True),
    Column("imu.mask", "IMU mask", "Máscara da IMU"),
    Column("gyro.source", "Gyro port", "Porta do giro"),
    Column("gyro.baud", "Gyro speed", "Velocidade do giro", numeric=True),
    Column("gyro.mask", "Gyro mask", "Máscara do giro"),
    Column("pipe.outer_diameter_mm", "Outer diameter, mm", "Diâmetro externo, mm", numeric=True),
    Column("pipe.wall_mm", "Wall, mm", "Espessura de parede, mm", numeric=True),
    Column("pipe.youngs_modulus_gpa", "Young's modulus, GPa", "Módulo de elasticidade, GPa", numeric=True),
    Column("pipe.poisson", "Poisson's ratio", "Coeficiente de Poisson", numeric=True),
    Column(
        "pipe.thermal_expansion_per_c", "Thermal expansion, 1/°C", "Dilatação térmica, 1/°C", numeric=True
    ),
    Column(
        "pipe.reference_temperature_c",
        "Reference temperature, °C",
        "Temperatura de referência, °C",
        numeric=True,
    ),
    Column("fbg.protocol", "Interrogator", "Interrogador"),
    Column("fbg.host", "IP address", "Endereço IP"),
    Column("fbg.port", "TCP port", "Porta TCP", numeric=True),
    Column("fbg.main.channels", "Main loop's channels", "Canais do laço principal"),
    Column("fbg.main.gratings", "Main loop's calibration file", "Arquivo de calibração do laço principal"),
    Column("fbg.redundant.channels", "Redundant loop's channels", "Canais do laço redundante"),
    Column(
        "fbg.redundant.gratings",
        "Redundant loop's calibration file",
        "Arquivo de calibração do laço redundante",
    ),
)
_NAMED = {
    key_of(name): column
    for column in COLUMNS
    # Without its unit, a label is taken in that unit. With any other, it is not known.
    for label in (column.key, column.key.removeprefix("pipe."), column.english, column.portuguese)
    for name in (label, label.partition(",")[0])
}
_HEADER_WITHIN = 20  # rows


@dataclass(frozen=True)
class RiserRow:
    where: str  # in words
    cells: dict[str, Any]  # by key, without the empty ones


def read_rows(path: Path) -> tuple[list[RiserRow], list[str]]:
    """The rows, and the headings of the columns that were not used."""
    sheets, delimiter = sheets_and_delimiter(path)
    tables = {
        title: (sheet, top) for title, sheet in sheets.items() if (top := _header_row(sheet)) is not None
    }
    if not tables:
        raise Refusal(
            say("{} has no header row with Number and Name. Start from the blank sheet.", path.name)
        )
    if len(tables) > 1:
        raise Refusal(
            say("{} has risers on each of {}. Keep one sheet a file.", path.name, ", ".join(tables))
        )
    sheet, top = tables.popitem()[1]
    header = _columns(path.name, sheet[top])
    unused = {index: str(cell) for index, cell in enumerate(sheet[top]) if cell != "" and index not in header}
    written: dict[str, dict[Column, Cell]] = {}
    for number, cells in enumerate(sheet[top + 1 :], start=top + 2):
        filled = {index: cell for index, cell in enumerate(cells) if cell != "" and index not in unused}
        if filled.keys() - header.keys():
            raise Refusal(
                say("{}, row {}: more cells than the header has. Check its separators.", path.name, number)
            )
        if filled:
            written[say("{}, row {}", path.name, number)] = {header[i]: cell for i, cell in filled.items()}
    if not written:
        raise Refusal(say("{} has no riser under its header. Fill in a row for each.", path.name))
    numeric = {where: {c.key: cell for c, cell in row.items() if c.numeric} for where, row in written.items()}
    rows = [
        RiserRow(where, {c.key: _text(cell) for c, cell in row.items() if not c.numeric} | _wholes(numbers))
        for (where, row), numbers in zip(written.items(), numbers_of(numeric, delimiter), strict=True)
    ]
    return rows, list(unused.values())


def _header_row(sheet: Sheet) -> int | None:
    for index, cells in enumerate(sheet[:_HEADER_WITHIN]):
        keys = {column.key for cell in cells if (column := _NAMED.get(key_of(str(cell))))}
        if {"number", "name"} <= keys:
            return index
    return None


def _columns(file: str, cells: list[Cell]) -> dict[int, Column]:
    """A heading close to a known one is misspelt, or in another unit, and must not be passed over."""
    header: dict[int, Column] = {}
    for index, cell in enumerate(cells):
        key = key_of(str(cell))
        if not (key.partition("_")[0] in _NAMED or get_close_matches(key, _NAMED, 1, 0.75)):
            continue
        column = _NAMED.get(key)
        if column is None:
            raise Refusal(
                say(
                    "{}: the column '{}' is not known. Head it as in the blank sheet, or remove it.",
                    file,
                    str(cell),
                )
            )
        if column in header.values():
            raise Refusal(say("{} has a column twice: {}.", file, str(cell)))
        header[index] = column
    return header


def _text(cell: Cell) -> str:
    return cell.strip() if isinstance(cell, str) else str(cell).removesuffix(".0")


def _wholes(numbers: dict[str, float]) -> dict[str, float]:
    return {key: int(value) if value.is_integer() else value for key, value in numbers.items()}
