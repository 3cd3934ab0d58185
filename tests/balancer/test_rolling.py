import math
import random

import numpy as np
import pytest
from pytest import approx

from mechbook import balancer
from tests.balancer.refusals import refusal


def as_complex(outline):
    return np.array([complex(*point) for point in outline.points])


@pytest.mark.parametrize("seed", range(4))
def test_curves_roll_equal_lengths_at_a_fixed_distance(seed):
    draw = random.Random(seed).uniform
    stiffness, energy, distance = draw(10, 60), draw(3, 30), draw(0.1, 0.5)
    pair = balancer.pitch_curves(lambda a: 40 * math.sin(a), stiffness, energy, 0.3, 2.7, distance)
    shaft, spring = map(as_complex, pair.outlines())
    assert abs(shaft) + abs(spring) == approx(np.full(361, distance))
    assert np.cumsum(abs(np.diff(shaft))) == approx(np.cumsum(abs(np.diff(spring))), rel=1e-4)
    angles, twists = np.unwrap(np.angle(shaft)), -np.unwrap(np.angle(-spring))
    assert angles == approx(np.linspace(0.3, 2.7, 361))
    twists += math.sqrt(2 * energy / stiffness) - twists[0]
    assert stiffness * twists * abs(shaft) / abs(spring) == approx(40 * np.sin(angles))


@pytest.mark.parametrize("seed", range(30))
def test_concave_warning_agrees_with_the_polygons(seed):
    draw = random.Random(seed).uniform
    waves, start = draw(1, 4), draw(0, 6)
    pair = balancer.pitch_curves(
        lambda a: 1.5 + math.sin(waves * a), draw(0.1, 2), draw(0.2, 3), start, start + 0.01, 1
    )
    for wheel, outline, sense in zip(("shaft", "spring"), pair.outlines(9), (1, -1), strict=True):
        sides = np.diff(as_complex(outline))
        concave = (sense * np.angle(sides[1:] / sides[:-1]) < 0).any()
        assert any(f"{wheel}'s curve is concave" in warning for warning in pair.warnings) == concave


def test_a_linear_load_needs_round_wheels():
    pair = balancer.pitch_curves(lambda a: 4 * a, 1, 2, 1, 4, 3)
    assert pair.radii(2.2) == approx((2, 1)) and not pair.warnings
    for stop, wheels in (4.2, ["spring"]), (7.2, ["spring"]), (7.3, ["shaft", "spring"]):
        warnings = balancer.pitch_curves(lambda a: 4 * a, 1, 2, 1, stop, 3).warnings
        assert [w.split()[1][:-2] for w in warnings if "whole turn" in w] == wheels


def test_ends_where_the_moment_or_the_spring_is_zero():
    pair = balancer.pitch_curves(math.sin, 1, 0, 0, math.pi, 1)
    assert pair.radii(0) == approx((0.5, 0.5)) and pair.radii(math.pi) == approx((0, 1))
    assert "its own axis" in pair.warnings[-1]
    assert refusal(balancer.pitch_curves, math.cos, 1, 0, 0, 1, 1) == ("initial_energy", 0)
    assert refusal(balancer.pitch_curves, math.cos, 1, 1, 0, 2, 1) == ("stop", approx(math.pi / 2))
    assert refusal(pair.outlines, 2) == ("count", 3)
