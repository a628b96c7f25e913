"""What Grafana or Power BI sees, through the read-only role."""

import statistics
import time
from datetime import UTC, datetime

import numpy as np
import psycopg
import pytest
from pytest import approx

from app.usecases import archive, history, imports, ledger, limits
from tests.campaigns import strains, write_rows
from tests.harness import T0, edit_riser, write_csv
from tests.seats import bring, sql


@pytest.fixture
def reader(fleet, cluster):
    return cluster.new_reader(f"reader_{dict(fleet.station.place.options)['dbname']}", fleet.station.place)


def figures(reader, tag):
    columns = "date_part('epoch', time_utc), count, min, max, mean, std"
    return sql(reader, f"SELECT {columns} FROM rrms_statistics WHERE tag = '{tag}' ORDER BY time_utc")


def test_statistics_have_a_row_for_each_ten_minutes_with_data_and_follow_every_change(
    fleet, reader, tmp_path
):
    values = np.round(np.random.default_rng(1).normal(3000, 200, 2400), 3)
    values[700:1300] = values[5:9] = np.nan
    first_s = T0 + 2900  # so that the gap is a whole step, and the file crosses an hour
    report = imports.import_files(fleet, [write_csv(tmp_path / "a.csv", first_s, AXIAL_TENSION=values)], 1)

    def expected(shift_s):
        steps = {}
        for i, value in enumerate(values.tolist()):
            if value == value:
                steps.setdefault((first_s + shift_s + i) // 600 * 600, []).append(value)
        return [
            approx(
                (step_s, len(own), min(own), max(own), statistics.fmean(own), statistics.pstdev(own)),
                rel=1e-12,
            )
            for step_s, own in steps.items()
        ]

    assert figures(reader, "RIG_1_AXIAL_TENSION") == expected(0) and len(expected(0)) == 4
    assert sql(reader, "SELECT DISTINCT riser FROM rrms_statistics") == [(1,)]
    moved = history.move(fleet, 1, T0, T0 + 9000, 20 * 365 * 86_400 + 7)  # past 2038
    assert figures(reader, "RIG_1_AXIAL_TENSION") == expected(moved.moved_by_s)
    imports.undo(fleet, moved.id)
    history.reprocess(fleet, 1, T0, T0 + 9000)
    assert figures(reader, "RIG_1_AXIAL_TENSION") == expected(0)
    imports.undo(fleet, report.id)
    assert not sql(fleet.station.place, "SELECT * FROM statistic")


def test_directions_go_round_the_circle_and_extremes_include_fast_readings(fleet, reader, tmp_path):
    tension_kn = np.full(100, 3000.0)
    tension_kn[42] = 3100
    files = [
        write_csv(tmp_path / "a.csv", GYRO_HEADING=[359.0, 3.0] * 5),
        write_rows(tmp_path / "b.csv", T0 + np.arange(100) / 10, strains(tension_kn)),
    ]
    imports.import_files(fleet, files, 1)
    assert figures(reader, "RIG_1_GYRO_HEADING") == [approx((T0, 10, 359, 3, 1, 2))]
    assert figures(reader, "RIG_1_AXIAL_TENSION")[0][1:] == approx((10, 3000, 3100, 3000, 0), abs=0.01)


def test_the_limit_log_and_the_ledger_are_those_of_the_program(fleet, reader, tmp_path):
    bring(fleet, tmp_path, 0, 900)
    imports.import_files(fleet, [write_csv(tmp_path / "a.csv", T0 + 1000, AXIAL_TENSION=[4600.0] * 3)], 1)
    limits.acknowledge(fleet, ["RIG_1_AXIAL_TENSION:H:imported"], "Já visto.")
    query = (
        "SELECT time_utc, riser, event, user_name, comment FROM rrms_limit_log WHERE level = 'H' ORDER BY id"
    )
    raised, acknowledged = sql(reader, query)
    assert raised == (datetime(2026, 3, 14, 0, 16, 40, tzinfo=UTC), 1, "raised", "", "")
    assert acknowledged[2:] == ("acknowledged", "chief", "Já visto.")
    keys = ("measured_damage", "covered_s", "total_damage", "remaining_life_years")
    spot = ledger.ledger(fleet, 1, time.time()).data["hot_spots"][0]
    query = f"SELECT {', '.join(keys)} FROM rrms_ledger ORDER BY riser"
    assert sql(reader, query) == [approx(tuple(spot[key] for key in keys), rel=1e-5), (0, 0, None, None)]
    assert sql(reader, "SELECT DISTINCT name, basis, up_to_date FROM rrms_ledger") == [
        ("Top weld", "measured", True)
    ]
    edit_riser(fleet, fatigue=None)
    assert sql(reader, query)[0][2:] == (None, None)


@pytest.mark.parametrize(
    "query",
    ["SELECT * FROM account", "SELECT * FROM chunk", "DELETE FROM rrms_limit_log", "DELETE FROM audit"],
)
def test_the_reader_can_do_nothing_else(reader, query):
    with pytest.raises(psycopg.errors.InsufficientPrivilege):
        sql(reader, query)


def test_the_office_evicts_nothing_unless_told_to(fleet, run, tmp_path):
    assert run("history status --json")["capacity_gb"] is None and "Nothing is evicted" in run(
        "history status"
    )
    run("history capacity 2")
    assert archive.buffer_state(fleet).capacity_bytes == 2e9
    run("history capacity --none")
    assert archive.buffer_state(fleet).capacity_bytes == 0
