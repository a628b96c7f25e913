"""Dates and times in words and digits, recognised by their parts: any date, then any time of day."""

import re
from functools import cache

import polars as pl

MONTHS = {
    name: str(number)
    for names in (
        "jan feb mar apr may jun jul aug sep oct nov dec",
        "jan fev mar abr mai jun jul ago set out nov dez",
    )
    for number, name in enumerate(names.split(), start=1)
}
_PARTS = ("a", "b", "c", "yday", "hour", "minute", "second", "fraction", "half", "zone", "sign", "zh", "zm")
_SAMPLE = 20  # cells from which the forms in use are told

_MONTH = f"(?:{'|'.join(MONTHS)})[a-zç\x7f]{{0,6}}"  # a log's ç has become 7F
_YEAR = "(?:19|2[01])[0-9]{2}"
_01_TO_12 = "(?:0[1-9]|1[0-2])"
_01_TO_31 = "(?:0[1-9]|[12][0-9]|3[01])"
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
# a, b and c are the year, month and day, in an order that is settled later.
_PARTED_DATE = (
    rf"(?P<a>[0-9]{{4}}|[0-9]{{1,2}}|{_MONTH})(?:[-/.,_ ]+|\sde\s)(?P<b>[0-9]{{1,2}}|{_MONTH})"
    r"(?:[-/.,_ ]+|\sde\s)(?P<c>[0-9]{4}|[0-9]{1,2})"
)
_EIGHT_DIGITS = f"(?P<a>{_YEAR})(?P<b>{_01_TO_12})(?P<c>{_01_TO_31})"
_COMPACT_DATES = (
    _EIGHT_DIGITS,
    f"(?P<a>{_01_TO_31})(?P<b>{_01_TO_31})(?P<c>{_YEAR})",
    "(?P<a>[0-9]{2})(?P<b>[0-3][0-9])(?P<c>[0-9]{2})",
)
_OTHER_DATES = (
    f"(?P<a>[0-9]{{4}}|[0-9]{{1,2}})(?P<b>{_MONTH})(?P<c>[0-9]{{4}}|[0-9]{{1,2}})",
    f"(?P<a>{_YEAR})(?:[-/.,:_+ ]+|d)(?P<yday>[0-9]{{1,3}})",
    f"(?P<a>{_YEAR})(?P<yday>[0-3][0-9]{{2}})",
    f"(?P<yday>[0-9]{{3}})[-/.,:_ ]+(?P<a>{_YEAR})",
    "(?P<a>[0-9]{2})[-/.:+ ](?P<yday>[0-3][0-9]{2})",
)
_BETWEEN = r"[-t_,;./\s\]\[\"]+"
_FRACTION = "(?:[.,:](?P<fraction>[0-9]+))?"
_COLON_CLOCK = (
    rf"(?P<hour>[0-9]{{1,2}}):(?P<minute>[0-9]{{2}})(?::(?P<second>[0-9]{{2}}){_FRACTION})?"
    r"\s*(?:(?P<half>[ap])\.?m\b\.?)?"
)
_FULL_CLOCK = "(?P<hour>[0-9]{2}):(?P<minute>[0-9]{2}):(?P<second>[0-9]{2})" + _FRACTION
_PARTED_CLOCK = (
    "(?P<hour>[0-9]{2})[-._, h](?P<minute>[0-9]{2})[-._, m](?P<second>[0-9]{2})"
    r"(?:[., ](?P<fraction>[0-9]{3,9}))?s?"
)
_COMPACT_CLOCK = "(?P<hour>[0-2][0-9])(?P<minute>[0-5][0-9])(?P<second>[0-6][0-9])"
_ZONE = r"\s*(?P<zone>(?:z|utc|gmt)?(?:(?P<sign>[+-])(?P<zh>[0-9]{1,2}?)(?::?(?P<zm>[0-9]{2}))?)?)"


def _forms() -> list[str]:
    """The likeliest first."""
    compact_clock = _COMPACT_CLOCK + "(?:[.,]?(?P<fraction>[0-9]+))?"
    clocks = [_BETWEEN + clock for clock in (_COLON_CLOCK, compact_clock, _PARTED_CLOCK)]
    # After a colon the seconds must be there, or "Mar 14 10:00:05" would be five past midnight in 2010.
    clocks += [":" + _FULL_CLOCK, ":" + compact_clock]
    forms = [
        _WEEKDAY + date + clock + _ZONE
        for date in (_PARTED_DATE, *_COMPACT_DATES, *_OTHER_DATES)
        for clock in clocks
    ]
    # Digits alone must not be mistaken for a count since 1970, which has 10, 13, 16 or 19.
    unbroken_clock = _COMPACT_CLOCK + "(?:[.,](?P<fraction>[0-9]+))?"
    forms += [date + unbroken_clock + _ZONE for date in _COMPACT_DATES]
    forms.append(_EIGHT_DIGITS + _COMPACT_CLOCK + "(?P<fraction>[0-9]{3}(?:[0-9]{3})?)" + _ZONE)
    year_last = rf"{_WEEKDAY}(?P<a>{_MONTH}) +(?P<b>[0-9]{{1,2}}) {_COLON_CLOCK}{_ZONE} ?(?P<c>{_YEAR})"
    clock_first = _COLON_CLOCK + _ZONE + r"[,;\s]+" + _PARTED_DATE
    return [year_last, *forms, clock_first]


_TIMED = _forms()
_WHOLE_CELL = [f"^{form}$" for form in (*_TIMED, _WEEKDAY + _PARTED_DATE)]
_WITHIN_TEXT = [
    "(?:^|[^0-9a-z])(" + re.sub(r"\(\?P<\w+>", "(?:", form) + ")(?::?$|[^0-9a-z:]|:[^0-9])" for form in _TIMED
]


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern)  # there are more than `re` would keep beside the program's others


def _plain(cells: pl.Series) -> pl.Series:
    text = cells.str.strip_chars(" \t\u00a0'").str.to_lowercase()
    return text.str.replace_many(["\u00a0", "\u202f", "−"], [" ", " ", "-"])


def _forms_in(text: pl.Series, patterns: list[str]) -> list[str]:
    """Trying every form on every cell would be slow."""
    text = text.drop_nulls()
    sample = text.gather_every(max(1, len(text) // _SAMPLE))
    found = {next((p for p in patterns if _compiled(p).search(cell[:200])), None) for cell in sample}
    return [pattern for pattern in patterns if pattern in found]


def parts_of(cells: pl.Series) -> pl.DataFrame:
    """A column for each part, as text. A cell that is no date has no `a`."""
    text = _plain(cells)
    parts = pl.DataFrame(schema=dict.fromkeys(_PARTS, pl.String)).clear(len(text))
    while forms := _forms_in(text.filter(parts["a"].is_null()), _WHOLE_CELL):
        unread = parts["a"].null_count()
        for form in forms:
            found = text.str.extract_groups(form).struct.unnest()
            fresh = parts["a"].is_null() & found["a"].is_not_null()
            parts = parts.with_columns(found[name].zip_with(fresh, parts[name]) for name in found.columns)
        if parts["a"].null_count() in (0, unread):
            break
    return parts


def times_within(texts: pl.Series) -> pl.Series:
    """The date and time in each text, whatever stands around it; null where there is none."""
    text = _plain(texts)
    found = pl.Series(dtype=pl.String).clear(len(text))
    while forms := _forms_in(text.filter(found.is_null()), _WITHIN_TEXT):
        unread = found.null_count()
        for form in forms:
            found = found.fill_null(text.str.extract(form))
        if found.null_count() in (0, unread):
            break
    return found


def _number(name: str) -> pl.Expr:
    text = pl.col(name)
    if name in ("a", "b"):
        text = text.str.head(3).replace_strict(MONTHS, default=text)
    return text.cast(pl.Int64, strict=False)


def _midnight_us(order: str) -> pl.Expr:
    a, b, c = map(_number, "abc")
    a_named, b_named = (pl.col(name).str.contains("^[a-z]").fill_null(value=False) for name in "ab")
    by_day_of_year = pl.col("yday").is_not_null()
    short_c = pl.col("c").str.len_chars() < 4
    year_first = by_day_of_year | pl.col("a").str.contains("^[0-9]{4}") | ((order == "ymd") & short_c)
    month_first = a_named | ((order == "mdy") & ~b_named)
    year = pl.when(year_first).then(a).otherwise(c)
    year = pl.when(year >= 100).then(year).when(year < 80).then(year + 2000).otherwise(year + 1900)
    month = pl.when(month_first & ~year_first).then(a).otherwise(b)
    day = pl.when(year_first).then(c).when(month_first).then(b).otherwise(a)
    date = pl.coalesce(
        pl.concat_str(year, month, day, separator="-").str.to_date("%Y-%m-%d", strict=False),
        pl.concat_str(year, pl.col("yday").str.zfill(3), separator="-").str.to_date("%Y-%j", strict=False),
    )
    # With no order chosen, only dates that read the same both ways are safe.
    safe = bool(order) | year_first | a_named | b_named | (a == b)
    return pl.when(safe).then(date.dt.epoch("us"))


def _time_of_day_us() -> pl.Expr:
    hour, minute, second = (_number(name).fill_null(0) for name in ("hour", "minute", "second"))
    half = pl.col("half")
    day_end = (hour == 24) & (minute == 0) & (second == 0) & half.is_null()  # as Campbell's loggers may say
    valid = (hour < pl.when(half.is_null()).then(24).otherwise(13)) & (minute < 60) & (second < 60)
    hour = (
        pl.when(half.is_null()).then(hour).otherwise(hour % 12 + pl.when(half == "p").then(12).otherwise(0))
    )
    # Rounded, since 0.9999999 is a floating-point number's way to say 1.
    tenths_of_us = pl.col("fraction").fill_null("").str.pad_end(7, "0").str.head(7).cast(pl.Int64)
    return pl.when(valid | day_end).then(
        ((hour * 60 + minute) * 60 + second) * 10**6 + (tenths_of_us + 5) // 10
    )


def instants(parts: pl.DataFrame, date_order: str) -> pl.DataFrame:
    """`time` in µs: UTC where its zone is `stated`, and otherwise as the clock on the wall had it."""
    east = pl.when(pl.col("sign") == "-").then(-1).otherwise(1)
    offset_us = ((_number("zh") * 60 + _number("zm").fill_null(0)) * east * 60_000_000).fill_null(0)
    time = _midnight_us(date_order) + _time_of_day_us() - offset_us
    return parts.lazy().select(time=time, stated=pl.col("zone").fill_null("") != "").collect()
