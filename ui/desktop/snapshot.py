"""The station at one moment, as every screen sees it. No Qt here."""

import math
from collections import deque
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

from app import shelving
from app.access import Session
from app.live import Live, RiserLive
from app.usecases import configuration, history, limits, online
from limits.board import Board, board_of
from limits.changes import LimitSwitch
from limits.checks import level_words
from riser import tags
from riser.config import Site
from riser.errors import Refusal
from riser.events import LimitState, Shelf
from riser.samples import Row
from riser.words import joined

STALE_S = 3
TRAIL_S = 60
Trail = list[tuple[float, float]]  # roll and pitch, oldest first


@dataclass(frozen=True)
class Snapshot:
    site: Site
    now_s: float
    live: Live | None = None  # None unless acquiring
    fresh: bool = False
    limits: tuple[LimitState, ...] = ()  # worst first
    disconnected: frozenset[int] = frozenset()
    trails: Mapping[int, Trail] = field(default_factory=dict)
    board: Board = field(default_factory=Board)
    shelves: tuple[Shelf, ...] = ()
    disabled: tuple[LimitSwitch, ...] = ()

    def riser(self, number: int) -> RiserLive | None:
        """None where nothing is known of this second: an old value must never pass for a live one."""
        return self.live.risers.get(number) if self.live and self.fresh else None

    def values(self, number: int) -> Row:
        live = self.riser(number)
        return live.values if live else {}

    def limits_of(self, number: int, shelved: bool = False) -> list[LimitState]:
        """The riser's live limits, notices apart: those on watch, or else those on the shelf."""
        return self._by_riser.get((number, shelved), [])

    @cached_property
    def _by_riser(self) -> dict[tuple[int | None, bool], list[LimitState]]:
        on_shelf = {shelf.id for shelf in self.shelves}
        found: dict[tuple[int | None, bool], list[LimitState]] = {}
        for state in self.limits:
            if not state.imported and state.severity != "low":
                found.setdefault((tags.split_tag(state.tag)[0], state.id in on_shelf), []).append(state)
        return found

    def unwatched_of(self, number: int) -> dict[str, str]:
        """By the name of the riser's tag: its levels that are shelved or disabled."""
        levels: dict[str, list[str]] = {}
        unwatched: list[Shelf | LimitSwitch] = [*self.shelves, *self.disabled]
        for tag, level in dict.fromkeys((each.tag, each.level) for each in unwatched):
            own, name = tags.split_tag(tag)
            if own == number:
                levels.setdefault(name, []).append(level_words(level))
        return {name: joined(" ", each) for name, each in levels.items()}


class Feed:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._trails: dict[int, deque[tuple[float, float]]] = {}
        self._second: int | None = None
        self._site: Site | None = None
        self._listed: object = None
        self._board = Board()  # of the limits and shelves last listed
        self._disabled: tuple[LimitSwitch, ...] = ()  # of that site

    def take(self) -> Snapshot:
        session = self._session
        station = self._session.station
        # Wait for a sampler that is at work, as drawing would only slow both; but never for a hung one.
        if station.lock.acquire(timeout=0.5):
            station.lock.release()
        live = online.live(session)
        if live is None or live.second is None:
            self._trails = {}
        elif live.second != self._second:
            self._trails = {
                n: self._extended(n, live.second, riser.values) for n, riser in live.risers.items()
            }
            self._second = live.second
        fresh = live is not None and station.clock.monotonic() - live.closed_s < STALE_S
        trails = {number: list(trail) for number, trail in self._trails.items()}
        site = configuration.current(session)
        if site is not self._site:
            self._disabled = tuple(limits.disabled(session))
            self._site = site
        states = tuple(limits.active(session))
        shelves = tuple(shelving.in_force(station).values())
        listed = states, shelves, [state.peak for state in states]  # a new peak leaves a state equal
        if listed != self._listed:
            self._listed = listed
            self._board = board_of(states, {shelf.id for shelf in shelves}, site)
        return Snapshot(
            site,
            station.now(),
            live,
            fresh,
            states,
            station.disconnected,
            trails,
            self._board,
            shelves,
            self._disabled,
        )

    def _extended(self, number: int, second: int, values: Row) -> deque[tuple[float, float]]:
        trail = self._trails.get(number)
        if trail is None:
            trail = deque(maxlen=TRAIL_S)
            with suppress(Refusal):  # a failing database must not blank the live values
                past = history.trend(
                    self._session, number, ("TOP_ROLL", "TOP_PITCH"), second - TRAIL_S, second
                )
                trail.extend(zip(past["TOP_ROLL"].low.tolist(), past["TOP_PITCH"].low.tolist(), strict=True))
        trail.append((values.get("TOP_ROLL", math.nan), values.get("TOP_PITCH", math.nan)))
        return trail
