"""Which riser each device belongs to, and what else tells one riser's SDU from another's.

A TID or an RDCT goes from riser to riser (6.10.11), so it belongs to the one that it was last set for.
An SDU stays on its riser (6.3.6), and is known by its interrogator's serial number or by its heading.
"""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace

from sqlalchemy import Connection

from riser.config import Riser, Site
from riser.records import AuditEntry
from riser.words import say
from storage import records

INTERROGATOR = "interrogator"
KINDS = {"TID": "TID", "RDCT": "RDCT", INTERROGATOR: say("interrogator")}
_SETTING = "device_identities"
# A moored unit yaws by a few degrees, so a heading speaks only when it is far from one and near the other.
_FAR_DEG = 10.0
_NEAR_DEG = 5.0


@dataclass(frozen=True)
class Known:
    """An interrogator that serves several risers has an entry for each."""

    kind: str
    serial: str
    riser: int | None  # None for one that was seen, or replaced, and belongs to none
    since_s: float
    user: str


def load(connection: Connection) -> list[Known]:
    return [Known(**entry) for entry in records.get_setting(connection, _SETTING, [])]


def risers_of(known: Sequence[Known], kind: str, serial: str) -> list[int]:
    return [e.riser for e in known if (e.kind, e.serial) == (kind, serial) and e.riser is not None]


def interrogator_of(known: Sequence[Known], number: int) -> str:
    """Its serial number; empty until one is recorded."""
    return next((e.serial for e in known if e.kind == INTERROGATOR and e.riser == number), "")


def assign(connection: Connection, site: Site, entry: Known) -> None:
    """Record and audit that a device belongs to this riser, and no longer to another."""
    old = load(connection)
    before = risers_of(old, entry.kind, entry.serial)
    listed = any((e.kind, e.serial) == (entry.kind, entry.serial) for e in old)
    if entry.riser in before or (listed and not before and entry.riser is None):
        return
    kept = []
    for other in old:
        if (other.kind, other.serial) == (entry.kind, entry.serial):
            if entry.kind == INTERROGATOR and share_an_interrogator(site, other.riser, entry.riser):
                kept.append(other)
        elif entry.kind == other.kind == INTERROGATOR and entry.riser and other.riser == entry.riser:
            if len(risers_of(old, INTERROGATOR, other.serial)) == 1:
                kept.append(replace(entry, serial=other.serial, riser=None))
        else:
            kept.append(other)
    records.put_setting(connection, _SETTING, [asdict(each) for each in (*kept, entry)])
    change = AuditEntry(
        entry.since_s,
        entry.user,
        say("device assigned"),
        f"{entry.kind} {entry.serial}",
        ", ".join(title_of(site, number) for number in before),
        title_of(site, entry.riser) if entry.riser else "",
    )
    records.add_audit(connection, [change])


def title_of(site: Site, number: int) -> str:
    riser = site.find(number)
    return riser.title if riser else say("Riser {}", number)


def share_an_interrogator(site: Site, first: int | None, second: int | None) -> bool:
    """Whether two risers are configured on different channels of one instrument."""
    if first is None or second is None:
        return False
    one = site.find(first)
    other = site.find(second)
    if not (one and other and one.fbg and other.fbg) or one.fbg.link != other.fbg.link:
        return False
    return set(one.fbg.branches.values()).isdisjoint(other.fbg.branches.values())


def riser_by_heading(site: Site, riser: Riser, heading_deg: float) -> Riser | None:
    """The other riser whose SDU faces this way, if this riser's clearly does not."""
    own_deg = _off_heading_deg(riser, heading_deg)
    if own_deg is None or own_deg <= _FAR_DEG:
        return None
    nearest = None
    nearest_deg = _NEAR_DEG
    for other in site.in_service:
        off_deg = _off_heading_deg(other, heading_deg)
        if off_deg is not None and off_deg < nearest_deg:
            nearest = other
            nearest_deg = off_deg
    return nearest


def _off_heading_deg(riser: Riser, heading_deg: float) -> float | None:
    """None until the riser is commissioned: the clamp may sit at any angle."""
    if riser.misalignment_deg is None:
        return None
    usual_deg = riser.azimuth_deg - riser.misalignment_deg
    return abs((heading_deg - usual_deg + 180) % 360 - 180)
