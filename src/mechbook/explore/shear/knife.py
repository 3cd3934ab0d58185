"""The explorer for the force and the torques of the cut."""

from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

from mechbook import InputError, numerics, shear
from mechbook.drawing import Axis, Plot
from mechbook.explore import Explorer, Outcome, Readout
from mechbook.explore.shear.common import (
    OVERLAP,
    RADIUS,
    RAKE,
    STRENGTH,
    THESIS,
    THICKNESS,
    UNITS,
    WIDTH,
    without_unit_hints,
)
from mechbook.units import (
    J,
    arcmin,
    deg,
    kN,
    kNm,
    mm,
)

if TYPE_CHECKING:
    from mechbook.worked import Working


class _CutAndTorques(NamedTuple):
    cut: shear.Cut
    torques: shear.DrumTorques


def _cutting(
    rake: float, thickness: float, width: float, tensile_strength: float, knife_radius: float, overlap_share: float
) -> Outcome:
    def at(angle: float) -> _CutAndTorques:
        cut = shear.raked_cut(thickness, width, tensile_strength, angle, overlap_share=overlap_share)
        torques = shear.drum_torques(cut.force, cut.side_force, thickness, cut.overlap, cut.fracture_gap, knife_radius)
        return _CutAndTorques(cut, torques)

    cut, torques = at(rake)
    sweep = {}
    least, most = min(rake, 4 * arcmin), max(rake, 60 * arcmin)
    for share in numerics.linspace(0, 1, 25):
        angle = least * (most / least) ** share
        with suppress(InputError):  # a small drum may not clear the strip at the steeper rakes
            sweep[angle] = at(angle)
    across = Axis("Rake γ", arcmin, low=0)
    force = Plot("The cutting force falls as the rake steepens.", across, Axis("Cutting force P_c", kN, 0), height=190)
    force.curve(sweep, [found.cut.force for found in sweep.values()], "", "red")
    force.points([rake], [cut.force])
    torque = Plot("The torque on each drum, and on both, against the rake.", across, Axis("Torque", kNm), height=220)
    torque.curve(sweep, [found.torques.upper for found in sweep.values()], "upper", "blue")
    torque.curve(sweep, [found.torques.lower for found in sweep.values()], "lower", "orange")
    torque.curve(sweep, [found.torques.total for found in sweep.values()], "both", "green")
    torque.points([rake] * 3, [torques.upper, torques.lower, torques.total])
    readouts = [
        Readout("Cutting force P_c", cut.force, kN, chief=True),
        Readout("Side force T_c", cut.side_force, kN),
        Readout("Engaged width b_0", cut.engaged_width, mm),
        Readout("Overlap a", cut.overlap, mm),
        Readout("First contact φ_1", torques.start_angle, deg, chief=True),
        Readout("Upper drum M_u", torques.upper, kNm, chief=True),
        Readout("Lower drum M_l", torques.lower, kNm),
        Readout("Work of one cut", cut.work, J),
    ]

    def working() -> "Working":
        from mechbook.worked import shear as by_hand  # only the calculation sheet needs it

        return by_hand.the_cut(thickness, width, tensile_strength, rake, knife_radius, overlap_share)

    return Outcome([force, torque], readouts, without_unit_hints(cut.warnings), working=working)


cutting = Explorer(
    id="shear.cutting",
    title="Cutting force and torque",
    inputs=[RAKE, THICKNESS, WIDTH, STRENGTH, RADIUS, OVERLAP],
    run=_cutting,
    basis=[f"Force of a raked knife, cutting angles and torques: {THESIS}, sections IV-1 and IV-2."],
    presets={"The thesis's knife": {}, "A rake of ten degrees": {"rake": 10 * deg}},
    source_units=UNITS,
)
