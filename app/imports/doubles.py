"""The same readings stored at two times would count twice. These are the ways in which that happens."""

from collections.abc import Collection, Iterator, Mapping

import numpy as np
from sqlalchemy import Connection

from app.imports.report import ImportReport, from_document
from riser import tags
from riser.samples import US
from riser.times import readable
from riser.words import say
from storage import exclusions, history, imports, records
from storage.pages import HOUR_S

_WITHDRAWN = "withdrawn"  # a campaign file's setting: what its station has taken back


def of_redated_files(connection: Connection, report: ImportReport) -> Iterator[str]:
    """For files that history already holds with other times, as after a change of time zone."""
    starts_us = {file.sha256: file.first_us for file in report.files if file.first_us is not None}
    for number, _, _, undone_by, document in imports.every(connection):
        if undone_by or document["risers"] != report.risers:
            continue
        for file in document["files"]:
            first_us = file.get("first_us")
            if first_us is not None and starts_us.get(file["sha256"], first_us) != first_us:
                yield say(
                    "Warning: import {} stored {} from {} UTC, so its readings now count twice. "
                    "Undo the import whose times are wrong.",
                    number,
                    file["name"],
                    readable(first_us // US),
                )


def withdrawn(connection: Connection, numbers: Collection[int], start_s: float, end_s: float) -> object:
    """The times that moves and undoing have emptied, and the exclusions that were removed."""
    spans = []
    for _, _, _, undone_by, document in imports.every(connection):
        report = from_document(document)
        if (undone_by or report.moved_by_s) and report.first_s is not None and report.last_s is not None:
            back_s = 0 if undone_by else report.moved_by_s
            first_s = max(start_s, report.first_s - back_s)
            stop_s = min(end_s, report.last_s + 1 - back_s)
            spans += [[n, first_s, stop_s] for n in report.risers if n in numbers and first_s < stop_s]
    removed = [each for each in exclusions.every(connection) if each.removed_by and each.riser in numbers]
    return {"spans": spans, "exclusions": [[each.riser, each.start_s, each.time_s] for each in removed]}


def put_withdrawn(campaign: Connection, found: object) -> None:
    records.put_setting(campaign, _WITHDRAWN, found)


def of_withdrawals(connection: Connection, campaign: Connection, numbers: Mapping[int, int]) -> list[str]:
    """For what an earlier campaign file brought here, and its station has since taken back."""
    theirs = records.get_setting(campaign, _WITHDRAWN, {"spans": [], "exclusions": []})
    merges = {
        number for number, *_, document in imports.every(connection) if from_document(document).is_merge
    }
    warnings: list[str] = []
    for there, first_s, stop_s in theirs["spans"]:
        if there not in numbers:
            continue
        owners = _left_behind(connection, campaign, there, numbers[there], first_s, stop_s)
        warnings += [
            say(
                "Warning: the file's station has moved or undone riser {}'s samples from {} UTC. Import {} "
                "brought them here earlier, so they may now count twice. If it came from there, undo it.",
                numbers[there],
                readable(first_s),
                number,
            )
            for number in sorted(owners & merges)
        ]
    for there, start_s, time_s in theirs["exclusions"]:
        if there not in numbers:
            continue
        warnings += [
            say(
                "Warning: the file's station has removed the exclusion of riser {} from {} UTC. "
                "Here it still stands, as exclusion {}. Remove it if you agree.",
                each.riser,
                readable(start_s),
                each.id,
            )
            for each in exclusions.standing(connection, numbers[there])
            if (each.start_s, each.time_s) == (start_s, time_s)
        ]
    return warnings


def _left_behind(
    connection: Connection, campaign: Connection, there: int, here: int, first_s: float, stop_s: float
) -> set[int]:
    """The imports that brought samples here which the file lacks."""
    owners = set()
    for hour_s in history.hours_with_data(connection, here, first_s, stop_s):
        span_s = max(first_s, hour_s), min(stop_s, hour_s + HOUR_S)
        ours = history.read(connection, here, *span_s, [tags.IMPORT])
        lacking = ~np.isin(ours.seconds, history.read(campaign, there, *span_s, []).seconds)
        owners |= set(np.unique(np.nan_to_num(ours[tags.IMPORT][lacking]).astype(int)).tolist())
    return owners
