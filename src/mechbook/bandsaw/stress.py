"""The stresses along a blade, and their range in one circuit."""

from collections.abc import Iterator
from dataclasses import dataclass

from mechbook import numerics
from mechbook.bandsaw.cone import best_line
from mechbook.bandsaw.equilibrium import Blade
from mechbook.bandsaw.machine import Saw
from mechbook.bandsaw.profiles import Profile
from mechbook.bandsaw.shape import strands
from mechbook.checks import check

STEEL_DENSITY = 7850.0
"""In kg/m³."""

LEFT_OUT = (
    "locked-in stress from roll tensioning (a)",
    "stress in the teeth (g)",
    "the notch effect of the gullets (h)",
    "vibration, acceleration, shock and heat (i)",
)
"""The items of the paper's list of stresses that :func:`stresses` does not count."""

_FIBRES, _STATIONS = 21, 7
LIFTS = "The tension is too low to seat the blade across its whole width, so the crown steers less than computed."


@dataclass(frozen=True)
class Stresses:
    """Nominal stresses along the blade, in Pa. Letters refer to the list in the paper's section 8.

    Attributes:
        tension: (b) :math:`S/Lt`.
        centrifugal: (c) The density times the square of the speed.
        crown: (d) The greatest, of either sign, from the rim's departure from its equivalent cone.
        wrapping: (e) :math:`Et/2r`, on the faces.
        lateral: (f) The greatest from bending in the blade's plane, :math:`6M/tL^2`, at the edges.
        greatest: The highest sum at any point of the blade, anywhere on its circuit.
        least: The lowest sum.
        fatigue_range: The widest swing that any one point meets in a circuit: twice its amplitude.
        tooth_range: The swing at the toothed edge.
        seating_tension: In N: the least tension that presses every fibre on to both wheels in this position.
        warnings: Whether the saw has less than that.
    """

    tension: float
    centrifugal: float
    crown: float
    wrapping: float
    lateral: float
    greatest: float
    least: float
    fatigue_range: float
    tooth_range: float
    seating_tension: float
    warnings: tuple[str, ...]


def _seats(blade: Blade) -> list[tuple[Profile, float, float]]:
    return [
        (blade.saw.upper, blade.position, blade.upper_cone),
        (blade.saw.lower, blade.lower_position, blade.lower_cone),
    ]


def _fibres(blade: Blade) -> list[float]:
    """Distances forward of the centre line, in order: evenly spaced, and over every ridge or groove."""
    half = blade.saw.blade_width / 2
    kinks = [x - position for rim, position, _ in _seats(blade) for x in rim.kinks if abs(x - position) < half]
    return sorted(numerics.linspace(-half, half, _FIBRES) + kinks)


def rim_stresses(saw: Saw, rim: Profile, position: float, fibres: list[float]) -> list[float]:
    """Each fibre's stress from taking the length of the rim under it: crown and lateral bending together."""
    mean, _ = best_line(rim, position, saw.blade_width)
    return [saw.modulus * (rim.height(position + z) - mean) / saw.wheel_radius for z in fibres]


def seating_tension(blade: Blade) -> float:
    """The tension at which the slackest fibre on either wheel just begins to pull."""
    saw, fibres = blade.saw, _fibres(blade)
    return saw.area * abs(min(min(rim_stresses(saw, rim, position, fibres)) for rim, position, _ in _seats(blade)))


def _crown_parts(blade: Blade, fibres: list[float], wheels: list[list[float]]) -> Iterator[float]:
    for (_, _, cone), fitting in zip(_seats(blade), wheels, strict=True):
        gradient = blade.saw.modulus * cone / blade.saw.wheel_radius
        yield from (stress - gradient * z for z, stress in zip(fibres, fitting, strict=True))


def stresses(blade: Blade, speed: float = 0.0, density: float = STEEL_DENSITY) -> Stresses:
    r"""Add up items (b) to (f) of the paper's list, fibre by fibre, on both faces, all round the circuit.

    .. math::

        \sigma_\text{wheel} = \frac{S}{Lt} + \rho_s v^2 + E\,\frac{y - \bar y}{r} \pm \frac{Et}{2r}, \qquad
        \sigma_\text{strand} = \frac{S}{Lt} + \rho_s v^2 - \frac{M_b\,z}{J}

    Here z is the fibre's distance forward of the centre line, and :math:`\bar y` is the rim's mean height under
    the blade. The extremes are those of 21 fibres and 21 stations. See ``LEFT_OUT`` for what is not counted.

    Args:
        blade: From :func:`track` or :func:`hold`.
        speed: :math:`v`, in m/s.
        density: :math:`\rho_s`, in kg/m³.

    >>> from mechbook.bandsaw import hold
    >>> from mechbook.published.bandsaw.example import GUILLET
    >>> round(stresses(hold(GUILLET, position=-0.01), speed=30).wrapping / 1e6)
    187
    """
    check.non_negative(speed=speed, density=density)
    both, saw, fibres = strands(blade), blade.saw, _fibres(blade)
    moments = [station.moment for strand in (both.cutting, both.returning) for station in strand.stations(_STATIONS)]
    gradients = [-saw.modulus * moment / saw.bending_stiffness for moment in (min(moments), max(moments))]
    wheels = [rim_stresses(saw, rim, position, fibres) for rim, position, _ in _seats(blade)]
    tension, centrifugal = saw.tension / saw.area, density * speed**2
    wrapping = saw.modulus * saw.blade_thickness / (2 * saw.wheel_radius)
    circuits = [
        [upper + face, lower + face, *(gradient * z for gradient in gradients)]
        for z, upper, lower in zip(fibres, *wheels, strict=True)
        for face in (wrapping, -wrapping)
    ]
    swings, seating = [max(circuit) - min(circuit) for circuit in circuits], seating_tension(blade)
    return Stresses(
        tension=tension,
        centrifugal=centrifugal,
        crown=max(map(abs, _crown_parts(blade, fibres, wheels))),
        wrapping=wrapping,
        lateral=max(map(abs, gradients)) * saw.blade_width / 2,
        greatest=tension + centrifugal + max(map(max, circuits)),
        least=tension + centrifugal + min(map(min, circuits)),
        fatigue_range=max(swings),
        tooth_range=max(swings[-2:]),
        seating_tension=seating,
        warnings=(LIFTS,) if saw.tension < seating else (),
    )
