import math
import random

import numpy as np
import pytest
from pytest import approx

from mechbook import balancer


@pytest.mark.parametrize("seed", range(4))
def test_move_follows_newtons_law_in_each_direction(seed):
    draw = random.Random(seed).uniform
    masses, direction, distance, time = np.array([draw(50, 500), draw(500, 900)]), draw(0, 1.5), draw(0.01, 0.1), 0.7
    move = balancer.oblique_pull(*masses, direction, distance, time)
    along = np.array([math.cos(direction), math.sin(direction)])
    x, y = 2 * (move.force * along / masses) * (time / 2) ** 2 / 2
    assert along @ (x, y) == approx(distance)
    assert x * along[1] - y * along[0] == approx(move.sideways_error)
    assert direction - math.atan2(y, x) == approx(move.drift)


def test_counterweight_balances_and_its_kinetic_energy_is_felt():
    masses = balancer.counterweighted(850, 0.4)
    assert masses.frame + masses.counterweight == approx(850)
    assert masses.frame == approx(0.4 * masses.counterweight)
    assert masses.vertical == approx(masses.frame + masses.counterweight * 0.4**2)
    assert balancer.counterweighted(850).frame == 425


def test_worst_drift_over_an_array_of_directions():
    drift = balancer.oblique_pull(425, 850, np.linspace(0, math.pi / 2, 2001), 0.02, 0.5).drift
    assert drift.max() == approx(math.asin(1 / 3), rel=1e-6)
