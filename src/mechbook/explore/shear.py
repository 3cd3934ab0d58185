"""Explorers for the flying shear."""

import math
from contextlib import suppress
from functools import lru_cache

from mechbook import InputError, numerics, shear, units
from mechbook.drawing import Axis, Plot
from mechbook.explore import Choice, Explorer, Number, Outcome, Readout
from mechbook.figures.shear import drums, linkage, plots
from mechbook.published.shear import example
from mechbook.shear import data
from mechbook.units import J, MPa, arcmin, daN, daNm, deg, kgm2, kN, kNm, kW, m_s, mm, one, rad_s, rad_s2, rpm

_THESIS = "Benkoussas (1984)"
_BOOK = "Machine Elements, Recomputed"
_UNITS = {kN: daN, kNm: daNm, MPa: units.daN_mm2}

_LENGTH = Number("cut_length", "Cut length L", mm, example.SHORTEST, 400 * mm, 2400 * mm)
_RADIUS = Number("knife_radius", "Knife radius R", mm, example.KNIFE_RADIUS, 80 * mm, 200 * mm)
_SPEED = Number("strip_speed", "Strip speed V", m_s, example.STRIP_SPEED, 0.5, 10)
_THICKNESS = Number("thickness", "Thickness δ", mm, example.THICKNESS, 0.08 * mm, 1.5 * mm)
_WIDTH = Number("width", "Strip width b", mm, example.WIDTH, 300 * mm, 1100 * mm)
_STRENGTH = Number("tensile_strength", "Strip's strength σ_r", MPa, data.STRIP_STRENGTH, 200 * MPa, 1200 * MPa)
_RAKE = Number("rake", "Rake α", arcmin, data.RAKE, 2 * arcmin, 60 * arcmin)
_JOURNAL = Number("journal_diameter", "Journal diameter", mm, 136 * mm, 60 * mm, 230 * mm)
_SEAT = Number("gear_seat_diameter", "Gear seat diameter", mm, 108 * mm, 60 * mm, 230 * mm)


@lru_cache(maxsize=1)
def _speeds(setting: shear.Synchroniser) -> list[float]:
    return [setting.drum_speed(angle) for angle in plots.TURN]


def _mechanism(cut_length: float, knife_radius: float, strip_speed: float, input_angle: float) -> Outcome:
    setting = shear.synchroniser(cut_length, knife_radius, strip_speed)
    speed = setting.drum_speed(input_angle)
    description = "The drums' speed through one turn of the input. At the cut it equals the strip's."
    plot = Plot(description, plots.INPUT_AXIS, Axis("Drum speed ω", rad_s, low=0), height=220)
    plot.curve(plots.TURN, _speeds(setting), "drums", "red")
    plot.rule("input", "green", y=setting.input_speed)
    plot.rule("to match the strip", "blue", y=strip_speed / knife_radius)
    plot.points([input_angle % math.tau], [speed], "now")
    readouts = [
        Readout("Eccentricity e/r", setting.eccentricity_ratio),
        Readout("Input speed ω_1", setting.input_speed, rpm),
        Readout("Knife speed now", speed * knife_radius, m_s),
        Readout("Least drum speed", setting.least_speed, rad_s),
        Readout("Greatest drum speed", setting.greatest_speed, rad_s),
        Readout("Peak acceleration", setting.peak_acceleration, rad_s2),
    ]
    return Outcome([linkage.in_motion(cut_length, knife_radius, input_angle), plot], readouts, setting.warnings)


mechanism = Explorer(
    id="shear.mechanism",
    title="The linkage, the drums and the strip",
    inputs=[_LENGTH, _RADIUS, _SPEED, Number("input_angle", "Input angle α", deg, 40 * deg, 0, 360 * deg)],
    run=_mechanism,
    basis=[f"The two-crank linkage: {_THESIS}, equations (9) to (20).", f"Exact acceleration: {_BOOK}."],
    presets={
        "Shortest sheet": {},
        "Base length": {"cut_length": math.tau * example.KNIFE_RADIUS},
        "Longest sheet": {"cut_length": example.LONGEST},
    },
    source_units={rpm: rad_s},
    animate="input_angle",
)


def _cutting(rake: float, thickness: float, width: float, tensile_strength: float, knife_radius: float) -> Outcome:
    def at(angle: float) -> tuple[shear.Cut, shear.DrumTorques]:
        cut = shear.raked_cut(thickness, width, tensile_strength, angle)
        return cut, shear.drum_torques(
            cut.force, cut.side_force, thickness, cut.overlap, cut.fracture_gap, knife_radius
        )

    (cut, torques), sweep = at(rake), {}
    least, most = min(rake, 4 * arcmin), max(rake, 60 * arcmin)
    for share in numerics.linspace(0, 1, 25):
        with suppress(InputError):  # a small drum may not clear the strip at the steeper rakes
            angle = least * (most / least) ** share
            sweep[angle] = at(angle)
    across = Axis("Rake α", arcmin, low=0)
    force = Plot("The cutting force falls as the rake steepens.", across, Axis("Cutting force P_c", kN, 0), height=190)
    force.curve(sweep, [found.force for found, _ in sweep.values()], "", "red")
    force.points([rake], [cut.force])
    torque = Plot("The torque on each drum, and on both, against the rake.", across, Axis("Torque", kNm), height=220)
    for name, label, colour in ("upper", "upper", "blue"), ("lower", "lower", "orange"), ("total", "both", "green"):
        torque.curve(sweep, [getattr(found, name) for _, found in sweep.values()], label, colour)
    torque.points([rake] * 3, [torques.upper, torques.lower, torques.total])
    readouts = [
        Readout("Cutting force P_c", cut.force, kN),
        Readout("Side force T_c", cut.side_force, kN),
        Readout("Engaged width b_0", cut.engaged_width, mm),
        Readout("Overlap a", cut.overlap, mm),
        Readout("First contact φ_1", torques.start_angle, deg),
        Readout("Upper drum M_2", torques.upper, kNm),
        Readout("Lower drum M_1", torques.lower, kNm),
        Readout("Work of one cut", cut.work, J),
    ]
    return Outcome([force, torque], readouts, cut.warnings)


cutting = Explorer(
    id="shear.cutting",
    title="Cutting force and torque",
    inputs=[_RAKE, _THICKNESS, _WIDTH, _STRENGTH, _RADIUS],
    run=_cutting,
    basis=[f"Force of a raked knife, cutting angles and torques: {_THESIS}, sections IV-1 and IV-2."],
    presets={"Corrected": {}, "As published": {"rake": 10 * deg}},
    source_units=_UNITS,
)


def _drum(plane: str, force: float, side_force: float, torque: float, width: float, **sizes: float) -> Outcome:
    shape = shear.Drum(**sizes)
    cases = {
        name: shear.drum_bending(force, side_force, torque, width, shape, stepped=name == "stepped")
        for name in ("stepped", "uniform")
    }
    readouts = [
        Readout(f"Bearing {bearing}, {name}", bending.bearing_loads[i], kN)
        for i, bearing in enumerate("ABC")
        for name, bending in cases.items()
    ]
    readouts += [Readout(f"Moment over B, {name}", case.moment(shape.bearings[1]), kNm) for name, case in cases.items()]
    return Outcome([plots.along_drum(quantity, plane, cases) for quantity in ("moment", "deflection")], readouts)


drum = Explorer(
    id="shear.drum",
    title="The drum, uniform against stepped",
    inputs=[
        Choice("plane", "Plane drawn", ("vertical", "horizontal")),
        _JOURNAL,
        _SEAT,
        _RADIUS,
        Number("force", "Cutting force P_c", kN, example.FORCE, 0, 100 * kN),
        Number("side_force", "Side force T_c", kN, example.SIDE_FORCE, 0, 40 * kN),
        Number("torque", "Gear torque M_2", kNm, example.UPPER_TORQUE, 0, 8 * kNm),
        _WIDTH,
    ],
    run=_drum,
    basis=[
        f"Loads, and the uniform beam: {_THESIS}, section IV-4. Its deflection is for the barrel's section.",
        f"The stepped beam: {_BOOK}. Steel of 210 GPa, rigid bearings; readouts are resultants of both planes.",
    ],
    presets={
        "The thesis's drum": {},
        "No steps": dict.fromkeys(["journal_diameter", "gear_seat_diameter"], 2 * example.KNIFE_RADIUS),
        "Thin journals": {"journal_diameter": 90 * mm, "gear_seat_diameter": 90 * mm},
    },
    source_units={kN: daN, kNm: units.daNcm},
)


def _torques(machine: shear.Machine) -> Plot:
    description = "The torque that accelerates the drums through one turn, beside the torque of the cut."
    plot = Plot(description, plots.INPUT_AXIS, Axis("Torque to drive the drums", kNm), height=220)
    angles = plots.TURN
    plot.curve(angles, [machine.inertia * machine.setting.drum_acceleration(angle) for angle in angles], "inertia")
    plot.rule("the cut's, for comparison", "red", y=machine.static_torque)
    return plot


def _designer(
    beam: str, knife_radius: float, journal_diameter: float, gear_seat_diameter: float, **job: float
) -> Outcome:
    shape = shear.Drum(knife_radius, journal_diameter=journal_diameter, gear_seat_diameter=gear_seat_diameter)
    machine = shear.design(drum=shape, stepped=beam == "stepped", **job)
    readouts = [
        Readout("Eccentricity e/r", machine.eccentricity_ratio),
        Readout("Cutting force", machine.cut.force, kN),
        Readout("Static torque", machine.static_torque, kNm),
        Readout("Dynamic torque", machine.dynamic_torque, kNm),
        Readout("Torque through the gears", machine.gear_torque, kNm),
        Readout("Leveller's torque", machine.leveller.torque, kNm),
        Readout("Mean power", machine.power, kW, 3),
        Readout("Flywheel, for a 5 % swing", machine.flywheel, kgm2, 3),
        *(Readout(f"Bearing {name}", load, kN) for name, load in zip("ABC", machine.bearing_loads, strict=True)),
        Readout("Drum's safety, yield", machine.static_factor, digits=3),
        Readout("Drum's safety, fatigue", machine.fatigue_factor, digits=3),
        Readout("Drive shaft's safety, fatigue", machine.drive_shaft_factor, digits=3),
    ]
    sketch = drums.rated(shape, machine.fatigue_factors, data.LEAST_SAFETY)
    return Outcome([sketch, _torques(machine)], readouts, machine.warnings)


designer = Explorer(
    id="shear.designer",
    title="Design a flying shear",
    inputs=[
        _LENGTH,
        _SPEED,
        _THICKNESS,
        _WIDTH,
        _STRENGTH,
        Number("yield_stress", "Strip's yield σ_e", MPa, data.STRIP_YIELD, 150 * MPa, 900 * MPa),
        _RAKE,
        _RADIUS,
        _JOURNAL,
        _SEAT,
        Number("drive_shaft", "Drive shaft diameter", mm, data.DRIVE_SHAFT, 60 * mm, 200 * mm),
        Number("inertia_factor", "Inertia, over the bare steel's", one, 1, 0.5, 3),
        Number("notch_factor", "Notch factor K", one, data.NOTCH_FACTOR, 1, 5),
        Choice("beam", "Drum taken as", ("stepped", "uniform")),
    ],
    run=_designer,
    basis=[
        f"Linkage, inertia, cut, leveller and static strength: {_THESIS}, chapters III and IV, corrected.",
        f"Stepped drum, inertia load on the gear, fatigue, power and flywheel: {_BOOK}.",
    ],
    presets={
        "Corrected": {},
        "As published": {"inertia_factor": 1.949, "beam": "uniform"},  # the printed inertia over the true one
        "Longest sheet": {"cut_length": example.LONGEST},
    },
    source_units=_UNITS,
)
