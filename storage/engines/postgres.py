"""PostgreSQL: the office's database, shared by its seats.

Writers take turns on one lock, as they do in SQLite, so that a transaction means the same on both engines.
Every lock is the server's own and goes with its connection, so a seat that dies leaves none.
"""

import hashlib
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from functools import cache, partial
from typing import Any, Self, cast

import psycopg
from psycopg.types.string import StrDumperUnknown
from sqlalchemy import Connection, Insert, Table, create_engine, event, exc
from sqlalchemy.dialects.postgresql import insert
from sqlalchemy.pool import ConnectionPoolEntry

from riser.words import say
from storage.address import Server
from storage.engines import T, views
from storage.errors import StorageError, Unreachable

NUL_STAND_IN = "\uffff"  # PostgreSQL's text cannot hold a NUL
_KEPT_CONNECTIONS = 3
Driver = psycopg.Connection[Any]

# Both ends notice within half a minute that the other has lost its power or its network.
_CLIENT_DEFAULTS = {
    "fallback_application_name": "RRMS",
    "connect_timeout": "10",
    "keepalives_idle": "10",
    "keepalives_interval": "5",
    "keepalives_count": "3",
    "tcp_user_timeout": "30000",
}
_SESSION = """
    SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3;
    SET tcp_user_timeout = '30s'; SET lock_timeout = '120s'; SET jit = off
"""


def _key(name: str) -> int:
    return int.from_bytes(hashlib.sha256(f"rrms {name}".encode()).digest()[:7])


_READ = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"
# READ COMMITTED, so as to see what the writer before it wrote. A seat that hangs in its turn is cut off.
_WRITE = f"""
    BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '90s';
    SELECT pg_advisory_xact_lock({_key("write")})
"""
_REVISION = "SELECT max(version_num) FROM alembic_version"
_TABLES = """
    SELECT relname FROM pg_class c WHERE relkind IN ('r', 'p') AND relnamespace = to_regnamespace(
        quote_ident(current_schema())
    ) AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = c.oid AND deptype = 'e')
"""  # but for those of extensions


class Postgres:
    def __init__(self, server: Server, revision: str) -> None:
        """Each transaction checks `revision`, since another seat may migrate while this one is open."""
        self._server = server
        self._revision = revision
        self.pool = create_engine(
            "postgresql+psycopg://",
            creator=partial(connect, server),
            pool_size=_KEPT_CONNECTIONS,
            max_overflow=-1,
            use_native_hstore=False,
        )
        self._closed = False
        event.listen(self.pool, "checkin", self._close_if_late)

    def read(self) -> AbstractContextManager[Connection]:
        return self._transaction(_READ)

    def write(self) -> AbstractContextManager[Connection]:
        return self._transaction(_WRITE)

    def look_up(self, find: Callable[[Connection], T]) -> T:
        with refusing(self._server):
            try:
                with self.pool.connect() as connection:
                    return find(connection)
            except exc.DBAPIError as error:
                if not error.connection_invalidated:
                    raise
        with self.read() as connection:  # on a new connection, after a restart
            return find(connection)

    @contextmanager
    def migrating(self) -> Iterator[Connection]:
        with self._transaction(_WRITE, any_revision=True) as connection:
            yield connection
            views.create(connection)

    def locks(self) -> "AdvisoryLocks":
        return AdvisoryLocks(self._server)

    def survey(self) -> tuple[bool, str | None]:
        with self._transaction(_READ, any_revision=True) as connection:
            names = connection.exec_driver_sql(_TABLES).scalars().all()
            if "alembic_version" not in names:
                return bool(names), None
            return True, connection.exec_driver_sql(_REVISION).scalar()

    def adopt(self, empty: bool) -> None:
        if empty:
            with self._transaction(_READ, any_revision=True) as connection:
                encoding = connection.exec_driver_sql("SHOW server_encoding").scalar()
            if encoding not in ("UTF8", "SQL_ASCII"):
                raise StorageError(
                    say("{} has the encoding {}. Create it again with UTF8.", self._server, encoding)
                )

    def size_bytes(self, connection: Connection) -> int:
        return int(connection.exec_driver_sql("SELECT pg_database_size(current_database())").scalar_one())

    def close(self) -> None:
        self._closed = True
        self.pool.dispose()

    def _close_if_late(self, driver: Driver | None, record: ConnectionPoolEntry) -> None:
        """A thread may still have been at work when the database was closed."""
        if self._closed and driver:
            record.invalidate()

    @contextmanager
    def _transaction(self, begin: str, any_revision: bool = False) -> Iterator[Connection]:
        script = begin if any_revision else f"{begin}; {_REVISION}"
        with refusing(self._server):
            connection, revision = self._begun(script)
            with connection, connection.begin():
                if not any_revision and revision != self._revision:
                    raise StorageError(
                        say("{} is from a newer release of RRMS. Install that one to open it.", self._server)
                    )
                yield connection

    def _begun(self, script: str, retries: int = _KEPT_CONNECTIONS) -> tuple[Connection, object]:
        """In one round trip. A pooled connection that a restart has broken gives way to a new one."""
        connection = self.pool.connect()
        driver = driver_of(connection)
        try:
            return connection, _last_value(driver, script)
        except BaseException as error:
            broken = driver.closed and isinstance(error, psycopg.Error)
            connection.invalidate()
            connection.close()
            if not (broken and retries):
                raise
        return self._begun(script, retries - 1)


class AdvisoryLocks:
    """On a connection of their own, which is never opened again: if it answers, it still holds them."""

    def __init__(self, server: Server) -> None:
        self._server = server
        with refusing(server):
            self._driver = connect(server)

    def take(self, name: str, shared: bool = False) -> bool:
        function = "pg_try_advisory_lock_shared" if shared else "pg_try_advisory_lock"
        with refusing(self._server):
            return bool(_last_value(self._driver, f"SELECT {function}({_key(name)})"))

    def check(self) -> None:
        with refusing(self._server):
            self._driver.execute("SELECT 1")

    def close(self) -> None:
        with suppress(psycopg.Error):
            self._driver.execute("SELECT pg_advisory_unlock_all()")  # closing would free them a moment later
        self._driver.close()


@cache
def upsert_into(table: Table) -> Insert:
    statement = insert(table)
    others = {column.name: statement.excluded[column.name] for column in table.c if not column.primary_key}
    return statement.on_conflict_do_update(index_elements=list(table.primary_key), set_=others)


def copy_in(connection: Connection, table: Table, rows: bytes) -> None:
    """The quickest way in for many rows, which are in COPY's binary format."""
    with driver_of(connection).cursor().copy(f"COPY {table.name} FROM STDIN (FORMAT BINARY)") as copy:
        copy.write(b"PGCOPY\n\xff\r\n\0" + bytes(8) + rows + b"\xff\xff")


def last_number(connection: Connection, table: Table) -> int:
    """The highest id that the table has ever given, or 0."""
    assert table.autoincrement_column is not None
    query = "SELECT coalesce(pg_sequence_last_value(pg_get_serial_sequence(%s, %s)::regclass), 0)"
    arguments = (f'"{table.name}"', table.autoincrement_column.name)
    return int(connection.exec_driver_sql(query, arguments).scalar_one())


def continue_numbering(connection: Connection, table: Table, last: int) -> None:
    """After rows have come with their own ids."""
    assert table.autoincrement_column is not None
    arguments = (f'"{table.name}"', table.autoincrement_column.name, last)
    connection.exec_driver_sql("SELECT setval(pg_get_serial_sequence(%s, %s), %s)", arguments)


def driver_of(connection: Connection) -> Driver:
    return cast(Driver, connection.connection.driver_connection)


def connect(server: Server) -> Driver:
    """With no transaction open: BEGIN is ours to send."""
    options: dict[str, Any] = _CLIENT_DEFAULTS | dict(server.options) | dict(server.secrets)
    options["client_encoding"] = "UTF8"
    driver = psycopg.connect(autocommit=True, prepare_threshold=None, cursor_factory=_BinaryCursor, **options)
    try:
        driver.adapters.register_dumper(str, _TextDumper)
        _last_value(driver, _SESSION)
    except BaseException:
        driver.close()
        raise
    return driver


@contextmanager
def refusing(server: Server) -> Iterator[None]:
    """Turn the driver's errors into words."""
    try:
        yield
    except (exc.DBAPIError, psycopg.Error) as error:
        cause = error.orig if isinstance(error, exc.DBAPIError) else error
        if not isinstance(cause, psycopg.Error):
            raise  # a file's, inside this transaction
        raise _refusal(server, cause) from None  # SQLAlchemy's own text would list the values


def _refusal(server: Server, error: psycopg.Error) -> StorageError:
    reason = (error.diag.message_primary or str(error)).strip().partition("\n")[0].rstrip(".")
    reason = reason.rpartition("failed: ")[2].removeprefix("FATAL:").strip()
    lost = isinstance(error, psycopg.OperationalError) and (error.sqlstate or "08").startswith(("08", "57P"))
    if not lost:
        return StorageError(say("The database {} cannot be used: {}.", server, reason))
    if "password" in reason:
        advice = say("Keep its password with 'rrms office password', or give it in PGPASSWORD.")
    else:
        advice = say("Work that it had confirmed is safe. Try again once it answers.")
    return Unreachable(say("The database {} cannot be reached: {}. {}", server, reason, advice))


def _last_value(driver: Driver, script: str) -> object:
    """Several statements go in one round trip only with results as text."""
    with psycopg.Cursor(driver) as cursor:
        cursor.execute(script)
        while cursor.nextset():
            pass
        row = cursor.fetchone() if cursor.description else None
    return row[0] if row else None


class _BinaryCursor(psycopg.Cursor[Any]):
    """As text, samples would cross the network in hexadecimal, at twice the size."""

    def execute(self, query: Any, params: Any = None, **options: Any) -> Self:
        # SQLAlchemy can read the catalogue, as a migration may ask it to, only as text.
        return super().execute(query, params, **({"binary": "pg_catalog" not in str(query)} | options))


class _TextDumper(StrDumperUnknown):
    def dump(self, obj: str) -> Any:
        return super().dump(obj.replace("\0", NUL_STAND_IN))
