import gc
import itertools
import json
import os
import shlex
import socket
import threading
import time
from pathlib import Path

import keyring
import pytest
from argon2 import PasswordHasher
from click.testing import CliRunner
from hypothesis import settings
from keyring.backends.fail import Keyring as NoKeyring
from PySide6.QtCore import QEvent

from app.login import passwords
from app.office import places
from app.station import Station
from app.usecases import accounts, configuration
from riser import habits
from storage.database import Database
from tests.engines import engines_for
from tests.harness import PASSWORD, REFERENCE, FakeClock, MemoryKeyring
from ui.desktop.preferences import Preferences

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
_DATABASE_NUMBERS = itertools.count()


def pytest_addoption(parser):
    parser.addoption(
        "--postgresql", action="store_true", help="Run every test that has a station on PostgreSQL instead."
    )


def pytest_collection_finish():
    """What has been imported stays, so the collections that tests ask for need not look at it."""
    gc.collect()
    gc.freeze()


def pytest_generate_tests(metafunc):
    if "engine" in metafunc.fixturenames:
        engines = engines_for(metafunc.definition, metafunc.config.getoption("--postgresql"))
        if engines != ["sqlite"]:
            metafunc.parametrize("engine", engines, indirect=True)


@pytest.fixture
def engine(request):
    """That of `station` and `office`. tests/engines.py says which tests run on which."""
    return getattr(request, "param", "sqlite")


@pytest.fixture(scope="session")
def cluster():
    """This worker's own server, with a database to copy that has today's tables."""
    from storage.cluster import Cluster

    with Cluster(durable=False) as cluster:
        Database(cluster.new_database("ready")).close()
        yield cluster


@pytest.fixture
def new_database(cluster, monkeypatch):
    """Makes databases that last for the test: with the tables or, if `empty`, without."""
    monkeypatch.setenv("PGPASSWORD", cluster.password)
    names = []

    def new_database(empty=False):
        names.append(f"test_{next(_DATABASE_NUMBERS)}")
        return cluster.new_database(names[-1], "template0" if empty else "ready")

    yield new_database
    for name in names:
        cluster.administer(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def open_station(request, engine, clock, monkeypatch):
    """Makes a new station of the test's engine, whose folder, or whose seat's, is the one given."""
    new_database = request.getfixturevalue("new_database") if engine == "postgresql" else None

    def open_station(folder):
        with monkeypatch.context() as patch:
            patch.setenv("RRMS_SEAT_FOLDER", str(folder))
            return Station(new_database() if new_database else folder, clock, create=True)

    return open_station


@pytest.fixture(autouse=True)
def _isolated(monkeypatch, tmp_path):
    """No test sees the user's data, keyring or language, and none leaves a thread behind."""
    for name in ("RRMS_USER", "RRMS_PASSWORD", "RRMS_NEW_PASSWORD", "RRMS_DEBUG"):
        monkeypatch.delenv(name, raising=False)
    for name in [name for name in os.environ if name.startswith("PG")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("PGPASSFILE", str(tmp_path / "pgpass"))
    monkeypatch.setenv("RRMS_SEAT_FOLDER", str(tmp_path / "data"))
    monkeypatch.setattr(places, "default_folder", lambda: tmp_path / "default")
    monkeypatch.setenv("RRMS_DATA", str(tmp_path / "data"))
    monkeypatch.setenv("PYTHON_KEYRING_BACKEND", "keyring.backends.fail.Keyring")
    monkeypatch.setattr(passwords, "hasher", PasswordHasher(time_cost=1, memory_cost=8, parallelism=1))
    keyring.set_keyring(NoKeyring())
    before = set(threading.enumerate())
    yield
    habits.use(habits.Habits())
    deadline = time.monotonic() + 5
    while left := [t.name for t in set(threading.enumerate()) - before if not t.name.startswith("Dummy")]:
        assert time.monotonic() < deadline, f"leaked threads: {left}"
        time.sleep(0.01)


@pytest.fixture
def a_keyring():
    keyring.set_keyring(backend := MemoryKeyring())
    return backend


@pytest.fixture
def clock():
    return FakeClock()


@pytest.fixture
def station(tmp_path, open_station, monkeypatch):
    with open_station(tmp_path / "data") as station:
        monkeypatch.setenv("RRMS_DATA", str(station.place))
        yield station


@pytest.fixture
def admin(station):
    """A privileged session in an empty installation."""
    return accounts.set_up(station, "chief", PASSWORD)[0]


@pytest.fixture
def session(admin):
    """The same, with the reference site."""
    configuration.import_file(admin, REFERENCE / "site.toml")
    return admin


@pytest.fixture
def operator(admin):
    accounts.add_account(admin, "watch", "common", PASSWORD)
    return accounts.log_in(admin.station, "watch", PASSWORD)


@pytest.fixture
def office(tmp_path, open_station):
    """A second station."""
    with open_station(tmp_path / "office") as station:
        yield accounts.set_up(station, "engineer", PASSWORD)[0]


@pytest.fixture
def run(admin, monkeypatch):
    """In this process, for speed. Returns stdout, parsed where --json was asked for.

    Outside a URL, @ stands for the test's folder.
    """
    from ui.cli.main import rrms as group

    monkeypatch.setattr("ui.cli.shared.interruption", threading.Event)

    def run(line, **variables):
        here = str(admin.station.folder.parent) + os.sep
        arguments = [part if "://" in part else part.replace("@", here) for part in shlex.split(line)]
        result = CliRunner().invoke(
            group,
            arguments,
            env={"RRMS_USER": "chief", "RRMS_PASSWORD": PASSWORD} | variables,
            catch_exceptions=False,
        )
        admin.station.sync()
        assert result.exit_code == 0, result.output
        return json.loads(result.stdout) if "--json" in arguments else result.stdout

    return run


@pytest.fixture
def field_data():
    if not os.environ.get("RRMS_FIELD_DATA"):
        pytest.skip("RRMS_FIELD_DATA does not name the folder of recordings from ships")
    return Path(os.environ["RRMS_FIELD_DATA"])


@pytest.fixture
def free_port():
    with socket.create_server(("127.0.0.1", 0)) as server:
        return server.getsockname()[1]


@pytest.fixture
def open_window(qapp, monkeypatch):
    """Opens the real window, in English. pytest-qt fails the test on an error in any slot."""
    from ui.desktop import language
    from ui.desktop.application import make_application
    from ui.desktop.window import Window

    monkeypatch.setattr(language, "system_language", lambda: "en")
    make_application()
    windows = []

    def open_window(station, session=None, acquire=False):
        Preferences(acquire=acquire).save(station.folder)
        windows.append(window := Window(station, session))
        window.show()
        return window

    yield open_window
    for window in windows:
        window.may_close = True
        window.close()
        window.deleteLater()
    for widget in qapp.topLevelWidgets():
        widget.hide()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    language.use("en")
    gc.collect()
