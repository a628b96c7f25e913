"""Pieces against the plain count of the whole series, and the ledger's arithmetic against figures by hand."""

from datetime import date

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from analysis import pieces, rainflow, transfer_fit
from analysis.life import Life
from analysis.pieces import Edge
from riser.errors import Refusal
from riser.life import FatigueBasis

YEAR_S = 365.25 * 86_400
BASIS = FatigueBasis(installed=date(1970, 1, 1), design_life_years=20, dff=10)


def piece_of(values, first_s):
    seconds = first_s + np.flatnonzero(~np.isnan(values))
    starts = np.flatnonzero(np.diff(seconds, prepend=-9) > 1)
    stress = np.array([values, -2 * values], np.float32)[:, ~np.isnan(values)]
    edges = Edge(int(seconds[0]), 1, 1, 1), Edge(int(seconds[-1]), 1, 1, 0)
    return pieces.decode(pieces.encode(pieces.count(stress, seconds * 1.0, starts, edges, len(seconds))))


def assert_joins(parts):
    firsts = np.cumsum([0, *map(len, parts)])
    made = [piece_of(part, s) for part, s in zip(parts, firsts, strict=False) if not np.isnan(part).all()]
    end, total = None, np.zeros(2)
    for group in (made[:2], made[2:]):
        if group:
            joined = pieces.join(group, end)
            end = pieces.decode_end(pieces.encode_end(joined.end))
            total += joined.cycles.damage(lambda ranges: ranges**4, 2)
    total += end.halves().damage(lambda ranges: ranges**4, 2) if end else 0
    full, half = rainflow.count(np.concatenate(parts))
    expected = (full**4).sum() + (half**4).sum() / 2
    assert total == approx([expected, 16 * expected], rel=1e-5)


@given(
    st.lists(
        st.lists(st.sampled_from([*range(-4, 5), np.nan]), min_size=1, max_size=40), min_size=1, max_size=5
    )
)
def test_pieces_join_to_the_count_of_the_whole(parts):
    assert_joins([np.array(part, float) for part in parts])


def test_a_spiral_is_counted_too():
    inward = np.arange(300.0, 0, -1) * (-1) ** np.arange(300)
    assert_joins([np.concatenate([inward, [900]]), inward[::-1], inward])


def life_of(damages, hours, years=2):
    days_s = 86_400.0 * np.arange(len(damages))
    return Life(BASIS, years * YEAR_S, days_s, np.array(damages), np.full(len(damages), hours * 3600.0))


def test_life_is_extrapolated_from_the_time_with_data():
    life = life_of([1e-6, 2e-6, 3e-6], 24)  # 2e-6 a day is 7.305e-4 a year
    assert (life.total, life.extrapolated) == approx((1.461e-3, 1.455e-3))
    assert life.remaining_years == approx(0.1 / 7.305e-4 - 2)
    assert life.remaining_spread[0] < life.remaining_years < life.remaining_spread[1]
    assert life.observed == approx(3 / 730.5) and life.seasons_s == [3 * 86_400, 0, 0, 0]


@pytest.mark.parametrize(
    ("damages", "hours", "verdict"),
    [
        ([1e-6] * 3, 24, "within design"),
        ([2e-5] * 3, 24, "too fast"),
        ([2e-4] * 3, 24, "used up"),
        ([2e-5] * 3, 1, "too little data"),
        ([2e-5] * 2, 24, "too little data"),
        ([2e-4], 24, "too fast"),
        ([2e-4], 1, "too little data"),
        ([0.02], 1, "too fast"),
    ],
)
def test_a_verdict_needs_enough_data(damages, hours, verdict):
    assert life_of(damages, hours).verdict == verdict


def test_a_fit_finds_a_known_gain_and_objects_to_noise_and_to_change():
    random = np.random.default_rng(1)
    inputs = random.normal(size=(30, 200))
    found = transfer_fit.fit(inputs, 12 * inputs + random.normal(size=inputs.shape), 1)
    assert [gain for _, gain in found.table] == approx([12] * len(found.table), rel=0.05)
    assert not found.objection and abs(found.error) < 0.03
    assert "coherence" in transfer_fit.fit(inputs, random.normal(size=inputs.shape), 1).objection
    assert "left out" in transfer_fit.fit(inputs, inputs * np.repeat([1, 2], [20, 10])[:, None], 1).objection
    for few, stress in ((inputs[:5], inputs[:5]), (0 * inputs, inputs)):
        with pytest.raises(Refusal):
            transfer_fit.fit(few, stress, 1)
