"""Times as people and loggers write them, a column at a time."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from zoneinfo import ZoneInfo

import numpy as np
import polars as pl

from acquisition.files.reading import NO_TIME, Doubt, Micros
from riser.errors import Refusal
from riser.words import say

_FIRST_US, _LAST_US = (int(np.datetime64(year, "us").astype(np.int64)) for year in ("1980", "2200"))
_EXCEL_EPOCH_DAYS = 25569
_MONTHS = {
    name: str(number)
    for names in (
        "jan feb mar apr may jun jul aug sep oct nov dec",
        "jan fev mar abr mai jun jul ago set out nov dez",
    )
    for number, name in enumerate(names.split(), start=1)
}
_PART = r"[0-9]{1,2}|[a-zç]{3,9}"
_WRITTEN = (
    r"^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
    rf"(?P<a>[0-9]{{4}}|{_PART})(?:[-/. ]+|\sde\s)(?P<b>{_PART})"
    r"(?:[-/., ]+|\sde\s)(?P<c>[0-9]{4}|[0-9]{1,2})"
    r"(?:[t_,\s]+(?P<hour>[0-9]{1,2}):(?P<minute>[0-9]{2})(?::(?P<second>[0-9]{2}(?:[.,][0-9]+)?))?"
    r"\s*(?:(?P<half>[ap])\.?m\.?)?"
    r"\s*(?P<zone>(?:z|utc|gmt)?(?:(?P<sign>[+-])(?P<zh>[0-9]{1,2}?)(?::?(?P<zm>[0-9]{2}))?)?))?$"
)
_COMPACT = r"^((?:19|2[01])[0-9]{2})([0-9]{2})([0-9]{2})[t_ ]?([0-9]{2}):?([0-9]{2}):?([0-9]{2})"


def fixed_offset_s(zone: str) -> int | None:
    match = re.fullmatch(
        r"(?:Z|UTC|GMT)?\s*(?:([+-])\s*([0-9]|0[0-9]|1[0-4])(?::?([0-5][0-9]))?)?",
        zone.strip().upper().replace("−", "-"),
    )
    if not match:
        return None
    return (-1 if match[1] == "-" else 1) * (int(match[2] or 0) * 3600 + int(match[3] or 0) * 60)


def check_zone(zone: str) -> None:
    try:
        if fixed_offset_s(zone) is None:
            ZoneInfo(zone)
    except (KeyError, ValueError, OSError):
        raise Refusal(
            say("'{}' is not a time zone. Write it as UTC, -03:00 or America/Sao_Paulo.", zone)
        ) from None


def _parts(cells: pl.Series) -> pl.DataFrame:
    text = cells.str.strip_chars(" \t\u00a0'").str.to_lowercase().str.replace_all("[\u00a0\u202f]", " ")
    text = text.str.replace("−", "-", literal=True).str.replace(_COMPACT, "$1-$2-$3 $4:$5:$6")
    return text.str.extract_groups(_WRITTEN).struct.unnest()


def settle_date_order(columns: Iterable[pl.Series], name: str) -> str:
    """Read on until a day past the 12th tells. Return "" where the order does not matter."""
    example = None
    for cells in columns:
        parts = _parts(cells).with_columns(cell=cells).drop_nulls("a")
        dates = parts.filter(pl.col("a").str.contains("^[0-9]{1,2}$"), pl.col("b").str.contains("^[0-9]+$"))
        if len(parts) and not len(dates) and example is None:
            return ""
        if len(short := dates.filter(pl.col("c").str.len_chars() < 4)) > len(dates) / 2:
            example = short["cell"][0]  # with two digits, the year could be at either end
            break
        first, second = dates["a"].cast(int), dates["b"].cast(int)
        days, months = int(((first > 12) & (second <= 12)).sum()), int(((second > 12) & (first <= 12)).sum())
        # One mistyped date must not decide for all the others.
        if max(days, months) > max(10 * min(days, months), min(2, len(dates) // 10)):
            return "dmy" if days > months else "mdy"
        if example is None and len(unclear := dates.filter(first != second)):
            example = unclear["cell"][0]
        if not len(parts) and cells.str.contains("^[0-9.,]+$").any():
            return ""
    if example is None:
        return ""
    raise Doubt(
        say(
            "{}: the order of day and month in '{}' cannot be told. Choose it (--date-order dmy, "
            "mdy or ymd).",
            name,
            example,
        ),
        "date_order",
    )


@dataclass
class TimeReader:
    date_order: str = ""
    zone: str = ""
    zoneless: bool = False  # whether any time stated no zone
    coarse: str = ""  # an example, while no time was fine enough to tell seconds apart
    _fine: bool = False

    def read(self, cells: pl.Series) -> Micros:
        """NO_TIME where a cell holds none."""
        times = self._iso(cells)
        if times is None:
            times = self._written(cells)
            if times.has_nulls():
                times = times.fill_null(self._counted(cells))
        values = times.fill_null(NO_TIME).to_numpy()
        return np.where((values >= _FIRST_US) & (values < _LAST_US), values, NO_TIME)

    def _saw(self, fine: bool, example: str = "") -> None:
        self._fine |= fine
        self.coarse = "" if self._fine else self.coarse or example

    def _iso(self, cells: pl.Series) -> pl.Series | None:
        """The usual form, many times faster."""
        first = cells[0] if len(cells) else None
        if not (match := re.fullmatch(r"[0-9-]{10}([T ])[0-9:]{8}(\.[0-9]+)?(Z?)", first or "")):
            return None
        form = f"%Y-%m-%d{match[1]}%H:%M:%S{'%.f' if match[2] else ''}{match[3]}"
        times = cells.str.to_datetime(form, time_unit="us", strict=False, cache=False)
        if times.has_nulls() or cells.str.len_bytes().n_unique() > 1:
            return None
        self._saw(fine=True)
        return times.dt.epoch("us") if match[3] else self._zoned(times.dt.epoch("us"))

    def _written(self, cells: pl.Series) -> pl.Series:
        parts = _parts(cells)

        def number(name: str) -> pl.Expr:
            named = pl.col(name).str.head(3).replace_strict(_MONTHS, default=pl.col(name))
            return (named if name in "ab" else pl.col(name)).cast(pl.Int64, strict=False)

        a, b, c = map(number, "abc")
        a_named, b_named = (pl.col(name).str.contains("^[a-z]") for name in "ab")
        year_first = (pl.col("a").str.contains("^[0-9]{4}")) | (
            (self.date_order == "ymd") & (pl.col("c").str.len_chars() < 4)
        )
        month_first = a_named | ((self.date_order == "mdy") & ~b_named)
        year = pl.when(year_first).then(a).otherwise(c)
        year = pl.when(year >= 100).then(year).when(year < 80).then(year + 2000).otherwise(year + 1900)
        month = pl.when(month_first & ~year_first).then(a).otherwise(b)
        day = pl.when(year_first).then(c).when(month_first).then(b).otherwise(a)
        date = pl.concat_str(year, month, day, separator="-").str.to_date("%Y-%m-%d", strict=False)
        hour, minute, half = number("hour").fill_null(0), number("minute").fill_null(0), pl.col("half")
        second = pl.col("second").str.replace(",", ".").cast(pl.Float64).fill_null(0)
        valid = (hour < pl.when(half.is_null()).then(24).otherwise(13)) & (minute < 60) & (second < 60)
        # With no order chosen, only dates that read the same both ways are safe.
        valid &= bool(self.date_order) | year_first | a_named | b_named | (a == b)
        hour = pl.when(half.is_null()).then(hour).otherwise(hour % 12 + 12 * (half == "p").cast(pl.Int64))
        offset = (number("zh") * 60 + number("zm").fill_null(0)) * pl.when(pl.col("sign") == "-").then(
            -1
        ).otherwise(1)
        micros = (hour * 60 + minute - offset.fill_null(0)) * 60_000_000 + (second * 1e6 + 1e-3).cast(
            pl.Int64
        )
        found = parts.select(
            time=pl.when(valid).then(date.dt.epoch("us") + micros), stated=pl.col("zone").fill_null("") != ""
        )
        if len(read := cells.filter(found["time"].is_not_null())):
            self._saw(parts["second"].count() > 0, read[0])
        if found.drop_nulls()["stated"].all():
            return found["time"]
        return found["time"].zip_with(found["stated"], self._zoned(found["time"]))

    def _counted(self, cells: pl.Series) -> pl.Series:
        """Excel's days since 1900, and seconds or their fractions since 1970."""
        text = cells.str.strip_chars(" \t'").str.replace(",", ".", literal=True)
        value = text.cast(pl.Float64, strict=False)
        times = pl.Series([None] * len(cells), dtype=pl.Int64)
        for per_second in (1, 1e3, 1e6, 1e9):
            fits = (value / per_second).is_between(_FIRST_US / 1e6, 4.2e9) & ~text.str.contains("[eE]")
            times = times.fill_null(
                pl.select(pl.when(fits).then((value * (1e6 / per_second)).round())).to_series().cast(pl.Int64)
            )
        self._saw(times.count() > 0)
        if (serial := value.is_between(29_221, 109_575).fill_null(False)).any():
            decimals = (
                text.filter(serial).str.extract(r"\.([0-9]*)").str.len_chars().fill_null(0).to_numpy().max()
            )
            self._saw(decimals >= 5, text.filter(serial)[0])
            seconds = pl.select(pl.when(serial).then((value - _EXCEL_EPOCH_DAYS) * 86_400)).to_series()
            # A whole second, rounded to the digits written, may fall just short of itself.
            whole = (seconds - seconds.round()).abs() <= max(0.0005, 43_300 * 10.0 ** -int(decimals))
            times = times.fill_null(
                self._zoned((seconds.round().zip_with(whole, seconds.round(3)) * 1e6).round().cast(pl.Int64))
            )
        return times

    def _zoned(self, wall_us: pl.Series) -> pl.Series:
        """An hour that the zone skipped or repeated has no one meaning, and is left out."""
        self.zoneless = True
        if (offset_s := fixed_offset_s(self.zone)) is not None:
            return wall_us - offset_s * 1_000_000
        wall = wall_us.cast(pl.Datetime("us"))
        return wall.dt.replace_time_zone(self.zone, ambiguous="null", non_existent="null").dt.epoch("us")
