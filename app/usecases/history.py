"""Stored samples: trends, statistics, export and reprocessing."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path

from app.access import Session, common, privileged
from app.history.export_rows import ExportOptions
from app.history.exporting import Export
from app.history.statistics import Statistics, statistics_of
from app.imports import move as moves
from app.imports.merge import computed_with, merge_sources
from app.imports.report import ImportReport
from app.imports.values import ANGLES, LOADS
from app.ledger import upkeep
from app.online.engine import running
from app.site.calibrations import calibrations_of
from riser import tags
from riser.envelope import Envelope
from riser.errors import Progress, Refusal, unwatched
from riser.samples import EMPTY, Block, Origin
from riser.times import iso, refuse_if_empty
from riser.words import say
from storage import damage, history, plots, scan
from storage import export as files
from storage.files import replacing
from storage.pages import HOUR_S, hour_of
from storage.staging import alone


@common
def spans(session: Session) -> dict[int, tuple[int, int]]:
    """The first and last stored second of each riser that has any, configured or not."""
    with session.station.database.read() as connection:
        return {n: span for n in sorted(history.risers(connection)) if (span := history.span(connection, n))}


@common
def span_within(session: Session, number: int, start_s: float, end_s: float) -> tuple[int, int]:
    """The first and last stored second of start ≤ t < end."""
    blocks = history.blocks(session.station.database, number, start_s, end_s, [])
    ends_s = [int(second) for block in blocks for second in block.seconds[[0, -1]]]
    if not ends_s:
        raise Refusal(say("{} has no samples in that interval.", session.station.site[number].title))
    return ends_s[0], ends_s[-1]


@common
def available_tags(session: Session, number: int) -> list[str]:
    with session.station.database.read() as connection:
        names = history.stored_tags(connection, number)
    if not names or session.station.site.find(number):
        names.update(session.station.site[number].tag_names)
    return [name for name in tags.TAGS if name in names]


@common
def trend(
    session: Session, number: int, names: Sequence[str], start_s: float, end_s: float, points: int = 1000
) -> dict[str, Envelope]:
    online = running(session.station)
    # Taken first: a sample that is written meanwhile is then in both, rather than in neither.
    unsaved = online.recorder.unsaved(number) if online else EMPTY
    with session.station.database.read() as connection:
        return plots.envelopes(connection, number, names, (start_s, end_s), points, unsaved)


@common
def statistics(
    session: Session, number: int, names: Sequence[str], start_s: float, end_s: float
) -> dict[str, Statistics]:
    """Of exactly start ≤ t < end."""
    with session.station.database.read() as connection:
        return statistics_of(connection, number, names, math.ceil(start_s), math.ceil(end_s))


@common
def export(
    session: Session,
    path: Path,
    number: int,
    start_s: float = -math.inf,
    end_s: float = math.inf,
    names: Sequence[str] | None = None,
    options: ExportOptions | None = None,
    progress: Progress = unwatched,
) -> int:
    """Write start ≤ t < end, and beside it the riser and its calibration. Return the number of rows."""
    return export_risers(session, path, [number], start_s, end_s, names, options, progress)


@common
def export_risers(
    session: Session,
    path: Path,
    numbers: Sequence[int],
    start_s: float = -math.inf,
    end_s: float = math.inf,
    names: Sequence[str] | None = None,
    options: ExportOptions | None = None,
    progress: Progress = unwatched,
) -> int:
    """The same for several, side by side. A tag without RIG_n_ is that of each riser that has it."""
    options = options or ExportOptions()
    if path.suffix.lower() not in files.SUFFIXES:
        raise Refusal(say("Cannot write {}: name the file .csv, .xlsx, .xls or .parquet.", path.name))
    if options.step_s and (options.quality or options.displaced):
        raise Refusal(say("Statistics by step do not go with quality columns or displaced samples."))
    if options.full_rate and (options.step_s or options.quality):
        raise Refusal(say("The full rate does not go with quality columns or statistics by step."))
    if options.displaced and len(set(numbers)) > 1:
        raise Refusal(say("Export displaced samples one riser at a time."))
    refuse_if_empty(start_s, end_s)
    available = {number: available_tags(session, number) for number in numbers}
    wanted = _chosen(available, names) if names else available
    return Export(session, wanted, (start_s, end_s), options, progress).write(path)


def _chosen(available: Mapping[int, Sequence[str]], texts: Sequence[str]) -> dict[int, list[str]]:
    chosen: dict[int, dict[str, None]] = {number: {} for number in available}
    for text in texts:
        own = tags.split_tag(text)[0]
        numbers = [own] if own is not None and own in available else list(available)
        name = tags.tag_of(numbers[0], text).name
        having = [number for number in numbers if name in available[number]]
        if not having:
            raise Refusal(say("Riser {} has no {}.", ", ".join(map(str, numbers)), name))
        for number in having:
            chosen[number][name] = None
    return {number: list(names) for number, names in chosen.items() if names}


@common
def save_picture(session: Session, path: Path, picture: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(picture)


@common
def check(session: Session, progress: Progress = unwatched) -> list[str]:
    """Read everything against its checksums. Each hour that fails gives a sentence and a limit."""
    found = scan.damaged_hours(session.station.database, progress)
    session.station.sync()
    return [damage.words(*key) for key in found]


@privileged
def reprocess(
    session: Session, number: int, start_s: float, end_s: float, progress: Progress = unwatched
) -> int:
    """Compute results again, each second with the calibration of its own time. Return how many seconds.

    Each hour changes whole, and carries its configuration's version, so it can be stopped and run again.
    """
    station = session.station
    count = 0
    refuse_if_empty(start_s, end_s)
    calibrations = calibrations_of(station, number)
    about = (
        calibrations.riser.title,
        " … ".join(iso(t) if math.isfinite(t) else "" for t in (start_s, end_s)),
        str(calibrations.version),
    )
    chains = (ANGLES, LOADS) if calibrations.riser.pipe else (ANGLES,)
    with alone(station.database, [number], progress):
        with station.database.write() as connection:
            starts = history.hours_with_data(connection, number, start_s, end_s)
            session.audit(connection, say("reprocessing started"), *about)
        for done, hour_s in enumerate(starts):
            progress(done / len(starts))
            with station.database.write() as connection:
                old = history.read(connection, number, hour_s, hour_s + HOUR_S)
                inside = (old.seconds >= start_s) & (old.seconds < end_s)
                # Results that are whole must not be computed again from readings that are not.
                if not inside.any() or (number, hour_s) in station.database.damage:
                    continue
                rows = {chain: inside & old.has_any(chain.tags) for chain in chains}
                versions = dict.fromkeys(chains, calibrations.versions_at(old.seconds))
                history.replace_hour(
                    connection, number, hour_s, computed_with(old, calibrations, versions, rows)
                )
            count += int(inside.sum())
        with station.database.write() as connection:
            session.audit(connection, say("reprocessing finished"), *about)
    upkeep.after_change(station, [number])
    return count


@privileged
def move(
    session: Session, number: int, start_s: float, end_s: float, by_s: int, progress: Progress = unwatched
) -> ImportReport:
    """Correct a wrong clock. The report's id undoes it, as an import's does."""
    refuse_if_empty(start_s, end_s)
    if not by_s:
        raise Refusal(say("A shift of 0 s would move nothing."))
    return moves.move(session, number, start_s, end_s, by_s, progress)


@privileged
def store_raw(session: Session, number: int, raw: Block) -> None:
    """Process readings that a program made, such as the demo's past. Values that history holds are kept."""
    station = session.station
    calibrations = calibrations_of(station, number)
    for hour_s in range(hour_of(raw.seconds[0]), raw.seconds[-1] + 1, HOUR_S):
        part = raw.between(hour_s, hour_s + HOUR_S)
        if len(part):
            with station.database.write() as connection:
                old = history.read(connection, number, hour_s, hour_s + HOUR_S)
                merged = merge_sources(old, [(part, Origin.BATCH)], calibrations, number=0, replace=False)
                history.replace_hour(connection, number, hour_s, merged.block)
