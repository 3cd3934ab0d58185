"""The inertia of the parts that the linkage speeds up and slows down, and the flywheel that steadies them."""

import math
from dataclasses import dataclass

from mechbook.arrays import Real, math_for
from mechbook.checks import check, check_arrays, require
from mechbook.shear import data
from mechbook.shear.motion import Synchroniser

UPPER_JOURNALS = ((0.215, 0.136), (0.25, 0.136), (0.27, 0.118), (0.295, 0.108))
"""The length and diameter of each step of the upper drum, but for its barrel, in m."""

LOWER_JOURNALS = ((0.16, 0.06), (0.075, 0.1), (0.2, 0.136), (0.25, 0.136), (0.3, 0.118), (0.112, 0.084))
"""Likewise for the lower drum."""

SLEEVE = (0.3325, 0.19, data.DRIVE_SHAFT)
"""The length, diameter and bore of the coupling between the linkage and the shear, in m."""

SLIDES = 11.1 / (4 * 9.81)
"""The slotted discs' inertia in kg·m², from the weight times diameter of gyration squared that the thesis quotes."""


@dataclass(frozen=True)
class Cylinder:
    """A cylinder's ``mass`` in kg, and its ``inertia`` about its own axis in kg·m²."""

    mass: Real
    inertia: Real


@dataclass(frozen=True)
class RotatingParts:
    """The inertias of the ``upper`` and ``lower`` drums, the ``sleeve`` and the ``slides``, in kg·m²."""

    upper: Real
    lower: Real
    sleeve: Real
    slides: Real

    @property
    def total(self) -> Real:
        """All four, which turn at one speed."""
        return self.upper + self.lower + self.sleeve + self.slides


def cylinder(length: Real, diameter: Real, bore: Real = 0, density: Real = data.STEEL_DENSITY) -> Cylinder:
    r"""A uniform cylinder or tube, of diameter :math:`d` and bore :math:`d_i`.

    .. math:: m = \rho\,\frac{\pi}{4}(d^2 - d_i^2)\,l, \qquad I = \frac{m}{8}(d^2 + d_i^2)

    >>> round(cylinder(length=1.1, diameter=0.228).inertia, 3)
    2.291
    """
    check_arrays.positive(length=length, diameter=diameter, density=density)
    check_arrays.non_negative(bore=bore)
    math_for(length=length, diameter=diameter, bore=bore, density=density)
    require(bore < diameter, "bore", bore, "must be less than {bound}, the diameter", diameter)
    outer, inner = diameter**2.0, bore**2.0
    mass = math.pi / 4 * density * length * (outer - inner)
    return Cylinder(mass, mass * (outer + inner) / 8)


def rotating_parts(knife_radius: Real = data.KNIFE_RADIUS, barrel_length: Real = data.BARREL_LENGTH) -> RotatingParts:
    """The thesis's drums, sleeve and slides, with solid steel barrels of any size: its section III-5.

    Like the thesis, this leaves out the gears and the knives.

    >>> round(rotating_parts(knife_radius=0.114).total, 3)
    5.547
    """
    check_arrays.between(1e-4, 100, knife_radius=knife_radius, barrel_length=barrel_length)
    math_for(knife_radius=knife_radius, barrel_length=barrel_length)
    barrel = cylinder(barrel_length, 2 * knife_radius).inertia
    return RotatingParts(barrel + _UPPER_ENDS, barrel + _LOWER_ENDS, _SLEEVE, SLIDES)


_UPPER_ENDS, _LOWER_ENDS, _SLEEVE = (
    sum(cylinder(*step).inertia for step in steps) for steps in (UPPER_JOURNALS, LOWER_JOURNALS, [SLEEVE])
)


def energy_swing(setting: Synchroniser, inertia: float) -> float:
    """The kinetic energy that an inertia on the drums' shaft gains, and gives back, in every turn, in J."""
    return inertia * (setting.greatest_speed**2 - setting.least_speed**2) / 2


def flywheel_inertia(
    setting: Synchroniser, inertia: float, fluctuation: float = data.FLUCTUATION, cut_work: float = 0.0
) -> float:
    r"""The inertia that the input shaft needs, motor and gears included, in kg·m².

    .. math:: J = \frac{\frac12 I(\omega_{max}^2 - \omega_{min}^2) + W}{c\,\omega_1^2}

    The motor's torque is taken as constant. The result errs on the safe side, by a share of the order of
    :math:`c`. The thesis calls for this flywheel but does not size it.

    Args:
        setting: From :func:`synchroniser`.
        inertia: Of all that the driven slot turns, :math:`I`.
        fluctuation: The swing of the input's speed over its mean, :math:`c`; at most 0.5.
        cut_work: The energy of one cut, :math:`W`, in J.

    >>> from mechbook import shear
    >>> round(flywheel_inertia(shear.synchroniser(2.0, 0.114, 5), inertia=5.547))
    425
    """
    check.instance(Synchroniser, setting=setting)
    check.positive(inertia=inertia, fluctuation=fluctuation)
    check.between(0, 0.5, fluctuation=fluctuation)
    check.non_negative(cut_work=cut_work)
    return (energy_swing(setting, inertia) + cut_work) / (fluctuation * setting.input_speed**2)
