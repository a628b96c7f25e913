"""Naming the server, getting in, and keeping its password out of everything."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from app.office import places
from app.station import Station
from app.usecases import accounts, office
from riser.errors import Refusal
from storage.cluster import SETTING, Cluster
from storage.errors import StorageError, Unreachable
from tests.harness import PASSWORD, ROOT, rrms
from tests.seats import sql


@pytest.mark.parametrize(
    ("url", "shown"),
    [
        ("postgresql://rrms@127.0.0.1:5433/fleet", "postgresql://rrms@127.0.0.1:5433/fleet"),
        ("postgres://rrms:s%40cret@localhost/fleet", "postgresql://rrms@localhost/fleet"),
        ("postgresql://rrms:@/fleet?host=/tmp/a%20b", "postgresql://rrms@/fleet?host=/tmp/a%20b"),
        (
            "postgresql://[::1]:5/a?password=s%40cret&sslmode=require",
            "postgresql:///a?host=%3A%3A1&port=5&sslmode=require",
        ),
    ],
)
def test_an_address_is_shown_without_its_password(url, shown):
    server = places.place_of(url)
    assert str(server) == shown and "cret" not in repr(server)
    assert places.place_of(shown) == server


@pytest.mark.parametrize(
    "text",
    [
        "mysql://rrms:secret@localhost/fleet",
        "postgresql+psycopg://rrms:secret@localhost/fleet",
        "postgresql://rrms:a@secret@localhost/fleet",
        "postgresql://rrms:secret/1@localhost/fleet",
        "postgresql://rrms:secret%zz@localhost/fleet",
        "postgresql://rrms:secret@localhost/fleet?colour=red",
        "host=localhost password=secret",
        Path("postgresql://rrms:secret@localhost/fleet"),
    ],
)
def test_a_wrong_address_is_refused_unquoted_and_never_becomes_a_folder(text, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(Refusal, match="not an address") as raised:
        Station(text, create=True)
    assert "secret" not in str(raised.value) and not list(tmp_path.iterdir())


@pytest.mark.parametrize("text", ["data", r"C:\RRMS", "C://RRMS", "postgres/data", "hostel"])
def test_a_folder_stays_a_folder(text):
    assert places.place_of(text) == Path(text)


@pytest.mark.skipif(sys.platform == "win32", reason="it has no such socket")
def test_init_makes_the_tables_through_the_socket_form(cluster, new_database):
    server = new_database(empty=True)
    url = f"postgresql://rrms:@/{dict(server.options)['dbname']}?host={cluster.folder}&port={cluster.port}"
    with pytest.raises(Refusal, match="rrms init"):
        Station(url)
    assert sql(server, "SELECT to_regclass('account')::text") == [(None,)]
    assert rrms("init", RRMS_DATA=url).returncode == 0
    with Station(server) as station:
        assert accounts.log_in(station, "chief", PASSWORD).privileged


def test_a_database_of_another_program_is_left_alone(new_database):
    sql(server := new_database(empty=True), "CREATE TABLE wells (name text)")
    with pytest.raises(StorageError, match="not an RRMS database"):
        Station(server, create=True)
    assert sql(server, "SELECT tablename::text FROM pg_tables WHERE schemaname = 'public'") == [("wells",)]


def test_the_password_comes_from_the_keyring_or_a_password_file(
    admin, run, cluster, a_keyring, monkeypatch, tmp_path
):
    url = str(admin.station.place)
    run("office password")
    monkeypatch.delenv("PGPASSWORD")
    assert run("users list --json")[0]["name"] == "chief"
    run("office password --forget")
    with pytest.raises(Unreachable, match="rrms office password"):
        Station(url)
    with pytest.raises(Unreachable, match="authentication failed"):
        office.reach(places.server_of(url).with_password("wrong"), keep_password=True)
    assert not a_keyring.entries
    (tmp_path / "pgpass").write_text(f"127.0.0.1:{cluster.port}:*:rrms:{cluster.password}\n")
    (tmp_path / "pgpass").chmod(0o600)
    assert run("users list --json")


def test_the_password_is_in_no_message_file_or_bundle(session, run, cluster, monkeypatch, tmp_path):
    monkeypatch.delenv("PGPASSWORD")
    url = str(session.station.place).replace("rrms@", f"rrms:{cluster.password}@")
    places.make_usual(places.place_of(url))
    lines = ("support-bundle @bundle.zip", "backup create @backup", "campaign trip @trip", "audit")
    said = "".join(run(line, RRMS_DATA=url) for line in lines)
    failed = rrms("audit", RRMS_DATA=url + "_gone", RRMS_DEBUG="1")
    assert failed.returncode and "does not exist" in failed.stderr and "Traceback" not in failed.stderr
    with zipfile.ZipFile(tmp_path / "bundle.zip") as bundle:
        bundled = b"".join(map(bundle.read, bundle.namelist()))
    assert str(session.station.place).encode() in bundled
    files = b"".join(path.read_bytes() for path in tmp_path.rglob("*") if path.is_file())
    assert cluster.password.encode() not in (said + failed.stderr).encode() + bundled + files


def test_text_that_postgresql_cannot_hold_is_no_fault(admin):
    with pytest.raises(Refusal, match="Wrong user name"):
        accounts.log_in(admin.station, "a\0b", PASSWORD)


def test_a_vessels_command_imports_neither_the_servers_driver_nor_alembic(new_vessel):
    script = (
        "import sys; from ui.cli.main import rrms; rrms(['limits', 'active'], standalone_mode=False); "
        "sys.exit(' '.join({'psycopg', 'alembic'} & set(sys.modules)) or 0)"
    )
    variables = {
        "RRMS_DATA": str(new_vessel().station.folder),
        "RRMS_USER": "chief",
        "RRMS_PASSWORD": PASSWORD,
    }
    ended = subprocess.run(
        [sys.executable, "-c", script], env=os.environ | variables, cwd=ROOT, capture_output=True
    )
    assert (ended.returncode, ended.stderr) == (0, b"")


def test_without_postgresql_a_message_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.setenv(SETTING, str(tmp_path))
    with pytest.raises(Refusal, match="apt install postgresql"):
        Cluster()
