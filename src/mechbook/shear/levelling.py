"""The roller leveller that flattens the strip and feeds the shear: the thesis's IV-3."""

from dataclasses import dataclass

from mechbook.arrays import Real, anywhere, math_for
from mechbook.checks import check_arrays as check
from mechbook.checks import require
from mechbook.shear import data
from mechbook.units import mm

ROLL_DIAMETER = 48 * mm
"""Of the thesis's work rolls."""

_LEAST_OVERSTRAIN = 3.35


@dataclass(frozen=True)
class Leveller:
    """A leveller's loads. The torques are in N·m, summed over the work rolls and at their speed.

    Attributes:
        elastic_moment: That just makes the strip yield, in N·m.
        plastic_moment: That makes it yield right through.
        plastic_factor: The work of bending, over the elastic energy of strip stretched to its yield stress.
        roll_force: On all the rolls together, in N.
        bending: The torque to bend the strip.
        strip_rolling: The torque of rolling friction on the strip.
        backup_bearings: The torque of friction in the back-up rolls' bearings.
        backup_rolling: The torque of rolling friction on the back-up rolls.
        work_bearings: The torque of friction in the work rolls' bearings.
        torque: All five.
        drag: The power for each m/s of strip speed, in N.
        warnings: Where the rolls cannot bend the strip as hard as assumed.
    """

    elastic_moment: Real
    plastic_moment: Real
    plastic_factor: Real
    roll_force: Real
    bending: Real
    strip_rolling: Real
    backup_bearings: Real
    backup_rolling: Real
    work_bearings: Real
    torque: Real
    drag: Real
    warnings: tuple[str, ...]


def leveller(
    thickness: Real,
    width: Real,
    yield_stress: Real = data.STRIP_YIELD,
    *,
    rolls: Real = 17,
    roll_diameter: Real = ROLL_DIAMETER,
    pitch: Real = 50 * mm,
    overstrain: Real = 6.0,
    modulus: Real = data.STEEL_MODULUS,
    rolling_arm: Real = 0.2 * mm,
    bearing_friction: Real = 0.01,
    backup_journal: Real = 40 * mm,
    work_journal: Real = 32 * mm,
) -> Leveller:
    r"""The roll force and the five torques of a leveller, for a strip that does not work-harden.

    .. math:: \sum P = \frac{5\,\sigma_e\,b\,\delta^2}{3\,t}(n - 2), \qquad
        M_1 = \frac{\sigma_e^2\,b\,\delta\,d}{4E}\,a

    Here :math:`a = 0.45\,n\,(C - 3.35) - 0.225\,C + 2.25` is the thesis's fit to a sum over the rolls.

    Args:
        thickness: :math:`\delta`, in m.
        width: :math:`b`, in m.
        yield_stress: :math:`\sigma_e`, in Pa.
        rolls: Their number, :math:`n`, from 3 to 99.
        roll_diameter: Of the work rolls, :math:`d`.
        pitch: Between neighbouring rolls of one row, :math:`t`.
        overstrain: The curvature at the second roll over that at first yield, :math:`C`; at least 3.35.
        modulus: The strip's, :math:`E`.
        rolling_arm: The coefficient of rolling friction, in m.
        bearing_friction: The bearings' coefficient.
        backup_journal: The diameter of the back-up rolls' journals.
        work_journal: The diameter of the work rolls' journals.

    >>> loads = leveller(thickness=0.6e-3, width=1.0)
    >>> round(loads.roll_force), round(loads.torque)
    (72000, 171)
    """
    sizes = {"thickness": thickness, "width": width, "yield_stress": yield_stress, "modulus": modulus, "pitch": pitch}
    sizes |= {"roll_diameter": roll_diameter, "backup_journal": backup_journal, "work_journal": work_journal}
    friction = {"rolling_arm": rolling_arm, "bearing_friction": bearing_friction}
    check.positive(**sizes)
    check.non_negative(**friction)
    check.whole(3, 99, rolls=rolls)
    check.between(_LEAST_OVERSTRAIN, 100, overstrain=overstrain)
    math_for(rolls=rolls, overstrain=overstrain, **sizes, **friction)
    require(pitch >= roll_diameter, "pitch", pitch, "must be at least {bound}, or the rolls overlap", roll_diameter)

    yield_force = 1.0 * yield_stress * width * thickness
    elastic = yield_force * thickness / 6
    factor = 0.45 * rolls * (overstrain - _LEAST_OVERSTRAIN) - 0.225 * overstrain + 2.25
    force = 10 * (rolls - 2) / pitch * elastic  # 8/t times each roll's moment, taken half-way to the plastic one
    bending = yield_stress / (4 * modulus) * roll_diameter * factor * yield_force
    rolling = rolling_arm * force
    backup, work = (bearing_friction * journal / 2 * force for journal in (backup_journal, work_journal))
    torque = bending + 2 * rolling + backup + work
    thin = "The leveller's rolls are too large to bend so thin a strip as hard as assumed: its torque is overstated."
    warnings = (thin,) if anywhere(thickness < yield_stress / modulus * overstrain * roll_diameter) else ()
    torques = bending, rolling, backup, rolling, work, torque
    return Leveller(elastic, 1.5 * elastic, factor, force, *torques, 2 / roll_diameter * torque, warnings)
