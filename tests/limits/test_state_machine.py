import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from limits import ranges
from limits.states import acknowledgment, apply, release
from riser.config import RangeLimit
from riser.events import LimitEvent
from riser.samples import Block
from tests.harness import reference_site

VALUES = st.lists(st.sampled_from([np.nan, *range(0, 62, 2)]), min_size=1, max_size=25)


def riser_with(tag="AXIAL_TENSION", **limit):
    return reference_site()[1].model_copy(update={"limit": (RangeLimit(tag=tag, **limit),)})


def block(riser, values, start=0):
    return Block(start + np.arange(len(values)), {riser.limit[0].tag: np.array(values, float)})


def story(riser, values):
    return [
        (int(e.time_s), e.level, e.event) for e in ranges.evaluate(riser, block(riser, values), {}, {})[0]
    ]


def test_a_level_trips_beyond_it_and_returns_only_past_the_hysteresis():
    assert story(riser_with(h=40, hysteresis=5), [40, 40.1, 35, 41, 34.9]) == [
        (1, "H", "raised"),
        (4, "H", "cleared"),
    ]
    assert story(riser_with(l=10, hysteresis=5), [10, 9.9, 15, 15.1]) == [
        (1, "L", "raised"),
        (3, "L", "cleared"),
    ]


def test_the_on_delay_wants_samples_in_a_row():
    assert story(riser_with(h=40, on_delay_s=2), [41, 41, 0, 41, 41, 41]) == [(5, "H", "raised")]


def test_each_level_has_its_own_switch():
    assert story(riser_with(h=40, hh=50, disabled=["H"]), [60]) == [(0, "HH", "raised")]


def test_headings_wrap():
    found = story(riser_with("GYRO_HEADING", l=350, h=10, hysteresis=1), [359, 1, 11, 0, 349, 355])
    assert found == [(2, "H", "raised"), (3, "H", "cleared"), (4, "L", "raised"), (5, "L", "cleared")]


@pytest.mark.parametrize(
    ("value", "level", "severity"),
    [(400, "LL", "high"), (900, "L", "medium"), (4600, "H", "medium"), (5000.2, "HH", "high")],
)
def test_messages_and_severities(value, level, severity):
    riser = reference_site()[1]
    event = next(e for e in ranges.evaluate(riser, block(riser, [value]), {}, {})[0] if e.level == level)
    threshold = f"{level} {riser.limit[0].thresholds[level]:g} kN"
    assert event.severity == severity
    assert all(
        part in event.message for part in ("PO-01", "RIG_1_AXIAL_TENSION", f"{value} kN", threshold, "Check")
    )


@given(
    st.lists(
        st.one_of(
            VALUES,
            st.tuples(
                st.sampled_from(["ack", "disable", "release"]), st.sampled_from(["LL", "L", "H", "HH"])
            ),
        )
    ),
    st.integers(0, 3),
)
def test_no_limit_leaves_the_list_unacknowledged_and_blocks_equal_samples(steps, delay):
    riser = riser_with(ll=10, l=20, h=40, hh=50, hysteresis=3, on_delay_s=delay)
    whole, single, runs, single_runs, owed, now = {}, {}, {}, {}, set(), 0
    for step in steps:
        if isinstance(step, list):
            events, runs = ranges.evaluate(riser, block(riser, step, now), whole, runs)
            one_by_one = []
            for value in step:
                found, single_runs = ranges.evaluate(riser, block(riser, [value], now), single, single_runs)
                single, one_by_one, now = apply(single, found), one_by_one + found, now + 1
            assert events == one_by_one
            owed |= {event.id for event in events if event.event == "raised"}
        elif state := whole.get(f"RIG_1_AXIAL_TENSION:{step[1]}"):
            disabling = LimitEvent(now, state.tag, state.level, state.severity, "disabled", "")
            events = [
                {
                    "ack": acknowledgment(state, now, "watch", ""),
                    "disable": disabling,
                    "release": release(state, now, ""),
                }[step[0]]
            ]
            owed -= {state.id} if step[0] == "ack" else set()
            single = apply(single, events)
        else:
            continue
        whole = apply(whole, events)
        assert whole == single
        assert {key for key, state in whole.items() if not state.acknowledged} == owed
        assert all(state.in_condition or not state.acknowledged for state in whole.values())


@given(st.lists(VALUES, min_size=1))
def test_a_peak_is_the_highest_value_since_the_raising_however_the_blocks_are_cut(parts):
    riser, states, seen = riser_with(h=40, hysteresis=3), {}, []
    for part in parts:
        rows = block(riser, part, len(seen))
        states = apply(states, ranges.evaluate(riser, rows, states, {})[0])
        states = apply(states, ranges.new_peaks(riser, rows, states))
        seen += part
    for state in states.values():
        assert state.peak == np.nanmax(seen[int(state.raised_s) :])
