"""Files shipped with the program."""

from importlib.resources import files
from pathlib import Path


def read_text(name: str) -> str:
    return files(__name__).joinpath(name).read_text(encoding="utf-8")


def path_of(name: str) -> Path:
    return Path(str(files(__name__).joinpath(name)))


def manual_folder() -> Path:
    """A wheel has the manual inside this package; a checkout has it beside."""
    return path_of("docs") if path_of("docs").is_dir() else path_of("docs").parent.with_name("docs")
