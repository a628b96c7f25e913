"""Packed, checksummed pages; fast readings; dated calibrations; exclusions; dumps; the ledger."""

import json

import numpy as np
from alembic import op
from sqlalchemy import BigInteger, Boolean, Column, Connection, Float, Integer, LargeBinary, String, text
from sqlalchemy.types import TypeEngine

from riser.samples import Block, Missing
from storage import pages, rows
from storage.engines import on_server

revision = "0002"
down_revision = "0001"

_Type = type[TypeEngine]  # type: ignore[type-arg]
_OPTIONAL = {("offer", "page"), ("exclusion", "import_id")} | {
    ("ledger_total", key) for key in ("installed_s", "design_life_years", "dff")
}


def _table(name: str, keys: dict[str, _Type], /, **columns: _Type) -> None:
    op.create_table(
        name,
        *(Column(key, kind, primary_key=True) for key, kind in keys.items()),
        *(Column(key, kind, nullable=(name, key) in _OPTIONAL) for key, kind in columns.items()),
    )


def upgrade() -> None:
    op.add_column("limit_event", Column("import_id", Integer))
    op.add_column("page", Column("bundles", String))
    op.add_column("page", Column("checksum", BigInteger))
    for table in ("tail", "displaced"):
        op.add_column(table, Column("fast", LargeBinary))
        op.add_column(table, Column("checksum", BigInteger))
    _table(
        "offer", {"import_id": Integer, "riser": Integer, "start_s": BigInteger}, page=Integer, size=Integer
    )
    _table("calibration_period", {"riser": Integer, "until_s": BigInteger}, version=Integer, dated_by=Integer)
    _table(
        "exclusion",
        {"id": Integer},
        riser=Integer,
        start_s=BigInteger,
        end_s=BigInteger,
        reason=String,
        user=String,
        time_s=Float,
        removed_by=String,
        import_id=Integer,
    )
    _table("dump_piece", {"name": String, "piece": Integer}, checksum=BigInteger, data=LargeBinary)
    _add_ledger()
    _add_watch()
    connection = op.get_bind()
    if on_server(connection):
        return  # no server ever held data of the first schema
    for table in ("hour", "undo"):
        _repack_pages(connection, table)
    for table in ("tail", "displaced"):
        _add_checksums(connection, table)
    _give_limits_to_imports(connection)


def _add_watch() -> None:
    op.add_column("limit_event", Column("peak", Float))
    op.add_column("limit_state", Column("peak", Float))
    op.add_column("limit_state", Column("cleared_s", Float))
    op.create_table(
        "note",
        Column("id", Integer, primary_key=True),
        Column("time_s", Float, nullable=False),
        Column("riser", Integer),
        Column("text", String, nullable=False),
        Column("user", String, nullable=False),
        Column("written_s", Float, nullable=False),
        Column("follow_up", Boolean, nullable=False),
        Column("closed_by", String, nullable=False),
        Column("closed_s", Float),
        Column("import_id", Integer),
    )


def _add_ledger() -> None:
    """It starts empty, and counts the history that is there when it is first needed."""
    hour: dict[str, _Type] = {"riser": Integer, "start_s": BigInteger}
    spot: dict[str, _Type] = {"riser": Integer, "hot_spot": String}
    day = spot | {"start_s": BigInteger}
    _table("ledger_hour", hour, stamp=String, import_id=Integer)
    _table(
        "ledger_piece",
        hour | {"source": String, "kept": BigInteger, "import_id": Integer},
        about=String,
        present=LargeBinary,
        counted=LargeBinary,
        checksum=BigInteger,
        data=LargeBinary,
    )
    op.create_index("ledger_piece_import", "ledger_piece", ["import_id"])
    _table("ledger_day", day, stamp=String, end_stamp=BigInteger, checksum=BigInteger, data=LargeBinary)
    _table("ledger_end", day, open_end=LargeBinary)
    _table(
        "ledger_total",
        spot,
        basis=String,
        measured_damage=Float,
        covered_s=Float,
        installed_s=Float,
        design_life_years=Float,
        dff=Float,
        verdict=String,
    )
    _table("ledger_mark", {"riser": Integer}, pages=String, tail=String)


def _repack_pages(connection: Connection, table: str) -> None:
    named = connection.execute(text(f"SELECT rowid, page, start_s FROM {table} WHERE page IS NOT NULL")).all()
    for row, number, start_s in named:
        block = _old_page(connection, number, start_s)
        if not len(block):
            continue  # it is beyond reading, and with no checksum it will be reported as damaged
        encoded = pages.encode(block)
        connection.execute(text("DELETE FROM chunk WHERE page = :id"), {"id": number})
        pages.write_chunks(connection, number, encoded)
        head = pages.head_row(connection, encoded)
        changes = ", ".join(f"{name} = :{name}" for name in head)
        connection.execute(text(f"UPDATE page SET {changes} WHERE id = :id"), head | {"id": number})
        connection.execute(
            text(f"UPDATE {table} SET size = :size WHERE rowid = :row"), {"size": encoded.size, "row": row}
        )


def _old_page(connection: Connection, number: int, start_s: int) -> Block:
    """A chunk was one tag's float64 values, or just one value where all were the same."""
    present = connection.scalar(text("SELECT present FROM page WHERE id = :id"), {"id": number}) or b""
    seconds = start_s + np.flatnonzero(np.unpackbits(np.frombuffer(present, np.uint8))).astype(np.int64)
    columns = {}
    for tag, data in connection.execute(text("SELECT tag, data FROM chunk WHERE page = :id"), {"id": number}):
        readable = len(data) in (8, 8 * len(seconds))
        values = np.frombuffer(data, "<f8") if readable else Missing.DAMAGED.nan
        columns[tag] = np.broadcast_to(values, len(seconds))
    return Block(seconds, columns)


def _add_checksums(connection: Connection, table: str) -> None:
    query = f"SELECT t.rowid, riser, second, tags, data FROM {table} t JOIN layout ON layout.id = t.layout"
    sums = [
        {"row": row, "checksum": rows.row_checksum(riser, second, names, data, None)}
        for row, riser, second, names, data in connection.execute(text(query))
    ]
    if sums:
        connection.execute(text(f"UPDATE {table} SET checksum = :checksum WHERE rowid = :row"), sums)


def _give_limits_to_imports(connection: Connection) -> None:
    """An imported event goes to the first import that covered its riser and time."""
    claim = text(
        "UPDATE limit_event SET import_id = :id WHERE import_id IS NULL AND imported "
        "AND event != 'acknowledged' AND tag GLOB :tags AND time_s BETWEEN :first_s AND :last_s"
    )
    standing = text("SELECT id, report FROM import_record WHERE undone_by = '' ORDER BY id")
    for number, stored in connection.execute(standing).all():
        report = json.loads(stored)
        span = {"first_s": report["first_s"], "last_s": report["last_s"]}
        for riser in report["risers"]:
            connection.execute(claim, span | {"id": number, "tags": f"RIG_{riser}_*"})
