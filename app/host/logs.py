"""The program's own log file, for faults that are not the user's."""

import contextlib
import logging
from logging.handlers import RotatingFileHandler
from pathlib import Path

from riser.errors import Refusal
from riser.words import say

LOG_NAME = "rrms.log"


def log_to(folder: Path) -> None:
    with contextlib.suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(
            folder / LOG_NAME, maxBytes=2 << 20, backupCount=3, encoding="utf-8", delay=True
        )
        handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(name)s: %(message)s"))
        logging.getLogger().addHandler(handler)


def as_refusal(error: Exception) -> Refusal:
    """Any error, fit to show. One that is the program's own fault goes to the log as well."""
    if isinstance(error, Refusal):
        return error
    if isinstance(error, OSError):
        return Refusal(say("{}: {}.", error.filename or "RRMS", error.strerror or error))
    logging.getLogger(__name__).error("Unexpected error", exc_info=error)
    return Refusal(say("RRMS met a fault of its own ({}). The log file has the details.", repr(error)))
