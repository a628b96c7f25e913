"""What the desktop remembers in a data folder, from one start to the next."""

from contextlib import suppress
from pathlib import Path
from typing import Literal

from pydantic import BaseModel

_NAME = "desktop.json"


class Preferences(BaseModel):
    night: bool = False
    language: Literal["", "en", "pt"] = ""  # none: the system's
    tonnes: bool = False
    zone: str = ""  # of the local time beside UTC, as in riser.habits
    acquire: bool = True  # start online mode at log-in, unless it was last stopped by hand

    def save(self, folder: Path) -> None:
        with suppress(OSError):  # a full disk has its own limit
            (folder / _NAME).write_text(self.model_dump_json(), encoding="utf-8")


def load(folder: Path) -> Preferences:
    try:
        return Preferences.model_validate_json((folder / _NAME).read_bytes())
    except (OSError, ValueError):
        return Preferences()
