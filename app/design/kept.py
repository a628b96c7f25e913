"""Results kept by their inputs, so that only changed cases run again and a cancelled study resumes."""

import contextlib
from pathlib import Path

from pydantic import ValidationError

from analysis.design.results import Result
from storage.files import replacing

FOLDER = "design-results"
_MOST_BYTES = 500_000_000


class Kept:
    def __init__(self, data_folder: Path) -> None:
        self._folder = data_folder / FOLDER

    def get(self, key: str) -> Result | None:
        """A file that cannot be read counts as a case not yet run."""
        path = self._folder / f"{key}.json"
        try:
            result = Result.model_validate_json(path.read_bytes())
        except (OSError, ValidationError):
            return None
        with contextlib.suppress(OSError):
            path.touch()
        return result

    def put(self, key: str, result: Result) -> None:
        self._folder.mkdir(parents=True, exist_ok=True)
        with replacing(self._folder / f"{key}.json") as scratch:
            scratch.write_text(result.model_dump_json(), encoding="utf-8")

    def prune(self) -> None:
        """Those longest unused go first."""
        with contextlib.suppress(OSError):
            files = {path: path.stat() for path in self._folder.glob("*.json")}
            total = 0
            for path in sorted(files, key=lambda path: -files[path].st_mtime):
                total += files[path].st_size
                if total > _MOST_BYTES:
                    path.unlink()
