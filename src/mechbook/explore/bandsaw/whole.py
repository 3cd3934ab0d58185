"""The explorer for the whole saw under thrust."""

import math
from functools import lru_cache
from typing import TYPE_CHECKING

from mechbook import bandsaw, numerics
from mechbook.bandsaw.cone import room
from mechbook.bandsaw.equilibrium import limits, samples
from mechbook.bandsaw.machine import follows_rim
from mechbook.bandsaw.profiles import MEASURED
from mechbook.bandsaw.strength import SAW_STEEL
from mechbook.checks import renaming
from mechbook.drawing import Panel, Plot
from mechbook.explore import Choice, Explorer, Number, Outcome, Pull, Readout
from mechbook.explore.bandsaw import rims
from mechbook.explore.bandsaw.parts import ASSUMED_RIM, PAPER
from mechbook.figures.bandsaw import strands
from mechbook.published.bandsaw import example
from mechbook.published.bandsaw.other_saws import SAWMILL, WORKSHOP, Job
from mechbook.units import MPa, N, N_mm, Nm, cm, kgf, kgf_cm, kgf_cm2, kgfcm, m_s, mm, mrad, per_mille, percent

if TYPE_CHECKING:
    from mechbook.worked import Working

_EXACT, _SIMPLIFIED = "exact, (8) and (9)", "simplified, (10) and (11)"
_CONTACTS = {"full, as in the paper": "full", "curled strip": "strip"}


@lru_cache(maxsize=4)
def _machine(
    shape: str,
    wheel_width: float,
    upper_crown: float,
    lower_crown: float,
    method: str,
    contact: str,
    points: rims.Points,
    **sizes: float,
) -> bandsaw.Saw:
    with renaming(crown_height="upper_crown"):
        upper = rims.chosen(shape, wheel_width, upper_crown, points)
    with renaming(crown_height="lower_crown"):
        lower = rims.chosen("parabolic" if shape == MEASURED else shape, wheel_width, lower_crown)
    simplified = method == _SIMPLIFIED
    return bandsaw.Saw(upper=upper, lower=lower, simplified=simplified, contact=_CONTACTS[contact], **sizes)


@lru_cache(maxsize=4)
def _edges(machine: bandsaw.Saw) -> list[float]:
    """The ends of the paper's theory, where the blade is flush with an edge; none for a strip."""
    return limits(machine) if follows_rim(machine, machine.upper) else []


def _balance(machine: bandsaw.Saw, thrust: float, moment: float, blade: bandsaw.Blade | None) -> Plot:
    """The holding curve across the rims, carried on beyond them as far as is needed to show the blade."""
    plot, edges, beyond = strands.balance_plot(height=280), _edges(machine), machine.blade_width / 10
    here = blade.position if blade else 0.0

    def draw(positions: list[float], label: str, colour: str) -> None:
        plot.curve(positions, strands.holding_thrusts(machine, positions, moment), label, colour)

    if edges:
        draw(numerics.linspace(edges[0], edges[-1], 25), "thrust that holds it there", "blue")
        if here < edges[0] and blade:
            draw([here - beyond, here, (here + edges[0]) / 2, edges[0]], "with overhang", "orange")
        if here > edges[-1] and blade:
            draw([edges[-1], (here + edges[-1]) / 2, here, here + beyond], "with overhang", "orange")
    else:
        searched = numerics.linspace(*room(machine.upper, machine.blade_width), samples(machine))  # already solved
        draw(sorted([*searched, here - beyond, here, here + beyond]), "thrust that holds it there", "blue")
    plot.rule(y=thrust, colour="red")
    if blade:
        plot.points([here], [thrust], "the blade", "red")
    return plot


def _saw(
    thrust: float,
    moment: float,
    speed: float,
    allowable_stress: float,
    tensile_strength: float,
    endurance_limit: float,
    **given: float | str | rims.Points,
) -> Outcome:
    machine, strength = _machine(**given), bandsaw.Strength(allowable_stress, tensile_strength, endurance_limit)
    result = bandsaw.assess(machine, thrust, moment, speed, strength=strength)
    idle, blade, stress, edges = result.idle.blade, result.cutting.blade, result.stresses, _edges(machine)
    readouts = [
        Readout("State", result.cutting.state, chief=True),
        Readout("Tension number pa", machine.tension_number),
    ]
    if idle and edges:
        readouts.append(Readout("Thrust at the back edge", strands.holding_thrusts(machine, edges[:1], moment)[0], N))
    if blade and stress:
        readouts += [
            Readout("Position e", round(blade.position, 8), mm, chief=True),
            Readout("Recoil from idle", round(idle.position - blade.position, 8) if idle else "none", mm),
            Readout("Offset f", round(blade.offset, 8), mm),
            Readout("Upper cone ε", round(blade.upper_cone, 9), per_mille),
            Readout("Stiffness against recoil", blade.stiffness, N_mm, 3),
            Readout("Greatest stress along", stress.greatest, MPa),
            Readout("Stress across", stress.cross, MPa, 3),
            Readout("Share of allowable stress", stress.equivalent / allowable_stress, percent, 3),
            Readout("Fatigue range", stress.fatigue_range, MPa),
            Readout("Fatigue factor", stress.fatigue_factor, digits=3, chief=True),
        ]
    panels: list[Panel] = [strands.side_view(machine, result.cutting), _balance(machine, thrust, moment, blade)]
    handles = []
    if blade:
        handles.append(
            Pull("cut_height", strands.cut_point(blade), direction=math.pi / 2, rate=machine.centre_distance)
        )

    def working() -> "Working":
        from mechbook.worked.bandsaw.stress import whole_saw  # only the calculation sheet needs it

        return whole_saw(machine, thrust, moment, speed, strength)

    return Outcome(panels, readouts, result.warnings, result.conditions, working, handles)


def _preset(job: Job) -> dict[str, float | str]:
    sizes = {name: value for name, value in vars(job).items() if name != "crown_height"}
    crowns = {"upper_crown": job.crown_height, "lower_crown": job.crown_height}
    return sizes | crowns | {"tension": job.saw.tension, "contact": "curled strip"}


saw = Explorer(
    id="bandsaw.saw",
    title="The whole saw under thrust",
    inputs=[
        Number("thrust", "Thrust H", N, 80, 0, 250),
        Number("moment", "Moment M", Nm, 0, 0, 20, rare=True),
        Number("upper_tilt", "Upper tilt ψ", mrad, 0, -5 * mrad, 5 * mrad),
        Number("lower_tilt", "Lower tilt φ", mrad, 0, -5 * mrad, 5 * mrad, rare=True),
        Number("upper_crown", "Upper crown", mm, example.CROWN_HEIGHT, -0.2 * mm, 0.8 * mm, when=rims.NAMED),
        Number("lower_crown", "Lower crown", mm, 0, -0.2 * mm, 0.8 * mm),
        Choice("shape", "Rims", rims.OPTIONS),
        rims.table("Measured upper rim"),
        Number("tension", "Tension S", N, example.TENSION, 200, 50_000, log=True),
        Number("cut_height", "Height of the cut c", mm, example.CENTRE_DISTANCE / 2, 0.2, 1.3),
        Number("blade_width", "Blade width L", mm, example.BLADE_WIDTH, 6 * mm, 250 * mm, log=True),
        Number("blade_thickness", "Blade thickness t", mm, example.BLADE_THICKNESS, 0.3 * mm, 2 * mm, rare=True),
        Number("wheel_width", "Wheel width W", mm, example.WHEEL_WIDTH, 20 * mm, 250 * mm, log=True, rare=True),
        Number("wheel_radius", "Wheel radius r", mm, example.WHEEL_RADIUS, 0.15, 0.8, rare=True),
        Number("centre_distance", "Centre distance a", mm, example.CENTRE_DISTANCE, 0.9, 3, rare=True),
        Number("speed", "Blade speed v", m_s, example.SPEED, 0, 60, rare=True),
        Choice("method", "Equations", (_EXACT, _SIMPLIFIED), rare=True),
        Choice("contact", "Contact with the rims", tuple(_CONTACTS)),
        Number(
            "allowable_stress", "Allowable stress", MPa, SAW_STEEL.allowable_stress, 200 * MPa, 1000 * MPa, rare=True
        ),
        Number(
            "tensile_strength", "Tensile strength", MPa, SAW_STEEL.tensile_strength, 1000 * MPa, 2000 * MPa, rare=True
        ),
        Number("endurance_limit", "Endurance limit", MPa, SAW_STEEL.endurance_limit, 200 * MPa, 800 * MPa, rare=True),
    ],
    run=_saw,
    basis=[
        f"Offset and balance of the blade: {PAPER}, equations (1) and (8) to (11).",
        "Direct solution, overhang, the curled strip and stresses: Machine Elements, Recomputed.",
        "Steel of 206 GPa and 7850 kg/m³; rigid rims; no guides. The default strengths are this book's assumption.",
        f"Fatigue by Goodman's line, with an assumed notch factor of {SAW_STEEL.notch_factor} at the teeth.",
        "Stresses leave out " + "; ".join(item.rpartition(" (")[0] for item in bandsaw.LEFT_OUT) + ".",
        ASSUMED_RIM,
        rims.CENTRED + " It is the upper rim; the lower is then a parabola of the wheel width W.",
    ],
    presets={
        "Guillet resaw, assumed rim": {},
        "Two crowns": {"upper_crown": example.CROWN_HEIGHT / 2, "lower_crown": example.CROWN_HEIGHT / 2},
        "Tilted forwards": {"upper_tilt": 2.5 * mrad},
        "Far too much crown": {"upper_crown": 10 * example.CROWN_HEIGHT},
        "Worn hollow": {"upper_crown": -0.1 * mm, "thrust": 10},
        "Overhanging": {"thrust": 175, "contact": "curled strip"},
        "14-inch workshop saw": _preset(WORKSHOP),
        "Sawmill": _preset(SAWMILL),
    },
    source_units={mm: cm, N: kgf, Nm: kgfcm, MPa: kgf_cm2, N_mm: kgf_cm},
    animate="thrust",
)
