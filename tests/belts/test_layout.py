import math
import random

import numpy as np
import pytest
from pytest import approx
from scipy.spatial import ConvexHull

from mechbook import InputError, belts
from mechbook.units import inch


def rim(x, y, diameter, count=4000):
    angles = np.linspace(0, math.tau, count, endpoint=False)
    return np.column_stack([x + diameter / 2 * np.cos(angles), y + diameter / 2 * np.sin(angles)])


@pytest.mark.parametrize("seed", range(5))
def test_an_open_belt_is_the_convex_hull_of_its_pulleys(seed):
    draw = random.Random(seed).uniform
    driver, driven = draw(0.1, 2), draw(0.1, 2)
    centres = (driver + driven) * draw(0.51, 3)
    hull = ConvexHull(np.vstack([rim(0, 0, driver), rim(centres, 0, driven)]))
    on_driver = np.mean(np.isin(np.arange(4000), hull.vertices))
    path = belts.geometry(driver, driven, centres)
    assert path.length == approx(hull.area, rel=1e-6)
    assert path.wrap_angle == approx(math.tau * min(on_driver, 1 - on_driver), abs=0.005)
    assert path.approximate_length < path.length


@pytest.mark.parametrize("crossed", [False, True])
def test_stock_length_gives_back_the_centre_distance(crossed):
    for centres in (0.7001, 1.0, 50.0):
        length = belts.geometry(0.4, 1.0, centres, crossed).length
        assert belts.centre_distance_for(length, 0.4, 1.0, crossed) == approx(centres, rel=1e-10)


def test_khurmi_gupta_11_6_as_read_in_the_fossee_companion():
    path = belts.geometry(0.45, 0.2, 1.95, crossed=True)
    assert (path.length, path.approximate_length) == approx((4.975, 4.975), abs=0.001)


def test_shigley_chapter_17():
    path = belts.geometry(6 * inch, 18 * inch, 96 * inch)
    assert path.length / inch == approx(230.074, abs=0.001)
    assert (path.wrap_angle, math.tau - path.wrap_angle) == approx((3.016511, 3.266674), abs=1e-6)


def test_rules_take_arrays():
    assert belts.usual_centre_distance(np.array([1.0, 2.0]), 2.0) == approx([6, 6])


def test_overlapping_pulleys_and_total_slip_are_refused():
    with pytest.raises(InputError, match=r"centre_distance = 0\.7: must be more than 0\.7.*overlap"):
        belts.geometry(0.4, 1.0, 0.7)
    with pytest.raises(InputError, match="overlap") as caught:
        belts.centre_distance_for(1.0, 1.0, 1.0)
    assert caught.value.bound == approx(math.pi + 2)
    with pytest.raises(InputError, match="slip = 1: must be less than 1"):
        belts.rim_speed(1, 1, slip=1)


@pytest.mark.parametrize(("driver", "driven", "x", "y"), [(0.3, 1.5, 0.28, 0.12), (1.0, 0.4, 1.05, 0.2)])
def test_idler_wraps_follow_from_virtual_work(driver, driven, x, y):
    """Growing a wheel's radius lengthens the belt by its wrap; and a closed belt turns through 2π."""
    sizes = {"driver_diameter": driver, "driven_diameter": driven, "idler_diameter": 0.2}
    place = {"centre_distance": 1.4, "idler_x": x, "idler_y": y}
    pressed = belts.idler(**sizes, **place)
    for wheel in ("driver", "driven", "idler"):
        grown = belts.idler(**sizes | {f"{wheel}_diameter": sizes[f"{wheel}_diameter"] + 2e-7}, **place)
        assert (grown.length - pressed.length) / 1e-7 == approx(getattr(pressed, f"{wheel}_wrap"), rel=1e-5)
    assert pressed.driver_wrap + pressed.driven_wrap - pressed.idler_wrap == approx(math.tau)


def test_an_idler_that_just_touches_changes_nothing():
    with pytest.raises(InputError, match="misses the belt") as caught:
        belts.idler(0.3, 1.5, 1.4, 0.2, 0.4, 2.0)
    touching = belts.idler(0.3, 1.5, 1.4, 0.2, 0.4, caught.value.bound)
    assert (touching.gain, touching.idler_wrap) == approx((0, 0), abs=1e-12)
    assert touching.length == approx(belts.geometry(0.3, 1.5, 1.4).length)


def test_an_idler_may_not_reach_the_other_strand():
    with pytest.raises(InputError, match="strands touch") as caught:
        belts.idler(0.3, 1.5, 1.4, 0.2, 0.5, -0.5)
    hull = ConvexHull(np.vstack([rim(0, 0, 0.3), rim(1.4, 0, 1.5)]))
    assert max(hull.equations @ [0.5, caught.value.bound, 1]) == approx(-0.1, abs=1e-6)


@pytest.mark.parametrize(
    ("x", "y", "message"),
    [
        (-0.3, 0.3, "beside the free strand"),
        (1.0, 0.9, "beside"),
        (0.24, 0.0, "clear of both"),
        (0.6, 0.1, "clear"),
    ],
)
def test_misplaced_idlers(x, y, message):
    with pytest.raises(InputError, match=message):
        belts.idler(0.3, 1.5, 1.4, 0.2, x, y)
