"""The documents' matrices, and the cases that they expand to."""

import math
from dataclasses import replace

import pytest
from pytest import approx
from python_calamine import CalamineWorkbook

from acquisition.design.metocean import read_metocean
from analysis.design.cases import expand, fallen_back
from analysis.design.dynamics import prepared
from analysis.design.environment import contour_for, current_of, profile_for
from analysis.design.matrices import rows_of, table_numbers, tension_rao_cases
from app.design.files import example_folder, read_basis
from app.design.study import direct_cases
from riser.errors import Refusal
from tests.design.models import METOCEAN, PIPE, SHALLOW, write_raft, write_study

POSITIONS = ["near", "far", "cross", "transverse"]


def row_of(name, table, standard="PPC-006"):
    return next(row for row in rows_of(standard, table) if row.id == name)


def headings(case):
    found = case.setting.directions
    return found.offset_deg % 360, found.wave_deg % 360, found.current_deg % 360, found.bow_deg % 360


@pytest.fixture
def basis(tmp_path):
    wet = SHALLOW | {"section": [PIPE | {"bore_m": 0.1, "annulus_kg_m": 2.0}], "contents_kg_m3": 800.0}
    return read_basis(write_study(tmp_path, wet))


@pytest.mark.parametrize(("standard", "first"), [("PPC-006", "GA-1"), ("PZ9-004", "GA-01")])
def test_table_3(run, standard, first):
    rows = run(f"design cases --standard {standard} --table 3 --json")
    assert (rows[0]["id"], rows[-1]["id"]) == (first, "GA-20")
    assert [row["position"] for row in rows] == POSITIONS * 5
    periods = [(100, 10), (10, 100), (100, 10), (10, 100), (1, 1)]
    found = [(row["wave_return_years"], row["current_return_years"]) for row in rows]
    assert found == [pair for pair in periods for _ in range(4)]


def test_every_matrix_has_its_rows():
    counts = {
        standard: {table: len(rows_of(standard, table)) for table in table_numbers(standard) if table < 30}
        for standard in ("PPC-006", "PZ9-004")
    }
    assert counts == {
        "PPC-006": {3: 20, 4: 24, 5: 8, 6: 4, 7: 4, 8: 6, 9: 3, 10: 12, 11: 3, 12: 3},
        "PZ9-004": {3: 20, 4: 8, 5: 8, 6: 4, 7: 3, 8: 3, 9: 12, 10: 12, 12: 16, 13: 16, 14: 16},
    }
    with pytest.raises(Refusal, match="no load cases in Table 11"):
        rows_of("PZ9-004", 11)


def test_table_33():
    cases = tension_rao_cases()
    assert len(cases) == 75
    for period_s, amplitudes_m in {
        4: [1],
        9: [1, 3],
        12: [1, 3, 5, 7],
        22: [1, 3, 5, 7, 10],
        25: [1, 3],
    }.items():
        assert [amplitude for period, amplitude in cases if period == period_s] == amplitudes_m


def test_directions_on_a_spread_mooring(basis):
    """The riser leaves towards 315°, and the bow points to 45°."""
    (near,) = expand(basis, row_of("GA-1", 3))
    assert headings(near) == (315, 315, 315, 45) and near.setting.directions.rao_heading_deg == 90
    assert near.job.offset_m == (9, 0, 0) and near.job.current[0] == (0, 0.3, 0)
    (far,) = expand(basis, row_of("GA-6", 3))
    assert far.job.offset_m == (-9, 0, 0) and far.job.current[0] == (0, -0.4, 0)
    assert (near.setting.excitation.sea.hs_m, far.setting.excitation.sea.hs_m) == (1.2, 1.0)
    assert sorted(headings(case)[0] for case in expand(basis, row_of("GA-3", 3))) == [0, 90, 180, 270]
    crossed = [headings(case)[1:3] for case in expand(basis, row_of("GA-9", 3))]
    assert crossed == [(337.5, 292.5), (292.5, 337.5)]
    (swell,) = expand(basis, row_of("GA-18", 3))
    assert headings(swell)[:3] == (135, 135, 135) and swell.setting.offset_m == 5


def test_a_turret_turns_and_the_position_error_has_its_default(tmp_path):
    unit = {"mooring": "turret", "offset_m": {"intact_100": 8.0, "intact_1": 4.0}}
    basis = read_basis(write_study(tmp_path, unit=unit))
    for name, off_the_stern_deg in {"GA-2": [180], "GA-10": [157.5, 202.5], "GA-18": [90, 270]}.items():
        cases = expand(basis, row_of(name, 3))
        assert sorted(case.setting.directions.rao_heading_deg for case in cases) == off_the_stern_deg
    assert cases[0].setting.offset_m == approx(4 + 0.015 * 210 + 7.5)
    with pytest.raises(Refusal, match=r"GB-1: the model needs unit\.offset_m\.damaged_100"):
        direct_cases(basis, [4])


def test_the_drafts_and_seas_of_worst_acceleration_and_worst_angle_are_both_taken(tmp_path):
    drafts = []
    for name, (heave, roll) in {"calm": (0.5, 0.5), "heaves": (2, 1), "rolls": (1, 3)}.items():
        write_raft(tmp_path / f"{name}.csv", heave, roll)
        drafts.append({"name": name, "raos": f"{name}.csv", "hang_off_m": [0.0, 0.0, 0.0]})
    basis = read_basis(
        write_study(tmp_path, metocean=METOCEAN + "100,all,3,9,2,,,\n", unit={"draft": drafts})
    )
    chosen = [case.setting.excitation for case in expand(basis, row_of("GA-1", 3))]
    assert [(each.draft.name, each.sea.hs_m) for each in chosen] == [("heaves", 3), ("rolls", 3)]


def test_derived_cases_change_only_what_their_table_says(basis):
    storm, swell = (expand(basis, row_of(name, 3)) for name in ("GA-1", "GA-17"))

    def derived(name, table, origin, standard="PPC-006"):
        return expand(basis, row_of(name, table, standard), origin)

    def environment(case):
        return case.setting.contour.return_years, case.setting.profile.return_years, case.setting.offset_m

    (broken,) = derived("GB-1", 4, storm)
    assert broken.job == replace(storm[0].job, offset_m=(15, 0, 0))
    assert environment(*derived("GB-1", 4, swell)) == (1, 1, 9)
    assert environment(*derived("GH-1", 7, storm)) == (10, 10, 15)
    assert environment(*derived("GH-1", 7, swell)) == (10, 10, 9)
    empty_kg_m = 130.6 - 800 * math.pi * 0.05**2
    assert derived("GE-1", 4, storm)[0].line.section[0].mass_kg_m == approx(empty_kg_m)
    assert derived("GD-1", 4, storm)[0].line.section[0].mass_kg_m == approx(empty_kg_m + 2)
    rises_m = sorted(case.job.offset_m[2] for case in derived("GG-1", 6, storm))
    assert rises_m == approx([-5 * math.radians(10), 5 * math.radians(10)])

    (first_oil,) = derived("GI-01", 12, storm, "PZ9-004")
    assert environment(first_oil) == (10, 1, 0.125 * 210)
    assert fallen_back(basis, first_oil).job.offset_m == approx((0.105 * 210, 0, 0))
    assert environment(*derived("GI-01", 12, swell, "PZ9-004")) == (1, 1, 0.085 * 210)
    assert derived("GI-05", 12, swell, "PZ9-004") == []


def test_installation_transfer_and_pull_in_of_the_flexible_example():
    basis = read_basis(example_folder() / "flexible.toml")
    laying = expand(basis, row_of("GE-03", 7, "PZ9-004"))
    assert {case.line.top_angle_deg for case in laying} == {1, 3}
    for case in laying:
        wave = case.setting.excitation.wave
        assert wave.height_m == 6.08 and 6 <= wave.period_s <= 15 and not case.line.is_lazy_wave
    transfers = expand(basis, row_of("GF-01", 8, "PZ9-004"))
    buoyant_m = {sum(each.length_m for each in case.line.section if each.floats) for case in transfers}
    assert buoyant_m == {0, 75, 150, 225, 300}
    pieces, static, _ = prepared(transfers[-1].job)
    wire_end = sum(piece.segments for piece in pieces if piece.section.diameter_m == 0.087)
    assert static.nodes_m[wire_end, 2] == approx(-200, abs=3)
    (pull_in, *_) = expand(basis, row_of("PI-EOL-1", 35), expand(basis, row_of("GA-1", 3))[:1])
    assert pull_in.setting.excitation.draft.name == "Ballast" and pull_in.setting.offset_m == approx(217.5)


def test_cases_are_exported_for_another_solver(run, tmp_path):
    write_study(tmp_path)
    records = run("design cases @model.toml --table 3 --out @cases.xlsx --json")
    header, *rows = CalamineWorkbook.from_path(tmp_path / "cases.xlsx").get_sheet_by_index(0).to_python()
    assert {row[0] for row in rows} == {f"GA-{number}" for number in range(1, 21)}
    first = dict(zip(header, rows[0], strict=True))
    assert (first["offset_m"], first["wave_from"], first["current_profile"]) == (9, "SE", "0 0.3 315")
    assert len(rows) == len(records) and first["heave_m"] == records[0]["heave_m"] > 0


def test_metocean_data_go_by_the_nearest_direction_and_the_larger_of_two(tmp_path):
    (tmp_path / "m.csv").write_text(
        "Retorno;Direção;Hs (m);Tp (s);Gama;Profundidade (m);Velocidade (m/s);Rumo\n"
        "100;N;4,5;9;2;;;\n100;NE;5,5;9;2;;;\n100;L;3,5;9;2;;;\n"
        "10;SO;;;;0;1,5;225\n10;SO;;;;100;0,5;315\n",
        encoding="cp1252",
    )
    metocean = read_metocean(tmp_path / "m.csv")
    heights_m = [contour_for(metocean, 100, 180 + from_deg).seas[0].hs_m for from_deg in (10, 22.5, 67.5, 80)]
    assert heights_m == [4.5, 5.5, 5.5, 3.5]
    assert current_of(profile_for(metocean, 10, 200), 200, 200) == ((0, 1.5, 0), (100, 0, -0.5))
    with pytest.raises(Refusal, match="return period of 10 years"):
        contour_for(metocean, 10, 0)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("speed_m_s", "speed_knots", "give speed_m_s in metres"),
        ("10,all,1.0", "10,all,100", "row 3: hs_m is 100"),
        ("10,all,1.0,7", "10,all,1.0,", "row 3: tp_s is missing"),
        ("10,all,1.0", "10,north,1.0", "row 3: 'north' is not a compass point"),
        ("200,0.1", "0,0.1", "row 8: this profile has that depth"),
    ],
)
def test_a_bad_metocean_table_is_refused(tmp_path, old, new, message):
    (tmp_path / "m.csv").write_text(METOCEAN.replace(old, new))
    with pytest.raises(Refusal, match=message):
        read_metocean(tmp_path / "m.csv")
