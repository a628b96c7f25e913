"""Settings, configuration versions, the audit trail and battery readings."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from sqlalchemy import Connection, delete, func, insert, select

from riser.config import Riser
from riser.records import AuditEntry, Battery, ConfigVersion
from storage.engines import number_or_zero, upsert
from storage.schema import audit, battery, config_version, setting


def get_setting(connection: Connection, key: str, default: Any = None) -> Any:
    text = connection.scalar(select(setting.c.value).where(setting.c.key == key))
    return default if text is None else json.loads(text)


def put_setting(connection: Connection, key: str, value: object) -> None:
    upsert(connection, setting, [{"key": key, "value": json.dumps(value)}])


def remove_setting(connection: Connection, key: str) -> None:
    connection.execute(delete(setting).where(setting.c.key == key))


def latest_version(connection: Connection) -> int:
    """Zero until a configuration is saved."""
    return number_or_zero(connection, func.max(config_version.c.version), ~config_version.c.adopted)


def free_version(connection: Connection) -> int:
    return number_or_zero(connection, func.max(config_version.c.version)) + 1


def config_document(connection: Connection, version: int) -> Any:
    text = connection.scalar(select(config_version.c.document).where(config_version.c.version == version))
    return None if text is None else json.loads(text)


def riser_in(connection: Connection, version: int, number: int) -> Riser | None:
    risers = (config_document(connection, version) or {}).get("riser", ())
    return next((Riser.model_validate(riser) for riser in risers if riser["number"] == number), None)


def config_versions(connection: Connection) -> list[ConfigVersion]:
    columns = config_version.c
    rows = connection.execute(
        select(columns.version, columns.time_s, columns.user, columns.adopted).order_by(columns.version)
    )
    return [ConfigVersion(*row) for row in rows]


def add_config(connection: Connection, version: ConfigVersion, document: object) -> None:
    connection.execute(insert(config_version).values(document=json.dumps(document), **asdict(version)))


def add_audit(connection: Connection, entries: Sequence[AuditEntry]) -> None:
    if entries:
        connection.execute(insert(audit), [asdict(entry) for entry in entries])


def audit_trail(connection: Connection, newest: int | None = None) -> list[AuditEntry]:
    """Oldest first."""
    columns = [column for column in audit.c if column.name != "id"]
    query = select(*columns).order_by(audit.c.id.desc()).limit(newest)
    return [AuditEntry(*row) for row in connection.execute(query)][::-1]


def last_audited(connection: Connection, but_for: Sequence[str]) -> int:
    """The id of the newest entry whose action is none of these."""
    query = select(audit.c.id).where(audit.c.action.not_in(but_for)).order_by(audit.c.id.desc()).limit(1)
    newest = connection.scalar(query)
    return 0 if newest is None else int(newest)


def add_battery(connection: Connection, serial: str, reading: Battery) -> None:
    upsert(connection, battery, [asdict(reading) | {"serial": serial}])


def battery_history(connection: Connection, serial: str) -> list[Battery]:
    columns = [column for column in battery.c if column.name != "serial"]
    query = select(*columns).where(battery.c.serial == serial).order_by(battery.c.time_s)
    return [Battery(*row) for row in connection.execute(query)]
