"""Read a model and the files that it names, and copy out the example."""

import tomllib
from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ValidationError

import resources
from acquisition.design.metocean import read_metocean
from acquisition.design.raos import RaoOptions, read_raos
from acquisition.tables.text import decode_text, read_bytes
from analysis.design.cases import Basis
from analysis.design.connection_model import Connection
from analysis.design.model import RiserModel
from analysis.design.statics import at_rest
from app.site.site_checks import listed, problems_of
from riser.errors import Refusal
from riser.words import say
from storage.files import replacing

_M = TypeVar("_M", bound=BaseModel)


def example_folder() -> Path:
    return resources.path_of("design/example")


def copy_example(folder: Path) -> list[Path]:
    """Nothing is replaced: the files there may be an engineer's own by now."""
    sources = sorted(path for path in example_folder().iterdir() if path.is_file())
    if taken := [source.name for source in sources if (folder / source.name).exists()]:
        raise Refusal(say("{} already holds {}. Choose another folder.", folder, taken[0]))
    folder.mkdir(parents=True, exist_ok=True)
    for source in sources:
        with replacing(folder / source.name) as scratch:
            scratch.write_bytes(source.read_bytes())
    return [folder / source.name for source in sources]


def read_model(path: Path) -> RiserModel:
    model = _read(path, RiserModel)
    at_rest(model.mechanics())  # which refuses a line that floats or is too short
    return model if model.name else model.model_copy(update={"name": path.stem})


def read_connection(path: Path) -> Connection:
    connection = _read(path, Connection)
    return connection if connection.name else connection.model_copy(update={"name": path.stem})


def read_basis(path: Path, azimuth_deg: float | None = None) -> Basis:
    """A riser's own azimuth replaces the model's."""
    model = read_model(path)
    if azimuth_deg is None:
        azimuth_deg = model.azimuth_deg
    if model.unit is None or model.metocean is None or azimuth_deg is None:
        needs = {"[unit]": model.unit, "metocean": model.metocean, "azimuth_deg": azimuth_deg}
        lacking = ", ".join(key for key, value in needs.items() if value is None)
        raise Refusal(say("For load cases, {} needs {}.", path.name, lacking))
    drafts = [*model.unit.draft, *(model.installation.draft if model.installation else ())]
    fleet = {
        draft: read_raos(path.parent / draft.raos, RaoOptions(draft.draught, draft.phase, draft.heading_zero))
        for draft in drafts
    }
    return Basis(model, model.unit, azimuth_deg, read_metocean(path.parent / model.metocean), fleet)


def _read(path: Path, kind: type[_M]) -> _M:
    try:
        document = tomllib.loads(decode_text(read_bytes(path, max_mb=2), path.name))
    except tomllib.TOMLDecodeError as error:
        raise Refusal(say("{} is not valid TOML: {}.", path.name, error)) from None
    try:
        return kind.model_validate(document)
    except ValidationError as error:
        raise Refusal(say("{} was refused:\n{}", path.name, listed(problems_of(error), document))) from None
