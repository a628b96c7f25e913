"""No output replaces a database, no flipped bit becomes a number, and no kill leaves a mess."""

import contextlib
import os
import random
import shutil
import signal
import sqlite3
import subprocess
import sys
import time

import numpy as np
import pytest

from app.station import Station
from app.usecases import accounts, archive, history, imports, memory
from riser.errors import Refusal
from riser.sources import parse_source
from simulator.simulation import Simulation
from storage.files import sha256_of
from tests.campaigns import write_twins
from tests.harness import (
    PASSWORD,
    REFERENCE,
    ROOT,
    T0,
    active,
    assert_matches,
    at_sea,
    fill,
    read_csv,
    stored,
)

RELEASED = ROOT / "tests" / "databases" / "0001.sqlite"
OUTPUTS = (
    "campaign export {} --riser 1",
    "config export {}",
    "support-bundle {}",
    "export {} --riser 1",
    "limits log --out {}",
    "audit --out {}",
    "fatigue --riser 1 --curve D --environment cp --out {}",
)
posix = pytest.mark.skipif(os.name != "posix", reason="it needs POSIX signals and limits")


@pytest.mark.parametrize("line", OUTPUTS)
def test_no_output_replaces_a_database_or_a_backup(session, run, tmp_path, line):
    at_sea(session, 30)
    suffix = ".pdf" if line.startswith("fatigue") else ".csv"
    archive.back_up(session, backup := tmp_path / f"backup{suffix}")
    (link := tmp_path / f"link{suffix}").symlink_to(session.station.database.path)
    before = sha256_of(backup)
    for target in (backup, link, session.station.database.path, tmp_path / "data" / "rrms.sqlite-wal"):
        with pytest.raises(Refusal, match=r"Choose another|Cannot write rrms.sqlite.*name the file"):
            run(line.format(target))
    assert sha256_of(backup) == before and link.is_symlink() and len(stored(session)) == 30
    run(line.format(tmp_path / f"ordinary{suffix}"))


def flip_a_bit(session, table, column, hour_s, seed):
    with contextlib.closing(sqlite3.connect(session.station.database.path)) as connection, connection:
        page = connection.execute("SELECT page FROM hour WHERE start_s = ?", [hour_s]).fetchone()[0]
        own = f"{'id' if table == 'page' else 'page'} = {page}"
        row, blob = connection.execute(f"SELECT rowid, {column} FROM {table} WHERE {own}").fetchone()
        bit, blob = random.Random(seed).randrange(8 * len(blob)), bytearray(blob)
        blob[bit // 8] ^= 1 << bit % 8
        connection.execute(f"UPDATE {table} SET {column} = ? WHERE rowid = ?", [bytes(blob), row])


@pytest.mark.parametrize(
    ("table", "column"), [("chunk", "data"), ("chunk", "minutes"), ("page", "present"), ("page", "totals")]
)
def test_a_flipped_bit_is_reported_and_never_exported(session, run, tmp_path, table, column):
    fill(session, T0, 3)
    run("export @whole.csv --riser 1")
    flip_a_bit(session, table, column, T0 + 3600, seed=column)
    run("export @after.csv --riser 1")
    whole = read_csv(tmp_path / "whole.csv")
    after = read_csv(tmp_path / "after.csv").on(whole.seconds)
    in_the_hour = whole.seconds // 3600 == T0 // 3600 + 1
    for tag, values in whole.columns.items():
        same = (after[tag] == values) | np.isnan(values)
        assert (same | (in_the_hour & np.isnan(after[tag]))).all()
    (message,) = history.check(session)
    assert "iser 1" in message and "01:00:00" in message and "RIG_1_HISTORY:damaged" in active(session)
    with pytest.raises(Refusal, match="damaged"):
        archive.back_up(session, tmp_path / "backup")
    with pytest.raises(Refusal, match="damaged"):
        archive.verify(session, tmp_path / "backup")


def test_a_backup_holds_the_device_dumps(session, office, tmp_path):
    with Simulation(session.station.site, clock=session.station.clock) as simulation:
        memory.download(session, parse_source(simulation.add_memory("TID")[1]))
    archive.back_up(session, tmp_path / "backup")
    archive.restore(office, tmp_path / "backup")
    ours, theirs = (
        {p.name: p.read_bytes() for p in (s.station.folder / "dumps").iterdir()} for s in (session, office)
    )
    assert ours and ours == theirs


def test_a_released_backup_restores_and_merges_whole(office, tmp_path):
    backup = shutil.copyfile(RELEASED, tmp_path / "old")
    expected = read_csv(REFERENCE / "raw.expected.csv")
    archive.merge_campaign(office, backup)
    assert_matches(stored(office).between(0, T0 + 60), expected)
    archive.restore(office, backup)
    session = accounts.log_in(office.station, "chief", PASSWORD)
    assert_matches(stored(session).between(0, T0 + 60), expected)
    assert sha256_of(backup) == sha256_of(RELEASED)


def killed_at_any_instant(arguments, prepare, check, kills):
    """One whole run gives the duration. Then each run is killed at a seeded share of it."""
    environment = os.environ | {"RRMS_USER": "chief", "RRMS_PASSWORD": PASSWORD}
    duration_s = None
    for attempt in range(kills + 1):
        prepare()
        line = [sys.executable, "-m", "tests.ready", *map(str, arguments)]
        with subprocess.Popen(line, env=environment, cwd=ROOT, stdout=subprocess.PIPE) as process:
            process.stdout.readline()
            started_s = time.monotonic()
            if duration_s is None:
                assert process.wait() == 0
                duration_s = time.monotonic() - started_s
            else:
                time.sleep(duration_s * (attempt - random.Random(attempt).random()) / kills)
                process.kill()
        check()


def strays(folder):
    known = ("rrms.sqlite", "rrms.log", "logs", "dumps", "replaced-", "preferences")
    return [
        path.name for path in folder.iterdir() if not path.name.startswith(known) and path.suffix != ".lock"
    ]


@pytest.mark.parametrize("verb", ["migrate", "merge", "restore"])
def test_a_kill_at_any_instant_leaves_all_or_nothing_and_no_stray_file(session, tmp_path, verb):
    fill(session, T0 - 20 * 3600, 20)
    (outbox := tmp_path / "outbox").mkdir()
    archive.back_up(session, outbox / "backup")
    archive.export_campaign(session, outbox / "campaign", [1])
    sent, folder = sorted(outbox.iterdir()), tmp_path / "victim"
    line, outcomes = {
        "migrate": (["history", "status"], {69}),
        "merge": (["campaign", "merge", outbox / "campaign"], {69, 72_069}),
        "restore": (["backup", "restore", outbox / "backup"], {69, 72_000}),
    }[verb]

    def prepare():
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        shutil.copyfile(RELEASED, folder / "rrms.sqlite")
        if verb != "migrate":
            with Station(folder):
                pass

    def check():
        with Station(folder) as station:
            found = stored(accounts.log_in(station, "chief", PASSWORD))
        assert len(found) in outcomes
        if len(found) == 69:
            assert_matches(found.between(0, T0 + 60), read_csv(REFERENCE / "raw.expected.csv"))
        assert not strays(folder) and sorted(outbox.iterdir()) == sent

    killed_at_any_instant(
        [*line, "--data", folder], prepare, check, kills=int(os.environ.get("RRMS_KILLS", 3))
    )


@posix
def test_a_full_disk_ends_a_workbook_plainly_and_keeps_the_old_one(session, tmp_path):
    import resource

    fill(session, T0, 2)
    (outbox := tmp_path / "outbox").mkdir()
    (target := outbox / "a.xlsx").write_text("the old one")
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (300_000, limits[1]))
    try:
        with pytest.raises(Refusal, match=r"Cannot write .*a\.xlsx"):
            history.export(session, target, 1)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)
    assert list(outbox.iterdir()) == [target] and target.read_text() == "the old one"


def test_a_report_from_1970_to_9999_is_that_of_the_data(session, run):
    at_sea(session, 700)
    ages = "--from 1970-01-01T00:00:00Z --to 9999-12-31T00:00:00Z"
    line = "fatigue --riser 1 --curve D --environment cp --json"
    assert run(f"{line} {ages}")["damage"] == run(line)["damage"]
    assert "FATIGUE" in run(f"report --riser 1 {ages} --out @a.pdf")
    run(f"export @a.csv --riser 1 {ages} --step 60")


def test_a_day_of_a_noisy_full_riser_takes_under_15_mb(session, tmp_path):

    write_twins(tmp_path, hours=8)
    imports.import_files(session, [tmp_path / "clean.csv"], 1)
    assert 3 * archive.buffer_state(session).used_bytes < 15e6
