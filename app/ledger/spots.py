"""A riser's hot spots, with where each one's stress comes from and how it is judged."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from analysis.fatigue import Method
from analysis.sn_curves import REFERENCE_THICKNESS_MM, named_curve
from riser.config import Riser
from riser.errors import Refusal
from riser.life import HotSpot, TransferTable
from riser.samples import Floats
from riser.words import say

POINTS = 16  # round the circumference; pieces are stored with this many
DEFAULT_NAME = "Gauges"


def digest(*parts: object) -> str:
    """The same on any computer, for plain values."""
    return hashlib.blake2b(repr(parts).encode(), digest_size=7).hexdigest()


@dataclass(frozen=True)
class Source:
    """The gauges, or a tag through a table."""

    tag: str = ""
    table: TransferTable = ()

    @staticmethod
    def of(spot: HotSpot) -> "Source":
        return Source(spot.tag or "", spot.transfer or ())

    @property
    def name(self) -> str:
        if not self.tag:
            return "gauges"
        return f"{self.tag} {digest([tuple(map(float, row)) for row in self.table])}"

    def is_kin(self, name: str) -> bool:
        """Whether that source has the same readings, if through another table."""
        return name.split()[0] == (self.tag or "gauges")

    @property
    def points(self) -> int:
        return 1 if self.tag else POINTS


@dataclass(frozen=True)
class Spot:
    config: HotSpot
    method: Method
    thickness_mm: float
    assumed: bool = False  # the riser has gauges, and no hot spot is configured

    @property
    def name(self) -> str:
        return self.config.name

    @property
    def label(self) -> str:
        return say("Gauges") if self.assumed else self.name

    @property
    def source(self) -> Source:
        return Source.of(self.config)

    @property
    def basis(self) -> str:
        return "inferred" if self.config.inferred else "measured"

    @property
    def stamp(self) -> str:
        config = self.config
        return digest(self.source.name, config.curve, config.environment, config.scf, self.thickness_mm)

    def damage_of_each(self, ranges_mpa: Floats) -> Floats:
        """Of one full cycle of each range, given before the SCF."""
        return self.method.curve.damage_of_each(self.method.scf * ranges_mpa, self.thickness_mm)


def spots_of(riser: Riser) -> list[Spot]:
    if riser.pipe and not riser.hot_spot:
        return [_spot(riser, HotSpot.model_validate({"name": DEFAULT_NAME}), assumed=True)]
    return [_spot(riser, config) for config in riser.hot_spot]


def spot_named(riser: Riser, name: str | None) -> Spot:
    """By default the first at the gauges or, failing that, the first."""
    spots = spots_of(riser)
    if not spots:
        raise Refusal(
            say(
                "{} has no strain gauges. Give it a hot spot with a transfer table, under Setup, Fatigue.",
                riser.title,
            )
        )
    if name is None:
        return min(spots, key=lambda spot: spot.config.inferred)
    found = [spot for spot in spots if spot.name.casefold() == name.strip().casefold()]
    if not found:
        known = ", ".join(spot.name for spot in spots)
        raise Refusal(say("{} has no hot spot '{}'. It has: {}.", riser.title, name, known))
    return next((spot for spot in found if spot.name == name), found[0])


def method_of(riser: Riser, name: str | None, given: Mapping[str, Any]) -> Method:
    """The hot spot's method, but for what is given and not None."""
    spot = spot_named(riser, name).config if riser.hot_spot or name else None
    own = (spot or HotSpot.model_validate({"name": DEFAULT_NAME})).model_dump()
    own |= {"dff": riser.fatigue.dff if riser.fatigue else 1.0, "angles": POINTS}
    own |= {key: value for key, value in given.items() if value is not None}
    curve = named_curve(own["curve"], own["environment"])
    return Method(curve, own["scf"], own["thickness_mm"], own["dff"], own["angles"], spot)


def _spot(riser: Riser, config: HotSpot, *, assumed: bool = False) -> Spot:
    curve = named_curve(config.curve, config.environment)
    dff = riser.fatigue.dff if riser.fatigue else 1.0
    wall_mm = riser.pipe.wall_mm if riser.pipe else REFERENCE_THICKNESS_MM
    method = Method(curve, config.scf, config.thickness_mm, dff, hot_spot=None if assumed else config)
    return Spot(config, method, config.thickness_mm or wall_mm, assumed)
