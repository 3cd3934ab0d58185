"""A rim's equivalent cone, by hand."""

from mechbook import bandsaw
from mechbook.bandsaw.profiles import MEASURED, SHAPES, rim_width
from mechbook.units import m, mm, one, per_m, per_mille
from mechbook.worked import Working
from mechbook.worked.bandsaw.data import settled

_MOST_PIECES = 8  # of a measured rim, that are worth adding up by hand
_LEAST_SUM = 1e-8  # rad: a smaller cone is lost in the rounding of its pieces
_CLOSE = 1e-5  # the least difference that is shown as an approximation


def add_cone(work: Working, shape: str, model: float) -> None:
    """ε, from W, h, L and e, for a blade that is wholly on a rim of one of the ``SHAPES``, or a ``MEASURED`` one."""
    if shape == MEASURED:
        why = "By (1), the cone is the slope of the least-squares line through the rim under the blade."
        work.take("epsilon", settled(model), per_mille, why)
        return
    if shape == "two cones":
        work.step("epsilon_0", "2*h/W", per_mille, "Each side of the ridge is a plain cone.")
        why = "The distance from the ridge, in half-widths of the blade. Beyond ±1 the blade is wholly on one side."
        work.step("xi", "max(-1, min(2*e/L, 1))", one, why)
        why = "Equation (1), integrated on each side of the ridge."
        work.step("epsilon", "-epsilon_0*(3*xi - xi**3)/2", per_mille, why, model=settled(model))
        return
    work.step("kappa", "8*h/W**2", per_m, "The crown's curvature, 1/ρ, follows from its height and width.")
    why = "By (2), the cone is the slope under the blade's centre line."
    if shape == "parabolic":
        work.step("epsilon", "-kappa*e", per_mille, why, model=settled(model))
    else:
        departure = 2 * (2 * work["h"] / work["W"]) ** 2  # the most by which an arc's slope differs from a parabola's
        why += " A low arc is very nearly a parabola."
        work.step("epsilon", "-kappa*e", per_mille, why, model=settled(model), within=departure + _CLOSE)


def named_rim(shape: str, wheel_width: float, crown_height: float, width: float, position: float) -> Working:
    """The equivalent cone of a blade on one of the ``SHAPES``. All lengths are in m."""
    work = Working("The equivalent cone")
    work.given("W", wheel_width, mm, "the rim's width")
    work.given("h", crown_height, mm, "the crown's height")
    work.given("L", width, mm, "the blade's width")
    work.given("e", position, mm, "its position, forwards")
    add_cone(work, shape, bandsaw.equivalent_cone(SHAPES[shape](wheel_width, crown_height), position, width))
    return work


def gauged_rim(rim: bandsaw.Profile, width: float, position: float, resolution: float, within: float) -> Working:
    """Equation (1) by Boole's rule, from four readings of a dial gauge. It is exact for rims up to a quartic.

    Args:
        rim: The rim that is gauged.
        width: The blade's, in m.
        position: Of its centre line, in m.
        resolution: To which the gauge is read, in m.
        within: The share by which the rule may differ from the integral.
    """
    work = Working("The cone of a gauged rim")
    work.given("L", width, mm, "the blade's width")
    places = {
        "y_1": (-1 / 2, "under its back edge"),
        "y_2": (-1 / 4, "a quarter of the way across it"),
        "y_3": (1 / 4, "three quarters of the way across it"),
        "y_4": (1 / 2, "under its front edge"),
    }
    for symbol, (share, where) in places.items():
        reading = resolution * round(rim(position + share * width) / resolution)
        work.given(symbol, reading, mm, f"the rim's height {where}")
    work.step("Delta_y_1", "y_4 - y_1", mm, "The rise from edge to edge.")
    work.step("Delta_y_2", "y_3 - y_2", mm, "The rise across the middle half.")
    model, why = bandsaw.equivalent_cone(rim, position, width), "Weigh the two rises by Boole's rule."
    work.step("epsilon", "(7*Delta_y_1 + 16*Delta_y_2)/(15*L)", per_mille, why, model=model, within=within)
    return work


def measured_rim(rim: bandsaw.Profile, width: float, position: float) -> Working:
    """Equation (1) for a rim that is straight between its readings, piece by piece if they are few. Lengths are in m.

    Integrated by parts, (1) is a mean of the rim's slope, with the weight 3(1 − ξ²)/4 at ξ = 2z/L.
    """
    work, model = Working("The cone of a measured rim"), bandsaw.equivalent_cone(rim, position, width)
    work.given("L", width, mm, "the blade's width")
    half = width / 2
    places = [-half, *(x - position for x in rim.kinks if abs(x - position) < half * (1 - _CLOSE)), half]
    if len(places) > _MOST_PIECES + 1 or abs(model) < _LEAST_SUM:
        add_cone(work, MEASURED, model)
        return work
    for i, z in enumerate(places):
        work.given(f"z_{i}", z, mm, "an edge of the blade" if abs(z) == half else "a reading's place under the blade")
        work.given(f"y_{i}", rim.height(position + z), mm, "the rim's height there")
    pieces = range(1, len(places))
    for i in pieces:
        weight = f"3/2 - 2*(z_{i - 1}**2 + z_{i - 1}*z_{i} + z_{i}**2)/L**2"
        why = (
            "By (1), each straight piece adds its rise, weighted most near the centre line." if i == 1 else "The next."
        )
        work.step(f"epsilon_{i}", f"(y_{i} - y_{i - 1})/L*({weight})", per_mille, why)
    work.step("epsilon", " + ".join(f"epsilon_{i}" for i in pieces), per_mille, "Add the pieces.", model=model)
    return work


def crown_for(wheel_width: float, width: float, cone: float) -> Working:
    """The parabolic crown that gives this cone, in radians, as the blade reaches the back edge. Lengths are in m."""
    trial_height, back = wheel_width / 100, (width - wheel_width) / 2
    trial = bandsaw.parabolic(wheel_width, trial_height)
    model = trial_height * cone / bandsaw.equivalent_cone(trial, back, width)  # (1) is linear in the heights
    work = Working("Turning a crown")
    work.given("W", rim_width(trial), mm, "the rim's width")
    work.given("L", width, mm, "the blade's width")
    work.given("epsilon", cone, per_mille, "the cone wanted")
    work.step("e", "-(W - L)/2", mm, "The blade can move back by half the spare width.")
    work.step("rho", "-e/epsilon", m, "Turn (2) round, for the crown's radius.")
    work.step("h", "W**2/(8*rho)", mm, "The parabola falls by this much from the middle to an edge.", model=model)
    return work
