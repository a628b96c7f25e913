"""The configuration as a TOML file, and what differs between two configurations."""

import json
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import tomli_w
from pydantic import BaseModel

from acquisition.tables.text import decode_text, read_bytes
from app.site.site_checks import checked_site, item_name
from riser import tags
from riser.config import RangeLimit, Riser, Site
from riser.errors import Refusal
from riser.times import iso
from riser.words import say
from storage.files import replacing


def document_of(model: BaseModel) -> dict[str, Any]:
    """Defaults are written out, so that a stored version keeps its meaning if one ever changes."""
    return model.model_dump(mode="json", exclude_none=True)


def merged_limits(riser: Riser, limits: Sequence[RangeLimit]) -> list[dict[str, Any]]:
    """The riser's, with these tags' thresholds replaced. Their on-delay and advice stay."""
    merged = {limit.tag_name: document_of(limit) for limit in riser.limit}
    for limit in limits:
        before = merged.get(limit.tag_name, {})
        kept = {key: before[key] for key in ("on_delay_s", "advice") if key in before}
        merged[limit.tag_name] = document_of(limit) | kept
    return list(merged.values())


def read_site(path: Path) -> Site:
    try:
        document = tomllib.loads(decode_text(read_bytes(path, max_mb=20), path.name))
    except tomllib.TOMLDecodeError as error:
        raise Refusal(say("{} is not valid TOML: {}. Nothing changed.", path.name, error)) from None
    if not document:
        raise Refusal(say("{} holds no configuration. Nothing changed.", path.name))
    return checked_site(document)


def write_site(path: Path, site: Site) -> None:
    with replacing(path) as scratch:
        scratch.write_text(tomli_w.dumps(document_of(site)), encoding="utf-8")


def differences(before: Any, after: Any, key: str = "") -> Iterator[tuple[str, str, str]]:
    """Yield the key, old value and new value of each change between two documents."""
    if before == after:
        return
    if isinstance(before, dict) and isinstance(after, dict):
        for name in before | after:
            yield from differences(before.get(name), after.get(name), f"{key}.{name}".lstrip("."))
    elif isinstance(before, list) and isinstance(after, list) and all(map(item_name, before + after)):
        old, new = ({item_name(item): item for item in items} for items in (before, after))
        for name in old | new:
            yield from differences(old.get(name), new.get(name), f"{key}[{name}]")
        if old.keys() == new.keys() and list(old) != list(new):
            yield say("{} order", key), _shown(list(old)), _shown(list(new))
    else:
        yield key, _shown(before), _shown(after)


def _shown(value: Any) -> str:
    if value is None:
        return ""
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def export_notes(
    name: str, number: int, names: Sequence[str], documents: Mapping[int, Any], user: str, now_s: float
) -> str:
    return as_toml(export_about(name, number, names, documents, user, now_s))


def as_toml(document: Mapping[str, Any]) -> str:
    return tomli_w.dumps(document)


def export_about(
    name: str, number: int, names: Sequence[str], documents: Mapping[int, Any], user: str, now_s: float
) -> dict[str, Any]:
    """What lies beside an export: its riser, its units, and each configuration that made its results."""
    used = [
        {"version": version, "riser": riser}
        for version, document in documents.items()
        for riser in (document or {}).get("riser", ())
        if riser["number"] == number
    ]
    return {
        "file": name,
        "riser": number,
        "riser_name": used[-1]["riser"]["name"] if used else "",
        "exported_utc": iso(now_s),
        "exported_by": user,
        "times": "UTC",
        "units": {tags.full_tag(number, tag): tags.TAGS[tag].unit for tag in names},
        "configuration": used,
    }
