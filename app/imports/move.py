"""Put samples that a wrong clock dated at their true time. It is recorded, and undone, like an import."""

from dataclasses import dataclass

import numpy as np
from sqlalchemy import Connection

from app.access import Session
from app.imports import commit
from app.imports.merge import Merged, computed_with, merge_finished, merge_sources
from app.imports.report import ImportReport
from app.imports.values import ANGLES, LOADS
from app.site.calibrations import Calibrations, calibrations_of
from limits.states import States
from riser import tags
from riser.errors import Progress, Refusal
from riser.events import LimitEvent
from riser.samples import US, Block, Origin
from riser.timeline import gauges_of, mounting_of
from riser.times import readable
from riser.words import say
from storage import exclusions, history, limit_log
from storage.pages import HOUR_S, hour_of
from storage.staging import Key, staging

_LATEST_S = 4_102_444_800  # the year 2100


@dataclass(frozen=True)
class _Span:
    """What is moved of one hour."""

    first_s: int
    last_s: int
    samples: int


def move(
    session: Session, number: int, start_s: float, end_s: float, by_s: int, progress: Progress
) -> ImportReport:
    station = session.station
    with staging(station.database, [number], progress) as stage:
        calibrations = calibrations_of(station, number)
        blocks = history.blocks(station.database, number, start_s, end_s, [])
        spans = [_Span(int(block.seconds[0]), int(block.seconds[-1]), len(block)) for block in blocks]
        if not spans:
            raise Refusal(say("{} has no samples in that interval.", calibrations.riser.title))
        # Fixed now, so that live samples which arrive meanwhile stay where they are.
        first_s = spans[0].first_s
        stop_s = spans[-1].last_s + 1
        if first_s + by_s < 0 or stop_s + by_s > _LATEST_S:
            raise Refusal(say("That would move them before 1970 or after 2100. The shift is in seconds."))
        report = ImportReport([number], [], first_s=first_s + by_s, last_s=stop_s - 1 + by_s, moved_by_s=by_s)
        report.id = stage.claim_id()

        def merge(key: Key, old: Block) -> list[Merged]:
            with station.database.read() as connection:
                from_s = max(first_s, key[1] - by_s)
                to_s = min(stop_s, key[1] + HOUR_S - by_s)
                arriving = history.read(connection, number, from_s, max(from_s, to_s))
            staying = old.where((old.seconds < first_s) | (old.seconds >= stop_s))
            return [_arrived(staying, _redated(arriving, by_s, calibrations), calibrations, report.id)]

        def finish(connection: Connection, states: States) -> list[LimitEvent]:
            report.seconds = sum(span.samples for span in spans)
            report.moved_events = limit_log.ids_of_riser(connection, number, first_s, stop_s)
            limit_log.shift(connection, report.moved_events, by_s, states)
            if exclusions.standing(connection, number, first_s, stop_s):
                report.notes.append(say("Excluded intervals keep their times. Check them."))
            return []

        ends_s = [second for span in spans for second in (span.first_s, span.last_s)]
        hours = {hour_of(second + shift_s) for second in ends_s for shift_s in (0, by_s)}
        commit.store(
            session, stage, report, [(number, hour_s) for hour_s in sorted(hours)], merge, progress, finish
        )
    return report


def _redated(block: Block, by_s: int, calibrations: Calibrations) -> Block:
    """Samples that land in another calibration's period are computed with that one."""
    chains = {name: Block(rows.seconds + by_s * US, rows.columns) for name, rows in block.fast.items()}
    moved = Block(block.seconds + by_s, block.columns, chains)
    then = calibrations.versions_at(block.seconds)
    now = calibrations.versions_at(moved.seconds)
    rows = {}
    for chain, aspect in ((ANGLES, mounting_of), (LOADS, gauges_of)):
        differs = calibrations.kinds(aspect, then) != calibrations.kinds(aspect, now)
        rows[chain] = differs & moved.has_any(chain.tags)
    return computed_with(moved, calibrations, dict.fromkeys(rows, now), rows)


def _arrived(staying: Block, arriving: Block, calibrations: Calibrations, number: int) -> Merged:
    """Where a second already has a sample, as from another sensor, the readings join it if none differs."""
    shared = np.isin(arriving.seconds, staying.seconds)
    merged = merge_finished(staying, arriving.where(~shared), number, replace=False)
    if not shared.any():
        return merged
    joining = arriving.where(shared)
    readings = Block(
        joining.seconds, {t: v for t, v in joining.columns.items() if t in tags.TAGS}, joining.fast
    )
    origin = Origin(int(np.bitwise_or.reduce(np.nan_to_num(joining[tags.ORIGIN]).astype(int))))
    joined = merge_sources(merged.block, [(readings, origin)], calibrations, number, replace=False)
    if joined.counts["conflicts"]:
        raise Refusal(
            say(
                "History already holds other values between {} and {} UTC, where these would go. "
                "Nothing was moved.",
                *(readable(second) for second in joining.seconds[[0, -1]]),
            )
        )
    return Merged(joined.block, joined.changed, merged.counts + joined.counts)
