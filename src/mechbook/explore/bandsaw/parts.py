"""Explorers for the two halves of the theory: the crown, and the tie beam."""

import math
from typing import TYPE_CHECKING

from mechbook import bandsaw, beams, numerics
from mechbook.bandsaw.equilibrium import denoised
from mechbook.bandsaw.profiles import MEASURED, SHAPES, rim_width
from mechbook.bandsaw.profiles import crown_height as height_of
from mechbook.checks import check
from mechbook.drawing import Panel
from mechbook.explore import Choice, Explorer, Number, Outcome, Pull, Readout
from mechbook.explore.bandsaw import rims
from mechbook.figures.bandsaw import crown as crowns
from mechbook.figures.bandsaw import tie as ties
from mechbook.outlines import Outline
from mechbook.published.bandsaw import example
from mechbook.units import cm, mm, one, per_mille, percent

if TYPE_CHECKING:
    from mechbook.worked import Working

PAPER = "J. Lombardi, La scie à ruban (1954)"
ASSUMED_RIM = "The paper's rim is lost with its figure. The default rim is this book's assumption."


def _crown(
    shape: str, wheel_width: float, crown_height: float, width: float, position: float, points: rims.Points
) -> Outcome:
    rim = rims.chosen(shape, wheel_width, crown_height, points)
    cone = bandsaw.equivalent_cone(rim, position, width)
    plot = crowns.cone_curves({shape: rim}, width, height=230)
    plot.points([position], [cone], "the blade", "orange")
    if denoised(cone) == 0:
        steers = "neither way"
    elif cone > 0:
        steers = "forwards"
    else:
        steers = "backwards"
    spare = (rim_width(rim) - width) / 2
    readouts = [
        Readout("Equivalent cone ε", round(cone, 10), per_mille, chief=True),
        Readout("It steers the blade", steers, chief=True),
        Readout("Room to move, each way", spare, mm),
        Readout("Cone at the back edge", bandsaw.equivalent_cone(rim, -spare, width), per_mille),
    ]
    warnings = ["A hollow rim steers the blade away from the middle."] if height_of(rim) < 0 else []
    panels: list[Panel] = [crowns.blade_on_crown(rim, position, width), plot]
    handle = Pull("position", at=crowns.section_point(rim, position), rate=rim_width(rim))

    def working() -> "Working":
        from mechbook.worked.bandsaw.crown import measured_rim, named_rim  # only the calculation sheet needs them

        if shape == MEASURED:
            return measured_rim(rim, width, position)
        return named_rim(shape, wheel_width, crown_height, width, position)

    return Outcome(panels, readouts, warnings, working=working, handles=[handle])


def _template(shape: str, wheel_width: float, crown_height: float, points: rims.Points, **_: float) -> Outline:
    rim = rims.chosen(shape, wheel_width, crown_height, points)
    edge = [(x, rim(x)) for x in numerics.linspace(rim.back, rim.front, 101)]
    top = max(rim.height(0), 0) + rim_width(rim) / 3
    return Outline([*edge, (rim.front, top), (rim.back, top)], name="Gauge for turning the crown")


crown = Explorer(
    id="bandsaw.crown",
    title="A blade on its crown",
    inputs=[
        Number("position", "Position e", mm, -10 * mm, -20 * mm, 20 * mm),
        Choice("shape", "Rim", (*SHAPES, MEASURED)),
        Number("crown_height", "Crown height h", mm, example.CROWN_HEIGHT, -0.5 * mm, 1 * mm, when=rims.NAMED),
        Number("width", "Blade width L", mm, example.BLADE_WIDTH, 10 * mm, 80 * mm),
        Number("wheel_width", "Wheel width W", mm, example.WHEEL_WIDTH, 80 * mm, 200 * mm, when=rims.NAMED),
        rims.table("Measured rim"),
    ],
    run=_crown,
    basis=[f"Equivalent cone: {PAPER}, equations (1) and (2).", ASSUMED_RIM, rims.CENTRED],
    presets={
        "Guillet resaw, assumed rim": {},
        "Narrow blade on a ridge": {"shape": "two cones", "width": 20 * mm, "position": -5 * mm},
        "Worn hollow": {"crown_height": -0.2 * mm},
    },
    source_units={mm: cm},
    animate="position",
    outline=_template,
)


def _tie(tension_number: float, load_position: float) -> Outcome:
    check.between(0, 10_000, tension_number=tension_number)
    check.between(0.001, 0.999, load_position=load_position)
    rotations = beams.tie_rotations(1, 1, tension_number**2, load_position)
    exact, fitted = bandsaw.gammas(tension_number), bandsaw.gammas(tension_number, fitted=True)
    plot = ties.stiffening(load_position, max(10, tension_number), height=240)
    plot.rule(x=tension_number, colour="red")
    readouts = [
        Readout("A_P = EJα_P/a²", rotations.alpha_p, chief=True),
        Readout("B_P = EJβ_P/a²", rotations.beta_p, chief=True),
        Readout("A_M = EJα_M/a", rotations.alpha_m),
        Readout("B_M = EJβ_M/a", rotations.beta_m),
        Readout("A_1 = EJα_1/a", rotations.alpha_1, chief=True),
        Readout("A_2 = EJα_2/a", rotations.alpha_2),
    ]
    for symbol, true, fit in (
        ("γ_1", exact.gamma_1, fitted.gamma_1),
        ("γ_2", exact.gamma_2, fitted.gamma_2),
        ("γ_3", exact.gamma_3, fitted.gamma_3),
    ):
        readouts += [Readout(f"{symbol}, at midspan", true), Readout(f"The paper's fit for {symbol}", fit)]
    panels: list[Panel] = [ties.deflection(tension_number, load_position), plot]
    handle = Pull("load_position", at=ties.load_point(tension_number, load_position), direction=math.pi)

    def working() -> "Working":
        from mechbook.worked.bandsaw.tie import unit_beam  # only the calculation sheet needs it

        return unit_beam(tension_number, load_position)

    return Outcome(panels, readouts, working=working, handles=[handle])


tie = Explorer(
    id="bandsaw.tie",
    title="A beam under tension",
    inputs=[
        Number("tension_number", "Tension number pa", one, 2.2, 0, 10),
        Number("load_position", "Load position c/a", percent, 0.5, 0.05, 0.95),
    ],
    run=_tie,
    basis=[f"End rotations and the coefficients γ: {PAPER}, equations (3) to (6) and (13)."],
    presets={"As published": {}, "Simple beam": {"tension_number": 0}, "Nearly a string": {"tension_number": 20}},
    animate="tension_number",
)
