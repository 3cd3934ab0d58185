"""A saw's dimensions and settings."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache

from mechbook.bandsaw.cone import cone_at, room
from mechbook.bandsaw.profiles import SIZES, Profile
from mechbook.beams import TieRotations, tie_rotations
from mechbook.checks import check, require
from mechbook.units import kgf_cm2

STEEL_MODULUS = 2.1e6 * kgf_cm2
"""Young's modulus of a blade, about 206 GPa: the value that the paper's (12) implies."""

GREATEST_TILT = 0.1
"""In radians. The theory is one of small angles."""

_CLEARANCE = 1e-3  # of the span: a cut any nearer to a shaft is not between the wheels
_MODULI = (1e3, 1e13)


@dataclass(frozen=True)
class Saw:
    """Two wheels of one radius, one above the other, and the blade that runs down through the cut.

    Make a variant with :func:`dataclasses.replace`.

    Args:
        wheel_radius: :math:`r`, in m.
        centre_distance: :math:`a`, between the shafts.
        blade_width: :math:`L`, without the teeth.
        blade_thickness: :math:`t`.
        tension: :math:`S`, in each strand, in N, without the centrifugal part.
        cut_height: :math:`c`, from the lower shaft up to the cut.
        upper: The upper wheel's rim.
        lower: The lower wheel's rim.
        upper_tilt: :math:`ψ`, in radians, at most 0.1 either way.
        lower_tilt: :math:`φ`, likewise.
        modulus: :math:`E`, in Pa.
        simplified: Leave the tension out of the strands' bending, as the paper's (10) and (11) do.

    >>> from mechbook.bandsaw import cylindrical, parabolic
    >>> saw = Saw(0.55, 1.68, 0.058, 0.001, 5700, 0.84, parabolic(0.1, 0.0003), cylindrical(0.1))
    >>> round(saw.tension_number, 1)
    2.2
    """

    wheel_radius: float
    centre_distance: float
    blade_width: float
    blade_thickness: float
    tension: float
    cut_height: float
    upper: Profile
    lower: Profile
    upper_tilt: float = 0.0
    lower_tilt: float = 0.0
    modulus: float = STEEL_MODULUS
    simplified: bool = False

    def __post_init__(self) -> None:
        radius, span, width, cut = self.wheel_radius, self.centre_distance, self.blade_width, self.cut_height
        check.between(*SIZES, wheel_radius=radius, centre_distance=span)
        check.between(*SIZES, blade_width=width, blade_thickness=self.blade_thickness)
        check.between(-GREATEST_TILT, GREATEST_TILT, upper_tilt=self.upper_tilt, lower_tilt=self.lower_tilt)
        check.between(*_MODULI, modulus=self.modulus)
        check.finite(cut_height=cut)
        check.non_negative(tension=self.tension)
        check.instance(Profile, upper=self.upper, lower=self.lower)
        check.flag(simplified=self.simplified)
        require(span > 2 * radius, "centre_distance", span, "must be more than {bound}, or the wheels meet", 2 * radius)
        low, high = _CLEARANCE * span, (1 - _CLEARANCE) * span
        require(cut >= low, "cut_height", cut, "must be at least {bound}, to lie between the two shafts", low)
        require(cut <= high, "cut_height", cut, "must be at most {bound}, to lie between the two shafts", high)
        narrowest = min(rim.front - rim.back for rim in (self.upper, self.lower))
        require(width < narrowest, "blade_width", width, "must be less than {bound}, the width of the wheel", narrowest)

    @property
    def area(self) -> float:
        """The blade's cross-section, in m²."""
        return self.blade_width * self.blade_thickness

    @property
    def bending_stiffness(self) -> float:
        """:math:`EJ = E t L^3/12`, for bending in the blade's own plane, in N·m²."""
        return self.modulus * self.blade_thickness * self.blade_width**3 / 12

    @property
    def tension_number(self) -> float:
        r""":math:`pa = a\sqrt{S/EJ}`, the paper's (12): small for a beam, large for a string."""
        return self.centre_distance * math.sqrt(self.tension / self.bending_stiffness)

    @property
    def stiffening_tension(self) -> float:
        """The tension that the strands' bending takes into account."""
        return 0.0 if self.simplified else self.tension

    @cached_property
    def rotations(self) -> TieRotations:
        """A strand's end rotations for unit loads at the cut: α at the upper wheel, β at the lower."""
        return tie_rotations(self.centre_distance, self.bending_stiffness, self.stiffening_tension, self.cut_height)

    @cached_property
    def cones(self) -> tuple[Callable[[float], float], Callable[[float], float]]:
        """Each wheel's equivalent cone as a function of position, held at its last value beyond an edge."""
        return _remembered(self.upper, self.blade_width), _remembered(self.lower, self.blade_width)


@lru_cache(maxsize=8)  # saws that differ only in tension or tilt share their cones
def _remembered(profile: Profile, width: float) -> Callable[[float], float]:
    back, front = room(profile, width)
    return lru_cache(maxsize=512)(lambda position: cone_at(profile, min(max(position, back), front), width))
