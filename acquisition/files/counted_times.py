"""Times that are numbers: counts since an epoch, a spreadsheet's days, or the time elapsed since a start."""

import re
from dataclasses import dataclass

import numpy as np
import polars as pl

from acquisition.files.columns import key_of
from acquisition.files.gps_time import GPS_EPOCH_S
from riser.samples import Floats

EPOCH_1904_S = -2_082_844_800
_EPOCHS_S = {"unix": 0, "1904": EPOCH_1904_S, "gps": GPS_EPOCH_S}
_EXCEL_DAYS_TO_1970 = {"excel": 25_569, "excel1904": 24_107}
EPOCHS = (*_EPOCHS_S, *_EXCEL_DAYS_TO_1970)
ELAPSED = "elapsed"

_FEWEST_S, _MOST_S = 3.15e8, 7e9  # ten years, and a count since 1904 a century from now
_FEWEST_SINCE_1904_S = 2.7e9  # 1989, or 2055 if it counted from 1970
_FEWEST_DAYS, _MOST_DAYS = 29_221, 109_575  # 1980 to 2200
UNITS_S = {
    **dict.fromkeys(("S", "SEC", "SECS", "SECOND", "SECONDS", "SEG", "SEGUNDOS"), 1.0),
    **dict.fromkeys(("MS", "MSEC", "MILLIS", "MILLISECONDS"), 1e-3),
    **dict.fromkeys(("US", "\u039cS", "MICROSECONDS"), 1e-6),
    "NS": 1e-9,
    **dict.fromkeys(("MIN", "MINUTES", "MINUTOS"), 60.0),
    **dict.fromkeys(("H", "HR", "HOURS", "HORAS"), 3600.0),
    **dict.fromkeys(("D", "DAYS", "DIAS"), 86_400.0),
}
ELAPSED_WORDS = {"ELAPSED", "RELATIVE", "REL", "DECORRIDO", "RELATIVO", "RUNTIME", "UPTIME"}
_DATE_WORDS = {"EXCEL", "SERIAL", "DATE", "DATA", "DATETIME", "DATAHORA"}
WEEK_AND_SECONDS = r"^\s*([12][0-9]{3})\s+([0-9]{1,6}(?:[.,][0-9]*)?)\s*$"
DURATION = r"^(?:([0-9]{1,4})(?: days?,? |\.))?([0-9]{1,6}):([0-5][0-9]):([0-5][0-9](?:[.,][0-9]+)?)$"


@dataclass(frozen=True)
class Count:
    """What a column's numbers count."""

    since: str  # one of EPOCHS, or ELAPSED
    unit_s: float = 1.0  # of elapsed time; a count since an epoch shows its unit by its size


def as_numbers(cells: pl.Series) -> pl.Series:
    if cells.dtype != pl.String:
        return cells.cast(pl.Float64).fill_nan(None)
    text = cells.str.strip_chars(" \t'").str.replace(",", ".", literal=True)
    return text.cast(pl.Float64, strict=False).fill_nan(None)


def durations_s(cells: pl.Series) -> pl.Series:
    """Of cells such as 12:00:01.5, or 2 days 12:00:01."""
    parts = cells.str.strip_chars(" \t'").str.extract_groups(DURATION).struct.unnest()
    days, hours, minutes, seconds = (as_numbers(part) for part in parts)
    return days.fill_null(0) * 86_400 + hours * 3600 + minutes * 60 + seconds


def from_gps_weeks_us(cells: pl.Series) -> pl.Series:
    """Of cells such as 2409 518418.5, still in GPS time."""
    weeks, seconds = (as_numbers(part) for part in cells.str.extract_groups(WEEK_AND_SECONDS).struct.unnest())
    return whole_us((weeks * 604_800 + GPS_EPOCH_S) * 1e6) + whole_us(seconds * 1e6)


def kind_of_count(values: Floats, heading: str, has_start: bool, excel: str) -> Count:
    """Told from a column's first numbers. What could be elapsed time is taken for it, and so asked about."""
    words = key_of(heading).split("_")
    unit_s = next((UNITS_S[word] for word in reversed(words) if word in UNITS_S), None)
    usual = float(np.median(values))
    possible_units_s = [1, 1e-3, 1e-6, 1e-9] if unit_s is None else [unit_s]
    seconds = [usual * each for each in possible_units_s]
    since_epoch_s = next((each for each in seconds if _FEWEST_S <= each < _MOST_S), None)
    elapsed = Count(ELAPSED) if unit_s is None else Count(ELAPSED, unit_s)
    if ELAPSED_WORDS & set(words):
        return elapsed
    if since_epoch_s is not None:
        if re.search("(^|_)GPS", key_of(heading)) and not {"UNIX", "UTC"} & set(words):
            return Count("gps")
        return Count("1904" if since_epoch_s >= _FEWEST_SINCE_1904_S else "unix")
    may_be_days = _FEWEST_DAYS <= usual <= _MOST_DAYS and unit_s in (None, 86_400)
    if may_be_days and (_DATE_WORDS & set(words) or (not has_start and _look_like_days(values))):
        return Count(excel)
    return elapsed


def _look_like_days(values: Floats) -> bool:
    """43200, 43200.1… are more likely seconds since a start than a spreadsheet's days."""
    if np.abs(values * 1e4 - np.round(values * 1e4)).max() < 1e-3:
        return False
    minutes = values * 1440
    on_the_minute = np.abs(minutes - np.round(minutes)).max() < 0.01
    if on_the_minute or len(values) < 2:
        return True
    # A logger's step is short, or whole seconds. 1/1024 of a day is neither.
    step_s = float(np.median(np.abs(np.diff(values)))) * 86_400
    return step_s < 6 or (step_s < 360 and abs(step_s - round(step_s)) < 0.1)


def since_epoch_us(cells: pl.Series, epoch: str) -> pl.Series:
    """From seconds, ms, µs or ns. Null for a number of no such size."""
    values = as_numbers(cells)
    if cells.dtype == pl.String:  # a spreadsheet's 1.77345E+09 has lost its seconds
        values = values.set(cells.str.contains(r"^[^eE]{0,10}[eE]").fill_null(value=False), None)
    numbers = values.to_numpy()
    seconds_us = np.full(len(numbers), np.nan)
    for per_second in (1, 1e3, 1e6, 1e9):
        fits = (numbers >= _FEWEST_S * per_second) & (numbers < _MOST_S * per_second)
        seconds_us[fits] = (numbers[fits] + _EPOCHS_S[epoch] * per_second) * (1e6 / per_second)
    return whole_us(pl.Series(seconds_us))


def is_excel(since: str) -> bool:
    return since in _EXCEL_DAYS_TO_1970


def from_days_us(cells: pl.Series, epoch: str) -> tuple[pl.Series, int]:
    """Return a spreadsheet's days as times on the wall, and how many decimals they were written with."""
    values = as_numbers(cells)
    values = values.set(~values.is_between(_FEWEST_DAYS, _MOST_DAYS).fill_null(value=False), None)
    fractions = cells.cast(pl.String).filter(values.is_not_null()).str.extract(r"[.,]([0-9]*)")
    decimals = int(fractions.str.len_chars().fill_null(0).to_numpy().max(initial=0))
    seconds = (values - _EXCEL_DAYS_TO_1970[epoch]) * 86_400
    # A whole second, rounded to the digits written, may fall just short of itself.
    whole = (seconds - seconds.round()).abs() <= max(0.0005, 43_300 * 10.0**-decimals)
    return whole_us(seconds.round().zip_with(whole.fill_null(value=False), seconds.round(3)) * 1e6), decimals


def whole_us(micros: pl.Series) -> pl.Series:
    """Rounded, never cut, so that 2.9999999999 s is not in the second before."""
    sane = (micros.abs() < 1e17).fill_null(value=False)
    return micros.set(~sane, None).round().cast(pl.Int64)
