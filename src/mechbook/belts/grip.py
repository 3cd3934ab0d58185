"""Friction round a pulley, and the strand tensions that it allows."""

import math
from dataclasses import dataclass

from mechbook.arrays import Real, anywhere, math_for
from mechbook.checks import check_arrays as check
from mechbook.checks import require

GRIP_FACTOR = 0.8
"""The share of the slip limit that the course allows a drive to use."""

_GREATEST_EXPONENT = 60  # a ratio of 1e26, far past any rope, yet its products stay finite


@dataclass(frozen=True)
class Tensions:
    """The forces in the two strands of a running belt, in N.

    Attributes:
        tight: In the strand that runs on to the driver, the centrifugal part included.
        slack: In the strand that leaves it, likewise.
        centrifugal: The part of each that only holds the belt on its curved path.
        warnings: Whether the wrap is more than a belt on a pulley can have.
    """

    tight: Real
    slack: Real
    centrifugal: Real = 0.0
    warnings: tuple[str, ...] = ()

    @property
    def installation(self) -> Real:
        """The tension to set at rest, :math:`T_0 = (T + t)/2`, for fixed centres and an elastic belt."""
        return (self.tight + self.slack) / 2


def capstan_ratio(friction: Real, wrap_angle: Real) -> Real:
    r"""The ratio of the two tensions at which a flexible band slips on a drum, :math:`e^{f\alpha}`.

    Holds for dry friction and a band with no stiffness or mass, for :math:`f\alpha` up to 60.

    >>> round(capstan_ratio(friction=0.18, wrap_angle=2.356), 3)
    1.528
    """
    check.non_negative(friction=friction, wrap_angle=wrap_angle)
    xp = math_for(friction=friction, wrap_angle=wrap_angle)
    exponent = friction * wrap_angle
    too_large = f"times the friction must be at most {_GREATEST_EXPONENT} rad"
    require(exponent <= _GREATEST_EXPONENT, "wrap_angle", wrap_angle, too_large)
    return xp.exp(exponent)


def grip_ratio(friction: Real, wrap_angle: Real, grip_factor: Real) -> Real:
    r"""The course's :math:`n = 0.8\,e^{f\alpha}`. A belt can drive only if it is more than 1."""
    check.positive(friction=friction, wrap_angle=wrap_angle, grip_factor=grip_factor)
    check.between(0, 1, grip_factor=grip_factor)
    xp = math_for(friction=friction, wrap_angle=wrap_angle, grip_factor=grip_factor)
    ratio = grip_factor * capstan_ratio(friction, wrap_angle)
    problem = "must be more than {bound} at this wrap, or the grip ratio is 1 or less and the belt cannot drive"
    require(ratio > 1, "friction", friction, problem, lambda: abs(xp.log(grip_factor)) / wrap_angle)
    return ratio


def tensions(
    tangential_force: Real,
    friction: Real,
    wrap_angle: Real,
    grip_factor: Real = GRIP_FACTOR,
    mass_per_length: Real = 0,
    speed: Real = 0,
) -> Tensions:
    r"""The least strand tensions that transmit a force: the course's (1) and (2), with the centrifugal part.

    .. math:: t = \frac{F_t}{n - 1} + m v^2, \qquad T = t + F_t, \qquad n = 0.8\,e^{f\alpha}

    Args:
        tangential_force: The force at the rim, :math:`F_t`, in N.
        friction: The coefficient :math:`f`.
        wrap_angle: The smaller of the two wraps, :math:`\alpha`.
        grip_factor: Stands for the 0.8; 1 is the slip limit.
        mass_per_length: Of the belt, :math:`m`, in kg/m.
        speed: Of the belt, :math:`v`, in m/s.

    >>> strands = tensions(tangential_force=1000, friction=0.28, wrap_angle=2.8)
    >>> round(strands.tight), round(strands.slack)
    (2329, 1329)
    """
    loads = {"tangential_force": tangential_force, "mass_per_length": mass_per_length, "speed": speed}
    check.non_negative(**loads)
    math_for(friction=friction, wrap_angle=wrap_angle, grip_factor=grip_factor, **loads)
    centrifugal = mass_per_length * speed**2.0
    slack = tangential_force / (grip_ratio(friction, wrap_angle, grip_factor) - 1) + centrifugal
    warnings = ("The wrap is more than a full turn: was it given in degrees?",) * anywhere(wrap_angle > math.tau)
    return Tensions(slack + tangential_force, slack, centrifugal, warnings)


def running_tensions(installation_tension: Real, tangential_force: Real) -> Tensions:
    r"""The strand tensions of a belt set to :math:`T_0` at rest: :math:`T_0 \pm F_t/2`.

    Holds while the centres are fixed, the belt is elastic and it does not slip.

    >>> running_tensions(installation_tension=2000, tangential_force=1000).tight
    2500.0
    """
    check.non_negative(installation_tension=installation_tension, tangential_force=tangential_force)
    math_for(installation_tension=installation_tension, tangential_force=tangential_force)
    half = tangential_force / 2
    problem = "must be at least {bound}, half the tangential force, or the slack strand would have to push"
    require(installation_tension >= half, "installation_tension", installation_tension, problem, half)
    return Tensions(installation_tension + half, installation_tension - half)


def shaft_load(tight: Real, slack: Real, wrap_angle: Real, centrifugal: Real = 0) -> Real:
    r"""The resultant that two strands put on a pulley's shaft, :math:`\sqrt{T^2 + t^2 - 2Tt\cos\alpha}`.

    The centrifugal part is taken off both tensions first, since it never reaches the pulley.

    >>> round(shaft_load(tight=300, slack=100, wrap_angle=3.14159))
    400
    """
    given = {"tight": tight, "slack": slack, "wrap_angle": wrap_angle, "centrifugal": centrifugal}
    check.non_negative(**given)
    xp = math_for(**given)
    for name in ("tight", "slack"):
        problem = "must be at least {bound}, its centrifugal part"
        require(given[name] >= centrifugal, name, given[name], problem, centrifugal)
    product = (tight - centrifugal) * 4.0 * (slack - centrifugal)
    return xp.sqrt((tight - slack) ** 2.0 + product * xp.sin(wrap_angle / 2) ** 2)
