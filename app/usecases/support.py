"""Files for those who integrate or support the station."""

import tempfile
from pathlib import Path

from app.access import Session, common
from app.host import support
from app.opcua.points import NAMESPACE, points_of
from app.usecases import accounts, archive, configuration, history, limits, online
from riser.events import LogFilter
from storage.files import write_table


@common
def write_io_list(session: Session, path: Path) -> int:
    """The OPC I/O list (8.1.4). Return the number of points."""
    rows = [
        [
            p.name,
            f"nsu={NAMESPACE};s={p.name}",
            p.folder,
            p.kind,
            p.unit,
            "read",
            "yes" if p.unit else "no",
            p.description,
        ]
        for p in points_of(session.station.site)
    ]
    write_table(
        path, ["tag", "node_id", "folder", "data_type", "unit", "access", "history", "description"], rows
    )
    return len(rows)


@common
def write_bundle(session: Session, path: Path) -> None:
    live = online.live(session)
    facts = {
        "data": session.station.place,
        "buffer": archive.buffer_state(session),
        "history": history.spans(session),
        "links": live and live.links,
    }
    with tempfile.TemporaryDirectory() as scratch:
        files = {name: Path(scratch) / name for name in ("site.toml", "limits.csv", "audit.csv")}
        configuration.export_file(session, files["site.toml"])
        limits.export_log(session, files["limits.csv"], LogFilter(newest=5000))
        accounts.export_audit_trail(session, files["audit.csv"])
        support.write_bundle(path, session.station.folder, files, facts)
