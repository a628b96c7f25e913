"""Write a campaign file: an RRMS database with chosen risers and dates, and without accounts."""

import math
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

import numpy as np

from app.history import provenance
from app.imports import doubles
from app.ledger import travel
from app.station import Station
from riser import tags
from riser.errors import Progress, Refusal
from riser.events import LogFilter
from riser.samples import Block
from riser.words import say
from storage import backup, exclusions, history, limit_log, notes, periods, records
from storage.database import Database
from storage.files import replacing
from storage.guard import Kind
from storage.pages import HOUR_S

TRIP = "trip_risers"
VERSION_STAMPS = (tags.CONFIG_VERSION, tags.ANGLES_VERSION)


def write(
    station: Station,
    path: Path,
    numbers: Sequence[int],
    start_s: float,
    end_s: float,
    progress: Progress,
    whole_ledger: bool = False,
    trip: bool = False,
) -> int:
    """Return the number of samples.

    The ledger of the interval's evicted hours goes too or, with `whole_ledger`, that of all other hours.
    The file for a `trip` always has the whole ledger, and its risers even if they have nothing else.
    """
    whole_ledger = whole_ledger or trip
    with station.database.read() as source:
        keys = [(n, hour_s) for n in numbers for hour_s in history.hours_with_data(source, n, start_s, end_s)]
        versions = {v: records.config_document(source, v.version) for v in records.config_versions(source)}
        events = limit_log.read(source, LogFilter(start_s, end_s))
        logbook = notes.read(source, start_s, end_s, numbers)
        dated = {number: periods.read(source, number) for number in numbers}
        reach = (-np.inf, np.inf) if whole_ledger else (start_s, end_s)
        excluded = [each for n in numbers for each in exclusions.standing(source, n, *reach)]
        simulated = provenance.simulated(source) & set(numbers)
        withdrawn = doubles.withdrawn(source, numbers, start_s, end_s)
    count = 0
    used = {station.version, *(v for own in dated.values() for p in own for v in (p.version, p.dated_by))}
    with replacing(path, Kind.CAMPAIGN) as scratch:
        with closing(Database(scratch, shared=False)) as target:
            for done, (number, hour_s) in enumerate(keys):
                progress(done / len(keys))
                for block in history.blocks(
                    station.database, number, max(start_s, hour_s), min(end_s, hour_s + HOUR_S)
                ):
                    with target.write() as connection:
                        history.replace_hour(connection, number, hour_s, block)
                    count += len(block)
                    used |= versions_in(block)
            carried = travel.send(station, target, numbers, (start_s, end_s), whole_ledger)
            if not (count or carried or trip):
                raise Refusal(say("These risers have no samples in that interval."))
            with target.write() as connection:
                for version, document in versions.items():
                    if version.version in used:
                        own = [riser for riser in document["riser"] if riser["number"] in numbers]
                        records.add_config(connection, version, document | {"riser": own, "housekeeping": {}})
                for number, own_periods in dated.items():
                    periods.replace(connection, number, own_periods)
                if trip:
                    records.put_setting(connection, TRIP, list(numbers))
                doubles.put_withdrawn(connection, withdrawn)
                provenance.mark_simulated(connection, simulated)
                notes.merge(connection, logbook, {number: number for number in numbers})
                for exclusion in excluded:
                    exclusions.add(connection, exclusion)
                limit_log.add(connection, [e for e in events if tags.split_tag(e.tag)[0] in (None, *numbers)])
        backup.seal(scratch)
    backup.write_checksum(path)
    return count


def versions_in(block: Block) -> set[int]:
    return {int(v) for tag in VERSION_STAMPS for v in np.unique(block[tag]).tolist() if not math.isnan(v)}
