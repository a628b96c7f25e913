"""Power cuts, full disks, wrong clocks and wrong files."""

import contextlib
import json
import os
import random
import shutil
import sqlite3
import subprocess
import sys
import time

import numpy as np
import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import event

from app.history.export_rows import ExportOptions
from app.online import recorder
from app.station import Station
from app.usecases import (
    accounts,
    archive,
    configuration,
    exclusions,
    history,
    imports,
    ledger,
    limits,
    memory,
)
from riser import tags
from riser.samples import TimeSource
from simulator.faults import Fault
from simulator.simulation import Simulation, demo_site
from storage.database import REVISIONS, StorageError
from storage.history import read
from storage.schema import metadata
from tests.harness import (
    PASSWORD,
    REFERENCE,
    ROOT,
    T0,
    active,
    assert_matches,
    command,
    edited,
    fill,
    read_csv,
    reference_site,
    rrms,
    stored,
    until,
    watching,
    write_csv,
)


def assert_clean(folder):
    if os.environ["RRMS_DATA"].startswith("postgresql:"):
        return  # a seat that is killed cannot hurt the server's files
    with contextlib.closing(sqlite3.connect(folder / "rrms.sqlite")) as connection:
        assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]


def killed(statement, *arguments):
    """Run a command that is killed as it starts its nth SQL statement. False if it ends first."""
    environment = os.environ | {"RRMS_USER": "chief", "RRMS_PASSWORD": PASSWORD}
    ended = subprocess.run(
        [sys.executable, "-m", "tests.die", str(statement), *map(str, arguments)],
        env=environment,
        cwd=ROOT,
        capture_output=True,
    )
    assert ended.returncode in (0, -9, 9), ended.stderr
    return bool(ended.returncode)


def test_a_kill_during_acquisition_costs_two_seconds_at_most_and_limit_states_survive(admin):
    site = edited(
        demo_site(),
        lambda d: [riser.update(limit=[{"tag": "AXIAL_TENSION", "hh": 4000.0}]) for riser in d["riser"][:2]],
    )
    with Simulation(
        site, faults=[Fault("overload", 1, start_s=-9), spike := Fault("overload", 2, start_s=-9)]
    ) as simulation:
        configuration.save(admin, simulation.site)
        simulation.start()
        environment = os.environ | {"RRMS_USER": "chief", "RRMS_PASSWORD": PASSWORD}
        with subprocess.Popen(
            command("acquire"), env=environment, cwd=ROOT, stdout=subprocess.PIPE, encoding="utf-8"
        ) as process:
            try:
                until(
                    lambda: (
                        admin.station.sync()
                        or {f"RIG_{n}_AXIAL_TENSION:HH" for n in (1, 2)} <= active(admin).keys()
                    ),
                    60,
                )
                limits.acknowledge(admin, ["RIG_1_AXIAL_TENSION:HH"], "Seen.")
                simulation.faults.remove(spike)
                until(
                    lambda: admin.station.sync() or not active(admin)["RIG_2_AXIAL_TENSION:HH"].in_condition
                )
                time.sleep(random.Random(1).uniform(1, 2))
            finally:
                process.kill()
            shown = [line.split()[0] for line in process.stdout if "GPS  PO-01" in line]
    assert_clean(admin.station.folder)
    assert stored(admin).seconds[-1] >= np.datetime64(shown[-1][:-1], "s").astype(int) - 1
    states = {row["id"]: row for row in json.loads(rrms("limits", "active", "--json").stdout)}
    first, second = (states[f"RIG_{n}_AXIAL_TENSION:HH"] for n in (1, 2))
    assert (first["state"], first["acknowledged_by"], first["acknowledged_utc"]) == (
        "acknowledged",
        "chief",
        "2026-03-15T00:00:00Z",
    )
    assert second["state"] == "returned, unacknowledged"


def test_a_kill_during_an_import_leaves_all_or_nothing(session, tmp_path):
    path = write_csv(tmp_path / "a.csv", step_s=1200, AXIAL_TENSION=np.linspace(6000, 3000, 60))
    statement, choose, kills = 20, random.Random(2), 0
    while killed(
        statement := statement + choose.randint(20, 45), "import", path, "--riser", 1
    ) and not imports.reports(session):
        assert_clean(session.station.folder)
        assert not (len(stored(session)) or limits.log(session))
        kills += 1
    assert len(stored(session)) == 60 and limits.log(session) and kills >= 3
    imports.undo(session, 1)
    with session.station.database.read() as connection:
        assert connection.exec_driver_sql("SELECT count(*) FROM chunk").scalar() == 0


def test_a_kill_during_eviction_leaves_whole_hours(session):
    fill(session, T0, 60)
    whole = stored(session)
    for statement in random.Random(3).sample(range(60, 250), 3):
        assert killed(statement, "history", "capacity", 0.01, "--evict")
        assert_clean(session.station.folder)
        left = stored(session)
        assert left.seconds[0] % 3600 == 0
        assert_matches(left, whole.between(left.seconds[0], np.inf), 0)
    assert len(left) < len(whole)


def test_a_kill_during_migration_leaves_a_database_that_opens(tmp_path):
    for statement in random.Random(4).sample(range(6, 26), 3):
        folder = tmp_path / str(statement)
        assert killed(statement, "init", "--data", folder)
        with Station(folder) as station:
            assert accounts.needs_setup(station)
        assert_clean(folder)


@contextlib.contextmanager
def pragma(station, text):
    """On every connection, for a while. A page limit makes SQLite meet a full disk."""

    def apply(connection, *_):
        connection.execute(f"PRAGMA {text}")

    engine = station.database._engine.pool
    event.listen(engine, "checkout", apply)
    yield
    event.remove(engine, "checkout", apply)
    engine.dispose()


@contextlib.contextmanager
def locked(station):
    with (
        pragma(station, "busy_timeout = 1"),
        contextlib.closing(sqlite3.connect(station.database.path)) as other,
    ):
        other.execute("BEGIN IMMEDIATE")
        yield


@pytest.mark.parametrize(
    ("trouble", "words"), [(locked, "locked"), (lambda s: pragma(s, "max_page_count = 1"), "full")]
)
def test_a_failing_database_raises_a_limit_keeps_the_dashboard_live_and_loses_nothing(admin, trouble, words):
    with watching(admin, demo_site()) as watch:
        with trouble(admin.station):
            for _ in range(3):
                live = watch.run(10)
                watch.engine.recorder.flush()
            state = active(admin)["STORAGE:failing"]
            assert state.severity == "high" and words in state.message
            assert live.unsaved_samples and live.risers[1].values["AXIAL_TENSION"] > 0
            assert limits.acknowledge(admin, [state.id]) == 1
        assert len(stored(admin)) == 34
        watch.run(3)
        assert not active(admin)


def test_samples_wait_in_bounded_memory_and_those_lost_are_counted(admin, monkeypatch):
    monkeypatch.setattr(recorder, "MAX_UNSAVED_SAMPLES", 5)
    with watching(admin) as watch:
        watch.engine.recorder.flush()
        with locked(admin.station):
            watch.run(8)
            assert (len(watch.engine.recorder), watch.engine.recorder.lost) == (5, 3)


def test_the_computers_clock_jumping_moves_no_sample(admin, clock):
    with watching(admin) as watch:
        start_s = clock.start_s
        watch.faults.append(Fault("gps-loss", start_s=-1e9))
        clock.start_s -= 7200
        watch.run(5)
        assert (stored(admin).seconds - start_s).tolist() == list(range(9))
        assert stored(admin)[tags.TIME_SOURCE][-1] == TimeSource.HOLDOVER


def test_without_gps_a_clock_set_back_overwrites_nothing(admin, clock, tmp_path):
    with watching(admin, edited(reference_site(), lambda d: d.pop("gps"))) as watch:
        before = stored(admin)
        clock.start_s -= 3
        watch.run(5)
        assert_matches(stored(admin).between(0, before.seconds[-1] + 1), before, 0)
    assert history.export(admin, tmp_path / "a.csv", 1, options=ExportOptions(displaced=True)) == 3
    assert {"step", "overlap"} <= {e.level for e in limits.log(admin)}


def test_sleep_leaves_a_gap_and_acquisition_resumes(admin, clock):
    with watching(admin) as watch:
        watch.go_to(8 * 3600)
        watch.run(4)
        assert (stored(admin).seconds - clock.start_s).tolist() == [
            0,
            1,
            2,
            3,
            *range(8 * 3600, 8 * 3600 + 4),
        ]


@pytest.mark.parametrize(
    ("sql", "words"),
    [
        ("UPDATE alembic_version SET version_num = '9999'", "newer release"),
        ("DROP TABLE alembic_version", "not an RRMS database"),
        (None, "malformed"),
        ("", "not a database"),
    ],
)
def test_a_corrupt_or_newer_database_is_refused_and_left_untouched(tmp_path, sql, words):
    path = shutil.copyfile(ROOT / "tests" / "databases" / "0001.sqlite", tmp_path / "rrms.sqlite")
    with contextlib.closing(sqlite3.connect(path)) as connection, connection:
        connection.execute(sql or "")
    if not sql:
        path.write_bytes(path.read_bytes()[:40_000] if sql is None else b"x" * 5000)
    before = path.read_bytes()
    with pytest.raises(StorageError, match=words):
        Station(tmp_path)
    assert path.read_bytes() == before


def test_the_migrations_make_todays_schema(station):
    assert [s.revision for s in ScriptDirectory(ROOT / "storage" / "migrations").walk_revisions()][
        ::-1
    ] == list(REVISIONS)
    with station.database.read() as connection:
        context = MigrationContext.configure(
            connection, opts={"include_name": lambda name, *_: name not in ("statistic", "hour_page")}
        )  # the server's own
        assert compare_metadata(context, metadata) == []
        assert station.database.server or connection.exec_driver_sql("PRAGMA journal_mode").scalar() == "wal"


@pytest.mark.parametrize("revision", REVISIONS)
def test_a_database_of_every_schema_opens_whole(tmp_path, revision):
    """tests/databases/make.py says what each holds."""
    shutil.copyfile(ROOT / "tests" / "databases" / f"{revision}.sqlite", tmp_path / "rrms.sqlite")
    with Station(tmp_path) as station:
        session = accounts.log_in(station, "chief", PASSWORD)
        assert_matches(stored(session).between(0, T0 + 60), read_csv(REFERENCE / "raw.expected.csv"))
        assert stored(session)[tags.ORIGIN].tolist() == [4] * 60 + [1] * 9
        state = active(session)["RIG_1_AXIAL_TENSION:HH"]
        assert (state.acknowledged_by, state.comment) == (
            "watch",
            "Já visto.",
        ) and "above HH 5000 kN" in state.message
        assert [a.name for a in accounts.list_accounts(session)] == ["chief", "watch"]
        assert len(configuration.versions(session)) == (2 if revision == "0001" else 3)
        assert memory.battery_history(session, "SIM-TID-1")[0].charge_percent == 62
        assert archive.buffer_state(session).capacity_bytes == 7e9 and len(accounts.audit_trail(session)) > 5
        imports.undo(session, 1)
        assert len(stored(session)) == 9


def test_schema_0002s_fast_readings_exclusion_and_ledger_open_whole(tmp_path):
    shutil.copyfile(ROOT / "tests" / "databases" / "0002.sqlite", tmp_path / "rrms.sqlite")
    with Station(tmp_path) as station:
        session = accounts.log_in(station, "chief", PASSWORD)
        with station.database.read() as connection:
            fast = read(connection, 9, T0, T0 + 60).fast["loads"]
        expected_kn = 2500 + 200 * np.sin(np.pi * np.arange(600) / 10)
        assert fast["AXIAL_TENSION"] == pytest.approx(expected_kn, abs=0.01)
        assert np.flatnonzero(fast[tags.SCREENED]).tolist() == [300]
        assert [each.reason for each in exclusions.listed(session, 9)] == ["ROV contact"]
        (spot,) = ledger.ledger(session, 9).data["hot_spots"]
        # 25 cycles of 400 kN on 19,482 mm², on curve D's second slope; the first and last are cut short.
        assert spot["measured_damage"] == pytest.approx(25 * (400 / 19.482) ** 5 / 10**15.606, rel=0.03)
