"""Faults to inject, written KIND[:RISER[:TARGET]][@START[+SECONDS]]."""

import math
import re
from dataclasses import dataclass

from riser import tags
from riser.config import Site
from riser.errors import Refusal

_SENSORS = ("IMU", "GYRO", "INTERROGATOR")
_GRATINGS = (*tags.GRATINGS, *(f"REDT_{name}" for name in tags.GRATINGS))
TARGETS: dict[str, tuple[str, ...]] = {
    "silence": (*_SENSORS, "SWITCH", *(f"{name}_SUPPLY" for name in tags.SUPPLIES)),
    "noise": _SENSORS,
    "frozen": _SENSORS,
    "dead-grating": _GRATINGS,
    "stray-peak": _GRATINGS,
    "fibre-break": _GRATINGS,  # just after this grating, seen from branch A
    "loop-lost": tuple(tags.LOOPS),
    "low-voltage": tuple(tags.SUPPLIES),
    "overload": (),
    "snatch": (),  # the same load, with no ramp
    "gps-loss": (),
}


@dataclass(frozen=True)
class Fault:
    kind: str
    riser: int | None = None  # None: every riser
    target: str = ""  # empty: every target
    start_s: float = 0.0  # from the simulation's start
    duration_s: float = math.inf

    def hits(self, kind: str, riser: int | None, target: str, elapsed_s: float) -> bool:
        aimed = self.riser in (None, riser) and self.target in ("", target)
        return kind == self.kind and aimed and 0 <= elapsed_s - self.start_s < self.duration_s


def parse_fault(text: str, site: Site) -> Fault:
    match = re.fullmatch(
        r"([a-z-]+)(?::([0-9]+)(?::(\w+))?)?(?:@([0-9]+\.?[0-9]*)(?:\+([0-9]+\.?[0-9]*))?)?", text.lower()
    )
    if not match or match[1] not in TARGETS:
        raise Refusal(
            f"'{text}' is not a fault. Write KIND[:RISER[:TARGET]][@START[+SECONDS]], "
            f"with KIND one of {', '.join(TARGETS)}."
        )
    kind = match[1]
    target = (match[3] or "").upper()
    if (target or TARGETS[kind] is _GRATINGS) and target not in TARGETS[kind]:
        raise Refusal(f"The target of '{kind}' must be one of: {', '.join(TARGETS[kind]) or 'none'}.")
    riser = site[int(match[2])].number if match[2] and kind != "gps-loss" else None
    start_s = float(match[4]) if match[4] else 0.0
    duration_s = float(match[5]) if match[5] else math.inf
    return Fault(kind, riser, target, start_s, duration_s)
