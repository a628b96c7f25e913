"""Times as people and loggers write them, a column at a time."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from zoneinfo import ZoneInfo

import numpy as np
import polars as pl
from numpy.typing import NDArray

from acquisition.files import counted_times, repeated_hour
from acquisition.files.counted_times import ELAPSED, WEEK_AND_SECONDS, Count
from acquisition.files.gps_time import gps_to_utc
from acquisition.files.reading import NO_TIME, Doubt, FileReport, Micros, ReadOptions
from acquisition.files.written_times import instants, parts_of
from riser.errors import Refusal
from riser.times import readable
from riser.words import say

GPS, TAI = "GPS", "TAI"  # as zones: the time scales that have no leap seconds
_AHEAD_OF_GPS_US = {GPS: 0, TAI: 19_000_000}
DATE_ORDERS = ("dmy", "mdy", "ymd")
_FIRST_US, _LAST_US = (int(np.datetime64(year, "us").astype(np.int64)) for year in ("1980", "2200"))
_DAY_S = 86_400
_ISO = r"[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}}{}[0-9]{{2}}:[0-9]{{2}}:[0-5][0-9](?:\.[0-9]{{1,6}})?{}"
Cells = Callable[[], Iterable[pl.Series]]  # a file's time cells from the top, each time that it is called


def fixed_offset_s(zone: str) -> int | None:
    match = re.fullmatch(
        r"(?:Z|UTC|GMT)?\s*(?:([+-])\s*([0-9]|0[0-9]|1[0-4])(?::?([0-5][0-9]))?)?",
        zone.strip().upper().replace("−", "-"),
    )
    if not match:
        return None
    sign, hours, minutes = match.groups(default="0")
    offset_s = int(hours) * 3600 + int(minutes) * 60
    return -offset_s if sign == "-" else offset_s


def check_zone(zone: str) -> None:
    try:
        if fixed_offset_s(zone) is None and zone.strip().upper() not in _AHEAD_OF_GPS_US:
            ZoneInfo(zone)
    except (KeyError, ValueError, OSError):
        raise Refusal(
            say("'{}' is not a time zone. Write it as UTC, -03:00 or America/Sao_Paulo.", zone)
        ) from None


def _iso_layout(cells: pl.Series) -> str | None:
    """If all are in the usual form, the layout to parse them by."""
    if not len(cells) or cells.has_nulls():
        return None
    first = cells[0]
    match = re.fullmatch(_ISO.format("([T ])", "(Z?)"), first)
    if not match or not cells.str.contains(f"^{_ISO.format(*match.groups())}$").all():
        return None
    # A fraction of known width is read five times as fast.
    decimals = len(first.removesuffix("Z").partition(".")[2])
    same_width = (cells.str.len_bytes() == len(first)).all()
    fraction = {0: "", 3: ".%3f", 6: ".%6f"}.get(decimals, "%.f") if same_width else "%.f"
    return f"%Y-%m-%d{match[1]}%H:%M:%S{fraction}{match[2]}"


def settle_date_order(columns: Iterable[pl.Series], name: str) -> str:
    """Read on until a day past the 12th tells. Return "" where the order does not matter."""
    example = None
    for cells in columns:
        if example is None and (cells.dtype != pl.String or _iso_layout(cells)):
            return ""
        parts = parts_of(cells).with_columns(cell=cells).drop_nulls("a")
        dates = parts.filter(pl.col("a").str.contains("^[0-9]{1,2}$"), pl.col("b").str.contains("^[0-9]+$"))
        if len(parts) and not len(dates) and example is None:
            return ""
        short = dates.filter(pl.col("c").str.len_chars() < 4)
        if len(short) > len(dates) / 2:
            # With two digits, the year could be at either end.
            read = {order: instants(short, order)["time"].count() for order in DATE_ORDERS}
            fitting = [order for order in DATE_ORDERS if read[order] > len(short) / 2]
            if len(fitting) == 1:
                return fitting[0]
            example = short["cell"][0]
            break
        first = dates["a"].cast(int)
        second = dates["b"].cast(int)
        days = int(((first > 12) & (second <= 12)).sum())
        months = int(((second > 12) & (first <= 12)).sum())
        # One mistyped date must not decide for all the others.
        if max(days, months) > max(10 * min(days, months), min(2, len(dates) // 10)):
            return "dmy" if days > months else "mdy"
        unclear = dates.filter(first != second)
        if example is None and len(unclear):
            example = unclear["cell"][0]
        if not len(parts) and cells.str.contains("^[0-9.,:]+$").any():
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
    """Reads one column, in the file's order: what it learns from the first cells holds for the rest."""

    date_order: str = ""
    zone: str = ""
    zoneless: bool = False  # whether any time stated no zone
    coarse: str = ""  # an example, while no time was fine enough to tell seconds apart
    _fine: bool = False
    name: str = ""  # the file's
    heading: str = ""  # the column's, with its unit
    start: str = ""  # the zero of elapsed time
    count: Count | None = None  # what numbers count, once that is known
    excel: str = "excel"  # the epoch of the workbook's days
    ahead: Cells | None = None  # to tell the passes through a repeated hour apart
    _passes: NDArray[np.int64] | None = None  # of the rows in such an hour that are still to be read
    _last_of_day_s: float = field(default=0.0, repr=False)  # of a column that has clock times alone

    @classmethod
    def of(
        cls, ahead: Cells, options: ReadOptions, name: str, order: str = "", zone: str = ""
    ) -> "TimeReader":
        """`order` and `zone` are what the file states. The user's choices come first."""
        return cls(
            options.date_order or order or settle_date_order(ahead(), name),
            options.zone or zone,
            name=name,
            start=options.start,
            count=Count(options.epoch) if options.epoch else None,
            ahead=ahead,
        )

    def read(self, cells: pl.Series) -> Micros:
        """NO_TIME where a cell holds none."""
        times, stated = self._as_written(cells)
        if not stated.filter(times.is_not_null()).all():
            times = times.zip_with(stated, self._zoned(times.set(stated, None)))
        values = times.fill_null(NO_TIME).to_numpy()
        believable = (values >= _FIRST_US) & (values < _LAST_US)
        # A stray such date is a slip. Many are a clock that was never set, which is asked about later.
        return values if 2 * believable.sum() < times.count() else np.where(believable, values, NO_TIME)

    def why_not(self, cell: object) -> str:
        """Of a cell that gave no time."""
        text = "" if cell is None else str(cell)
        named_zone = fixed_offset_s(self.zone) is None and self.zone.strip().upper() not in _AHEAD_OF_GPS_US
        if named_zone and instants(parts_of(pl.Series([text])), self.date_order)["time"].count():
            return say(
                "'{}' is in an hour that {} skipped or repeated. Give the offset", text[:40], self.zone
            )
        return say("'{}' is not a date and time", text[:40])

    def start_us(self, example: object) -> int:
        if not self.start:
            raise Doubt(
                say(
                    "{}: '{}' looks like elapsed time, not a date. "
                    "Give the time of its zero (--start 2026-03-14T08:00:00Z).",
                    self.name,
                    example,
                ),
                "start",
            )
        return read_start(self.start, self.date_order, self.zone)

    def _saw(self, *, fine: bool, example: str = "") -> None:
        self._fine |= fine
        if self._fine:
            self.coarse = ""
        elif not self.coarse:
            self.coarse = example

    def _as_written(self, cells: pl.Series) -> tuple[pl.Series, pl.Series]:
        """Return the times, and which of them are UTC already."""
        if isinstance(cells.dtype, pl.Datetime):
            self._saw(fine=True)
            exact = cells.dt.round("1us") if cells.dtype.time_unit == "ns" else cells
            return exact.dt.epoch("us"), _all(cells, utc=cells.dtype.time_zone is not None)
        if cells.dtype != pl.String:
            return self._counted(cells)
        if re.search("(?i)GPS|WEEK", self.heading) and cells.str.contains(WEEK_AND_SECONDS).any():
            self._saw(fine=True)
            self.count = Count("gps")
            return _from_gps(counted_times.from_gps_weeks_us(cells)), _all(cells, utc=True)
        if layout := _iso_layout(cells):  # many times faster
            times = cells.str.to_datetime(layout, time_unit="us", strict=False, cache=False)
            if not times.has_nulls():
                self._saw(fine=True)
                return times.dt.epoch("us"), _all(cells, utc=layout.endswith("Z"))
        times, stated = self._written(cells)
        unread = times.is_null()
        if not unread.any():
            return times, stated
        # A stray number among dates is no reason to ask what it counts.
        counted, is_utc = self._counted(cells.set(~unread, None), may_ask=not times.count())
        return times.fill_null(counted), is_utc.zip_with(unread, stated)

    def _written(self, cells: pl.Series) -> tuple[pl.Series, pl.Series]:
        parts = parts_of(cells)
        if not parts["a"].count():
            return _none(cells), _all(cells, utc=False)
        found = instants(parts, self.date_order)
        read = cells.filter(found["time"].is_not_null())
        if len(read):
            self._saw(fine=parts["second"].count() > 0, example=read[0])
        return found["time"], found["stated"]

    def _counted(self, cells: pl.Series, *, may_ask: bool = True) -> tuple[pl.Series, pl.Series]:
        numbers = counted_times.as_numbers(cells)
        if may_ask and not numbers.count() and cells.dtype == pl.String:
            return self._clock_times(cells), _all(cells, utc=True)
        if self.count is None and numbers.count():
            sample = numbers.drop_nulls().head(2000).to_numpy()
            count = counted_times.kind_of_count(sample, self.heading, bool(self.start), self.excel)
            self.count = count if may_ask or count.since != ELAPSED else None
        if self.count is None:
            return _none(cells), _all(cells, utc=True)
        example = cells.filter(numbers.is_not_null()).first()
        if counted_times.is_excel(self.count.since):
            times, decimals = counted_times.from_days_us(cells, self.count.since)
            self._saw(fine=decimals >= 5, example=str(example or ""))
            return times, _all(cells, utc=False)
        self._saw(fine=True)
        if self.count.since == ELAPSED:
            elapsed_us = counted_times.whole_us(numbers * (self.count.unit_s * 1e6))
            return elapsed_us + self.start_us(example), _all(cells, utc=True)
        times = counted_times.since_epoch_us(cells, self.count.since)
        if self.count.since == "gps":
            times = _from_gps(times)
        return times, _all(cells, utc=True)

    def _clock_times(self, cells: pl.Series) -> pl.Series:
        """Hours, minutes and seconds since the start. A clock that passes midnight starts another day."""
        seconds = counted_times.durations_s(cells)
        known_s = seconds.drop_nulls().to_numpy()
        if not len(known_s):
            return _none(cells)
        start_us = self.start_us(cells.filter(seconds.is_not_null())[0])
        self.count = Count(ELAPSED)
        self._saw(fine=True)
        if known_s.max() < _DAY_S and self._last_of_day_s:
            known_s = np.unwrap(np.concatenate([[self._last_of_day_s], known_s]), period=_DAY_S)[1:]
        elif known_s.max() < _DAY_S:
            known_s = np.unwrap(known_s, period=_DAY_S)
        self._last_of_day_s = float(known_s[-1])
        seconds = seconds.scatter(seconds.is_not_null().arg_true(), known_s)
        return counted_times.whole_us(seconds * 1e6) + start_us

    def _zoned(self, wall_us: pl.Series) -> pl.Series:
        """An hour that the zone skipped is left out, as is a repeated one whose pass cannot be told."""
        self.zoneless = True
        if not self.zone and self.name:
            self._ask_about_summer_time(wall_us)
        if (offset_s := fixed_offset_s(self.zone)) is not None:
            return wall_us - offset_s * 1_000_000
        if (ahead_us := _AHEAD_OF_GPS_US.get(self.zone.strip().upper())) is not None:
            return _from_gps(wall_us - ahead_us)
        first, second = repeated_hour.both_meanings(wall_us, self.zone)
        rows = (first != second).fill_null(value=False).arg_true()
        if not len(rows):
            return first
        if self._passes is None:
            self._passes = self._settle_passes(wall_us)
        passes = self._passes[: len(rows)]
        self._passes = self._passes[len(rows) :]
        if len(passes) < len(rows):
            return first.scatter(rows, None)
        later = rows.filter(passes == repeated_hour.SECOND)
        unknown = rows.filter(passes == repeated_hour.UNKNOWN)
        return first.scatter(later, second.gather(later)).scatter(unknown, None)

    def _ask_about_summer_time(self, wall_us: pl.Series) -> None:
        hour_us = repeated_hour.looks_repeated(wall_us.drop_nulls().to_numpy())
        if hour_us is not None:
            raise Doubt(
                say(
                    "{}: the hour from {} comes twice, as when summer time ends. "
                    "Give the zone (--zone America/Sao_Paulo).",
                    self.name,
                    readable(hour_us / 1e6),
                ),
                "zone",
            )

    def _settle_passes(self, in_hand_us: pl.Series) -> NDArray[np.int64]:
        wall_us = in_hand_us.drop_nulls()
        if self.ahead:
            again = TimeReader(self.date_order, name=self.name, heading=self.heading, count=self.count)
            batches = (again._as_written(cells) for cells in self.ahead())
            wall_us = pl.concat([times.filter(~stated).drop_nulls() for times, stated in batches])
        first, second = repeated_hour.both_meanings(wall_us, self.zone)
        return repeated_hour.passes(wall_us.to_numpy(), (first != second).fill_null(value=False).to_numpy())


def read_start(text: str, date_order: str, zone: str) -> int:
    """The zero of elapsed time, in µs. With no zone of its own it is in `zone`."""
    cells = pl.Series([text])
    found_us = NO_TIME
    if parts_of(cells)["a"].count():
        found_us = int(TimeReader(date_order, zone).read(cells)[0])
    if found_us == NO_TIME:
        raise Doubt(say("'{}' is not a time. Write it as 2026-03-14T08:00:00Z.", text), "start")
    return found_us


def _all(like: pl.Series, *, utc: bool) -> pl.Series:
    """Say of every cell that it is UTC already, or that it is not."""
    return pl.Series(np.full(len(like), utc))


def _none(like: pl.Series) -> pl.Series:
    return pl.Series(dtype=pl.Int64).clear(len(like))


def _from_gps(gps_us: pl.Series) -> pl.Series:
    return pl.Series(gps_to_utc(gps_us.fill_null(0).to_numpy())).set(gps_us.is_null(), None)


def timed_rows(
    clock: TimeReader,
    cells: pl.Series,
    rows: NDArray[np.int64],
    report: FileReport,
    sheet: str = "",
    shared: bool = False,
) -> Micros:
    """Read these rows' times, and reject those that have none. In a long table a time is `shared` by rows."""
    times_us = clock.read(cells)
    bad = np.flatnonzero(times_us == NO_TIME).tolist()
    report.reject_all(len(bad), ((rows[i], clock.why_not(cells[i])) for i in bad), sheet)
    if not shared:
        refuse_coarse_times(clock, times_us, report)
    return times_us


def refuse_coarse_times(clock: TimeReader, times_us: Micros, report: FileReport) -> None:
    """Excel drops the seconds when it saves a CSV; sixty rows must not pass for one."""
    if not clock.coarse:
        return
    known_us = times_us[times_us != NO_TIME]
    if len(np.unique(known_us)) < len(known_us):
        raise Refusal(
            say(
                "{}: times such as '{}' do not tell seconds apart, and several rows share one. "
                "Save the file again with seconds shown.",
                report.name,
                clock.coarse,
            )
        )


def note_times(clock: TimeReader, report: FileReport) -> None:
    orders = {"dmy": say("day first"), "mdy": say("month first"), "ymd": say("year first")}
    if clock.date_order:
        report.note(say("Dates were read {}.", orders[clock.date_order]))
    counts = {
        ELAPSED: say("Times were counted from the start given, {}.", clock.start),
        "1904": say("Times were counted from 1904, as LabVIEW does."),
        "excel1904": say("Days were counted from 1904, as this workbook does."),
        "gps": say("Times were counted from 1980 in GPS time, and its leap seconds were taken off."),
    }
    if clock.count and clock.count.since in counts:
        report.note(counts[clock.count.since])
    elif clock.start:
        report.note(say("The file has dates of its own, so the start given was not used."))
    if clock.zoneless and clock.zone.strip().upper() == GPS:
        report.note(say("Times were taken as GPS time, and its leap seconds were taken off."))
    elif clock.zoneless:
        report.note(say("Times that state no zone were taken as {}.", clock.zone or "UTC"))
