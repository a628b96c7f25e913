"""A private PostgreSQL server for the demo, tests and benchmarks, run from PostgreSQL's own programs.

It lives in a temporary folder, listens on a free loopback port, and is gone when it is closed.
"""

import os
import re
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from riser.errors import Refusal
from riser.words import say
from storage.address import Server
from storage.engines.postgres import connect, refusing
from storage.engines.views import READER_ROLE

SETTING = "RRMS_POSTGRES_BIN"
OWNER = "rrms"  # the seats' role, with no more rights than a production server gives it
_USUAL_FOLDERS = (
    ("/usr/lib/postgresql", "*/bin"),  # Debian and Ubuntu
    ("/usr", "pgsql-*/bin"),  # Red Hat
    ("/opt/homebrew/opt", "postgresql*/bin"),
    ("/usr/local/opt", "postgresql*/bin"),
    ("/Applications/Postgres.app/Contents/Versions", "*/bin"),
    (os.environ.get("PROGRAMFILES", "C:/Program Files"), "PostgreSQL/*/bin"),
)


def programs() -> Path:
    """The folder of initdb and pg_ctl."""
    named = os.environ.get(SETTING)
    folders = [Path(named)] if named else _likely_folders()
    for folder in folders:
        if all(shutil.which(name, path=folder) for name in ("initdb", "pg_ctl", "postgres")):
            return folder
    raise Refusal(
        say(
            "PostgreSQL's programs were not found. Install the server (Debian and Ubuntu: apt install "
            "postgresql; macOS: brew install postgresql; Windows: the installer from postgresql.org), "
            "or name the folder of its initdb in {}.",
            SETTING,
        )
    )


def _likely_folders() -> Iterator[Path]:
    if on_path := shutil.which("initdb"):
        yield Path(on_path).resolve().parent
    for prefix in (os.environ.get("CONDA_PREFIX"), sys.prefix):
        if prefix:
            yield from (Path(prefix, "bin"), Path(prefix, "Library", "bin"))
    for root, pattern in _USUAL_FOLDERS:
        found = Path(root).glob(pattern)
        yield from sorted(
            found, key=lambda path: [int(n) for n in re.findall(r"\d+", str(path))], reverse=True
        )


class Cluster:
    def __init__(self, durable: bool = True, parent: Path | None = None) -> None:
        """One that is not durable never waits for the disk. It survives a restart, but not a power cut."""
        self.programs = programs()
        self.folder = Path(tempfile.mkdtemp(prefix="rrms-pg-", dir=parent))
        self.password = secrets.token_urlsafe(18)  # the owner's; it is written nowhere
        self._data = self.folder / "data"
        self._account = _unprivileged(self.folder)
        self._guard: subprocess.Popen[bytes] | None = None
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port: int = probe.getsockname()[1]
        self._administrator = self._address("postgres", "postgres").with_password(secrets.token_urlsafe(18))
        try:
            self._create(durable)
            self._stop_when_we_die()
            self.start()
            self.administer(f"CREATE ROLE {OWNER} LOGIN PASSWORD '{self.password}'")
            self.administer(f"CREATE ROLE {READER_ROLE} NOLOGIN")
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> "Cluster":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def new_database(self, name: str, template: str = "template0") -> Server:
        self.administer(f'CREATE DATABASE "{name}" OWNER {OWNER} TEMPLATE "{template}"')
        return self._address(OWNER, name).with_password(self.password)

    def new_reader(self, name: str, database: Server) -> Server:
        """A role that can read the three views and nothing else."""
        password = secrets.token_urlsafe(9)
        self.administer(f"CREATE ROLE \"{name}\" LOGIN PASSWORD '{password}' IN ROLE {READER_ROLE}")
        return database.with_options(user=name).with_password(password)

    def administer(self, statement: str) -> None:
        with refusing(self._administrator), closing(connect(self._administrator)) as driver:
            driver.execute(statement.encode())

    def start(self) -> None:
        self._run("pg_ctl", "start", "-w", "-D", self._data, "-l", self.folder / "server.log")

    def stop(self) -> None:
        """As in a crash: it recovers from its log at the next start."""
        self._run("pg_ctl", "stop", "-w", "-D", self._data, "-m", "immediate")

    def close(self) -> None:
        with suppress(Refusal):
            self.stop()
        if self._guard:
            self._guard.kill()
            self._guard.communicate()
        shutil.rmtree(self.folder, ignore_errors=True)

    def _address(self, user: str, name: str) -> Server:
        return Server(()).with_options(user=user, host="127.0.0.1", port=str(self.port), dbname=name)

    def _create(self, durable: bool) -> None:
        first_password = self.folder / "first"  # initdb takes it from a file only
        first_password.write_text(dict(self._administrator.secrets)["password"])
        first_password.chmod(0o644)  # the folder keeps others out
        options = ("-U", "postgres", "-A", "scram-sha-256", "-E", "UTF8", "--no-locale", "--no-sync")
        self._run("initdb", "-D", self._data, *options, "--pwfile", first_password)
        first_password.unlink()
        fits_a_socket = sys.platform != "win32" and len(bytes(self.folder)) < 80
        settings = {
            "listen_addresses": "127.0.0.1",
            "port": str(self.port),
            "unix_socket_directories": str(self.folder) if fits_a_socket else "",
            "fsync": "on" if durable else "off",
            "max_wal_size": "4GB",
            "log_min_error_statement": "panic",  # a statement may hold a password
        }
        with (self._data / "postgresql.conf").open("a", encoding="utf-8") as file:
            for key, value in settings.items():
                file.write("{} = '{}'\n".format(key, value.replace("'", "''")))

    def _stop_when_we_die(self) -> None:
        """A shell waits on a pipe, which closes however this process ends."""
        if sys.platform != "win32":
            script = 'read _; "$0" stop -w -D "$1/data" -m immediate; rm -rf "$1"'
            self._guard = subprocess.Popen(
                ["/bin/sh", "-c", script, self.programs / "pg_ctl", self.folder],
                stdin=subprocess.PIPE,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                start_new_session=True,
                **self._as_its_account(),
            )

    def _as_its_account(self) -> dict[str, Any]:
        environment = {key: value for key, value in os.environ.items() if not key.startswith("PG")}
        return {"env": environment | {"LC_ALL": "C"}, "cwd": self.folder, **self._account}

    def _run(self, program: str, *arguments: str | Path) -> None:
        # Not a pipe: on Windows the server would inherit it, and keep it open.
        with tempfile.TemporaryFile() as output:
            try:
                failed = subprocess.run(
                    [self.programs / program, *arguments],
                    stdin=subprocess.DEVNULL,
                    stdout=output,
                    stderr=output,
                    **self._as_its_account(),
                ).returncode
            except OSError as error:
                raise Refusal(say("PostgreSQL's {} failed: {}", program, error)) from None
            if failed:
                output.seek(0)
                log = self.folder / "server.log"
                said = output.read() + (log.read_bytes()[-600:] if log.exists() else b"")
                raise Refusal(
                    say("PostgreSQL's {} failed: {}", program, said.decode(errors="replace").strip())
                )


def _unprivileged(folder: Path) -> dict[str, Any]:
    """PostgreSQL will not run as root. Give the folder to an account that it will run as."""
    if sys.platform == "win32" or os.geteuid():
        return {}
    import pwd

    nobody = pwd.getpwnam("nobody")
    os.chown(folder, nobody.pw_uid, nobody.pw_gid)
    return {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
