"""The chapters' rules for a first design, tried on saws unlike the paper's."""

import random
from dataclasses import replace

import pytest

from mechbook import bandsaw
from mechbook.published.bandsaw.example import GUILLET
from mechbook.worked.bandsaw.seating import lifted_length


def usual_saw(draw, width, rim_width, crown):
    thickness, span = draw.uniform(0.5e-3, 1.4e-3), draw.uniform(1.8, 3)
    return replace(
        GUILLET,
        blade_width=width,
        blade_thickness=thickness,
        wheel_radius=thickness * draw.uniform(450, 600),
        centre_distance=span,
        cut_height=span * draw.uniform(0.35, 0.65),
        tension=width * thickness * draw.uniform(40e6, 200e6),
        upper=bandsaw.parabolic(rim_width, crown),
        lower=bandsaw.parabolic(rim_width, 0),
    )


@pytest.mark.parametrize("seed", range(10))
def test_the_lowest_crown_just_keeps_the_blade_on_both_rims(seed):
    draw = random.Random(seed)
    width = draw.uniform(0.05, 0.15)
    rim_width = width * draw.uniform(1.3, 1.8)
    saw = usual_saw(draw, width, rim_width, crown=1e-3)  # any crown gives the same cone and offset
    thrust = bandsaw.hold(saw, position=-1e-3).thrust
    blade = bandsaw.track(saw, thrust).blade
    lowest = blade.upper_cone * rim_width**2 / (8 * ((rim_width - width) / 2 - blade.offset))
    higher, lower = (replace(saw, upper=bandsaw.parabolic(rim_width, share * lowest)) for share in (1.01, 0.99))
    assert bandsaw.track(higher, thrust).blade.overhang == 0
    assert bandsaw.track(lower, thrust).blade.overhang > 0


def test_full_contact_seldom_fails_while_the_lifted_length_is_under_a_fifth():
    draw, short, long = random.Random(1), [], []
    for _ in range(300):
        width = draw.uniform(0.02, 0.15)
        rim_width = width * draw.uniform(1.2, 1.8)
        saw = usual_saw(draw, width, rim_width, draw.uniform(0.08e-3, 0.5e-3))
        thrust = bandsaw.hold(saw, position=-draw.uniform(0.1, 0.6) * (rim_width - width) / 2).thrust
        holds = {condition.name: condition.holds for condition in bandsaw.assess(saw, thrust).conditions}
        if holds.get("Tension"):
            (short if lifted_length(saw) < width / 5 else long).append(holds["Error of full contact"])
    assert len(short) > 100
    assert short.count(False) / len(short) < 0.02 < long.count(False) / len(long)
