"""The paper's method: choose where the blade sits, and find the thrust that would keep it there."""

from dataclasses import dataclass, field

from mechbook import numerics
from mechbook.bandsaw.cone import fits, require_fit, room
from mechbook.bandsaw.machine import Saw
from mechbook.checks import check, require

SAMPLES = 49
"""How many evenly spaced positions a search across a wheel starts from."""

_NOISE = 1e-10  # rad: a sum of cones and tilts below this is zero, to the accuracy of the cones
_STEP = 1e-4  # of the blade's width, for the stiffness


@dataclass(frozen=True)
class Blade:
    """A blade that runs steadily in one place.

    Attributes:
        saw: The machine.
        thrust: :math:`H`, in N.
        moment: :math:`M`, in N·m.
        position: :math:`e`, on the upper wheel, in m.
        offset: :math:`f`, how much further back the blade sits on the lower wheel.
        upper_cone: :math:`ε`, the upper wheel's equivalent cone there.
        lower_cone: :math:`μ`, the lower wheel's.
        stiffness: The extra thrust for each metre of recoil. The position is stable only if this is positive.
    """

    saw: Saw = field(repr=False)
    thrust: float
    moment: float
    position: float
    offset: float
    upper_cone: float
    lower_cone: float
    stiffness: float

    @property
    def lower_position(self) -> float:
        """The position on the lower wheel."""
        return self.position - self.offset


def entry_moment(saw: Saw, cone: float) -> float:
    """The bending moment with which the blade must run on to a wheel."""
    return -saw.bending_stiffness * cone / saw.wheel_radius


def offset(saw: Saw, position: float) -> float:
    """Equation (8), from the return strand."""
    near, far = saw.rotations.alpha_1, saw.rotations.alpha_2
    from_cone = (far - near) * entry_moment(saw, saw.cones[0](position))
    return saw.centre_distance * (from_cone + (near * saw.upper_tilt - far * saw.lower_tilt) / (near + far))


def steering(saw: Saw, position: float) -> float:
    """The terms of equation (9) that draw the blade forwards: both cones and both tilts, as one angle."""
    upper, lower = saw.cones
    cones = upper(position) + lower(position - offset(saw, position))
    flexibility = (saw.rotations.alpha_1 + saw.rotations.alpha_2) * saw.bending_stiffness
    return cones + (saw.upper_tilt + saw.lower_tilt) * saw.wheel_radius / flexibility


def demand(saw: Saw, thrust: float, moment: float) -> float:
    """The load terms of equation (9): the steering that it takes to hold these loads."""
    tie = saw.rotations
    top, bottom = tie.alpha_p * thrust + tie.alpha_m * moment, tie.beta_p * thrust + tie.beta_m * moment
    determinant = tie.alpha_1**2 - tie.alpha_2**2
    return (bottom * tie.alpha_1 - top * tie.alpha_2) / determinant * saw.wheel_radius / saw.bending_stiffness


def denoised(angle: float) -> float:
    """The angle, or exactly zero if it is too small to be told from zero."""
    return angle if abs(angle) > _NOISE else 0.0


def blade_at(saw: Saw, position: float, thrust: float, moment: float) -> Blade:
    """The blade at a position that is known to balance these loads."""
    back, front = room(saw.upper, saw.blade_width)
    behind, ahead = max(position - _STEP * saw.blade_width, back), min(position + _STEP * saw.blade_width, front)
    gain = denoised(steering(saw, behind) - steering(saw, ahead))
    stiffness = gain and gain / (ahead - behind) / demand(saw, thrust=1, moment=0)
    shift, (upper, lower) = offset(saw, position), saw.cones
    return Blade(saw, thrust, moment, position, shift, upper(position), lower(position - shift), stiffness)


def on_lower_wheel(saw: Saw, position: float) -> bool:
    """Whether a blade at this position on the upper wheel is wholly on the lower one."""
    return fits(saw.lower, position - offset(saw, position), saw.blade_width)


def limits(saw: Saw) -> list[float]:
    """In order, every position at which the blade is on both wheels and flush with an edge of one."""
    ends = room(saw.upper, saw.blade_width)

    def flush(edge: float) -> list[float]:
        return numerics.roots(lambda position: position - offset(saw, position) - edge, *ends, SAMPLES)

    back, front = room(saw.lower, saw.blade_width)
    found = [end for end in ends if on_lower_wheel(saw, end)] + flush(back) + flush(front)
    problem = "leaves no position at which the blade is on both wheels"
    apart = "shares less than the blade's width with the lower rim: both must be measured from one origin"
    require(bool(found) or max(ends[0], back) <= min(ends[1], front), "upper", saw.upper, apart)
    require(bool(found), "upper_tilt", saw.upper_tilt, problem)
    return sorted(found)


def travel(saw: Saw) -> tuple[float, float]:
    """The rearmost and the foremost position on the upper wheel at which the blade is wholly on both wheels.

    >>> from mechbook.published.bandsaw.example import GUILLET
    >>> [round(end, 4) for end in travel(GUILLET)]
    [-0.0176, 0.0176]
    """
    check.instance(Saw, saw=saw)
    found = limits(saw)
    return found[0], found[-1]


def hold(saw: Saw, position: float, moment: float = 0.0) -> Blade:
    r"""The blade at a chosen position, with the thrust that keeps it there: the paper's (8) and (9).

    .. math::

        f = a(\alpha_1 - \alpha_2)\frac{EJ\varepsilon}{r}
            + a\,\frac{\alpha_1\psi - \alpha_2\varphi}{\alpha_1 + \alpha_2}

    .. math::

        \frac{H(\alpha_P\alpha_2 - \beta_P\alpha_1) + M(\alpha_M\alpha_2 - \beta_M\alpha_1)}{\alpha_1 - \alpha_2}
        + \psi + \varphi + (\alpha_1 + \alpha_2)\frac{EJ}{r}(\varepsilon + \mu) = 0

    Holds for an elastic blade that lies wholly on both wheels and has no guides behind it.

    Args:
        saw: The machine.
        position: :math:`e`, on the upper wheel, in m.
        moment: :math:`M`, at the cut, in N·m.

    >>> from mechbook.published.bandsaw.example import GUILLET
    >>> round(hold(GUILLET, position=-0.01).thrust, 1)
    76.4
    """
    check.instance(Saw, saw=saw)
    check.finite(moment=moment)
    require_fit(saw.upper, saw.blade_width, position=position)
    require(on_lower_wheel(saw, position), "position", position, "puts the blade over an edge of the lower wheel")
    thrust = (steering(saw, position) - demand(saw, 0, moment)) / demand(saw, thrust=1, moment=0)
    return blade_at(saw, position, thrust, moment)
