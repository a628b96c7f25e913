"""A site.toml that came with the installer, so that the system arrives preset (7.4.4)."""

import sys
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from app.usecases import configuration
from riser.words import message_of, say
from ui.desktop.desk import Desk
from ui.desktop.widgets.dialogs import confirm, tell


def preset_path() -> Path:
    return Path(sys.executable).with_name("site.toml")


def offer_preset(parent: QWidget, desk: Desk) -> None:
    def load() -> None:
        work = partial(configuration.import_file, desk.session, preset_path())
        desk.worker.run(parent, work, lambda _: None, lambda refusal: tell(parent, message_of(refusal)))

    if preset_path().is_file():
        confirm(
            parent,
            say("A site configuration came with this installation ({}). Load it?", preset_path()),
            say("Load it"),
            load,
        )
