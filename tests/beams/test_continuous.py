import random
from contextlib import nullcontext
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from mechbook import InputError, beams
from tools.peer_beam import solve_with_pycba


def random_beam(seed):
    generator = random.Random(seed)
    places = [x / 4 - 2 for x in range(41)]
    steps = [-2, *sorted(generator.sample(places[1:-1], generator.randint(0, 4))), 8]
    return {
        "supports": generator.sample(places if seed % 2 else places[::10], generator.randint(2, 5)),
        "sections": [(a, b, generator.uniform(1, 20)) for a, b in pairwise(steps)][::-1],
        "line_loads": [(*sorted(generator.sample(places, 2)), generator.uniform(-5, 5)) for _ in range(3)],
        "point_loads": [(generator.choice(places[::5]), generator.uniform(-9, 9)) for _ in range(4)],
    }


@pytest.mark.parametrize("seed", range(30))
def test_random_beams_against_pycba(seed):
    given = random_beam(seed)
    beam, (nodes, results) = beams.continuous_beam(**given), solve_with_pycba(**given)
    by_position = [force for _, force in sorted(zip(given["supports"], beam.reactions, strict=True))]
    assert by_position == approx(results.R, rel=1e-6, abs=1e-6)
    assert beam.deflection(np.array(nodes)) == approx(results.D[0::2], rel=1e-6, abs=1e-7)
    assert [beam.slope(x) for x in nodes] == approx(results.D[1::2], rel=1e-6, abs=1e-7)


@pytest.mark.parametrize("seed", range(10))
def test_equilibrium_and_curvature_between_breakpoints(seed):
    given = random_beam(seed)
    beam, h = beams.continuous_beam(**given), 1e-3
    for x in np.arange(-1.9, 8, 0.75):
        forces = [*zip(given["supports"], beam.reactions, strict=True), *((p, -f) for p, f in given["point_loads"])]
        forces += [((a + min(b, x)) / 2, -q * (min(b, x) - a)) for a, b, q in given["line_loads"] if a < x]
        assert beam.moment(x) == approx(sum(f * (x - p) for p, f in forces if p < x), abs=1e-8)
        assert beam.shear(x) == approx(sum(f for p, f in forces if p < x), abs=1e-8)
        stiffness = next(ei for a, b, ei in given["sections"] if a < x < b)
        curvature = (beam.deflection(x + h) - 2 * beam.deflection(x) + beam.deflection(x - h)) / h**2
        assert stiffness * curvature == approx(beam.moment(x), abs=1e-4)


def test_a_thousand_equal_spans_behave_as_built_in_beams():
    beam = beams.continuous_beam(range(1001), [(0, 1000, 1)], [(0, 1000, 12)])
    assert (beam.moment(500), beam.reactions[500], beam.deflection(500.5)) == approx((-1, 12, -12 / 384))


def test_rounding_in_positions_is_forgiven():
    beam = beams.continuous_beam([0, 0.1 + 0.2], [(0, 0.1, 1), (0.3 - 0.2, 0.3, 1)], [(-1e-17, 0.1 + 0.2, 20)])
    assert beam.reactions == approx((3, 3))
    assert (beam.moment(0.1 + 0.2), beam.moment(-1e-17)) == approx((0, 0))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"supports": [1]}, "at least two"),
        ({"supports": [1, 3, 1]}, "given twice"),
        ({"supports": [1, 4.001]}, "on the beam, from 1 to 4"),
        ({"sections": []}, "at least one"),
        ({"sections": [(1, 2, 1), (2.001, 4, 1)]}, r"\(\(1.0, 2.0\), \(2.001, 4.0\)\).*leave a gap"),
        ({"sections": [(1, 3, 1), (2, 4, 1)]}, "overlap"),
        ({"sections": [(1, 4, 0)]}, "positive EI"),
        ({"sections": [(4, 1, 1)]}, "end after it starts"),
        ({"line_loads": [(3, 2, 1)]}, "end after it starts"),
        ({"line_loads": [(0.999, 2, 1)]}, "line_loads = 0.999: must lie on the beam"),
        ({"point_loads": [(5, 1)]}, "point_loads = 5"),
        ({"point_loads": [(2, 1, 1)]}, "must have 2 numbers"),
    ],
)
def test_impossible_beams(change, message):
    with pytest.raises(InputError, match=message):
        beams.continuous_beam(**{"supports": [1, 4], "sections": [(1, 4, 1)]} | change)


def test_a_position_off_the_beam_is_refused():
    with pytest.raises(InputError, match=r"x = 4\.001: must be at most 4"):
        beams.continuous_beam([1, 4], [(1, 4, 1)]).moment(4.001)


@pytest.mark.parametrize(("start", "length"), [(0, 1e-3), (-5e3, 1e4), (1e3, 1.0)])
@pytest.mark.parametrize(("share", "forgiven"), [(0.9e-9, True), (1.1e-9, False)])
def test_what_counts_as_one_position_is_a_share_of_the_beams_length(start, length, share, forgiven):
    step, end, slip = start + length / 10, start + length, share * length
    whole = [(start, step, 7e6), (step, start + length / 2, 7e6), (start + length / 2, end, 7e6)]
    attempts = [
        lambda: beams.continuous_beam([start, end], [(start, step - slip, 7e6), *whole[1:]]),
        lambda: beams.continuous_beam([start, end + slip], whole),
        lambda: beams.continuous_beam([start, end], whole).moment(end + slip),
    ]
    for attempt in attempts:
        with nullcontext() if forgiven else pytest.raises(InputError):
            attempt()
