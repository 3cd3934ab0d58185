import dataclasses

import mpmath
import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

from mechbook import InputError, beams
from mechbook.units import inch, lbf, psi

SPAN, STIFFNESS = 1.68, 3300.0
PA = [1e-9, 1e-4, 0.01, 0.1, 0.2999, 0.3001, 0.7, 1, 2.2, 10, 37, 300, 720, 10_000]


def textbook(tension, position):
    """Lombardi's (3) as printed, in 80 digits; everything else by differentiating it."""
    with mpmath.workdps(80):
        a, S, c = map(mpmath.mpf, (SPAN, tension, position))
        p = mpmath.sqrt(S / STIFFNESS)

        def alpha(c):
            return (c / a - mpmath.sinh(p * c) / mpmath.sinh(p * a)) / S

        def beta(c):
            return alpha(a - c)

        values = alpha(c), beta(c), mpmath.diff(alpha, c), mpmath.diff(beta, c)
        return [float(v) for v in (*values, -mpmath.diff(alpha, a), mpmath.diff(alpha, 0))]


@pytest.mark.parametrize("pa", PA)
def test_ten_figures_at_any_tension_and_position(pa):
    tension = STIFFNESS * (pa / SPAN) ** 2
    for share in (0, 1e-9, 1e-4, 0.3, 0.5, 0.8, 1 - 1e-9, 1):
        found = beams.tie_rotations(SPAN, STIFFNESS, tension, share * SPAN)
        assert dataclasses.astuple(found) == approx(textbook(tension, share * SPAN), rel=1e-10, abs=1e-60)


def test_zero_tension_is_the_simple_beam():
    a, c = 2.0, 0.6
    sixths = [c * (a * a - c * c), c * (a - c) * (2 * a - c), a * a - 3 * c * c, 2 * a * a - 6 * a * c + 3 * c * c]
    expected = [value / (6 * 5 * a) for value in sixths] + [a / 15, a / 30]
    assert dataclasses.astuple(beams.tie_rotations(a, 5, 0, c)) == approx(expected, rel=1e-14)


@pytest.mark.parametrize(("tension", "slope"), [(21_972.6, 0.0032352), (0, 0.0061185)])
def test_ansys_vm21_after_timoshenko(tension, slope):
    span, stiffness = 200 * inch, 30e6 * psi * (2.5 * inch) ** 4 / 12
    per_load = quad(lambda c: beams.tie_rotations(span, stiffness, tension * lbf, c).alpha_p, 0, span)[0]
    assert 1.79253 * lbf / inch * per_load == approx(slope, abs=1e-7)


def test_arrays_give_what_floats_give():
    tensions, positions = STIFFNESS * (np.array([0, *PA]) / SPAN) ** 2, np.array([[0.4], [1.1]])
    together = np.array(dataclasses.astuple(beams.tie_rotations(SPAN, STIFFNESS, tensions, positions)))
    for (row, column), _ in np.ndenumerate(together[0]):
        alone = beams.tie_rotations(SPAN, STIFFNESS, float(tensions[column]), float(positions[row, 0]))
        assert together[:, row, column] == approx(dataclasses.astuple(alone), rel=1e-12, abs=0)
    assert beams.tie_rotations(1, 1, np.array(0.0), 0.5).alpha_p == approx(1 / 16)


def test_a_load_outside_the_span_is_refused():
    with pytest.raises(InputError, match="load_position = 3: must be at most 2, the span"):
        beams.tie_rotations(2, 1, 1, 3)


def test_the_series_is_exact_to_rounding_where_it_hands_over():
    tension = STIFFNESS * (0.2999 / SPAN) ** 2
    found = dataclasses.astuple(beams.tie_rotations(SPAN, STIFFNESS, tension, 0.5))
    assert found == approx(textbook(tension, 0.5), rel=1e-14, abs=0)
