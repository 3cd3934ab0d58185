"""The section that a belt needs, and the power that a given belt can carry."""

from mechbook.arrays import Real, math_for, where
from mechbook.belts.data import LEATHER_DENSITY
from mechbook.belts.grip import GRIP_FACTOR, grip_ratio
from mechbook.checks import check_arrays as check
from mechbook.checks import require
from mechbook.units import mm


def centrifugal_stress(speed: Real, density: Real = LEATHER_DENSITY) -> Real:
    r"""The stress :math:`\sigma' = \rho v^2` that holds a belt on its curved path, in Pa, at any radius.

    >>> centrifugal_stress(speed=20)
    400000.0
    """
    check.non_negative(speed=speed)
    check.positive(density=density)
    math_for(speed=speed, density=density)
    return density * speed**2.0


def _useful_stress(allowable_stress: Real, speed: Real, density: Real) -> Real:
    check.positive(allowable_stress=allowable_stress)
    useful = allowable_stress - centrifugal_stress(speed, density)
    problem = "must be less than {bound}, at which centrifugal stress uses up the whole allowable stress"
    require(useful > 0, "speed", speed, problem, lambda: (allowable_stress / density) ** 0.5)
    return useful


def section(tight_tension: Real, allowable_stress: Real, speed: Real = 0, density: Real = LEATHER_DENSITY) -> Real:
    r"""The cross-section :math:`S = T/(\sigma - \rho v^2)` in m².

    Here :math:`T` is the tight tension *without* its centrifugal part, which depends on the section sought.

    >>> round(section(tight_tension=6000, allowable_stress=3.4e6, speed=20), 6)
    0.002
    """
    check.non_negative(tight_tension=tight_tension)
    math_for(tight_tension=tight_tension, allowable_stress=allowable_stress, speed=speed, density=density)
    return tight_tension / _useful_stress(allowable_stress, speed, density)


def power_capacity(
    area: Real,
    allowable_stress: Real,
    speed: Real,
    friction: Real,
    wrap_angle: Real,
    grip_factor: Real = GRIP_FACTOR,
    density: Real = LEATHER_DENSITY,
) -> Real:
    r"""The power in W that a belt of section :math:`S` can carry: :math:`S(\sigma - \rho v^2)(1 - 1/n)\,v`.

    >>> round(power_capacity(area=6e-4, allowable_stress=2e6, speed=20, friction=0.3, wrap_angle=3))
    9442
    """
    check.positive(area=area)
    grip = {"friction": friction, "wrap_angle": wrap_angle, "grip_factor": grip_factor}
    math_for(area=area, allowable_stress=allowable_stress, speed=speed, density=density, **grip)
    return area * _useful_stress(allowable_stress, speed, density) * (1 - 1 / grip_ratio(**grip)) * speed


def best_speed(allowable_stress: Real, density: Real = LEATHER_DENSITY) -> Real:
    r"""The belt speed of greatest power, :math:`\sqrt{\sigma/3\rho}`.

    >>> round(best_speed(allowable_stress=2e6), 2)
    25.82
    """
    check.positive(allowable_stress=allowable_stress, density=density)
    return math_for(allowable_stress=allowable_stress, density=density).sqrt(allowable_stress / 3 / density)


def usual_thickness(diameter: Real) -> Real:
    """The course's thickness for a belt whose smaller pulley has this diameter.

    Its table, from 200 to 500 mm, lies on a straight line, which is carried on below 200 mm. Above 500 mm the
    thickness is a hundredth of the diameter.

    >>> round(usual_thickness(diameter=0.3) / mm, 3)
    4.0
    """
    check.positive(diameter=diameter)
    return where(diameter > 500 * mm, diameter / 100, 2.5 * mm + diameter / 200)
