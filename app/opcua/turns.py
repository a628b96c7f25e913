"""One server at a time on a port. Acquisition's comes before a standby's, in whichever process each runs."""

from pathlib import Path
from urllib.parse import urlsplit

from filelock import FileLock, Timeout


class Turn:
    def __init__(self, folder: Path, url: str, standby: bool) -> None:
        port = urlsplit(url).port
        self._standby = standby
        self._claim = FileLock(folder / f"opcua-{port}-claim.lock")  # held by acquisition
        self._serving = FileLock(folder / f"opcua-{port}.lock")

    def take(self) -> bool:
        """Return whether the port is ours now. Ask again until it is."""
        return (self._standby or _held(self._claim)) and _held(self._serving)

    def must_give_way(self) -> bool:
        if not self._standby:
            return False
        free = _held(self._claim)
        self._claim.release()
        return not free

    def close(self) -> None:
        self._serving.release()
        self._claim.release()


def _held(lock: FileLock) -> bool:
    try:
        if not lock.is_locked:
            lock.acquire(blocking=False)
    except Timeout:
        return False
    except OSError:
        pass  # a folder that takes no lock must not keep the server from running
    return True
