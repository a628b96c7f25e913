"""The program's own log file, for faults that are not the user's."""

import contextlib
import logging
from logging.handlers import RotatingFileHandler
from pathlib import Path

LOG_NAME = "rrms.log"


def log_to(folder: Path) -> None:
    with contextlib.suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(
            folder / LOG_NAME, maxBytes=2 << 20, backupCount=3, encoding="utf-8", delay=True
        )
        handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(name)s: %(message)s"))
        logging.getLogger().addHandler(handler)
