"""The demo's past: two years of visits, in the last of which a current sets one riser vibrating."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from riser.config import Riser, Site
from riser.samples import Block, Floats
from riser.times import to_datetime
from simulator.sea import Sea, Truth
from simulator.sensors import readings

_DAY_S = 86_400
_AGE_DAYS = 760
_VISIT_S = 1800
# Days ago, the sea against today's, and how far the vibrating riser's top swings, in degrees.
_VISITS = (
    (731, 0.8, 0.0),
    (640, 1.1, 0.0),
    (548, 1.25, 0.0),
    (455, 0.9, 0.0),
    (366, 0.75, 0.0),
    (273, 1.05, 1.7),
    (181, 1.2, 2.3),
    (92, 0.85, 2.0),
)
_VIBRATING = 2
_VIBRATION_PERIOD_S = 7.1
_KNM_PER_DEG = 40.0
_TOP_WELD = {"name": "Top weld", "curve": "C", "environment": "cp"}
_TOUCHDOWN = {"name": "Touchdown", "curve": "D", "tag": "TOP_PITCH", "transfer": [[6, 5.0], [16, 2.5]]}


def in_service(site: Site, now_s: float) -> Site:
    """With a design life and hot spots, installed a little before the first visit."""
    document = site.model_dump(exclude_none=True)
    installed = to_datetime(now_s - _AGE_DAYS * _DAY_S).date()
    for riser in document["riser"]:
        riser["fatigue"] = {
            "installed": installed,
            "design_life_years": 25,
            "dff": 10,
            "visit_every_days": 92,
        }
        riser["hot_spot"] = [_TOP_WELD, _TOUCHDOWN] if "pipe" in riser else [_TOUCHDOWN]
    return Site.model_validate(document)


def visits(riser: Riser, now_s: float) -> Iterator[Block]:
    """Raw readings, oldest first."""
    for days_ago, roughness, swing_deg in _VISITS:
        start_s = int(now_s // _DAY_S - days_ago) * _DAY_S + (9 + riser.number) * 3600
        seconds = np.arange(start_s, start_s + _VISIT_S, dtype=np.int64)
        truth = _in_sea(Sea().truth(riser.number, seconds.astype(float)), roughness)
        if riser.number == _VIBRATING:
            truth = _vibrating(truth, swing_deg * np.sin(2 * np.pi * seconds / _VIBRATION_PERIOD_S))
        yield Block(seconds, readings(riser, truth, np.random.default_rng([riser.number, days_ago])))


def _in_sea(truth: Truth, roughness: float) -> Truth:
    def scaled(values: Floats) -> Floats:
        mean = float(values.mean())
        return mean + roughness * (values - mean)

    moved = replace(
        truth,
        top_pitch_deg=scaled(truth.top_pitch_deg),
        top_roll_deg=scaled(truth.top_roll_deg),
        effective_tension_kn=scaled(truth.effective_tension_kn),
    )
    return _bent(moved, *map(scaled, _moments_knm(truth)))


def _vibrating(truth: Truth, roll_deg: Floats) -> Truth:
    along_knm, across_knm = _moments_knm(truth)
    moved = replace(truth, top_roll_deg=truth.top_roll_deg + roll_deg)
    return _bent(moved, along_knm, across_knm + _KNM_PER_DEG * roll_deg)


def _moments_knm(truth: Truth) -> tuple[Floats, Floats]:
    direction = np.radians(truth.direction_deg)
    return truth.moment_knm * np.cos(direction), truth.moment_knm * np.sin(direction)


def _bent(truth: Truth, along_knm: Floats, across_knm: Floats) -> Truth:
    direction_deg = np.degrees(np.arctan2(across_knm, along_knm))
    return replace(truth, moment_knm=np.hypot(along_knm, across_knm), direction_deg=direction_deg)
