"""Where a TDMS waveform starts afresh. A logger that works in bursts may restate its start in any segment."""

from collections import defaultdict
from typing import IO, Any

from nptdms.reader import TdmsReader

Runs = dict[int, dict[str, Any]]  # by the place of its first value: the properties in force


class _Listener(TdmsReader):  # type: ignore[misc]
    """npTDMS keeps only the last value of a property, and has no public way to the others."""

    def __init__(self, stream: IO[bytes]) -> None:
        super().__init__(stream)
        self.runs: dict[str, Runs] = defaultdict(dict)
        self._counts: dict[str, int] = {}

    def _update_object_properties(self, *arguments: Any) -> None:
        """Called for each segment, once its values have been counted."""
        super()._update_object_properties(*arguments)
        for path, channel in self.object_metadata.items():
            first = self._counts.get(path, 0)
            self._counts[path] = channel.num_values
            if channel.num_values == first or "wf_increment" not in channel.properties:
                continue
            runs = self.runs[path]
            if not runs:
                runs[0] = dict(channel.properties)
            elif _start_of(channel.properties) != _start_of(next(reversed(runs.values()))):
                runs[first] = dict(channel.properties)


def _start_of(properties: dict[str, Any]) -> tuple[object, ...]:
    start = properties.get("wf_start_time")
    stamp = getattr(start, "seconds", 0), getattr(start, "second_fractions", 0)
    return *stamp, properties.get("wf_start_offset", 0)


def restarted_waveforms(stream: IO[bytes]) -> dict[str, Runs]:
    """By path, the channels that have more than one start."""
    listener = _Listener(stream)
    listener.read_metadata()
    stream.seek(0)
    return {path: runs for path, runs in listener.runs.items() if len(runs) > 1}
