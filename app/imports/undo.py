"""Take an import back, leaving history and its limits as if it had never been made."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
from sqlalchemy import Connection

from app.access import Session
from app.imports.merge import Merged, merge_finished, merge_sources
from app.imports.report import ImportReport
from app.imports.watch import Watch, news_in
from app.site.calibrations import Calibrations, calibrations_of
from limits import changes
from limits.states import States, apply, notice
from riser import tags
from riser.errors import Progress, Refusal
from riser.events import LimitEvent
from riser.samples import EMPTY, Block, Origin, Seconds, overlay, reasons
from riser.words import say
from storage import exclusions, history, imports, limit_log, notes
from storage.staging import Edit, Key, Staging


@dataclass
class _Hour:
    """What undoing did to one hour, besides its samples."""

    restored: int = 0  # rows put back
    before: dict[int, Block] = field(default_factory=dict)  # by later import: all that it now replaces
    heirs: dict[int, Merged] = field(default_factory=dict)  # by later import: what it took over


class Undoing:
    def __init__(self, session: Session, stage: Staging, reports: Mapping[int, ImportReport], number: int):
        self._session = session
        self._station = session.station
        self._stage = stage
        self._reports = reports
        self._report = reports[number]
        self._calibrations: dict[int, Calibrations] = {}
        self._last_hour = _Hour()
        self._watches: dict[tuple[int, int], Watch] = {}  # by later import and riser
        self._merged_again: list[tuple[int, int, Seconds]] = []  # a later merge, its riser and seconds

    def run(self, progress: Progress) -> None:
        with self._station.database.read() as connection:
            keys = sorted(imports.hours_of(connection, self._report.id))
        restored = 0
        for done, key in enumerate(keys):
            progress(done / len(keys))
            self._stage.edit(key, self._edit_of(key))
            restored += self._last_hour.restored
            self._hand_on(key, self._last_hour)
        if self._report.moved_by_s and restored < self._report.seconds:
            raise Refusal(
                say("The record of where these samples were has been evicted. Move them back instead.")
            )
        self._stage.finish()
        self._station.sync(self._commit)

    def _edit_of(self, key: Key) -> Edit:
        number = self._report.id
        with self._station.database.read() as connection:
            before = imports.replaced_rows(connection, *key, since=number)
            offers = imports.offered_rows(connection, *key, since=number + 1)
        if later := [n for n, rows in before.items() if (rows[tags.IMPORT] == number).any()]:
            raise _changed_since(max(later))

        def edit(old: Block) -> tuple[Block, Block]:
            own = old[tags.IMPORT] == number
            rows = self._rows_to_restore(old, old.seconds[own], before.get(number, EMPTY))
            block = _without_empty_columns(overlay([old.where(~own), rows]), rows)
            self._last_hour = hour = _Hour(len(rows))
            for heir, offer in sorted(offers.items()):
                if offer := offer.where(np.isin(offer.seconds, old.seconds[own])):
                    merged = hour.heirs[heir] = self._merged(key[0], block, offer, self._reports[heir])
                    changed_s = merged.block.seconds[merged.block[tags.IMPORT] == heir]
                    replaced = block.where(np.isin(block.seconds, changed_s) & (block[tags.IMPORT] != heir))
                    hour.before[heir] = overlay([before.get(heir, EMPTY), replaced])
                    block = merged.block
            return block, EMPTY

        return edit

    def _rows_to_restore(self, old: Block, own_s: Seconds, before: Block) -> Block:
        if not self._report.moved_by_s:
            return before.where(np.isin(before.seconds, own_s))
        refilled = old.where(np.isin(old.seconds, np.setdiff1d(before.seconds, own_s)))
        if (refilled[tags.IMPORT] > 0).any():
            raise _changed_since(int(np.nanmax(refilled[tags.IMPORT])))
        if len(refilled):
            raise Refusal(say("Live samples now fill the time that these were moved from."))
        return before

    def _merged(self, riser: int, block: Block, offer: Block, heir: ImportReport) -> Merged:
        if heir.is_merge:
            return merge_finished(block, offer, heir.id, heir.replacing)
        if riser not in self._calibrations:
            self._calibrations[riser] = calibrations_of(self._station, riser)
        readings = Block(
            offer.seconds, {t: v for t, v in offer.columns.items() if t in tags.TAGS}, offer.fast
        )
        origins = offer[tags.ORIGIN]
        sources = [(readings.where(origins == code), Origin(int(code))) for code in np.unique(origins)]
        return merge_sources(block, sources, self._calibrations[riser], heir.id, heir.replacing)

    def _hand_on(self, key: Key, hour: _Hour) -> None:
        """The later imports now answer for the rows that they took over, and for their limits."""
        for heir, merged in hour.heirs.items():
            self._stage.keep_replaced(heir, key, hour.before[heir])
            if self._reports[heir].is_merge:
                own_s = merged.block.seconds[merged.block[tags.IMPORT] == heir]
                self._merged_again.append((heir, key[0], own_s))
                continue
            riser = self._calibrations[key[0]].riser
            disabled = self._station.site.housekeeping.disabled
            watch = self._watches.setdefault((heir, key[0]), Watch(riser, {}, disabled))
            watch.feed(news_in(merged, EMPTY, riser))

    def _commit(self, connection: Connection, states: States) -> list[LimitEvent]:
        report = self._report
        user = self._session.user
        self._stage.commit(connection, self._edit_of, None)
        imports.mark_undone(connection, report.id, user)
        exclusions.remove_merged(connection, report.id)
        notes.remove_merged(connection, report.id)
        self._session.audit(connection, say("import undone"), str(report.id))
        self._take_limits_back(connection, states)
        events = []
        judged = [report, *(self._reports[heir] for heir, _ in self._watches)]
        judged_until_s = max((each.last_s for each in judged if each.last_s is not None), default=0)
        for riser in report.risers:
            span = history.span(connection, riser)
            if span and span[1] > judged_until_s:
                newest_s = span[1]
                newest = history.read(connection, riser, newest_s, newest_s + 1)
                events += changes.superseded(states, riser, newest.row(0) if newest else {}, newest_s)
        why = say("Import {} was undone by {}.", report.id, user)
        return [*events, notice(self._station.now(), "IMPORT", "mode", why, user)]

    def _take_limits_back(self, connection: Connection, states: States) -> None:
        report = self._report
        if report.moved_by_s:
            limit_log.shift(connection, report.moved_events, -report.moved_by_s, states)
            return
        for heir, riser, seconds in self._merged_again:
            limit_log.hand_over(connection, report.id, heir, riser, seconds.tolist())
        touched = limit_log.remove_imported(connection, report.id)
        if report.is_merge:
            touched = set()  # its events were never active
        for (heir, _), watch in self._watches.items():
            limit_log.add(connection, watch.events, heir)
            touched |= {event.id for event in watch.events}
        merges = [number for number, each in self._reports.items() if each.is_merge]
        rest = [event for event in limit_log.imported_events(connection, merges) if event.id in touched]
        for key in touched:
            states.pop(key, None)
        states |= apply({}, rest)


def _changed_since(number: int) -> Refusal:
    return Refusal(say("Import {} has since changed the same seconds. Undo that one first.", number))


def _without_empty_columns(block: Block, restored: Block) -> Block:
    used = {
        tag: values
        for tag, values in block.columns.items()
        if tag in restored.columns or block.has_any([tag]).any() or reasons(values).any()
    }
    return Block(block.seconds, used, block.fast)
