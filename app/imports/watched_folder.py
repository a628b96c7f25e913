"""Take in the campaign files that appear in a folder, with nobody there to ask.

A file is merged once it has stopped changing and is whole. It then goes to `merged` or to `refused`, with a
text that says what came of it. One that meets trouble of the database's stays, and is tried again.
"""

import itertools
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from app.access import NotAllowed, Session
from app.host.logs import as_refusal
from app.imports.report import ImportReport
from riser.errors import Cancelled, Progress, Refusal
from riser.words import joined, local, message_of, say
from storage import backup, imports
from storage.errors import Busy, StorageError
from storage.files import sha256_of

MERGED = "merged"
REFUSED = "refused"
SETTLED_S = 2.0  # unchanged for this long, a file is looked at
ABANDONED_S = 600.0  # and one that is not whole by now is no longer taken to be arriving
_RETRY_S = 15.0
_NOT_CAMPAIGNS = (".sha256", ".part", ".partial", ".tmp", ".crdownload", ".filepart", ".ini", ".db")


@dataclass(frozen=True)
class Outcome:
    name: str
    state: str  # MERGED, REFUSED or "waiting"
    words: str


@dataclass
class _Seen:
    look: tuple[int, ...]  # sizes and times, of the file and its checksum
    since_s: float
    due_s: float
    told: Outcome | None = None


class WatchedFolder:
    def __init__(
        self, session: Session, folder: Path, merge: Callable[[Path, Progress], ImportReport]
    ) -> None:
        if not folder.is_dir():
            raise Refusal(say("Cannot watch {}: there is no such folder.", folder))
        if folder.resolve() == session.station.folder.resolve():
            raise Refusal(say("Cannot watch {}: it is the data folder.", folder))
        self._session = session
        self._folder = folder
        self._merge = merge
        self._seen: dict[Path, _Seen] = {}

    @property
    def untried(self) -> bool:
        """Whether a file is still settling."""
        return any(not seen.told for seen in self._seen.values())

    def look(self, progress: Progress) -> Iterator[Outcome]:
        """One round. The same reason for waiting is told only once."""
        now_s = time.monotonic()
        looks = self._looks()
        self._seen = {path: seen for path, seen in self._seen.items() if looks.get(path) == seen.look}
        for path, look in looks.items():
            seen = self._seen.setdefault(path, _Seen(look, now_s, now_s + SETTLED_S))
            if now_s < seen.due_s:
                continue
            outcome = self._attempt(path, now_s - seen.since_s, progress)
            if outcome != seen.told:
                yield outcome
            seen.due_s = time.monotonic() + _RETRY_S
            seen.told = outcome

    def _looks(self) -> dict[Path, tuple[int, ...]]:
        looks = {}
        try:
            for path in sorted(self._folder.iterdir()):
                hidden = path.name.startswith((".", "~"))
                if path.is_file() and not hidden and path.suffix.lower() not in _NOT_CAMPAIGNS:
                    found = [each.stat() for each in (path, backup.checksum_path(path)) if each.exists()]
                    looks[path] = tuple(n for each in found for n in (each.st_size, each.st_mtime_ns))
        except OSError:
            pass  # a share that is away, or a file that has just gone: the next round will tell
        return looks

    def _attempt(self, path: Path, unchanged_s: float, progress: Progress) -> Outcome:
        busy = say("Another seat is taking files in.")
        try:
            with self._session.station.database.exclusive("watch", busy):
                state, words = self._take(path, unchanged_s, progress)
                if state in (MERGED, REFUSED):
                    self._put_away(path, state, words)
        except (StorageError, Busy, OSError) as error:
            return Outcome(path.name, "waiting", message_of(as_refusal(error)))
        return Outcome(path.name, state, words)

    def _take(self, path: Path, unchanged_s: float, progress: Progress) -> tuple[str, str]:
        # It may have been merged by a watcher that died before it could put it away.
        if number := self._import_of(sha256_of(path)):
            return MERGED, say("It is in already, as import {}.", number)
        try:
            if not backup.check_structure(path):
                backup.check(path)  # with no checksum file, only its pages can tell that all of it has come
        except Refusal as refusal:
            return (REFUSED if unchanged_s >= ABANDONED_S else "waiting"), message_of(refusal)
        try:
            report = self._merge(path, progress)
        except Exception as error:  # one bad file must not stop the watch
            if not self._is_the_files_fault(error, path):
                raise
            return REFUSED, message_of(as_refusal(error))
        return MERGED, joined(" ", [say("Import {}.", report.id), *report.summary()])

    def _is_the_files_fault(self, error: Exception, path: Path) -> bool:
        if isinstance(error, StorageError):
            return str(path) in message_of(error)  # it names the database that failed
        if isinstance(error, NotAllowed):
            return self._session.account.enabled and not self._session.ended
        return not isinstance(error, Busy | Cancelled | OSError)

    def _import_of(self, sha256: str) -> int:
        with self._session.station.database.read() as connection:
            for number, _, _, undone_by, report in imports.every(connection):
                if not undone_by and any(file["sha256"] == sha256 for file in report["files"]):
                    return number
        return 0

    def _put_away(self, path: Path, state: str, words: str) -> None:
        """Under a name of its own, since vessels send the same names again."""
        folder = self._folder / state
        folder.mkdir(exist_ok=True)
        names = itertools.chain([path.name], (f"{path.stem} ({n}){path.suffix}" for n in itertools.count(2)))
        target = next(folder / name for name in names if not (folder / name).exists())
        target.with_name(target.name + ".txt").write_text(local(words) + "\n", encoding="utf-8")
        path.rename(target)
        if backup.checksum_path(path).exists():
            backup.checksum_path(path).replace(backup.checksum_path(target))
