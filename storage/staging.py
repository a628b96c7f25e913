"""Change many hours all at once or not at all, without holding up live samples.

New pages are written in short transactions, where no reader looks. One last transaction names them in `hour`.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import AbstractContextManager, contextmanager, suppress
from dataclasses import dataclass
from functools import partial

from sqlalchemy import Connection, Table, func, insert, select, union

from riser.errors import Refusal
from riser.samples import EMPTY, Block
from riser.words import say
from storage import history, pages
from storage.database import Database, StorageError
from storage.files import exclusive
from storage.packer import Packed, Packer
from storage.pages import HOUR_S, Encoded
from storage.schema import hour, offer, page, tail, undo

_BATCH_BYTES = 8 << 20
_PACKING_AHEAD = 8  # hours
Key = tuple[int, int]  # the riser, and the hour's first second
Mark = tuple[int | None, int]  # the hour's page, and how many live rows it has
# Given an hour as it is, return it as it should be and the rows that this replaces; None to leave it.
Edit = Callable[[Block], tuple[Block, Block] | None]
Written = tuple[int | None, int]  # a page, if there are any rows, and its size


@dataclass(frozen=True)
class _Staged:
    mark: Mark
    new: Written
    before: Written


class Staging:
    def __init__(self, database: Database, writer: ThreadPoolExecutor) -> None:
        self._database, self._writer = database, writer
        self.packer = Packer()
        self._packing: deque[tuple[list[Packed], Callable[..., None]]] = deque()
        self._waiting: list[tuple[list[Encoded | None], Callable[..., None]]] = []
        self._waiting_bytes = 0
        self._writing: Future[None] | None = None
        self._staged: dict[Key, _Staged] = {}
        self._kept: dict[tuple[Table, int, Key], Written] = {}

    def edit(self, key: Key, edit: Edit) -> None:
        with self._database.read() as connection:
            mark = _mark(connection, key)
            old = EMPTY if mark == (None, 0) else history.read(connection, key[0], key[1], key[1] + HOUR_S)

        def written(new: Written, before: Written) -> None:
            self._staged[key] = _Staged(mark, new, before)

        if result := edit(old):
            self._queue(result, written)

    def keep_offer(self, import_id: int, key: Key, rows: Block) -> None:
        """What the import brought for seconds that an earlier one had filled."""
        self._queue([rows], partial(self._kept.__setitem__, (offer, import_id, key)))

    def keep_replaced(self, import_id: int, key: Key, rows: Block) -> None:
        """What undoing another import must put back from now on."""
        self._queue([rows], partial(self._kept.__setitem__, (undo, import_id, key)))

    def finish(self) -> dict[Key, int]:
        """Wait for the writing. Return the bytes that each staged hour will take."""
        while self._packing:
            self._collect()
        self._hand_over()
        self._hand_over()
        return {key: staged.new[1] + staged.before[1] for key, staged in self._staged.items()}

    def commit(self, connection: Connection, edit_of: Callable[[Key], Edit], import_id: int | None) -> None:
        """An hour that live samples have changed meanwhile is edited again, here."""
        for key, staged in self._staged.items():
            new, before = staged.new, staged.before
            if _mark(connection, key) != staged.mark:
                result = edit_of(key)(history.read(connection, key[0], key[1], key[1] + HOUR_S))
                if result is None:
                    continue
                new, before = (_write(connection, _encoded(block)) for block in result)
            history.link(connection, *key, *new)
            if import_id is not None:
                self._kept[undo, import_id, key] = before
        for table in (undo, offer):
            rows = [
                {"import_id": number, "riser": key[0], "start_s": key[1], "page": kept[0], "size": kept[1]}
                for (own, number, key), kept in self._kept.items()
                if own is table
            ]
            if rows:
                connection.execute(insert(table).prefix_with("OR REPLACE"), rows)

    def _queue(self, blocks: Iterable[Block], written: Callable[..., None]) -> None:
        self._packing.append(([self.packer.pack(block) for block in blocks], written))
        if len(self._packing) > _PACKING_AHEAD:
            self._collect()

    def _collect(self) -> None:
        packed, written = self._packing.popleft()
        encoded = [each.result() for each in packed]
        self._waiting.append((encoded, written))
        self._waiting_bytes += sum(each.size for each in encoded if each)
        if self._waiting_bytes > _BATCH_BYTES:
            self._hand_over()

    def _hand_over(self) -> None:
        """The next batch is computed while this one is written."""
        if self._writing:
            self._writing.result()
        batch, self._waiting, self._waiting_bytes = self._waiting, [], 0
        self._writing = self._writer.submit(self._write_batch, batch) if batch else None

    def _write_batch(self, batch: list[tuple[list[Encoded | None], Callable[..., None]]]) -> None:
        with self._database.write() as connection:
            for encoded, written in batch:
                written(*(_write(connection, each) for each in encoded))


def _encoded(block: Block) -> Encoded | None:
    return pages.encode(block) if len(block) else None


def _write(connection: Connection, encoded: Encoded | None) -> Written:
    return (pages.write(connection, encoded), encoded.size) if encoded else (None, 0)


def _mark(connection: Connection, key: Key) -> Mark:
    live = select(func.count()).where(
        tail.c.riser == key[0], tail.c.second.between(key[1], key[1] + HOUR_S - 1)
    )
    return history.page_of(connection, *key), connection.execute(live).scalar_one()


def alone(database: Database) -> AbstractContextManager[None]:
    busy = say("Another import, undo, reprocessing or restore is running in this data folder. Wait for it.")
    return exclusive(database.path.with_name("import.lock"), busy)


@contextmanager
def staging(database: Database) -> Iterator[Staging]:
    with alone(database):
        try:
            with ThreadPoolExecutor(1, "import writer") as writer:
                yield Staging(database, writer)
        finally:
            with suppress(StorageError):
                _sweep(database)


def sweep_if_idle(database: Database) -> None:
    """Free what an import that was killed left behind."""
    with suppress(Refusal), alone(database):
        _sweep(database)


def _sweep(database: Database) -> None:
    named = union(*(select(table.c.page).where(table.c.page.is_not(None)) for table in (hour, undo, offer)))
    with database.read() as connection:
        orphans = connection.scalars(select(page.c.id).where(page.c.id.not_in(named))).all()
    for first in range(0, len(orphans), 20):
        with database.write() as connection:
            pages.remove(connection, orphans[first : first + 20])
