"""Exclusions and notes that came with a merge go when it is undone, unless a later merge had them too."""

from collections.abc import Collection

from sqlalchemy import Connection, Table, delete, select, update

from storage import records


def claim(connection: Connection, table: Table, ids: Collection[int], import_id: int) -> None:
    """This merge brought these rows too, and found them there."""
    if ids:
        claims = _claims(connection, table)
        claims[import_id] = sorted(ids)
        _keep(connection, table, claims)


def remove(connection: Connection, table: Table, import_id: int) -> None:
    """Each of the merge's rows passes to the oldest merge that claims it, or else goes without trace."""
    claims = _claims(connection, table)
    claims.pop(import_id, None)
    _keep(connection, table, claims)
    own = table.c.import_id == import_id
    left = set(connection.scalars(select(table.c.id).where(own)))
    for heir, ids in sorted(claims.items()):
        inherited = left.intersection(ids)
        if inherited:
            connection.execute(update(table).where(table.c.id.in_(inherited)).values(import_id=heir))
            left -= inherited
    connection.execute(delete(table).where(own))


def _claims(connection: Connection, table: Table) -> dict[int, list[int]]:
    """Rows' ids, by merge."""
    return dict(records.get_setting(connection, _setting(table), []))


def _keep(connection: Connection, table: Table, claims: dict[int, list[int]]) -> None:
    if claims:
        records.put_setting(connection, _setting(table), list(claims.items()))
    else:
        records.remove_setting(connection, _setting(table))


def _setting(table: Table) -> str:
    return f"{table.name}_claims"
