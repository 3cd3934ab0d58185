"""How the curled blade lies on its rim, by hand wherever a short formula exists."""

from mechbook import bandsaw
from mechbook.bandsaw.equilibrium import entry_moment
from mechbook.bandsaw.profiles import MEASURED, crown_height
from mechbook.units import MPa, Nm, Nmm, mm, per_m, per_mille
from mechbook.worked import Working
from mechbook.worked.bandsaw.crown import add_cone
from mechbook.worked.bandsaw.data import add_data, add_stiffness, crown_curvature, settled

_SHORT_LIFT = 0.35  # of the blade's width: the longest lifted edge that leaves a band of contact between the two
_EVEN_PULL = 0.6  # the most by which the crown may change an edge's tension, as a share of it, in the cantilever's load
_NEAR_MIDDLE = 0.25  # of the blade's width: how far from the centre line a line of contact may be
_LEAST_CONE = 1e-3  # rad: the mesh's error would swamp a smaller one


def lifted_length(saw: bandsaw.Saw) -> float:
    """The cantilever's estimate of each lifted edge on the upper wheel, in m, for a taut blade on a dome."""
    plate = saw.modulus * saw.blade_thickness**3 / (12 * (1 - saw.poisson_ratio**2))
    flattening = saw.poisson_ratio / saw.wheel_radius + crown_curvature(saw.upper)
    return (2 * plate * flattening * saw.blade_width * saw.wheel_radius / saw.tension) ** 0.5


def lie(saw: bandsaw.Saw, shape: str, position: float) -> str:
    """Which hand method suits the upper wheel: for a ``"band"`` of contact, for a ``"line"``, or ``"none"``."""
    if shape in ("two cones", MEASURED):
        return "none"
    seat, width = bandsaw.seating(saw, position), saw.blade_width
    if crown_height(saw.upper) < 0 or not saw.tension or seat.full_contact_cone is None:
        return "none"
    lifted, cone = lifted_length(saw), abs(seat.full_contact_cone)
    edge_drop = cone * width / 2 + crown_curvature(saw.upper) * width**2 / 12
    if 0 < lifted < _SHORT_LIFT * width:
        even = saw.modulus * edge_drop / saw.wheel_radius < _EVEN_PULL * saw.tension / saw.area
        return "band" if even else "none"
    near_middle = max(map(abs, seat.contact)) < _NEAR_MIDDLE * width
    return "line" if lifted > width and near_middle and abs(seat.cone) > _LEAST_CONE else "none"


def _add_flattening(work: Working) -> None:
    why = "To lie on the crown, the blade must lose its curl and then follow the dome."
    work.step("kappa_c", "nu/r + kappa", per_m, why)


def _add_band(work: Working, seat: bandsaw.Seating) -> None:
    why = "That change of curvature stresses the two faces, as in any plate."
    work.step("sigma_c", "E*t*kappa_c/(2*(1 - nu**2))", MPa, why, model=seat.cross_stress, within=0.1, digits=3)
    work.step("D", "E*t**3/(12*(1 - nu**2))", Nmm, "The stiffness of a slice across the blade.")
    work.step("q_0", "S/(L*r)", MPa, "The tension presses each unit of area inwards.")
    work.step("ell", "sqrt(2*D*kappa_c/q_0)", mm, "Each edge lifts until its load can flatten the curl.", digits=3)
    work.step("L_c", "L - 2*ell", mm, "The rest touches.", model=seat.contact_width, within=0.3, digits=3)


def band(saw: bandsaw.Saw, position: float = 0.0) -> Working:
    """The cross stress and the width in contact, for a blade that :func:`lie` finds to touch along a band."""
    work = Working("The curled blade")
    add_data(work, saw, "r W h L t S E nu")
    work.step("kappa", "8*h/W**2", per_m, "The crown's curvature.")
    _add_flattening(work)
    _add_band(work, bandsaw.seating(saw, position))
    return work


def seating(saw: bandsaw.Saw, shape: str, position: float) -> Working:
    """The paper's cone and the true one, and the moment that the blade must arrive with.

    Args:
        saw: The machine.
        shape: That of its upper rim: one of ``profiles.SHAPES``, or ``profiles.MEASURED``.
        position: Of the blade on that rim, in m. It may overhang.
    """
    seat, method = bandsaw.seating(saw, position), lie(saw, shape, position)
    work = Working("How the blade lies on its rim")
    add_data(work, saw, "r W h L t S E nu")
    work.given("e", position, mm, "the blade's position, forwards")
    if seat.full_contact_cone is not None:
        add_cone(work, shape, seat.full_contact_cone)
    if method != "none":
        _add_flattening(work)
    if method == "band":
        _add_band(work, seat)
    add_stiffness(work, saw)
    if method == "line":
        why = "This narrow blade rides on a line. The further off centre that line is, the more the tension bends it."
        work.step("kappa_S", "S*r/EJ", per_m, why)
        why = "The blade rocks on the crown, and takes only a share of the paper's cone."
        formula = "epsilon*kappa_S/(kappa_S + kappa_c)"
        work.step("epsilon_prime", formula, per_mille, why, model=seat.cone, within=0.12, digits=3)
        cone = work["epsilon_prime"]
    else:
        cone = settled(seat.cone)
        why = "The true cone is the slope of the best straight line through the blade's section, as it is drawn."
        work.take("epsilon_prime", cone, per_mille, why, digits=3)
    why = "To stay here, the blade must arrive with this edgeways moment."
    work.step("M_1", "-EJ*epsilon_prime/r", Nm, why, model=entry_moment(saw, cone), digits=3)
    return work
