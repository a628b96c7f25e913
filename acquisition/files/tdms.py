"""LabVIEW's binary TDMS, through npTDMS: groups of channels, timed as waveforms or by a channel of times."""

import logging
import struct
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import polars as pl

from acquisition.files.columns import QUALITY, TIME, heading, key_of
from acquisition.files.counted_times import ELAPSED, EPOCH_1904_S, UNITS_S, Count
from acquisition.files.formats import Format, Job
from acquisition.files.layout import value_columns
from acquisition.files.quality import Judge, bad_values, quality_columns
from acquisition.files.reading import NO_TIME, Doubt, Micros, Readings
from acquisition.files.time_columns import no_time_column
from acquisition.files.times import TimeReader, note_times, timed_rows
from acquisition.files.values import Column, ValueReader
from riser.errors import Refusal
from riser.words import say

_BATCH_ROWS = 200_000
_DAMAGE = (ValueError, KeyError, IndexError, EOFError, NotImplementedError, struct.error, OverflowError)
Channel = Any  # npTDMS's


@dataclass(frozen=True)
class _Waveform:
    start_us: int | None  # UTC; None if the times are relative
    offset_s: float
    step_s: float
    first: int = 0  # the place of the value that has this start


_Timing = tuple[_Waveform, ...]  # a channel's runs; none if a channel of times dates it
_Restarts = dict[str, dict[int, dict[str, Any]]]  # see tdms_runs


def _read(job: Job) -> Iterator[Readings]:
    from nptdms import TdmsFile
    from nptdms.log import log_manager

    from acquisition.files.tdms_runs import restarted_waveforms

    log_manager.set_level(logging.ERROR)  # it would print its warnings among the command's output
    try:
        # Given a path, it would trust an index file beside it, which may be stale.
        with job.path.open("rb") as stream:
            restarts = restarted_waveforms(stream)
            with TdmsFile.open(stream, raw_timestamps=True) as file:
                if file.file_status.incomplete_final_segment:
                    job.report.note(say("The file was cut short. It was read as far as it is whole."))
                yield from _groups(job, file.groups(), restarts)
    except Exception as error:
        if type(error) is not Exception and not isinstance(error, _DAMAGE):  # npTDMS raises bare ones too
            raise
        raise Refusal(say("{} is not a readable TDMS file: {}.", job.report.name, error)) from None


def _groups(job: Job, groups: list[Any], restarts: _Restarts) -> Iterator[Readings]:
    """A group is to this file what a sheet is to a workbook."""
    wanted = job.options.sheet.strip().lower()
    chosen = [group for group in groups if group.channels() and wanted in ("", group.name.strip().lower())]
    if not chosen:
        raise Refusal(say("{} has no group '{}' with channels.", job.report.name, job.options.sheet))
    doubts: list[Doubt] = []
    spans: dict[str, dict[str, tuple[int, int]]] = defaultdict(dict)  # by tag and group
    for group in chosen:
        try:
            columns = _columns(job, group.channels())
        except Doubt as doubt:
            doubts.append(doubt)
            has_tags = any(heading(channel.name, job.options.mapping).is_tag for channel in group.channels())
            if has_tags and doubt.option != "from_riser":
                raise
            continue
        for part in _group_readings(job, group, columns, restarts):
            _refuse_overlap(spans, group.name, part, job.report.name)
            yield part
    if len(doubts) == len(chosen):
        raise doubts[0]


def _columns(job: Job, channels: list[Channel]) -> dict[int, Column]:
    headings = [heading(channel.name, job.options.mapping) for channel in channels]
    job.report.columns |= {each.text: job.report.columns.get(each.text, "") for each in headings}
    units = [
        str(c.properties.get("unit_string") or c.properties.get("NI_UnitDescription", "")) for c in channels
    ]
    found = value_columns(headings, units, job.riser, job.options, job.report)
    return {index: Column(channels[index].name, *taken) for index, taken in found.items()}


def _group_readings(
    job: Job, group: Any, columns: dict[int, Column], restarts: _Restarts
) -> Iterator[Readings]:
    channels = group.channels()
    values = ValueReader(job, sheet=group.name)
    times = _time_channel(job, channels)
    qualities = quality_columns([heading(each.name, job.options.mapping) for each in channels], list(columns))
    job.report.columns |= {channels[index].name: QUALITY for index in qualities}
    together: dict[tuple[_Timing, int], list[int]] = defaultdict(list)
    for index in columns:
        length = len(channels[index])
        by_channel = times is not None and len(times) >= length
        timing = () if by_channel else _timing(job, group, channels[index], restarts)
        together[timing, length].append(index)
    for (timing, length), indices in together.items():
        read_times: Callable[[int, int], Micros]
        if timing:
            clock = TimeReader(zone=job.options.zone, name=job.report.name, start=job.options.start)
            read_times = partial(_waveform_times, timing, clock)
        else:
            clock = _clock_of(job, times)
            read_times = partial(_channel_times, times, clock, job, group.name)
        # A quality goes with a value by its place, so one of another length says nothing of these.
        judges = {
            index: Judge(channels[index].name, job.options.good, job.report.name)
            for index in qualities
            if len(channels[index]) == length
        }
        for first in range(0, length, _BATCH_ROWS):
            job.progress(first / length)
            end = min(length, first + _BATCH_ROWS)
            job.report.rows_read += end - first
            rows = np.arange(first, end) + 1
            times_us = read_times(first, end)
            cells = {index: _cells(channels[index][first:end]) for index in (*indices, *judges)}
            timed = times_us != NO_TIME
            bad = bad_values(judges, qualities, cells)
            found = {
                columns[i].tag: values.read(columns[i], cells[i], rows, timed, bad.get(i)) for i in indices
            }
            yield Readings(times_us, found).timed()
        note_times(clock, job.report)
    values.note_empty_columns()


def _time_channel(job: Job, channels: list[Channel]) -> Channel | None:
    headings = {channel.name: heading(channel.name, job.options.mapping) for channel in channels}
    free = [c for c in channels if len(c) and not headings[c.name].mapped]
    chosen = [c for c in channels if headings[c.name].meaning == TIME and headings[c.name].mapped]
    stamps = [c for c in free if c.data_type.__name__ == "TimeStamp"]
    named = [c for c in free if headings[c.name].meaning == TIME]
    found = chosen or stamps or named
    if len(found) > 1:
        raise no_time_column(job.report.name)
    job.report.columns |= {channel.name: TIME for channel in found}
    return found[0] if found else None


def _timing(job: Job, group: Any, channel: Channel, restarts: _Restarts) -> _Timing:
    runs = restarts.get(channel.path, {0: channel.properties})
    return tuple(_waveform(job, {**group.properties, **own}, first) for first, own in runs.items())


def _waveform(job: Job, properties: dict[str, Any], first: int) -> _Waveform:
    if not float(properties.get("wf_increment", 0)) > 0:
        raise no_time_column(job.report.name)
    unit = str(properties.get("wf_xunit_string") or "s")
    if (unit_s := UNITS_S.get(key_of(unit))) is None:
        raise Refusal(say("{}: its X is {}, not time.", job.report.name, unit))
    start: Any = properties.get("wf_start_time")
    # A waveform with relative times starts in 1904.
    absolute = getattr(start, "seconds", 0) > -EPOCH_1904_S
    return _Waveform(
        int(_stamps_us(start.seconds, start.second_fractions)) if absolute else None,
        float(properties.get("wf_start_offset", 0)) * unit_s,
        float(properties["wf_increment"]) * unit_s,
        first,
    )


def _waveform_times(timing: _Timing, clock: TimeReader, first: int, end: int) -> Micros:
    starts_us = [run.start_us or clock.start_us(run.offset_s) for run in timing]
    if any(run.start_us is None for run in timing):
        clock.count = Count(ELAPSED)
    firsts, offsets_s, steps_s = np.array([(run.first, run.offset_s, run.step_s) for run in timing]).T
    places = np.arange(first, end)
    own = np.searchsorted(firsts, places, side="right") - 1
    elapsed_s = offsets_s[own] + (places - firsts[own]) * steps_s[own]
    return np.asarray(np.array(starts_us)[own] + np.round(elapsed_s * 1e6).astype(np.int64))


def _clock_of(job: Job, times: Channel) -> TimeReader:
    def ahead() -> Iterator[pl.Series]:
        return (_cells(times[first : first + _BATCH_ROWS]) for first in range(0, len(times), _BATCH_ROWS))

    clock = TimeReader.of(ahead, job.options, job.report.name)
    clock.heading = f"{times.name} {times.properties.get('unit_string', '')}"
    return clock


def _channel_times(times: Channel, clock: TimeReader, job: Job, group: str, first: int, end: int) -> Micros:
    return timed_rows(clock, _cells(times[first:end]), np.arange(first, end) + 1, job.report, group)


def _stamps_us(seconds: Any, fractions: Any) -> Any:
    """From seconds since 1904 UTC, and 2⁻⁶⁴ths of one. Rounded, where npTDMS would cut."""
    return (seconds + EPOCH_1904_S) * 1_000_000 + np.round(fractions * (1e6 / 2.0**64)).astype(np.int64)


def _cells(data: Any) -> pl.Series:
    if data.dtype.names:
        stamps = pl.Series(np.asarray(_stamps_us(data.seconds, data.second_fractions)))
        return stamps.cast(pl.Datetime("us", "UTC"))
    if data.dtype.kind in "OU":
        return pl.Series(list(data), dtype=pl.String)
    # A NaN's own bits would be read as a reason.
    return pl.Series(data.real.astype(np.float64)).fill_nan(None)


def _refuse_overlap(
    spans: dict[str, dict[str, tuple[int, int]]], group: str, part: Readings, name: str
) -> None:
    if not len(part.times_us):
        return
    first_us = int(part.times_us.min())
    last_us = int(part.times_us.max())
    for tag in part.columns:
        for other, (their_first_us, their_last_us) in spans[tag].items():
            if other != group and first_us <= their_last_us and their_first_us <= last_us:
                raise Doubt(
                    say(
                        "{}: the groups '{}' and '{}' both hold {} for the same time. "
                        'Choose one (--sheet "{}").',
                        name,
                        other,
                        group,
                        tag,
                        other,
                    ),
                    "sheet",
                )
        known_first_us, known_last_us = spans[tag].get(group, (first_us, last_us))
        spans[tag][group] = min(first_us, known_first_us), max(last_us, known_last_us)


FORMAT = Format("tdms", "table", say("a LabVIEW TDMS file"), lambda job: job.magic.startswith(b"TDSm"), _read)
