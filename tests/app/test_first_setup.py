"""Finding devices, a fleet from a spreadsheet, and commissioning both loops."""

import socket
import sys

import numpy as np
import pytest

from acquisition.links.discovery import places_in
from app.site.site_file import document_of
from app.usecases import analysis, configuration, first_setup, history, trials
from riser import habits
from riser.errors import Refusal
from riser.samples import Block
from riser.times import Clock
from simulator.simulation import Simulation, demo_site
from tests.harness import T0, edited, reference_site

SHEET = """Número;Nome;Cópia do riser;Azimute, graus;Porta da IMU;Máscara da IMU;Porta do giro;\
Máscara do giro;\
Diâmetro externo, mm;Espessura de parede, mm;Endereço IP;Canais do laço principal;\
Arquivo de calibração do laço principal
4;PO-04;;200,5;COM3;PRDID;COM4;HDT;273,05;25;127.0.0.1;1, 2;po4.csv

5;Injeção 5;4;35;;;;;;28,5;;;
6;GE-06;;90;COM7;PSXN23;COM8;THS;;;;;
"""


def test_only_the_places_named_are_tried():
    assert list(
        map(str, places_in("com3, /dev/ttyS0; 127.0.0.1:4001-4002 udp://127.0.0.1:5 COM3 localhost"))
    ) == [
        *("COM3", "/dev/ttyS0", "tcp://127.0.0.1:4001", "tcp://127.0.0.1:4002", "udp://127.0.0.1:5"),
        *("tcp://localhost:51971", "tcp://localhost:50000", "tcp://localhost:3500"),
    ]
    for text in ("", "127.0.0.1:1-60000", "127.0.0.0/24", "127.0.0.1:9-3", "4001", "127.0.0.1:70000"):
        with pytest.raises(Refusal):
            places_in(text)


@pytest.mark.parametrize("placement", ["free"] if sys.platform == "win32" else ["pty"])
def test_each_device_is_told_by_its_traffic(admin, placement, free_port):
    with (
        Simulation(demo_site(), placement, clock=Clock()) as simulation,
        socket.create_server(("127.0.0.1", 0)) as mute,
    ):
        simulation.start()
        site = simulation.site
        places = [site.gps.source, site[1].imu.source, site[1].gyro.source, site[3].imu.source]
        places += [str(site[1].fbg.link), str(site[2].fbg.link), f"127.0.0.1:{free_port}"]
        places.append(f"127.0.0.1:{mute.getsockname()[1]}")
        found = first_setup.find_devices(admin, " ".join(places), 1.2)
    assert [each.words for each in found[:6]] == [
        "GPS time",
        "IMU, mask PSXN23; heading, mask PSXN23",
        "heading, mask HDT",
        "IMU, mask PHTRO; heading, mask THS",
        "Interrogator hyperion. Peaks on each channel: 20, 20, 20, 20.",
        "Interrogator fs22. Peaks on each channel: 20, 20.",
    ]
    assert "connection refused" in found[6].words and "nothing arrives" in found[7].words


@pytest.fixture
def sheet(session, tmp_path):
    trials.write_calibration(
        session, tmp_path / "po4.csv", document_of(reference_site()[1].fbg.main)["gratings"]
    )
    return tmp_path / "frota.csv"


def test_a_fleet_from_a_brazilian_spreadsheet(session, sheet, run):
    sheet.write_text(
        SHEET.replace("principal\n", "principal;Observações\n").replace(".csv", ".csv;novo"), "cp1252"
    )
    told = run("config fleet @frota.csv")
    assert "Added 3 risers" in told and "Columns not used: Observações." in told
    site, known = session.station.site, reference_site()[1]
    assert (site[4].pipe, site[4].fbg.main, site[4].azimuth_deg) == (known.pipe, known.fbg.main, 200.5)
    assert (site[5].name, site[5].pipe.wall_mm, site[5].imu, site[6].fbg) == (
        "Injeção 5",
        28.5,
        site[4].imu,
        None,
    )
    # Riser 4 is on the channels of riser 1's interrogator, and its copy on them too.
    assert session.station.disconnected == {4, 5} and site[1] == known


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("\n6;", "\n1;", "row 5: number 1 is taken"),
        (";4;35", ";9;35", "row 4: there is no riser 9"),
        (";4;35", ";4;", "azimuth_deg: is required"),
        ("28,5", "grossa", "row 4: 'grossa' is not a number"),
        ("externo, mm", "externo, pol", "'Diâmetro externo, pol' is not known"),
        ("Espessura de parede", "Espesura da parede", "is not known"),
        ("po4.csv", "lost.csv", "row 2: Cannot read"),
        ("THS", "XYZ", r"riser\[6\].gyro.mask"),
    ],
)
def test_a_faulty_sheet_changes_nothing(session, sheet, old, new, words):
    sheet.write_text(SHEET.replace(old, new), "utf-8")
    with pytest.raises(Refusal, match=words):
        first_setup.import_fleet(session, sheet)
    assert session.station.site == reference_site()


@pytest.mark.parametrize("brazilian", [False, True])
def test_the_blank_sheet_imports_once_it_is_filled_in(session, sheet, brazilian):
    habits.use_brazilian(brazilian)
    first_setup.write_blank_fleet(session, sheet)
    sheet.write_bytes(sheet.read_bytes() + b"2,PO-02,1,,,10\n")
    assert first_setup.import_fleet(session, sheet).risers[0].azimuth_deg == 10


def commissioned(admin, spoil, idle=False):
    """The simulator keeps the true calibration, while the station is given the spoilt one."""
    with Simulation(demo_site()) as simulation:
        raw = simulation.history(demo_site()[1], T0, T0 + 300)
    columns = dict(raw.columns)
    for name in (name for name in columns if idle and name.startswith("REDT")):
        halfway = (raw[name] + np.roll(raw[name], -1)) / 2  # read once a minute, and half a second later
        columns[name] = np.where(raw.seconds % 60 == 7, halfway, np.nan)

    def change(site):
        gauges = site["riser"][0]["fbg"]
        spoil(
            {key: {each["name"]: each for each in gauges[key]["gratings"]} for key in ("main", "redundant")}
        )
        if idle:
            gauges["switch"] = {"source": "COM9"}

    configuration.save(admin, edited(demo_site(), change))
    history.store_raw(admin, 1, Block(raw.seconds, columns))
    checks = analysis.commissioning(admin, analysis.Scope(1)).data["checks"]
    return {check["name"]: check["detail"] for check in checks if not check["passed"]}


def shifted(loop, names, key, by):
    def spoil(loops):
        for name in names:
            loops[loop][name][key] += by

    return spoil


AGAINST, ALONE = "Redundant loop against the main one", "On its own: redundant loop"
LONG = [f"L{i}" for i in range(1, 9)]


@pytest.mark.parametrize(
    ("spoil", "idle", "failed", "words"),
    [
        (lambda _: None, False, [], ""),
        (lambda _: None, True, [], ""),
        (shifted("redundant", ["L3"], "zero_nm", 0.1), False, [ALONE, AGAINST], "Longitudinal strain 3"),
        (shifted("redundant", ["T2"], "zero_nm", 0.05), False, [AGAINST], "Temperature 2 differs by -1.8"),
        (shifted("redundant", LONG, "gauge_factor", 0.03), False, [AGAINST], "Longitudinal strain 1"),
        (shifted("redundant", LONG, "zero_nm", 0.06), True, [AGAINST], "Longitudinal strain"),
    ],
    ids=[
        "sound",
        "sound behind a switch",
        "one zero",
        "a thermometer",
        "every gauge factor",
        "behind a switch",
    ],
)
def test_commissioning_checks_each_loop_alone_and_against_the_other(admin, spoil, idle, failed, words):
    found = commissioned(admin, spoil, idle)
    assert list(found) == failed and words in found.get(AGAINST, "")
