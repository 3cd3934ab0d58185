"""The whole machine, from the strip and the cut length to its power, bearing loads and safety factors."""

from collections.abc import Iterator
from dataclasses import dataclass

from mechbook.checks import check
from mechbook.shear import cutting, data, inertia, strength
from mechbook.shear.bending import Drum, DrumBending, drum_bending
from mechbook.shear.levelling import Leveller, leveller
from mechbook.shear.motion import Synchroniser, synchroniser


@dataclass(frozen=True)
class Machine:
    """A shear and its leveller on one job, in SI.

    Attributes:
        setting: Of the linkage, with its eccentricity ratio.
        cut: The knife's forces.
        torques: The cutting angles, and the cut's torques on the drums.
        leveller: Its force and torques.
        inertia: Of all that the driven slot turns.
        dynamic_torque: The peak that accelerates it.
        static_torque: On the drive during the cut, with the gears' loss.
        gear_torque: The peak through the gears: the cut's or the upper drum's inertia's.
        power: The mean, for the cuts, the gears' loss and the leveller.
        flywheel: The inertia that the input shaft needs.
        at_cut: The upper drum while it cuts.
        at_peak: The upper drum at its peak acceleration.
        bearing_loads: At A, B and C: for each, the greater of those two instants.
        static_factors: Of the upper drum against yielding, by section: likewise the worse of the two.
        fatigue_factors: Against fatigue, by section, from the greater moment and the greater torque.
        drive_shaft_factor: Against fatigue, for the shaft that turns both drums, in torsion alone.
        warnings: Where a formula is stretched, or a factor is below the thesis's 2.5.
    """

    setting: Synchroniser
    cut: cutting.Cut
    torques: cutting.DrumTorques
    leveller: Leveller
    inertia: float
    dynamic_torque: float
    static_torque: float
    gear_torque: float
    power: float
    flywheel: float
    at_cut: DrumBending
    at_peak: DrumBending
    bearing_loads: tuple[float, ...]
    static_factors: dict[str, float]
    fatigue_factors: dict[str, float]
    drive_shaft_factor: float
    warnings: tuple[str, ...]

    @property
    def eccentricity_ratio(self) -> float:
        """The linkage's :math:`e/r`."""
        return self.setting.eccentricity_ratio

    @property
    def static_factor(self) -> float:
        """The least of ``static_factors``."""
        return min(self.static_factors.values())

    @property
    def fatigue_factor(self) -> float:
        """The least of ``fatigue_factors``."""
        return min(self.fatigue_factors.values())


def _factors(at_cut: DrumBending, at_peak: DrumBending, notch_factor: float) -> tuple[dict[str, float], ...]:
    static, fatigue, peak = {}, {}, at_peak.sections
    for name, section in at_cut.sections.items():
        static[name] = min(strength.static_safety(*loads).factor for loads in (section, peak[name]))
        moment, torque, diameter = (max(map(abs, pair)) for pair in zip(section, peak[name], strict=True))
        fatigue[name] = strength.fatigue_safety(moment, torque, diameter, notch_factor).factor
    return static, fatigue


def _weaknesses(**factors: dict[str, float]) -> Iterator[str]:
    for kind, by_section in factors.items():
        if weak := [name for name, factor in by_section.items() if factor < data.LEAST_SAFETY]:
            yield f"The {kind} safety factor is below {data.LEAST_SAFETY} at: {', '.join(weak)}."


def design(
    thickness: float,
    width: float,
    strip_speed: float,
    cut_length: float,
    *,
    tensile_strength: float = data.STRIP_STRENGTH,
    yield_stress: float = data.STRIP_YIELD,
    rake: float = data.RAKE,
    drum: Drum | None = None,
    drive_shaft: float = data.DRIVE_SHAFT,
    stepped: bool = True,
    inertia_factor: float = 1.0,
    notch_factor: float = data.NOTCH_FACTOR,
    fluctuation: float = data.FLUCTUATION,
) -> Machine:
    """Take one job through the whole machine: the thesis's chapters III and IV, corrected and extended.

    The upper drum is checked at two instants: the cut, and its own peak acceleration. At both, its inertia torque
    is part of the gear's load. The steel, the gears and the leveller are the thesis's.

    Args:
        thickness: Of the strip, in m.
        width: Of the strip, in m.
        strip_speed: In m/s.
        cut_length: In m.
        tensile_strength: Of the strip, in Pa.
        yield_stress: Of the strip, in Pa.
        rake: Of the knife.
        drum: The upper drum; by default, the thesis's. Its barrel also sets the inertia of both drums.
        drive_shaft: The diameter of the shear's input shaft at its coupling, in the drum's steel.
        stepped: As for :func:`drum_bending`.
        inertia_factor: Multiplies every inertia of :func:`rotating_parts`, to allow for gears or hollow barrels.
        notch_factor: As for :func:`fatigue_safety`, at every section.
        fluctuation: As for :func:`flywheel_inertia`.

    >>> machine = design(thickness=0.6e-3, width=1.0, strip_speed=5, cut_length=0.5)
    >>> round(machine.dynamic_torque), round(machine.fatigue_factor, 1), round(machine.drive_shaft_factor, 1)
    (8793, 3.3, 1.3)
    """
    drum = Drum() if drum is None else drum
    check.instance(Drum, drum=drum)
    check.positive(thickness=thickness, width=width, tensile_strength=tensile_strength, yield_stress=yield_stress)
    check.positive(drive_shaft=drive_shaft)
    check.finite(rake=rake, notch_factor=notch_factor)
    check.between(0.01, 100, inertia_factor=inertia_factor)
    setting = synchroniser(cut_length, drum.knife_radius, strip_speed)
    cut = cutting.raked_cut(thickness, width, tensile_strength, rake)
    torques = cutting.drum_torques(
        cut.force, cut.side_force, thickness, cut.overlap, cut.fracture_gap, drum.knife_radius
    )
    rolls = leveller(thickness, width, yield_stress)
    parts = inertia.rotating_parts(drum.knife_radius, drum.barrel_length)
    upper, both, total = (inertia_factor * part for part in (parts.upper, parts.upper + parts.lower, parts.total))

    acceleration = setting.drum_acceleration(setting.input_angle(-torques.mean_angle))
    at_cut = drum_bending(cut.force, cut.side_force, torques.upper + upper * acceleration, width, drum, stepped=stepped)
    at_peak = drum_bending(0, 0, upper * setting.peak_acceleration, width, drum, stepped=stepped)
    static, fatigue = _factors(at_cut, at_peak, notch_factor)
    drive = cutting.drive_torque(torques.total, torques.upper, total, setting.input_speed).static
    twist = max(drive + both * acceleration, both * setting.peak_acceleration)
    shaft = strength.fatigue_safety(0, twist, drive_shaft, notch_factor).factor
    weak = _weaknesses(static=static, fatigue=fatigue | {"drive shaft": shaft})
    through_gears = cut.work + 2 * inertia.energy_swing(setting, upper)
    per_cut = cut.work + (1 - data.GEAR_EFFICIENCY) * through_gears
    return Machine(
        setting=setting,
        cut=cut,
        torques=torques,
        leveller=rolls,
        inertia=total,
        dynamic_torque=total * setting.peak_acceleration,
        static_torque=drive,
        gear_torque=max(abs(at_cut.torque), at_peak.torque),
        power=per_cut / setting.period + rolls.drag * strip_speed,
        flywheel=inertia.flywheel_inertia(setting, total, fluctuation, cut.work),
        at_cut=at_cut,
        at_peak=at_peak,
        bearing_loads=tuple(map(max, at_cut.bearing_loads, at_peak.bearing_loads)),
        static_factors=static,
        fatigue_factors=fatigue,
        drive_shaft_factor=shaft,
        warnings=(*setting.warnings, *cut.warnings, *rolls.warnings, *weak),
    )
