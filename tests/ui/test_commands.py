"""The `rrms` command, run as a user's script runs it."""

import json
import subprocess

import pytest
from pytest import approx

from riser import words
from riser.errors import Refusal
from simulator.simulation import Simulation
from tests.harness import (
    REFERENCE,
    ROOT,
    at_sea,
    command,
    read_csv,
    rrms,
    write_csv,
)


def test_from_init_to_export_against_the_simulator(tmp_path):
    assert "Recovery code" in rrms("init").stdout
    serve = command(
        "simulate",
        "--config",
        REFERENCE / "site.toml",
        "--free-ports",
        "--write-config",
        tmp_path / "site.toml",
        "--fault",
        "overload:1",
    )
    with subprocess.Popen(serve, cwd=ROOT, stdout=subprocess.PIPE, text=True) as simulator:
        try:
            assert any("running" in line for line in simulator.stdout)
            assert rrms("config", "import", tmp_path / "site.toml").returncode == 0
            assert "axial tension" in rrms("acquire", "--seconds", 6).stdout
        finally:
            simulator.terminate()
    assert rrms("export", tmp_path / "out.csv", "--riser", 1).returncode == 0
    assert read_csv(tmp_path / "out.csv")["TOP_ANGLE"][-1] == approx(12, abs=3)
    states = {state["id"]: state for state in json.loads(rrms("limits", "active", "--json").stdout)}
    assert (
        states["RIG_1_AXIAL_TENSION:H"].items()
        >= {"tag": "RIG_1_AXIAL_TENSION", "level": "H", "severity": "medium", "acknowledged": False}.items()
    )


@pytest.mark.parametrize(
    ("arguments", "variables", "message"),
    [
        (["init"], {}, "already set up"),
        (["limits", "active", "--json"], {"RRMS_PASSWORD": "wrong"}, "Wrong user name or password"),
        (["config", "import", REFERENCE / "site.toml"], {"RRMS_USER": "watch"}, "Only a privileged account"),
        (["export", "a.csv", "--riser", 1, "--from", "yesterday"], {}, "is not a time"),
        (["login"], {}, "no usable keyring"),
    ],
)
def test_a_refusal_is_a_plain_message_on_stderr(operator, arguments, variables, message):
    ended = rrms(*arguments, **variables)
    assert (
        (ended.returncode, ended.stdout) == (1, "")
        and message in ended.stderr
        and "Traceback" not in ended.stderr
    )


def test_the_demo_with_no_display_leaves_a_csv_and_a_picture_and_no_data(tmp_path):
    ended = rrms("demo", "--seconds", 14, "--out", tmp_path / "out", QT_QPA_PLATFORM="offscreen")
    assert ended.returncode == 0 and "SIMULATED" in ended.stdout and "LIMIT medium: Riser 1" in ended.stdout
    assert (
        len(read_csv(tmp_path / "out" / "riser-1.csv")) > 4 * 3600
        and (tmp_path / "out" / "dashboard.png").stat().st_size > 10_000
    )
    assert not (tmp_path / "data").exists()


def test_selftest():
    ended = rrms("selftest", QT_QPA_PLATFORM="offscreen")
    assert (
        ended.returncode == 0
        and ended.stdout.count("ok  ") == 11
        and "Keyring: there is none" in ended.stdout
    ), ended.stdout


def test_a_saved_login_stands_in_for_the_password(run, a_keyring):
    run("users add ana --role common", RRMS_NEW_PASSWORD="another one")
    run("login", RRMS_USER="ana", RRMS_PASSWORD="another one")
    assert run("audit --json", RRMS_USER="", RRMS_PASSWORD="")[-1]["user"] == "ana"
    run("logout")
    assert not a_keyring.entries


def test_import_limits_export_and_undo(session, run, tmp_path):
    write_csv(tmp_path / "a.csv", Pull=[3000, 5100, 3000])
    assert run("import @a.csv --riser 1 --map Pull=AXIAL_TENSION --keep-map --json")["stored"] == 3
    assert "Already there: 3" in run("import @a.csv --riser 1")
    log = [(e["time_utc"], e["event"]) for e in run("limits log --json") if e["level"] == "HH"]
    assert log == [("2026-03-14T00:00:01Z", "raised"), ("2026-03-14T00:00:02Z", "cleared")]
    assert "Acknowledged 2" in run("limits ack --all") and run("limits active --json") == []
    run("export @b.csv --riser 1 --from 2026-03-13T21:00:01-03:00 --tags axial_tension")
    assert read_csv(tmp_path / "b.csv")["AXIAL_TENSION"].tolist() == [5100, 3000]
    run("imports undo 1")
    assert run("history status --json")["risers"]  # the second import brought the same rows
    run("imports undo 2")
    assert run("history status --json")["risers"] == []
    assert run("imports list --json")[0]["undone_by"] == "chief"


def test_analyses_and_archives(admin, office, run):
    at_sea(admin, 700)
    wave = run(
        "catenary --height 2400.3 --top-angle 12 --wet-weight 168 --buoyant-weight -261 --upper-length "
        "2500 --buoyant-length 600 --json"
    )
    assert (wave["suspended_length_m"], wave["tdp_distance_m"]) == approx((3816.9, 2380.28), abs=0.1)
    plain, doubled = (
        run(f"fatigue --riser 1 --curve D --environment free --scf {scf} --json") for scf in (1, 2)
    )
    assert (doubled["damage"] / plain["damage"], plain["coverage"]) == approx((8, 1))
    assert run("fatigue --riser 1 --curve 3,11.687 --json")["damage"] == approx(plain["damage"])
    for line in ("touchdown", "motion", "envelope summary", "commission"):
        assert run(f"{line} --riser 1 --json")["assumptions"] and "PO-01" in run(f"{line} --riser 1")
    assert "FADIGA" in run("report --riser 1 --language pt --out @report.pdf")
    words.use_translator(str)
    assert run("envelope limits --riser 1 --json")[0]["h"] == 2990
    run("backup create @backup")
    with pytest.raises(Refusal, match="exists"):
        run("backup create @backup")
    run("backup create @backup --force")
    assert "is whole" in run("backup verify @backup") and "700 seconds" in run("history reprocess --riser 2")
    run("campaign export @campaign --riser 3")
    assert run("campaign merge @campaign --data @office --json", RRMS_USER="engineer")["seconds"] == 700


def test_a_tid_from_the_command_line(session, run):
    with Simulation(session.station.site) as simulation:
        device, source = simulation.add_memory("TID")
        assert run(f"tid status --source {source} --computer-clock --json")["charge_percent"] == 62
        assert run("tid download --computer-clock --json")["seconds"] == 600
        for line in ("erase", "clock --computer-clock", "config --riser 1 brightness=50"):
            run(f"tid {line}")
        with pytest.raises(Refusal, match="not ready"):
            run("tid check --computer-clock")
        device.charge_percent = 95
        assert run("tid check --computer-clock --json") == {"ready": True, "reasons": []}
