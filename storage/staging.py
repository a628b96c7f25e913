"""Change many hours all at once or not at all, without holding up live samples.

New pages are written in short transactions, where no reader looks. One last transaction names them in `hour`.
A SQLite station runs one such job at a time. On a server, those of different risers run side by side, and
the others wait their turn.
"""

import itertools
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial

from sqlalchemy import Connection, Table, except_, select

from riser.errors import Progress, Refusal, unwatched
from riser.samples import EMPTY, Block
from riser.words import say
from storage import history, imports, pages, ten_minutes
from storage.bounds import within
from storage.database import Database
from storage.engines import Locks, upsert
from storage.errors import Busy
from storage.pages import HOUR_S, Encoded
from storage.schema import hour, offer, page, undo
from storage.ten_minutes import Steps

_LOCK = "import"
_BATCH_BYTES = 8 << 20
Key = tuple[int, int]  # the riser, and the hour's first second
Mark = tuple[int | None, int]  # the hour's page, and how many live rows were written to it
# Given an hour as it is, return it as it should be and the rows that this replaces; None to leave it.
Edit = Callable[[Block], tuple[Block, Block] | None]
_NOTHING: Mark = (None, 0)
Written = tuple[int | None, int]  # a page, if there are any rows, and its size


@dataclass(frozen=True)
class Held:
    """An hour as a job found it."""

    key: Key
    mark: Mark
    block: Block


@dataclass(frozen=True)
class Packed:
    """An edit's result, ready to be written."""

    new: Encoded | None
    before: Encoded | None
    steps: Steps | None  # of the new hour, where it is to be history on a server


def packed(key: Key, new: Block, before: Block, *, for_server: bool) -> Packed:
    steps = ten_minutes.steps_of(key[0], new) if for_server and len(new) else None
    return Packed(_encoded(new), _encoded(before), steps)


@dataclass(frozen=True)
class _Staged:
    mark: Mark
    new: Written
    before: Written


@dataclass(frozen=True)
class _Waiting:
    encoded: list[Encoded | None]
    steps: Steps | None  # of the first, where that is to be history on a server
    written: Callable[..., None]


class Staging:
    def __init__(self, database: Database, writer: ThreadPoolExecutor, locks: Locks | None = None) -> None:
        """`locks` are those that `alone` holds for it."""
        self._database = database
        self._writer = writer
        self._locks = locks
        self._waiting: list[_Waiting] = []
        self._waiting_bytes = 0
        self._writing: Future[None] | None = None
        self._empty: set[Key] = set()
        self._staged: dict[Key, _Staged] = {}
        self._kept: dict[tuple[Table, int, Key], Written] = {}

    def claim_id(self) -> int:
        """The number of this import: above all those that are stored, and not one that is under way."""
        if not (self._database.server and self._locks):
            return self._next_id()
        for number in itertools.count(self._next_id()):
            # Looked at again, since its holder may have stored it and let go in between.
            if self._locks.take(f"id {number}") and self._next_id() <= number:
                break
        return number

    def expect(self, keys: Collection[Key]) -> None:
        """Find the empty hours all at once. One that fills meanwhile is noticed by `commit`."""
        with self._database.read() as connection:
            self._empty = {key for key, mark in _marks(connection, keys).items() if mark == _NOTHING}

    def held(self, key: Key) -> Held:
        if key in self._empty:
            return Held(key, _NOTHING, EMPTY)
        with self._database.read() as connection:
            mark = _marks(connection, [key])[key]
            return Held(key, mark, history.read(connection, key[0], key[1], key[1] + HOUR_S))

    def edit(self, key: Key, edit: Edit) -> None:
        held = self.held(key)
        if result := edit(held.block):
            self.put(key, held.mark, self._packed(key, *result))

    def put(self, key: Key, mark: Mark, result: Packed) -> None:
        """For an edit that was made elsewhere, of the hour that was held with this mark."""

        def written(new: Written, before: Written) -> None:
            self._staged[key] = _Staged(mark, new, before)

        self._queue(_Waiting([result.new, result.before], result.steps, written))

    def keep_offer(self, import_id: int, key: Key, rows: Block) -> None:
        """What the import brought for seconds that an earlier one had filled."""
        self._keep((offer, import_id, key), rows)

    def keep_replaced(self, import_id: int, key: Key, rows: Block) -> None:
        """What undoing another import must put back from now on."""
        self._keep((undo, import_id, key), rows)

    def page_of(self, key: Key) -> int | None:
        """Once the writing is finished. `commit` links another page if it has to edit the hour again."""
        return self._staged[key].new[0] if key in self._staged else None

    def finish(self) -> dict[Key, int]:
        """Wait for the writing. Return the bytes that each staged hour will take."""
        self._hand_over()
        self._hand_over()
        return {key: staged.new[1] + staged.before[1] for key, staged in self._staged.items()}

    def commit(self, connection: Connection, edit_of: Callable[[Key], Edit], import_id: int | None) -> None:
        """An hour that live samples have changed meanwhile is edited again, here."""
        self._check_locks()
        marks = _marks(connection, self._staged)
        linked = {}
        for key, staged in self._staged.items():
            new = staged.new
            before = staged.before
            if marks[key] != staged.mark:
                result = edit_of(key)(history.read(connection, key[0], key[1], key[1] + HOUR_S))
                if result is None:
                    continue
                again = self._packed(key, *result)
                new = _write(connection, again.new)
                before = _write(connection, again.before)
                if new[0] and again.steps:
                    ten_minutes.write(connection, {new[0]: again.steps})
            linked[key] = new
            if import_id is not None:
                self._kept[undo, import_id, key] = before
        history.link_all(connection, linked)
        for table in (undo, offer):
            rows = [
                {"import_id": number, "riser": key[0], "start_s": key[1], "page": kept[0], "size": kept[1]}
                for (own, number, key), kept in self._kept.items()
                if own is table
            ]
            upsert(connection, table, rows)

    def _check_locks(self) -> None:
        """Without them, another seat may have swept these pages away."""
        if self._locks:
            self._locks.check()

    def _next_id(self) -> int:
        with self._database.read() as connection:
            return imports.next_id(connection)

    def _packed(self, key: Key, new: Block, before: Block) -> Packed:
        return packed(key, new, before, for_server=bool(self._database.server))

    def _keep(self, place: tuple[Table, int, Key], rows: Block) -> None:
        self._queue(_Waiting([_encoded(rows)], None, partial(self._kept.__setitem__, place)))

    def _queue(self, waiting: _Waiting) -> None:
        self._waiting.append(waiting)
        self._waiting_bytes += sum(each.size for each in waiting.encoded if each)
        if self._waiting_bytes > _BATCH_BYTES:
            self._hand_over()

    def _hand_over(self) -> None:
        """The next batch is computed while this one is written."""
        if self._writing:
            self._writing.result()
        batch = self._waiting
        self._waiting = []
        self._waiting_bytes = 0
        self._writing = self._writer.submit(self._write_batch, batch) if batch else None

    def _write_batch(self, batch: list[_Waiting]) -> None:
        self._check_locks()
        with self._database.write() as connection:
            steps_by_page = {}
            for waiting in batch:
                stored = [_write(connection, each) for each in waiting.encoded]
                waiting.written(*stored)
                if waiting.steps and stored[0][0]:
                    steps_by_page[stored[0][0]] = waiting.steps
            if steps_by_page:
                ten_minutes.write(connection, steps_by_page)


def _encoded(block: Block) -> Encoded | None:
    return pages.encode(block) if len(block) else None


def _write(connection: Connection, encoded: Encoded | None) -> Written:
    return (pages.write(connection, encoded), encoded.size) if encoded else (None, 0)


def _marks(connection: Connection, keys: Collection[Key]) -> dict[Key, Mark]:
    marks: dict[Key, Mark] = {}
    for riser in {riser for riser, _ in keys}:
        starts = [start_s for own, start_s in keys if own == riser]
        span_s = min(starts), max(starts) + HOUR_S
        folded = select(hour.c.start_s, hour.c.page).where(
            hour.c.riser == riser, within(hour.c.start_s, *span_s)
        )
        numbers = {row[0]: row[1] for row in connection.execute(folded)}
        live = history.live_writes(connection, riser, *span_s)
        marks |= {(riser, start_s): (numbers.get(start_s), live.get(start_s, 0)) for start_s in starts}
    return marks


@contextmanager
def alone(
    database: Database, risers: Collection[int] | None = None, progress: Progress = unwatched
) -> Iterator[Locks]:
    """Keep other long jobs off these risers, or off all."""
    with database.locks() as locks:
        if database.server:
            database.wait_for(locks, _LOCK, progress, shared=risers is not None)
            for number in sorted(risers or ()):  # in one order, so that no two wait for each other
                database.wait_for(locks, f"riser {number}", progress)
        elif not locks.take(_LOCK):
            raise Busy(
                say(
                    "Another import, undo, reprocessing or restore is running in this data folder. "
                    "Wait for it."
                )
            )
        yield locks


@contextmanager
def staging(
    database: Database, risers: Collection[int] | None = None, progress: Progress = unwatched
) -> Iterator[Staging]:
    try:
        with alone(database, risers, progress) as locks, ThreadPoolExecutor(1, "import writer") as writer:
            yield Staging(database, writer, locks)
    finally:
        sweep_if_idle(database)


def sweep_if_idle(database: Database) -> None:
    """Free the pages that were replaced, or that a job left behind. Of several, the last to end does it."""
    named = (select(table.c.page) for table in (hour, undo, offer))
    with suppress(Refusal), database.locks() as locks:
        if not locks.take(_LOCK):
            return
        if database.server:
            with database.write():
                pass  # a job that lost its locks in its last transaction is now done, one way or the other
        with database.read() as connection:
            orphans = connection.scalars(except_(select(page.c.id), *named)).all()
        locks.check()
        for first in range(0, len(orphans), 20):
            with database.write() as connection:
                pages.remove(connection, orphans[first : first + 20])
