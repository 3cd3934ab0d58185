import math
import random

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

from mechbook import InputError, belts
from mechbook.units import deg, kW, rpm


def test_capstan_law_is_the_limit_of_a_band_over_many_pegs():
    pegs, friction, wrap = 2000, 0.3, 4.0
    half = wrap / pegs / 2
    # At each peg, friction along the bisecting tangent balances the difference of the two tensions.
    step = (math.cos(half) + friction * math.sin(half)) / (math.cos(half) - friction * math.sin(half))
    assert belts.capstan_ratio(friction, wrap) == approx(step**pegs, rel=1e-5)


def test_khurmi_gupta_11_4_as_read_in_the_fossee_companion():
    tight_per_force = belts.tensions(1, 0.25, 160 * deg, grip_factor=1).tight
    assert 2500 / tight_per_force * belts.rim_speed(0.6, 200 * rpm) / kW == approx(7.89, abs=0.01)


@pytest.mark.parametrize("seed", range(5))
def test_contact_forces_add_up_to_the_torque_and_the_shaft_load(seed):
    draw = random.Random(seed).uniform
    force, friction, wrap, mass, speed = draw(10, 5e3), draw(0.1, 0.5), draw(2, 4), draw(0.1, 2), draw(5, 30)
    strands = belts.tensions(force, friction, wrap, 1, mass, speed)

    def pressure(angle):
        return (strands.slack - mass * speed**2) * math.exp(friction * angle)

    x = quad(lambda a: pressure(a) * (math.cos(a) + friction * math.sin(a)), 0, wrap)[0]
    y = quad(lambda a: pressure(a) * (math.sin(a) - friction * math.cos(a)), 0, wrap)[0]
    assert friction * quad(pressure, 0, wrap)[0] == approx(force)
    assert strands.tight - strands.slack == approx(force)
    assert belts.shaft_load(strands.tight, strands.slack, wrap, strands.centrifugal) == approx(math.hypot(x, y))


def test_a_belt_set_to_the_installation_tension_runs_at_the_design_tensions():
    strands = belts.tensions(800, 0.3, 3)
    running = belts.running_tensions(strands.installation, 800)
    assert (running.tight, running.slack, running.centrifugal) == approx((strands.tight, strands.slack, 0))


def test_no_mass_or_no_speed_means_no_centrifugal_part():
    assert (
        belts.tensions(1, 0.3, 3, speed=20) == belts.tensions(1, 0.3, 3, mass_per_length=2) == belts.tensions(1, 0.3, 3)
    )


def test_arrays_broadcast():
    frictions, wraps = np.array([[0.2], [0.3]]), np.array([2.5, 3.0, 3.5])
    tight = belts.tensions(100, frictions, wraps).tight
    assert tight.shape == (2, 3)
    assert tight[1, 2] == approx(belts.tensions(100, 0.3, 3.5).tight)
    with pytest.raises(InputError, match="broadcast"):
        belts.tensions(np.ones(2), 0.3, wraps)


def test_a_grip_ratio_of_one_or_less_names_the_least_friction():
    with pytest.raises(InputError, match=r"friction = 0\.05.*grip ratio is 1 or less") as caught:
        belts.tensions(100, np.array([0.3, 0.05]), 2.0)
    assert 0.8 * belts.capstan_ratio(caught.value.bound, 2.0) == approx(1)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: belts.tensions(1, 0.3, 3, grip_factor=1.1), "grip_factor = 1.1: must be at most 1"),
        (lambda: belts.running_tensions(400, 1000), "at least 500.*push"),
        (lambda: belts.shaft_load(300, 50, 3, centrifugal=60), "slack = 50: must be at least 60"),
        (lambda: belts.capstan_ratio(1, 60.5), "at most 60"),
    ],
)
def test_impossible_input(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_a_wrap_in_degrees_is_noticed():
    assert belts.tensions(1000, 0.3, 6.2).warnings == ()
    assert "degrees" in belts.tensions(1000, 0.3, 160).warnings[0]
