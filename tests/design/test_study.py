"""From a model to a riser's limits, by command and on the screen, on a small riser."""

import math
import multiprocessing

import numpy as np
import pypdf
import pytest
from pytest import approx

from analysis.design import judging
from analysis.design.cases import expand
from analysis.design.judging import Convergence, Failure, Run
from analysis.design.matrices import rows_of
from analysis.design.results import Result, analyse
from analysis.design.stress import PERIODS_S, band_variances
from app.access import NotAllowed
from app.design import adoption
from app.design.files import read_basis
from app.design.governing_tables import temporary_mooring_section
from app.design.runner import Runner
from app.design.study import Study
from app.design.study_verdict import criteria_met, verdict_of
from app.usecases import design, imports
from riser.errors import Cancelled, Refusal
from tests.design.models import PIPE, SHALLOW, WET_KN_M, heaving, line_of, write_study, write_toml
from tests.desktop import answer, choose, fill_in, go, pick, press, settle, texts, wait
from tests.harness import edit_riser, write_csv

STEEL = PIPE | {
    "bore_m": 0.1,
    "mpa_per_kn": 0.5,
    "mpa_m": 1.0,
    "allowable_tension_kn": 1500.0,
    "min_bend_radius_m": 5.0,
}
SMALL = SHALLOW | {
    "top_angle_deg": 30.0,
    "section": [STEEL | {"length_m": 480.0}],
    "contents_kg_m3": 800.0,
    "analysis": {"segment_m": 32.0, "tables": [3, 7, "fatigue"], "minutes": 10.0},
    "fatigue": {"segment_m": 32.0},
}
TOP_KN = WET_KN_M * 200 / (1 - math.sin(math.radians(30)))


def test_from_a_model_to_limits_by_command_and_on_the_screen(run, session, operator, open_window, tmp_path):
    model = write_study(tmp_path, SMALL)
    found = run("design run @model.toml --riser 1 --accept --out @report.pdf --cases-out @cases.csv --json")
    cases = {case["case"]: case for case in found["cases"]}
    assert found["failures"] == [] and found["convergence"] and found["reused"] == 0
    assert "Proposed limits" in "".join(
        p.extract_text() for p in pypdf.PdfReader(tmp_path / "report.pdf").pages
    )
    assert "GH-4" in (tmp_path / "cases.csv").read_text(encoding="utf-8-sig")

    def highest_kn(case):
        return case["peaks"]["top.tension_max"]["tension_kn"]

    far = [case for case in cases.values() if case["table"] == 3 and case["position"] == "far"]
    remarks = [case["remark"] for case in cases.values() if case["id"] == "GH-2"]
    assert f"from {max(far, key=highest_kn)['case']}" in remarks

    riser = session.station.site[1]
    tension = next(limit for limit in riser.limit if limit.tag == "EFFECTIVE_TENSION")
    assert tension.ll < tension.l < TOP_KN < tension.h < tension.hh
    assert tension.h == math.ceil(max(map(highest_kn, far)))
    assert {case.name for case in riser.load_case} == set(cases)

    # With next to no bending, the stress at the top is 0.5 MPa for each kN at every period.
    top = found["hot_spots"][0]["transfers"][0]
    assert [gain for _, gain in top["table"]] == approx([0.5] * len(top["table"]), rel=0.01)
    assert top["year_ratio"] == approx(1, abs=0.35)
    gauged, touchdown = riser.hot_spot
    assert (gauged.tag, touchdown.name, touchdown.tag) == (None, "Touchdown (model)", "EFFECTIVE_TENSION")

    # A sine in place of the sea: the ledger follows the model's hot spots, and the report compares.
    swing_kn = 20 * np.sin(2 * np.pi * np.arange(1500) / 8)
    imports.import_files(session, [write_csv(tmp_path / "t.csv", EFFECTIVE_TENSION=TOP_KN + swing_kn)], 1)
    ledger = {spot["name"]: spot for spot in run("ledger --riser 1 --json")["hot_spots"]}
    range_mpa = 40 * dict(touchdown.transfer)[8]
    damage = 1500 / 8 * range_mpa**5 / 10**15.606
    assert ledger["Touchdown (model)"]["measured_damage"] == approx(damage, rel=0.05)
    sea = "--hs 1.5 --tp 8 --gamma 2 --waves-from 0"
    compared = run(f"design compare @model.toml --riser 1 {sea} --json")
    both = compared["tags"]["EFFECTIVE_TENSION"]
    assert both["predicted"]["mean"] == approx(TOP_KN, rel=0.01)
    assert both["measured"]["significant_amplitude"] == approx(20 * math.sqrt(2), rel=0.02)

    edit_riser(session, limit=[], load_case=[], hot_spot=[])
    window = open_window(session.station, session)
    screen = go(window, "design")
    press(screen, "Open…")
    pick(model)
    choose(screen.riser, 1)
    press(screen, "Compute")
    wait(lambda: screen.view.report, 120)
    assert screen.view.report.data["computed"] == 0
    press(screen, "Accept limits…")
    answer("Accept")
    settle(window)
    assert "The limits are in use" in texts(screen)
    again = session.station.site[1]
    assert (again.load_case, again.hot_spot) == (riser.load_case, riser.hot_spot) and tension in again.limit
    with pytest.raises(NotAllowed):
        design.accept(operator, 1, None)


def test_an_umbilical_with_a_temporary_mooring_and_an_irregular_check(session, tmp_path, monkeypatch):
    def far_rows(standard, table):
        return [row for row in rows_of(standard, table) if row.id in ("GA-02", "GA-06", "GI-02")]

    monkeypatch.setattr("app.design.study.rows_of", far_rows)
    analysis = {"standard": "PZ9-004", "tables": [12], "segment_m": 32.0, "procedure": "equivalent-harmonic"}
    analysis |= {"irregular_check": True, "seeds": 2, "minutes": 2.0}
    section = STEEL | {"length_m": 900.0, "allowable_tension_kn": 1.5 * TOP_KN}
    model = write_study(tmp_path, SMALL | {"analysis": analysis, "section": [section]})
    analysed = design.analyse(session, design.Request(model, processes=1))
    runs = {run.case.name: run for run in analysed.study.runs}
    assert criteria_met(analysed.study) is not False and analysed.study.failures == []
    again = next(name for name in runs if name.endswith(" II"))
    assert judging.exceeds_allowable(runs[again.removesuffix(" II")])
    assert runs[again].case.setting.offset_m == approx(0.105 * 210)
    assert {name[-5:] for name in runs if "IWP" in name} == {"IWP 1", "IWP 2"}
    local = next(each for each in analysed.report.sections if each.title == "Loads for local analysis")
    loads_kn = {row[0]: row[4] for row in local.items[0].rows}
    highest_kn = max(
        run.result.peaks["top.tension_max"].tension_kn for name, run in runs.items() if "GA" in name
    )
    assert loads_kn["LA-01"] == approx(highest_kn, abs=0.1) and "LA-04" not in loads_kn


def test_the_other_analyses_on_the_screen(session, open_window):
    window = open_window(session.station, session)
    screen = go(window, "design")
    press(screen, "Compute")
    assert "Open a file" in texts(screen.task)
    screen.kinds.setCurrentIndex(2)
    press(screen, "Example")
    settle(window)
    fill_in(screen.sea, hs_m=4, tp_s=12)
    press(screen, "Compute")
    assert "Gamma: is required" in texts(screen.task)
    fill_in(screen.sea, gamma=2)
    fill_in(screen.vessel, heading_deg=90)
    press(screen, "Compute")
    assert wait(lambda: screen.view.report).data["roll_max_deg"] > 1


def test_a_cancelled_run_resumes_and_only_changed_cases_run_again(tmp_path):
    line = line_of(SHALLOW)
    jobs = [heaving(line, period_s, 0.3, segment_m=30) for period_s in (5, 6, 7)]

    with Runner(tmp_path, processes=1) as runner, pytest.raises(Cancelled):

        def progress(share):
            if runner.computed:
                raise Cancelled

        runner.run(jobs, progress)
    assert multiprocessing.active_children() == []

    too_far = heaving(line, 5, 0.3, offset_m=(-150.0, 0.0, 0.0))
    with Runner(tmp_path, processes=2) as runner:
        *results, refused = runner.run([*jobs, too_far])
        assert (runner.reused, runner.computed) == (1, 3)
        assert results[0] == analyse(jobs[0]) and "too short" in refused
        next((tmp_path / "design-results").iterdir()).write_text("{")
        assert runner.run(jobs) == results and runner.computed == 4


def test_a_solver_that_dies_costs_only_its_case(tmp_path):
    jobs = [heaving(line_of(SHALLOW), period_s, 0.3, segment_m=30) for period_s in (5, 6)]
    killed = []

    def progress(share):
        if not killed:
            killed.extend(multiprocessing.active_children())
            killed[0].kill()

    with Runner(tmp_path, processes=1) as runner:
        outcomes = runner.run(jobs, progress)
    assert isinstance(outcomes[0], Result) and "stopped unexpectedly" in outcomes[1]


def test_the_tension_rao_command(run, tmp_path):
    write_toml(tmp_path / "m.toml", SMALL)
    found = run("design tension-rao @m.toml --period 8 --amplitude 0.5 --processes 1 --out @rao.xlsx --json")
    (case,) = found["cases"]
    assert found["mean_tension_kn"] == approx(TOP_KN, rel=0.005)
    assert (case["period_s"], case["amplitude_m"]) == (8, 0.5) and 5 < case["tension_amplitude_kn"] < 50
    assert any("near and far offsets" in warning for warning in found["warnings"])


@pytest.fixture
def judged(tmp_path):
    """Makes a study of GA-1 alone, with these keys in its section."""

    def judged(amplitude_m=0.2, **keys):
        basis = read_basis(write_study(tmp_path, SHALLOW | {"section": [PIPE | keys]}))
        (case,) = expand(basis, rows_of("PPC-006", 3)[0])
        return Study(basis, [Run(case, analyse(heaving(line_of(SHALLOW), 5, amplitude_m, segment_m=25)))])

    return judged


def test_the_verdict_follows_the_allowable_loads(judged):
    assert criteria_met(judged()) is None
    assert verdict_of(judged(allowable_tension_kn=400.0, min_bend_radius_m=50.0)).tone == "good"
    for keys in ({"allowable_tension_kn": 290.0}, {"min_bend_radius_m": 120.0}):
        study = judged(**keys)
        assert (
            verdict_of(study).tone == "bad" and "beyond the allowable" in adoption.obstacles(study, None)[0]
        )
    slack = judged(2.5, allowable_tension_kn=9000.0)
    assert criteria_met(slack) is None and "goes slack in GA-1" in verdict_of(slack).open_items[0]
    assert criteria_met(judged(2.5, allowable_compression_kn=0.0)) is False


def test_doubtful_results_do_not_become_limits(judged, session):
    study = judged(allowable_tension_kn=400.0)
    with pytest.raises(Refusal, match="another azimuth"):
        design.accept(session, 1, study)
    assert adoption.obstacles(study, None) == []
    study.convergence.append(Convergence("GA-1", 0.05, 0.0, 0.0))
    study.failures.append(Failure(study.runs[0].case, "unstable"))
    assert len(adoption.obstacles(study, None)) == 2 and criteria_met(study) is None


def test_a_temporary_mooring_is_judged_apart(judged):
    study = judged(allowable_tension_kn=400.0)
    (case,) = expand(study.basis, rows_of("PZ9-004", 12)[0], [study.runs[0].case])
    study.failures.append(Failure(case, "too short"))
    assert criteria_met(study) is True
    (row,) = temporary_mooring_section(study).items[0].rows
    assert (row[0], row[1], row[-1]) == ("GI", 12.5, "a case has no result")
    assert judging.origins_of(rows_of("PZ9-004", 4)[1], study.runs) == []


def test_a_sines_variance_falls_in_its_band():
    series = 3 * np.sin(2 * np.pi * np.arange(4000) * 0.25 / 8)
    bands = band_variances(series[:, None], 0.25)[0]
    assert bands.sum() == approx(4.5, rel=0.01) and PERIODS_S[bands.argmax()] == 8
