"""The first schema."""

from alembic import op
from sqlalchemy import BigInteger, Boolean, Column, Float, Integer, LargeBinary, String
from sqlalchemy.types import TypeEngine

revision = "0001"
down_revision = None

_OPTIONAL = {("limit_state", "acknowledged_s"), ("undo", "page")}
_Type = type[TypeEngine]  # type: ignore[type-arg]


def _table(name: str, keys: dict[str, _Type], /, **columns: _Type) -> None:
    op.create_table(
        name,
        *(Column(key, kind, primary_key=True) for key, kind in keys.items()),
        *(Column(key, kind, nullable=(name, key) in _OPTIONAL) for key, kind in columns.items()),
    )


def upgrade() -> None:
    _table("setting", {"key": String}, value=String)
    _table("account", {"key": String}, name=String, role=String, password_hash=String, enabled=Boolean)
    _table("login_failure", {"key": String}, failures=Integer, last_s=Float)
    _table(
        "config_version", {"version": Integer}, time_s=Float, user=String, document=String, adopted=Boolean
    )
    texts: dict[str, _Type] = dict.fromkeys(("user", "action", "subject", "before", "after"), String)
    _table("audit", {"id": Integer}, time_s=Float, **texts)
    texts = dict.fromkeys(("tag", "level", "severity", "event", "message", "user", "comment"), String)
    _table("limit_event", {"id": Integer}, time_s=Float, **texts, imported=Boolean, words=String)
    op.create_index("limit_event_time", "limit_event", ["time_s"])
    _table(
        "limit_state",
        {"tag": String, "level": String, "imported": Boolean},
        severity=String,
        message=String,
        raised_s=Float,
        in_condition=Boolean,
        acknowledged_by=String,
        acknowledged_s=Float,
        comment=String,
        words=String,
    )
    op.create_table(
        "layout", Column("id", Integer, primary_key=True), Column("tags", String, nullable=False, unique=True)
    )
    _table("tail", {"riser": Integer, "second": BigInteger}, layout=Integer, data=LargeBinary)
    _table("displaced", {"id": Integer}, riser=Integer, second=BigInteger, layout=Integer, data=LargeBinary)
    op.create_index("displaced_second", "displaced", ["riser", "second"])
    op.create_table(
        "page",
        Column("id", Integer, primary_key=True),
        *(Column(name, Integer, nullable=False) for name in ("size", "layout")),
        *(Column(name, LargeBinary, nullable=False) for name in ("present", "totals")),
        sqlite_autoincrement=True,
    )
    _table("chunk", {"page": Integer, "tag": String}, minutes=LargeBinary, data=LargeBinary)
    _table("hour", {"riser": Integer, "start_s": BigInteger}, page=Integer, size=Integer)
    op.create_index("hour_start", "hour", ["start_s"])
    _table(
        "undo", {"import_id": Integer, "riser": Integer, "start_s": BigInteger}, page=Integer, size=Integer
    )
    _table("import_record", {"id": Integer}, time_s=Float, user=String, undone_by=String, report=String)
    _table(
        "battery",
        {"serial": String, "time_s": Float},
        charge_percent=Float,
        volts=Float,
        temperature_c=Float,
        state=String,
    )
