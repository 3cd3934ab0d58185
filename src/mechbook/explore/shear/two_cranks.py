"""The explorer for the linkage in motion."""

import math
from typing import TYPE_CHECKING

from mechbook import shear
from mechbook.drawing import Axis, Plot
from mechbook.explore import Explorer, Number, Outcome, Readout, Turn
from mechbook.explore.shear.common import (
    BOOK,
    LENGTH,
    RADIUS,
    SPEED,
    THESIS,
    without_unit_hints,
)
from mechbook.figures.shear import linkage, plots
from mechbook.published.shear import example
from mechbook.units import (
    deg,
    m_s,
    rad_s,
    rad_s2,
    rpm,
)

if TYPE_CHECKING:
    from mechbook.worked import Working


def _mechanism(cut_length: float, knife_radius: float, strip_speed: float, input_angle: float) -> Outcome:
    setting = shear.synchroniser(cut_length, knife_radius, strip_speed)
    speed = setting.drum_speed(input_angle % math.tau)
    description = "The drums' speed through one turn of the input. At the cut it equals the strip's."
    plot = Plot(description, plots.INPUT_AXIS, Axis("Drum speed ω", rad_s, low=0), height=220)
    plot.curve(plots.TURN, plots.turn_speeds(setting), "drums", "red")
    plot.rule("input", "green", y=setting.input_speed)
    plot.rule("to match the strip", "blue", y=strip_speed / knife_radius)
    plot.points([input_angle % math.tau], [speed], "now")
    readouts = [
        Readout("Eccentricity ξ = e/r", setting.eccentricity_ratio, chief=True),
        Readout("Input speed ω_1", setting.input_speed, rpm),
        Readout("Knife speed now", speed * knife_radius, m_s, chief=True),
        Readout("Least drum speed", setting.least_speed, rad_s),
        Readout("Greatest drum speed", setting.greatest_speed, rad_s),
        Readout("Peak acceleration", setting.peak_acceleration, rad_s2, chief=True),
    ]
    pin = linkage.driving_pin(setting.eccentricity_ratio, input_angle)

    def working() -> "Working":
        from mechbook.worked import shear as by_hand  # only the calculation sheet needs it

        return by_hand.linkage_at(cut_length, knife_radius, strip_speed, input_angle % math.tau)

    return Outcome(
        [linkage.in_motion(cut_length, knife_radius, input_angle), plot],
        readouts,
        without_unit_hints(setting.warnings),
        working=working,
        handles=[Turn("input_angle", at=pin, centre=linkage.SLOTS_AXIS, endless=True)],
    )


mechanism = Explorer(
    id="shear.mechanism",
    title="The linkage, the drums and the strip",
    inputs=[LENGTH, RADIUS, SPEED, Number("input_angle", "Input angle α", deg, 40 * deg, 0, 360 * deg)],
    run=_mechanism,
    basis=[f"The two-crank linkage: {THESIS}, equations (9) to (20).", f"Exact acceleration: {BOOK}."],
    presets={
        "Shortest sheet": {},
        "Base length": {"cut_length": math.tau * example.KNIFE_RADIUS},
        "Longest sheet": {"cut_length": example.LONGEST},
    },
    source_units={rpm: rad_s},
    animate="input_angle",
)
