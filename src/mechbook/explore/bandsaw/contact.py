"""The explorer for the blade's curled section on one wheel."""

from typing import TYPE_CHECKING

from mechbook import bandsaw
from mechbook.checks import check
from mechbook.explore import Choice, Explorer, Number, Outcome, Readout
from mechbook.explore.bandsaw import rims
from mechbook.explore.bandsaw.parts import ASSUMED_RIM, PAPER
from mechbook.figures.bandsaw import seating as figures
from mechbook.published.bandsaw import example
from mechbook.published.bandsaw.other_saws import SAWMILL, WORKSHOP, Job
from mechbook.units import MPa, cm, kgf_cm2, mm, per_mille, show

if TYPE_CHECKING:
    from mechbook.worked import Working

_SPAN = 3  # wheel radii between the shafts: any will do, since the seating does not depend on it
_LARGEST = 100.0  # m


def _seating(
    position: float,
    stress: float,
    shape: str,
    crown_height: float,
    blade_width: float,
    blade_thickness: float,
    wheel_width: float,
    wheel_radius: float,
    points: rims.Points,
) -> Outcome:
    check.between(0, 10_000 * MPa, stress=stress)
    check.between(0, _LARGEST, wheel_radius=wheel_radius, blade_width=blade_width, blade_thickness=blade_thickness)
    rim, span = rims.chosen(shape, wheel_width, crown_height, points), _SPAN * wheel_radius
    tension = stress * blade_width * blade_thickness
    saw = bandsaw.Saw(wheel_radius, span, blade_width, blade_thickness, tension, span / 2, rim, rim)
    seat = bandsaw.seating(saw, position)
    full = "none: it overhangs" if seat.full_contact_cone is None else round(seat.full_contact_cone, 8)
    touching: float | str = round(seat.contact_width, 9)
    if touching == 0:
        touching = f"a line, at z = {show(round(seat.contact.back, 9), mm, 3)}"
    readouts = [
        Readout("Width in contact", touching, mm, 3, chief=True),
        Readout("True cone", round(seat.cone, 7), per_mille, 3, chief=True),
        Readout("The paper's cone", full, per_mille, 3, chief=True),
        Readout("Stress across the blade", seat.cross_stress, MPa, 3),
        Readout("Overhang", seat.overhang, mm, 3),
    ]
    panels = [figures.section(rim, position, seat), figures.section_stresses(saw, position, seat)]

    def working() -> "Working":
        from mechbook.worked.bandsaw import seating as by_hand  # only the calculation sheet needs it

        return by_hand.seating(saw, shape, position)

    return Outcome(panels, readouts, working=working)


def _preset(job: Job) -> dict[str, float]:
    sizes = ("crown_height", "blade_width", "blade_thickness", "wheel_width", "wheel_radius")
    position = -job.wheel_width / 20
    return {name: getattr(job, name) for name in sizes} | {"stress": job.saw.wraps.upper.stress, "position": position}


seating = Explorer(
    id="bandsaw.seating",
    title="How the blade lies on its rim",
    inputs=[
        Number("position", "Position e", mm, -10 * mm, -55 * mm, 55 * mm),
        Number("stress", "Tensile stress", MPa, example.TEST_STRESS, 5 * MPa, 250 * MPa),
        Choice("shape", "Rim", rims.OPTIONS),
        Number("crown_height", "Crown height h", mm, example.CROWN_HEIGHT, -0.5 * mm, 1 * mm, when=rims.NAMED),
        Number("blade_width", "Blade width L", mm, example.BLADE_WIDTH, 6 * mm, 250 * mm),
        Number("blade_thickness", "Blade thickness t", mm, example.BLADE_THICKNESS, 0.3 * mm, 2 * mm, rare=True),
        Number("wheel_width", "Wheel width W", mm, example.WHEEL_WIDTH, 20 * mm, 250 * mm, when=rims.NAMED),
        Number("wheel_radius", "Wheel radius r", mm, example.WHEEL_RADIUS, 0.15, 0.8, rare=True),
        rims.table("Measured rim"),
    ],
    run=_seating,
    basis=[
        "The blade as a shell strip in one-sided contact with a rigid rim: Machine Elements, Recomputed.",
        f"The cone for full contact: {PAPER}, equation (1).",
        ASSUMED_RIM,
        rims.CENTRED,
    ],
    presets={
        "Guillet resaw, assumed rim": {},
        "Half the tension": {"stress": example.TEST_STRESS / 2},
        "Far over the edge": {"position": -52 * mm},
        "14-inch workshop saw": _preset(WORKSHOP),
        "Sawmill": _preset(SAWMILL),
    },
    source_units={mm: cm, MPa: kgf_cm2},
    animate="position",
)
