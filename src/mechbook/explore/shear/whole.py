"""The explorer for the whole machine."""

from dataclasses import fields, replace
from typing import TYPE_CHECKING, Any

from mechbook import shear, units
from mechbook.drawing import Axis, Plot
from mechbook.explore import Choice, Explorer, Number, Outcome, Readout
from mechbook.explore.shear.common import (
    BOOK,
    COMPLIANCE,
    DRUM,
    JOURNAL,
    LENGTH,
    OVERLAP,
    OVERSPEED,
    PARTS,
    RADIUS,
    RAKE,
    SEAT,
    SPEED,
    STRENGTH,
    THESIS,
    THICKNESS,
    UNITS,
    WIDTH,
    without_unit_hints,
)
from mechbook.figures.shear import drums, plots
from mechbook.published.shear import example
from mechbook.shear import data
from mechbook.units import (
    MPa,
    arcmin,
    kgm2,
    kN,
    kNm,
    kW,
    mm,
    one,
    percent,
)

if TYPE_CHECKING:
    from mechbook.worked import Working

_ROLLS = shear.Rolls()


def _taken(kind: type, inputs: dict[str, Any]) -> dict[str, Any]:
    """Remove from ``inputs``, and return, those that are fields of a dataclass."""
    return {field.name: inputs.pop(field.name) for field in fields(kind) if field.name in inputs}


def _torques(machine: shear.Machine) -> Plot:
    description = "The torque that accelerates the drums through one turn, beside the torque of the cut."
    plot = Plot(description, plots.INPUT_AXIS, Axis("Torque to drive the drums", kNm), height=220)
    torques = [machine.inertia * acceleration for acceleration in plots.turn_accelerations(machine.setting)]
    plot.curve(plots.TURN, torques, "inertia")
    plot.rule("the cut's, for comparison", "red", y=machine.static_torque)
    return plot


def _designer(beam: str, **job: Any) -> Outcome:
    shape, rolls = shear.Drum(**_taken(shear.Drum, job)), shear.Rolls(**_taken(shear.Rolls, job))
    job |= {"drum": shape, "leveller": rolls, "stepped": beam == "stepped"}
    machine = shear.design(**job)
    readouts = [
        Readout("Eccentricity ξ = e/r", machine.eccentricity_ratio),
        Readout("Cutting force", machine.cut.force, kN),
        Readout("Inertia I_t", machine.inertia, kgm2),
        Readout("Static torque", machine.static_torque, kNm),
        Readout("Dynamic torque", machine.dynamic_torque, kNm),
        Readout("Torque through the gears", machine.gear_torque, kNm),
        Readout("Leveller's torque", machine.leveller.torque, kNm),
        Readout("Mean power", machine.power, kW, 3),
        Readout(f"Flywheel, for a {units.show(data.FLUCTUATION, percent)} swing", machine.flywheel, kgm2, 3),
        *(Readout(f"Bearing {name}", load, kN) for name, load in zip("ABC", machine.bearing_loads, strict=True)),
        Readout("Overlap left as the cut ends", machine.parting.overlap_left, mm, 3, chief=True),
        Readout("Drum's safety, yield", machine.static_factor, digits=3),
        Readout("Drum's safety, fatigue", min(machine.least_fatigue_factors.values()), digits=3, chief=True),
        Readout("Drive shaft's safety, fatigue", machine.drive_shaft_factor, digits=3, chief=True),
    ]
    sketch = drums.rated(shape, machine.least_fatigue_factors, data.LEAST_FATIGUE_SAFETY)

    def working() -> "Working":
        from mechbook.worked import shear as by_hand  # only the calculation sheet needs it

        return by_hand.whole_machine(**job)

    return Outcome(
        [sketch, _torques(machine)], readouts, without_unit_hints(machine.warnings), machine.conditions, working
    )


_SMALL_DRUM = shear.Drum(
    knife_radius=50 * mm,
    barrel_length=300 * mm,
    journal_length=40 * mm,
    journal_diameter=50 * mm,
    gear_offset=30 * mm,
    gear_width=40 * mm,
    gear_span=100 * mm,
    gear_seat_diameter=45 * mm,
)
_SMALL_SHAFT = 40 * mm
_SMALL_PARTS = shear.drum_inertias(_SMALL_DRUM, _SMALL_SHAFT)
_SMALL_SHEAR = {
    **vars(_SMALL_DRUM),
    "cut_length": 400 * mm,
    "strip_speed": 2.0,
    "thickness": 0.3 * mm,
    "width": 250 * mm,
    "rake": 20 * arcmin,
    "drive_shaft": _SMALL_SHAFT,
    "sleeve": _SMALL_PARTS.sleeve,
    "slides": _SMALL_PARTS.slides,
    "roll_diameter": 25 * mm,
    "pitch": 28 * mm,
}

designer = Explorer(
    id="shear.designer",
    title="Design a flying shear",
    inputs=[
        LENGTH,
        SPEED,
        THICKNESS,
        WIDTH,
        STRENGTH,
        Number("yield_stress", "Strip's yield σ_e", MPa, data.STRIP_YIELD, 150 * MPa, 900 * MPa, rare=True),
        RAKE,
        replace(OVERLAP, rare=True),
        OVERSPEED,
        RADIUS,
        Number("barrel_length", "Barrel length", mm, DRUM.barrel_length, 300 * mm, 2200 * mm, rare=True),
        Number("journal_length", "Barrel to bearing", mm, DRUM.journal_length, 30 * mm, 300 * mm, rare=True),
        replace(JOURNAL, rare=True),
        replace(SEAT, rare=True),
        Number("gear_offset", "Bearing B to the gear", mm, DRUM.gear_offset, 20 * mm, 200 * mm, rare=True),
        Number("gear_width", "Gear width", mm, DRUM.gear_width, 30 * mm, 350 * mm, rare=True),
        Number("gear_span", "Bearing B to bearing C", mm, DRUM.gear_span, 100 * mm, 900 * mm, rare=True),
        replace(COMPLIANCE, rare=True),
        Number("drive_shaft", "Drive shaft diameter", mm, data.DRIVE_SHAFT, 25 * mm, 200 * mm),
        Number("sleeve", "Sleeve's inertia", kgm2, PARTS.sleeve, 0, 2, rare=True),
        Number("slides", "Slides' inertia", kgm2, PARTS.slides, 0, 2, rare=True),
        Number("inertia_factor", "Inertia, over the bare steel's", one, 1, 0.5, 3, rare=True),
        Number("notch_factor", "Notch factor K", one, data.NOTCH_FACTOR, 1, 5, rare=True),
        Choice("beam", "Drum taken as", ("stepped", "uniform"), rare=True),
        Number("rolls", "Leveller's rolls N", one, _ROLLS.rolls, 5, 25, whole=True, rare=True),
        Number("roll_diameter", "Their diameter d_w", mm, _ROLLS.roll_diameter, 15 * mm, 120 * mm, rare=True),
        Number("pitch", "Their pitch p", mm, _ROLLS.pitch, 16 * mm, 200 * mm, rare=True),
        Number("overstrain", "Their overstrain C", one, _ROLLS.overstrain, 3.4, 10, rare=True),
    ],
    run=_designer,
    basis=[
        f"Linkage, inertia, cut, leveller and static strength: {THESIS}, chapters III and IV, corrected.",
        f"Stepped drum, its bow, inertia load on the gear, fatigue, power and flywheel: {BOOK}.",
        "The shafts' steel, and the proportions of the leveller's journals, are the thesis's.",
    ],
    presets={
        "The thesis's machine": {},
        "Printed inertia, uniform drum": {"inertia_factor": example.PRINTED_INERTIA / PARTS.total, "beam": "uniform"},
        "Longest sheet": {"cut_length": example.LONGEST},
        "Too slender a drum": {"knife_radius": 90 * mm},
        "A small shear for narrow strip": _SMALL_SHEAR,
    },
    source_units=UNITS,
)
