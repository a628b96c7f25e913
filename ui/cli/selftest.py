"""Check an installation from the inside: the annexes, and each library that a frozen build could lose."""

import asyncio
import socket
import time
from collections.abc import Callable

import numpy as np

from acquisition.files.reading import ReadOptions
from analysis.fatigue import Method
from analysis.sn_curves import dnv_curve
from app.access import Session
from app.history.export_rows import ExportOptions
from app.host.apart import apart
from app.login import saved_secrets
from app.online.engine import running
from app.pipeline import process
from app.usecases import analysis, configuration, history, imports, online
from riser.angles import top_angles_deg
from riser.errors import Refusal, unwatched
from riser.samples import Block, TimeSource
from riser.sea import Sea
from ui.cli.demo import demo_session

_PATIENCE_S = 60
_SMALL_MODEL = """
depth_m = 210
hang_off_depth_m = 10
top_angle_deg = 20
analysis = { segment_m = 15 }
section = [{ length_m = 420, diameter_m = 0.2, mass_kg_m = 130.6, ea_kn = 3e5, ei_knm2 = 20 }]
"""


def _expect(what: str, found: float, expected: float, tolerance: float = 0.001) -> None:
    if not abs(found - expected) <= tolerance:
        raise Refusal(f"{what} is {found}, not {expected}")


def _expect_that(what: str, found: bool) -> None:
    if not found:
        raise Refusal(f"whether {what} is False, not True")


def _wait(what: str, condition: Callable[[], object]) -> None:
    deadline_s = time.monotonic() + _PATIENCE_S
    while not condition():
        if time.monotonic() > deadline_s:
            raise Refusal(f"{what} within {_PATIENCE_S} s")
        time.sleep(0.1)


def _annex_a(session: Session, password: str) -> None:
    angles = top_angles_deg(np.array([-6.06652]), np.array([10.37307]), np.array([169.44883]), 200, None)
    for tag, expected in {"MISALIGNMENT": 30, "TOP_PITCH": -12, "TOP_ROLL": 0, "TOP_ANGLE": 12}.items():
        _expect(tag, angles[tag][0], expected)


def _annex_b(session: Session, password: str) -> None:
    """By Hooke's law, 500 ± 100 µε at 207 GPa is 103.5 ± 20.7 MPa, on 19,481.8 mm² of steel."""
    long_ue = {i + 1: 500 + 100 * np.cos(np.radians(45 * i - 30)) for i in range(8)}
    row = {f"LONG_STRAIN_{i}": ue for i, ue in long_ue.items()} | {
        f"HOOP_STRAIN_{i}": -0.3 * ue for i, ue in long_ue.items()
    }
    found = process(Block.of_rows({0: row | {"TEMPERATURE_1": 20}}), configuration.current(session)[1]).row(0)
    for tag, expected in {
        "AXIAL_STRESS": 103.5,
        "MAX_BENDING_STRESS": 20.7,
        "BENDING_DIR": 30,
        "AXIAL_TENSION": 2016.366,
    }.items():
        _expect(tag, found[tag], expected, 0.01)


def _acquisition(session: Session, password: str) -> None:
    def whole() -> bool:
        live = online.live(session)
        healthy = (
            live
            and len(live.risers) == 3
            and all(h.word == "OK" for r in live.risers.values() for h in r.units.values())
        )
        return bool(live and healthy and live.time_source is TimeSource.GPS)

    _wait("not every simulated unit was read", whole)
    start_s = session.station.now()
    _wait(
        "nothing was stored",
        lambda: (
            history.statistics(session, 1, ["AXIAL_TENSION"], start_s, start_s + 99)["AXIAL_TENSION"].count
        ),
    )


def _files(session: Session, password: str) -> None:
    folder = session.station.folder
    start_s = history.spans(session)[1][0]
    for name, options in (
        ("a.csv", None),
        ("ação b.csv", ExportOptions(brazilian=True)),
        ("c.xlsx", None),
        ("d.xls", None),
    ):
        history.export(
            session, folder / name, 1, start_s, start_s + 60, ["IMU_ROLL", "MAIN_WAVELENGTH_L1"], options
        )
        _expect(
            f"what {name} gave back", imports.import_files(session, [folder / name], 1).already_there, 120
        )
    (folder / "dump").write_text("2020-01-01T00:00:00Z $HEHDT,218.53,T*12\n")
    (folder / "peaks").write_text("Timestamp\t# CH 1\t# CH 2\n2020-01-01 00:00:00\t1\t0\t1468.5\n")
    zoned = ReadOptions(zone="America/Sao_Paulo")
    _expect(
        "what a dump and a peak file gave",
        imports.import_files(session, [folder / "dump", folder / "peaks"], 1, zoned).stored,
        2,
    )


def _reports(session: Session, password: str) -> None:
    report = apart(analysis.integrity, session, analysis.Scope(2), Method(dnv_curve("D", "cp")))(unwatched)
    for name in ("report.pdf", "report.xlsx"):
        path = session.station.folder / name
        analysis.save_report(session, report, path)
        _expect_that(f"{name} has content", path.stat().st_size > 5000)


def _design(session: Session, password: str) -> None:
    """By the catenary, 200 m at 20° and 0.9652 kN/m pull 293.4 kN."""
    from app.usecases import design

    model = session.station.folder / "modelo é.toml"
    model.write_text(_SMALL_MODEL, encoding="utf-8")
    data = design.tension_rao(session, design.Request(model), (8, 0.5)).data
    _expect("the top tension", data["mean_tension_kn"], 293.4, 1.5)
    _expect("its amplitude", data["cases"][0]["tension_amplitude_kn"], 15, 10)
    raos = design.example(session, "unit-full.csv")
    heave_m = design.motion(session, raos, (0, 0, 0), 90, Sea(4, 14, 2)).data["vertical_max_m"]
    _expect("the example's heave", heave_m, 3, 2)


def _late_libraries(session: Session, password: str) -> str:
    """Those that are loaded only when a file or a database needs them."""
    import psycopg
    from nptdms import ChannelObject, TdmsFile, TdmsWriter

    path = session.station.folder / "e.tdms"
    with TdmsWriter(path) as writer:
        writer.write_segment([ChannelObject("Riser", "Roll", np.array([1.5]))])
    _expect("what a TDMS file gave back", TdmsFile.read(path)["Riser"]["Roll"][0], 1.5)
    return f"libpq {psycopg.pq.version() // 10_000}"


def _keyring(session: Session, password: str) -> str:
    folder = session.station.folder
    if (backend := saved_secrets.backend()) is None:
        return "there is none, so 'rrms login' is unavailable and the OPC UA certificate is not kept"
    saved_secrets.save(folder, "selftest", password)
    try:
        _expect_that("the secret came back", saved_secrets.load(folder) == ("selftest", password))
    finally:
        saved_secrets.forget(folder)
    return backend


def _opc_ua(session: Session, password: str) -> None:
    from asyncua import Client

    with socket.create_server(("127.0.0.1", 0)) as probe:
        url = f"opc.tcp://127.0.0.1:{probe.getsockname()[1]}"

    async def read() -> float:
        client = Client(url, timeout=_PATIENCE_S)
        client.set_user(session.user)
        client.set_password(password)
        async with client:
            await asyncio.sleep(0.5)
            return float(await client.get_node("ns=2;s=RIG_1_TOP_ANGLE").read_value())

    configuration.save_sections(session, {"opcua": {"enabled": True, "url": url}})
    try:
        _wait(
            "the server did not start",
            lambda: (engine := running(session.station)) and engine.gateway.serving,
        )
        _expect("the top angle that it served", asyncio.run(read()), 12, 4)
    finally:
        saved_secrets.forget_passphrase(session.station.folder)


def _desktop(session: Session, password: str) -> None:
    from ui.desktop.display import require_qt

    try:
        require_qt(window=True)
    except Refusal:
        require_qt(window=False)
    from ui.desktop.selfcheck import curve_pixels, has_portuguese_and_manual

    _expect_that("a curve was drawn", curve_pixels() > 200)
    _expect_that("Portuguese and the manual are there", has_portuguese_and_manual())


_CHECKS: dict[str, Callable[[Session, str], str | None]] = {
    "Annex A": _annex_a,
    "Annex B": _annex_b,
    "Simulator to storage": _acquisition,
    "Import and export": _files,
    "Reports": _reports,
    "Design analysis": _design,
    "TDMS and the PostgreSQL driver": _late_libraries,
    "Keyring": _keyring,
    "OPC UA": _opc_ua,
    "Curve, language and manual": _desktop,
}


def run_checks(tell: Callable[[str], None]) -> int:
    """Return how many failed."""
    failed = 0
    with demo_session() as (session, password, _):
        tell("ok      Migrations: a new database was made")
        for name, check in _CHECKS.items():
            try:
                remark = check(session, password)
            except Exception as error:
                failed += 1
                tell(f"FAILED  {name}: {error if isinstance(error, Refusal) else repr(error)}")
            else:
                tell(f"ok      {name}" + (f": {remark}" if remark else ""))
    return failed
