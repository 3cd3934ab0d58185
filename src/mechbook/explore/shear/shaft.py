"""The explorer for the upper drum on its three bearings."""

from typing import TYPE_CHECKING

from mechbook import shear, units
from mechbook.explore import Choice, Explorer, Number, Outcome, Readout
from mechbook.explore.shear.common import BOOK, COMPLIANCE, JOURNAL, RADIUS, SEAT, THESIS, WIDTH
from mechbook.figures.shear import plots
from mechbook.published.shear import example
from mechbook.shear import data
from mechbook.units import (
    daN,
    kN,
    kNm,
    mm,
)

if TYPE_CHECKING:
    from mechbook.worked import Working


def _drum(
    plane: str, force: float, side_force: float, torque: float, width: float, bearing_compliance: float, **sizes: float
) -> Outcome:
    shape = shear.Drum(**sizes)
    cases = {
        name: shear.drum_bending(
            force, side_force, torque, width, shape, stepped=name == "stepped", bearing_compliance=bearing_compliance
        )
        for name in ("stepped", "uniform")
    }
    readouts = [
        Readout(f"Bearing {bearing}, {name}", bending.bearing_loads[i], kN, chief=name == "stepped")
        for i, bearing in enumerate("ABC")
        for name, bending in cases.items()
    ]
    readouts += [Readout(f"Moment over B, {name}", case.moment(shape.bearings.b), kNm) for name, case in cases.items()]
    panels = [plots.along_drum(quantity, plane, cases) for quantity in ("moment", "deflection")]

    def working() -> "Working":
        from mechbook.worked import shear as by_hand  # only the calculation sheet needs it

        return by_hand.three_bearings(force, side_force, torque, width, shape, bearing_compliance)

    return Outcome(panels, readouts, working=working)


drum = Explorer(
    id="shear.drum",
    title="The drum, uniform against stepped",
    inputs=[
        Choice("plane", "Plane drawn", ("vertical", "horizontal")),
        JOURNAL,
        SEAT,
        RADIUS,
        Number("force", "Cutting force P_c", kN, example.FORCE, 0, 100 * kN),
        Number("side_force", "Side force T_c", kN, example.SIDE_FORCE, 0, 40 * kN),
        Number("torque", "Gear torque M_g", kNm, example.UPPER_TORQUE, 0, 8 * kNm),
        WIDTH,
        COMPLIANCE,
    ],
    run=_drum,
    basis=[
        f"Loads, and the uniform beam: {THESIS}, section IV-4. Its deflection is for the barrel's section.",
        f"The stepped beam: {BOOK}. Steel of 210 GPa, in bending alone; readouts are resultants of both planes.",
    ],
    presets={
        "The thesis's drum": {},
        "No steps": dict.fromkeys(["journal_diameter", "gear_seat_diameter"], 2 * example.KNIFE_RADIUS),
        "Thin journals": {"journal_diameter": 90 * mm, "gear_seat_diameter": 90 * mm},
        "Bearings that give": {"bearing_compliance": data.BEARING_COMPLIANCE},
    },
    source_units={kN: daN, kNm: units.daNcm},
)
