"""History reads, straight from the station's history."""

import asyncio
import math
from datetime import datetime
from typing import Any

from asyncua import ua

from app.opcua.aggregates import Intervals, Summary, summarise
from app.opcua.points import Value, sample_value
from app.station import Station
from riser import tags
from riser.times import to_datetime
from storage import history
from storage.pages import HOUR_S

MAX_VALUES = 5000  # in one reply; the client goes on from a continuation point


def data_value(value: Value, kind: str, second: float | None) -> Any:
    reading, status_name = value
    variant = ua.Variant() if reading is None else ua.Variant(reading, getattr(ua.VariantType, kind))
    status = ua.StatusCode(getattr(ua.StatusCodes, status_name))
    return ua.DataValue(variant, status, SourceTimestamp=None if second is None else to_datetime(second))


class Past:
    """asyncua's history storage, for reading only."""

    def __init__(self, station: Station) -> None:
        self._station = station

    async def init(self) -> None:
        """The station has already opened it."""

    async def stop(self) -> None:
        """The station closes it."""

    async def read_event_history(self, *_: object) -> tuple[list[Any], None]:
        return [], None

    async def read_node_history(
        self, node: Any, start: datetime | None, end: datetime | None, most: int
    ) -> tuple[list[Any], datetime | None]:
        number, name = tags.split_tag(str(node.Identifier))
        if number is None or name not in tags.TAGS:
            return [], None
        start_s, end_s = (t.timestamp() if t and t.year > 1601 else None for t in (start, end))
        most = min(most or MAX_VALUES, MAX_VALUES)
        found = await asyncio.to_thread(self._read, number, name, start_s, end_s, most + 1)
        values = [data_value(sample_value(value), "Double", second) for second, value in found[:most]]
        return values, to_datetime(found[most][0]) if len(found) > most else None

    def summary(self, node: Any, intervals: Intervals) -> Summary:
        number, name = tags.split_tag(str(node.Identifier))
        assert number is not None  # only a riser's tags have history
        low_s, high_s = sorted((intervals.start_s, intervals.end_s))
        blocks = history.blocks(self._station.database, number, low_s - 1, high_s + 1, [name], fast=True)
        return summarise(blocks, name, intervals)

    def _read(
        self, number: int, name: str, start_s: float | None, end_s: float | None, most: int
    ) -> list[tuple[int, float]]:
        """From the start, included, towards the end, left out (OPC 10000-11).

        Backwards if it is the earlier.
        """
        backwards = start_s is None or (end_s is not None and end_s < start_s)
        if start_s is None:
            low_s = -math.inf
            high_s = math.inf if end_s is None else math.floor(end_s) + 1.0
        elif end_s is not None and backwards:
            low_s = math.floor(end_s) + 1.0
            high_s = math.floor(start_s) + 1.0
        else:
            low_s = start_s
            high_s = math.inf if end_s is None else max(end_s, start_s + 1e-3)
        step = -1 if backwards else 1
        found: list[tuple[int, float]] = []
        with self._station.database.read() as connection:
            for hour_s in history.hours_with_data(connection, number, low_s, high_s)[::step]:
                block = history.read(
                    connection, number, max(low_s, hour_s), min(high_s, hour_s + HOUR_S), [name]
                )
                found += list(zip(block.seconds.tolist(), block[name].tolist(), strict=True))[::step]
                if len(found) >= most:
                    break
        return found[:most]
