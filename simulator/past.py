"""Two made-up years for the demo: a dive every three months, and one riser that vibrates in a current."""

import tomllib
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

import resources
from riser.config import Riser, Site
from riser.samples import Block, Floats
from riser.times import to_datetime
from simulator.sea import Sea, Truth
from simulator.sensors import readings

_DAY_S = 86_400
_INSTALLED_DAYS_AGO = 760
_DIVE_S = 1800
_APART_S = 100
# Days ago, the sea's size beside today's, and the vibrating riser's amplitude in degrees.
_DIVES = (
    (730, 0.8, 0.0),
    (640, 0.95, 0.0),
    (548, 0.85, 0.0),
    (456, 0.7, 0.0),
    (365, 0.8, 0.0),
    (274, 0.9, 0.0),
    (183, 0.8, 1.3),
    (91, 0.7, 1.5),
)
_VIBRATING_RISER = 2
_VIBRATION_PERIOD_S = 6.7
_KNM_PER_DEG = 22.0


def with_fatigue(site: Site, now_s: float) -> Site:
    added = tomllib.loads(resources.read_text("demo_fleet.toml"))
    installed = to_datetime(now_s - _INSTALLED_DAYS_AGO * _DAY_S).date()
    document = site.model_dump(exclude_none=True)
    for riser in document["riser"]:
        riser |= added[str(riser["number"])]
        riser["fatigue"]["installed"] = installed
    return Site.model_validate(document)


def dives(riser: Riser, now_s: float) -> Iterator[Block]:
    """The raw readings of each."""
    # One sea serves them all, each from another moment, since making it is what a demo waits for.
    sea = Sea().truth(riser.number, np.arange(_DIVE_S + len(_DIVES) * _APART_S, dtype=np.float64))
    for index, (days_ago, size, vibration_deg) in enumerate(_DIVES):
        start_s = int(now_s // _DAY_S - days_ago) * _DAY_S + (8 + riser.number) * 3600
        seconds = np.arange(start_s, start_s + _DIVE_S, dtype=np.int64)
        sway_deg = np.sin(2 * np.pi * seconds / _VIBRATION_PERIOD_S) * (1 + 0.2 * np.sin(seconds / 40))
        sway_deg *= vibration_deg if riser.number == _VIBRATING_RISER else 0
        own = slice(index * _APART_S, index * _APART_S + _DIVE_S)
        truth = _changed(Truth(**{name: values[own] for name, values in vars(sea).items()}), size, sway_deg)
        yield Block(seconds, readings(riser, truth, np.random.default_rng([riser.number, days_ago])))


def _changed(truth: Truth, size: float, sway_deg: Floats) -> Truth:
    def scaled(values: Floats) -> Floats:
        return np.asarray(values.mean() + size * (values - values.mean()))

    direction = np.radians(truth.direction_deg)
    along = scaled(truth.moment_knm * np.cos(direction))
    across = scaled(truth.moment_knm * np.sin(direction)) + _KNM_PER_DEG * sway_deg
    return replace(
        truth,
        top_pitch_deg=scaled(truth.top_pitch_deg),
        top_roll_deg=scaled(truth.top_roll_deg) + sway_deg,
        effective_tension_kn=scaled(truth.effective_tension_kn),
        moment_knm=np.hypot(along, across),
        direction_deg=np.degrees(np.arctan2(across, along)),
    )
