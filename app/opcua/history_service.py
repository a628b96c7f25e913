"""The HistoryRead service: raw values with their bounds (OPC 10000-11), and aggregates (OPC 10000-13).

asyncua's own answers Good for any node, and knows neither. A continuation point holds the place to go on
from, so the server keeps nothing for it.
"""

import asyncio
import struct
import zlib
from collections.abc import Container
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Any

from asyncua import ua

from app.opcua import past
from app.opcua.aggregates import Intervals, Summary
from app.opcua.past import Past, data_value
from riser.times import to_datetime
from storage.database import StorageError

AGGREGATES = {
    ua.NodeId(getattr(ua.ObjectIds, f"AggregateFunction_{name}")): name
    for name in ("Minimum", "Maximum", "Average", "Count")
}
_POINT = struct.Struct("<Id?")
_CALCULATED, _PARTIAL = 0x401, 0x404  # a status code's historian bits
_INSTANT = timedelta(milliseconds=1)


class _Refused(Exception):
    """With the name of a status code."""


@dataclass(frozen=True)
class _Place:
    """Where a read goes on."""

    time_s: float
    only_the_bound: bool = False


@dataclass(frozen=True)
class _Page:
    values: list[Any]
    rest: _Place | None = None


class HistoryService:
    def __init__(self, source: Past, nodes: Container[Any], historized: Container[Any]) -> None:
        self._past = source
        self._nodes = nodes
        self._historized = historized

    async def read_history(self, request: Any) -> list[Any]:
        if not request.NodesToRead:
            raise ua.uaerrors.BadNothingToDo
        if request.TimestampsToReturn == ua.TimestampsToReturn.Neither:
            raise ua.uaerrors.BadTimestampsToReturnInvalid
        return [await self._result(request, index) for index in range(len(request.NodesToRead))]

    async def _result(self, request: Any, index: int) -> Any:
        result = ua.HistoryReadResult()
        node = request.NodesToRead[index].NodeId
        result.HistoryData = ua.HistoryData()
        try:
            page = await self._page(request, index)
        except (_Refused, StorageError) as error:
            name = error.args[0] if isinstance(error, _Refused) else "BadDataUnavailable"
            result.StatusCode = ua.StatusCode(getattr(ua.StatusCodes, name))
            return result
        result.HistoryData.DataValues = page.values
        if page.rest:
            result.ContinuationPoint = _POINT.pack(_mark(node), page.rest.time_s, page.rest.only_the_bound)
        elif not page.values and not request.ReleaseContinuationPoints:
            result.StatusCode = ua.StatusCode(ua.StatusCodes.GoodNoData)
        return result

    async def _page(self, request: Any, index: int) -> _Page:
        details = request.HistoryReadDetails
        wanted = request.NodesToRead[index]
        node = wanted.NodeId
        if node not in self._nodes:
            raise _Refused("BadNodeIdUnknown")
        if node not in self._historized:
            raise _Refused("BadHistoryOperationUnsupported")
        place = _place_of(wanted.ContinuationPoint, node) if wanted.ContinuationPoint else None
        if place and request.ReleaseContinuationPoints:
            return _Page([])
        if isinstance(details, ua.ReadRawModifiedDetails) and not details.IsReadModified:
            return await self._raw(node, details, place)
        if not isinstance(details, ua.ReadProcessedDetails):
            raise _Refused("BadHistoryOperationUnsupported")
        if len(details.AggregateType or ()) != len(request.NodesToRead):
            raise _Refused("BadAggregateListMismatch")
        if details.AggregateType[index] not in AGGREGATES:
            raise _Refused("BadAggregateNotSupported")
        return await self._processed(node, details, AGGREGATES[details.AggregateType[index]], place)

    async def _raw(self, node: Any, details: Any, place: _Place | None) -> _Page:
        start = _given(details.StartTime)
        end = _given(details.EndTime)
        most = min(details.NumValuesPerNode or past.MAX_VALUES, past.MAX_VALUES)
        backwards = start is None or (end is not None and end < start)
        values: list[Any] = []
        following = None
        if not (place and place.only_the_bound):
            resumed = to_datetime(place.time_s) if place else None
            since, until = (resumed or start, end) if start else (None, resumed or end)
            values, following = await self._past.read_node_history(node, since, until, most)

        first = start or end
        if details.ReturnBounds and first and not place:
            if not values or values[0].SourceTimestamp != first:
                values.insert(0, await self._bound(node, first, later=backwards))
            if len(values) > most:
                following = values.pop().SourceTimestamp
        if following:
            return _Page(values, _Place(following.timestamp()))

        if details.ReturnBounds and start and end:
            if len(values) == most:
                return _Page(values, _Place(0, only_the_bound=True))
            last = end + _INSTANT if start == end else end
            values.append(await self._bound(node, last, later=not backwards))
        return _Page(values)

    async def _bound(self, node: Any, time: datetime, *, later: bool) -> Any:
        """The value at this time, or else the nearest on one side."""
        since, until = (time, None) if later else (None, time)
        found, _ = await self._past.read_node_history(node, since, until, 1)
        if found:
            return found[0]
        return ua.DataValue(
            ua.Variant(), ua.StatusCode(ua.StatusCodes.BadBoundNotFound), SourceTimestamp=time
        )

    async def _processed(self, node: Any, details: Any, aggregate: str, place: _Place | None) -> _Page:
        start = _given(details.StartTime)
        end = _given(details.EndTime)
        step_s = details.ProcessingInterval / 1000
        if not start or not end or start == end or not (step_s == 0 or step_s >= 0.001):
            raise _Refused("BadInvalidArgument")
        span_s = end.timestamp() - start.timestamp()
        if step_s == 0 or step_s > abs(span_s):
            step_s = abs(span_s)
        if span_s < 0:
            step_s = -step_s
        intervals = Intervals(place.time_s if place else start.timestamp(), end.timestamp(), step_s)
        rest = None
        if intervals.count > past.MAX_VALUES:
            rest = _Place(intervals.start_of(past.MAX_VALUES))
            intervals = replace(intervals, end_s=rest.time_s)
        summary = await asyncio.to_thread(self._past.summary, node, intervals)
        return _Page([_aggregate(aggregate, summary, intervals, i) for i in range(intervals.count)], rest)


def _aggregate(name: str, summary: Summary, intervals: Intervals, index: int) -> Any:
    time_s = intervals.start_of(index)
    if name == "Count":
        variant = ua.Variant(int(summary.good[index]), ua.VariantType.Int32)
    elif summary.good[index]:
        column = {"Minimum": summary.minimum, "Maximum": summary.maximum, "Average": summary.mean}[name]
        variant = ua.Variant(float(column[index]), ua.VariantType.Double)
    else:
        return data_value((None, "BadNoData"), "Double", time_s)
    code = ua.StatusCodes.UncertainDataSubNormal if summary.bad[index] else ua.StatusCodes.Good
    code |= _CALCULATED
    if intervals.last_is_short and index == intervals.count - 1:
        code |= _PARTIAL
    return ua.DataValue(variant, ua.StatusCode(code), SourceTimestamp=to_datetime(time_s))


def _given(time: datetime | None) -> datetime | None:
    """The protocol's earliest time stands for none."""
    return time if time and time.year > 1601 else None


def _mark(node: Any) -> int:
    return zlib.crc32(node.to_string().encode())


def _place_of(point: bytes, node: Any) -> _Place:
    if len(point) == _POINT.size:
        mark, time_s, only_the_bound = _POINT.unpack(point)
        if mark == _mark(node) and abs(time_s) < 2e11:
            return _Place(time_s, only_the_bound)
    raise _Refused("BadContinuationPointInvalid")
