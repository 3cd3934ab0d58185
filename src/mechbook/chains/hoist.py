"""A chain and its sprocket, from the loads and the tolerances to the dimensions on the drawing."""

import math
from dataclasses import dataclass

from mechbook.chains import criteria
from mechbook.chains.criteria import Band, Criterion
from mechbook.chains.inputs import ratio_of
from mechbook.chains.kinematics import excess_per_clearance, stationary_angle
from mechbook.chains.seats import seat_limit, theoretical_pitch
from mechbook.chains.simulation import lowering_ratio
from mechbook.chains.sprockets import Sprocket, sprocket
from mechbook.chains.statics import Zone, equilibrium_zone, guard_ratio
from mechbook.chains.tolerances import ErrorStack, Tolerances, error_stack
from mechbook.checks import check, renaming, require
from mechbook.units import mm, show

_CLEARANCE_STEP = 0.01 * mm


@dataclass(frozen=True)
class Design:
    """A designed chain and sprocket, in SI.

    Attributes:
        sprocket: Its radii, and its outline.
        clearance: The seat's radius less the pin's, ε.
        hole_radius: In the link plates: just enough for the largest pin to enter the smallest hole.
        theoretical_pitch: The sprocket's, h.
        construction_pitch: The distance at which to drill a plate's holes.
        pitch_excess: Under load, η.
        errors: The worst case of the tolerances.
        zone: The pin angles at which the chain holds.
        band: The stationary angles that the tolerances allow.
        least_clearance: Below it, some chain within tolerance has no stationary angle inside the seat.
        steady_clearance: From it upwards, every such chain also runs in the zone. Rounded up to 0.01 mm.
        least_hanging_weight: By the paper's (6).
        lowering_weight: The hanging weight that keeps the shortest chain off the guard in lowering, when each pin
            is balanced at its own angle. See :func:`lowering_ratio`.
        criteria: The paper's three, each with its verdict.
        warnings: The criteria that are not fully met, and a hanging weight below ``lowering_weight``.
    """

    sprocket: Sprocket
    clearance: float
    hole_radius: float
    theoretical_pitch: float
    construction_pitch: float
    pitch_excess: float
    errors: ErrorStack
    zone: Zone
    band: Band
    least_clearance: float
    steady_clearance: float
    least_hanging_weight: float
    lowering_weight: float
    criteria: tuple[Criterion, ...]
    warnings: tuple[str, ...]


def _clearance_for(teeth: int, error: float, low: float, centre: float, high: float) -> float:
    """The least clearance at which an error of pitch moves the stationary angle no further than low or high."""
    least, middle, most = (excess_per_clearance(teeth, angle) for angle in (low, centre, high))
    return error / min(middle - least, most - middle)


def _band(wheel: Sprocket, clearance: float, excess: float, error: float) -> Band:
    longest = excess_per_clearance(wheel.teeth, math.pi) * clearance

    def angle(value: float) -> float | None:
        return stationary_angle(wheel.teeth, wheel.pitch_radius, clearance, value) if 0 <= value <= longest else None

    return Band(angle(excess - error), angle(excess), angle(excess + error))


def _warnings(verdicts: tuple[Criterion, ...], hanging_weight: float, lowering_weight: float) -> tuple[str, ...]:
    warnings = [str(criterion) for criterion in verdicts if criterion.verdict != "met"]
    if hanging_weight < lowering_weight:
        warnings.append(
            "Balanced pin by pin, the chain can reach the guard in lowering, unless the light strand then pulls "
            f"{show(lowering_weight / hanging_weight, digits=3)} times as hard."
        )
    return tuple(warnings)


def design(
    load: float,
    hanging_weight: float,
    teeth: int,
    root_radius: float,
    pin_radius: float,
    tolerances: Tolerances,
    *,
    friction: float = 0.1,
    clearance: float | None = None,
    stretch: float = 0.0,
    construction_pitch: float | None = None,
) -> Design:
    r"""Design a chain by the paper's method: put the stationary angle at the centre of the equilibrium zone.

    The pitch to drill is :math:`h + \eta`, less the stretch and the play of a pin in each of the link's two holes.

    Args:
        load: :math:`P`, in N.
        hanging_weight: :math:`p`, in N, when the light strand is at its shortest.
        teeth: Their number, :math:`n`.
        root_radius: :math:`r`, in m.
        pin_radius: :math:`a`, in m.
        tolerances: The workshop's.
        friction: The coefficient between pin and seat, from 0.001 to 1.
        clearance: :math:`\varepsilon`, in m. By default, the least at which no chain within tolerance slips.
        stretch: Of one link under the load, in m, from the strength calculation.
        construction_pitch: Give it to judge an existing chain instead of choosing its pitch.

    >>> from mechbook.units import kgf, mm
    >>> shop = Tolerances(root=0.1 * mm, pin=0.015 * mm, hole=0.02 * mm, centres=0.03 * mm)
    >>> chain = design(90_000 * kgf, 200 * kgf, 8, 250 * mm, 45 * mm, shop, clearance=2 * mm, stretch=0.1 * mm)
    >>> round(chain.construction_pitch / mm, 3), [criterion.verdict for criterion in chain.criteria]
    (226.315, ['marginal', 'met', 'met'])
    """
    check.between(0.001, 1, friction=friction)
    check.non_negative(stretch=stretch)
    errors = error_stack(teeth, tolerances)
    zone, limit = equilibrium_zone(teeth, ratio_of(load, hanging_weight), friction), seat_limit(teeth)
    error = errors.pitch_excess
    enough = _clearance_for(teeth, error, max(zone.low, 0), zone.centre, min(zone.high, limit))
    steady = (math.floor(enough / _CLEARANCE_STEP) + 1) * _CLEARANCE_STEP
    if clearance is None:
        check.positive(pin_radius=pin_radius)
        problem = "no clearance below the pin's radius keeps every chain in the zone: tighten them, or give a clearance"
        require(steady < pin_radius, "tolerances", tolerances, problem)
        clearance = steady
    wheel = sprocket(teeth, root_radius, pin_radius, clearance)

    pitch, play = theoretical_pitch(teeth, wheel.pitch_radius), tolerances.pin + tolerances.hole
    fitting = pitch - stretch - 2 * play  # the construction pitch that gives no excess
    require(fitting > 0, "stretch", stretch, "with the play in the holes, it must be less than the pitch")
    if construction_pitch is None:
        construction_pitch = fitting + clearance * excess_per_clearance(teeth, zone.centre)
    check.positive(construction_pitch=construction_pitch)
    excess = construction_pitch - fitting

    band = _band(wheel, clearance, excess, error)
    verdicts = (
        criteria.no_slip(zone, band, excess),
        criteria.clear_of_guard(zone, limit, excess, error, clearance * excess_per_clearance(teeth, limit)),
        criteria.small_clearance(clearance, steady),
    )
    with renaming(pitch_excess="construction_pitch"):
        lowering_weight = load * lowering_ratio(teeth, clearance, excess - error, friction)
    return Design(
        sprocket=wheel,
        clearance=clearance,
        hole_radius=pin_radius + play,
        theoretical_pitch=pitch,
        construction_pitch=construction_pitch,
        pitch_excess=excess,
        errors=errors,
        zone=zone,
        band=band,
        least_clearance=_clearance_for(teeth, error, 0, zone.centre, limit),
        steady_clearance=steady,
        least_hanging_weight=load * guard_ratio(teeth, friction),
        lowering_weight=lowering_weight,
        criteria=verdicts,
        warnings=_warnings(verdicts, hanging_weight, lowering_weight),
    )
