"""The metocean table: Hs–Tp contours, current profiles and a scatter diagram, on one sheet or several."""

from collections import defaultdict
from pathlib import Path

from acquisition.design.tables import Record, records_of
from acquisition.files.columns import key_of
from acquisition.tables.sheets import sheets_and_delimiter
from riser.errors import Refusal
from riser.sea import COMPASS, Contour, Metocean, Occurrence, Profile, Sea
from riser.words import say

_COLUMNS = {
    "return_years": {"RETURN", "RP", "RETORNO"},
    "flow_deg": {"FLOW", "RUMO"},
    "direction": {"DIRECTION", "DIRECAO", "DIR"},
    "hs_m": {"HS"},
    "tp_s": {"TP"},
    "gamma": {"GAMMA", "GAMA"},
    "depth_m": {"DEPTH", "PROFUNDIDADE"},
    "speed_m_s": {"SPEED", "VELOCITY", "VELOCIDADE"},
    "occurrence": {"OCCURRENCE", "OCCURRENCES", "PROBABILITY", "OCORRENCIA", "PROBABILIDADE"},
}
_OTHER_UNITS = {"FT", "FEET", "CM", "MM", "KM", "KN", "KT", "KTS", "KNOT", "KNOTS", "NOS", "RAD", "MONTHS"}
_EVERY_DIRECTION = ("ALL", "OMNI", "TODAS")
_Key = tuple[float, float | None]  # return period and direction


def read_metocean(path: Path) -> Metocean:
    seas: dict[_Key, list[Sea]] = defaultdict(list)
    currents: dict[_Key, list[Record]] = defaultdict(list)
    scatter = []
    for row in _records(path):
        if "speed_m_s" in row.cells or "depth_m" in row.cells:
            currents[_key(row)].append(row)
        if "occurrence" in row.cells:
            scatter.append(row)
        elif "hs_m" in row.cells or not row.cells.keys() & {"speed_m_s", "depth_m"}:
            seas[_key(row)].append(_sea(row))
    if not (seas or currents or scatter):
        raise Refusal(
            say("{} has no table with columns such as return_years, direction and hs_m.", path.name)
        )
    return Metocean(
        tuple(Contour(*key, tuple(own)) for key, own in seas.items()),
        tuple(_profile(key, rows) for key, rows in currents.items()),
        _scatter(scatter),
    )


def _records(path: Path) -> list[Record]:
    rows = []
    in_file, delimiter = sheets_and_delimiter(path)
    for sheet in in_file.values():
        if table := records_of(sheet, path.name, _column, delimiter):
            for key, words in table.words.items():
                if words & _OTHER_UNITS:
                    raise Refusal(say("{}: give {} in metres, seconds, years or degrees.", path.name, key))
            rows += table.rows
    return rows


def _column(words: set[str]) -> str | None:
    return next((key for key, names in _COLUMNS.items() if words & names), None)


def _key(row: Record) -> _Key:
    return row.number("return_years", 0.01, 100_000), _direction(row, "direction")


def _direction(row: Record, key: str) -> float | None:
    word = key_of(str(row.cells.get(key, "")))
    if word in _EVERY_DIRECTION:
        return None
    word = word.replace("L", "E").replace("O", "W")  # leste and oeste
    if word in COMPASS:
        return 22.5 * COMPASS.index(word)
    if word.isalpha():
        raise row.refusal(say("'{}' is not a compass point, degrees, or all", row.cells[key]))
    return row.number(key, 0, 360) % 360


def _sea(row: Record) -> Sea:
    return Sea(row.number("hs_m", 0.01, 25), row.number("tp_s", 2, 30), row.number("gamma", 1, 10))


def _profile(key: _Key, rows: list[Record]) -> Profile:
    by_depth: dict[float, Record] = {}
    for row in rows:
        if by_depth.setdefault(row.number("depth_m", 0, 11_000), row) is not row:
            raise row.refusal(say("this profile has that depth already"))
    depths_m = sorted(by_depth)
    rows = [by_depth[depth_m] for depth_m in depths_m]
    turns_deg = [0.0] * len(rows)
    if any("flow_deg" in row.cells for row in rows):
        flows_deg = [_flow_deg(row) for row in rows]
        turns_deg = [flow_deg - flows_deg[0] for flow_deg in flows_deg]
    speeds_m_s = tuple(row.number("speed_m_s", 0, 5) for row in rows)
    return Profile(*key, tuple(depths_m), speeds_m_s, tuple(turns_deg))


def _flow_deg(row: Record) -> float:
    """A profile for every direction may say so here too, and then does not turn."""
    direction_deg = _direction(row, "flow_deg")
    return 0.0 if direction_deg is None else direction_deg


def _scatter(rows: list[Record]) -> tuple[Occurrence, ...]:
    """Counts, per cent and shares all serve: together the rows are the whole year."""
    rows = [row for row in rows if row.number("occurrence", 0)]
    total = sum(row.number("occurrence") for row in rows)
    cells = []
    for row in rows:
        direction_deg = _direction(row, "direction")
        if direction_deg is None:
            raise row.refusal(say("a sea for fatigue needs one direction"))
        cells.append(Occurrence(_sea(row), direction_deg, row.number("occurrence") / total))
    return tuple(cells)
