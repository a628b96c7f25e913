"""The vertical connection, and the rod that it is solved on."""

import tomllib

import numpy as np
import pypdf
import pytest
from pytest import approx

from analysis.design.connection import evaluate, search
from analysis.design.connection_model import Connection
from analysis.design.lift import Lift, Rigging
from analysis.design.rod import Loading, Pose, Rod, outer_forces_kn, settle
from app.design.files import example_folder
from riser.errors import Refusal
from tests.design.models import write_toml

EXAMPLE = tomllib.loads((example_folder() / "connection.toml").read_text(encoding="utf-8"))


def connection(**changes):
    return Connection.model_validate(EXAMPLE | changes)


def cantilever(force_kn, ei_knm2):
    """10 m in 100 segments, beyond a clamp of no length. Its points' places."""
    lengths_m = np.array([1e-9, *[0.1] * 100])
    rod = Rod(lengths_m, (lengths_m[1:] + lengths_m[:-1]) / 2, ei_knm2, np.zeros(100))
    forces_kn = np.column_stack([np.zeros(103), force_kn])
    loading = Loading((0, 0), 0, forces_kn, np.zeros((103, 2, 2)), np.zeros(103))
    return settle(rod, loading, Pose(np.zeros(101), np.zeros(2))).points_m(rod, (0, 0))


def test_a_cantilever_sags_by_its_weight():
    shares_m = np.array([0, 0.05, *[0.1] * 99, 0.05, 0])
    assert cantilever(-0.5 * shares_m, 1e4)[-2, 1] == approx(-0.5 * 10**4 / (8 * 1e4), rel=0.001)


def test_a_cantilever_bent_far_follows_the_elastica():
    """With PL²/EI = 2, the tip drops 0.4935 L and draws in 0.1606 L."""
    force_kn = np.zeros(103)
    force_kn[-2] = -2
    assert cantilever(force_kn, 100)[-2] == approx([10 - 1.606, -4.935], abs=0.005)


def test_the_module_hangs_upright_and_the_crane_rises_its_stroke():
    lift = Lift(connection(), Rigging(15, 6, 5), coarseness=2.5)
    landed = lift.upright(3.4)
    points_m = lift.points_m(landed)
    forces_kn = outer_forces_kn(landed.loading, points_m)
    arms_m = points_m - [-1.3, 3.4 + 1.1]
    pipe_knm = (arms_m[:, 0] * forces_kn[:, 1] - arms_m[:, 1] * forces_kn[:, 0]).sum()
    assert pipe_knm == approx(-55 * 0.12, abs=0.05)
    assert np.linalg.norm(points_m[list(lift.slung)] - points_m[-1], axis=1) == approx([5, 5], abs=0.02)
    rises_m = [moment.pose.hook_m[1] - points_m[-1, 1] for moment in lift.heaved(landed, 40)]
    assert max(rises_m) == approx(2.5, abs=0.15) and np.argmax(rises_m) == approx(10, abs=1)


def test_one_connection_is_feasible_and_another_is_not(run, tmp_path):
    rigging = {"d1_m": 24.0, "d2_m": 6.0, "sling_m": 5.0}
    write_toml(tmp_path / "stiff.toml", EXAMPLE | rigging)
    found = run("design connection @stiff.toml --out @report.pdf --json")
    assert found["feasible"] and found["dredge_depth_m"] == 0 and found["curvature_limit"] == 1 / 2.6
    stages = [(stage["name"], stage["height_change_m"]) for stage in found["stages"]]
    assert stages == [("approach", 0.52), ("approach", -0.52), ("heave-up", 0.52), ("heave-up", -0.52)]
    assert "The connection is feasible" in pypdf.PdfReader(tmp_path / "report.pdf").pages[0].extract_text()

    limp = tomllib.loads((example_folder() / "connection-limp.toml").read_text(encoding="utf-8"))
    outcome = evaluate(Connection.model_validate(limp), Rigging(**rigging), coarseness=2.5)
    assert not outcome.feasible and max(stage.curvature for stage in outcome.stages) > 1 / 2.8


def test_a_low_flange_needs_dredging_by_as_much_as_it_is_lower():
    def outcome(height_m):
        module = EXAMPLE["module"] | {"flange_height_m": height_m}
        return evaluate(connection(module=module), Rigging(19, 6, 5), coarseness=3)

    high, low = outcome(3.4), outcome(2.4)
    assert high.dredge_depth_m == high.dredge_length_m == 0
    assert low.dredge_depth_m == approx(0.5 - (high.clearance_m - 1), abs=0.15)
    assert 2 < low.dredge_length_m < 19


def test_a_restrictor_is_judged_by_its_moment():
    def outcome(allowable_knm):
        restrictor = {
            "length_m": 3.0,
            "wet_weight_kn": 0.0,
            "locking_radius_m": 5.0,
            "locked_ei_knm2": 2000.0,
        }
        described = connection(restrictor=restrictor | {"allowable_moment_knm": allowable_knm})
        return evaluate(described, Rigging(19, 6, 5), coarseness=2.5)

    strong = outcome(500.0)
    assert strong.feasible and max(stage.restrictor_moment_knm for stage in strong.stages) > 2
    assert not outcome(2.0).feasible


def test_the_search_keeps_what_is_given_and_refuses_slings_that_cannot_reach():
    with pytest.raises(Refusal, match="must reach across d2"):
        search(connection(d2_m=8.0, sling_m=2.0))
    outcome, screened = search(connection(d1_m=24.0, sling_m=5.0))
    assert screened == 4 and outcome.feasible and outcome.dredge_depth_m == 0
    assert (outcome.rigging.d1_m, outcome.rigging.sling_m) == (24, 5)
