"""The paper's second solution: a torsion spring, driven through two curves that roll on each other."""

import math
from dataclasses import dataclass
from functools import cached_property

from mechbook import numerics
from mechbook.balancer.cams import MOST_POINTS
from mechbook.balancer.envelope import Point, turned
from mechbook.balancer.springs import SpringLaw, require_one_way, spring_law
from mechbook.balancer.work import MomentLaw
from mechbook.checks import check, require
from mechbook.outlines import Outline

_WHEELS = ("shaft", "spring")


def _bulges(ratio: float, slope: float, bend: float) -> tuple[float, float]:
    """For each curve, a number with the sign of its curvature: that of 1/r plus its second derivative."""
    return (
        ratio * ratio * (1 + ratio) + 2 * slope * slope - ratio * bend,
        ratio * ratio * ratio * (1 + ratio) - slope * slope + ratio * bend,
    )


@dataclass(frozen=True)
class PitchCurves:
    """Two curves that roll without slip about fixed centres. :func:`pitch_curves` makes them.

    The spring's axis stands to the right of the shaft's. The shaft turns clockwise through α, and the spring's
    wheel anticlockwise through β. Each pair below is the shaft's first, then the spring's.

    Attributes:
        spring: Its ``stretch`` is the twist β, its ``force`` the spring's moment, its ``rate`` the speed ratio.
        centre_distance: :math:`e`, between the two axes.
    """

    spring: SpringLaw
    centre_distance: float

    def radii(self, angle: float) -> tuple[float, float]:
        """The distances :math:`r_A` and :math:`r_B` from each axis to the point of contact: the paper's V′."""
        ratio = max(self.spring.rate(angle), 0.0)
        return self.centre_distance * ratio / (1 + ratio), self.centre_distance / (1 + ratio)

    def points(self, angle: float) -> tuple[Point, Point]:
        """The point of contact in each wheel's own frame, which is upright when that wheel's angle is zero."""
        shaft, spring = self.radii(angle)
        return turned((shaft, 0), angle), turned((-spring, 0), -self.spring.stretch(angle))

    def outlines(self, count: int = 361) -> tuple[Outline, Outline]:
        """The two pitch curves, as open lines of ``count`` points (3 to 20 000) that meet one for one."""
        check.whole(3, MOST_POINTS, count=count)
        pairs = map(self.points, numerics.linspace(self.spring.start, self.spring.stop, int(count)))
        shaft, spring = zip(*pairs, strict=True)
        return Outline(shaft, False, "Pitch curve on the shaft"), Outline(spring, False, "Pitch curve on the spring")

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """What would make either wheel hard to build."""
        spring, found = self.spring, []
        states = [spring._stretch(angle) for angle in spring._angles]
        turns = spring.stop - spring.start, states[-1][0] - states[0][0]
        bulges = zip(*(_bulges(*state[1:]) for state in states), strict=True)
        for wheel, turn, bulge in zip(_WHEELS, turns, bulges, strict=True):
            if turn > math.tau:
                found.append(f"The {wheel}'s wheel makes more than a whole turn, so its curve overlaps itself.")
            if any(value < -1e-9 for value in bulge):
                found.append(f"The {wheel}'s curve is concave in part: it needs teeth, since a wire would bridge it.")
        if min(state[1] for state in states) < 1e-6:
            found.append("Where the moment is zero, the shaft's curve runs into its own axis.")
        return tuple(found)


def pitch_curves(
    moment: MomentLaw, stiffness: float, initial_energy: float, start: float, stop: float, centre_distance: float
) -> PitchCurves:
    r"""The non-circular wheels through which a torsion spring balances a load: the paper's IV′ and V′.

    .. math::
        \frac{r_A}{r_B} = \frac{d\beta}{d\alpha} = \frac{M}{T}, \qquad
        r_A = \frac{e\,M}{M + T}, \qquad r_B = \frac{e\,T}{M + T}

    Here :math:`T = \sqrt{2k_tU}` is the spring's moment. Holds for wheels that touch between their axes, so the
    load's moment must not be negative.

    Args:
        moment: The load's moment: a function or a table, as for :func:`spring_law`.
        stiffness: Of the spring, :math:`k_t`, in N·m/rad.
        initial_energy: In the spring at ``start``, in J.
        start: The first angle of the shaft.
        stop: The last.
        centre_distance: :math:`e`, in m.

    >>> pair = pitch_curves(lambda angle: 30, stiffness=10, initial_energy=5, start=0, stop=1, centre_distance=0.2)
    >>> [round(radius, 6) for radius in pair.radii(0)], round(pair.points(0)[0][0], 6)
    ([0.15, 0.05], 0.15)
    >>> [len(outline.points) for outline in pair.outlines(count=5)]
    [5, 5]
    """
    check.positive(centre_distance=centre_distance)
    spring = spring_law(moment, stiffness, initial_energy, start, stop)
    require_one_way(spring, "the wheels could not touch between their axes")
    problem = "must be more than {bound}, since a slack spring cannot hold the moment at the start"
    require(math.isfinite(spring._stretch(spring.start)[1]), "initial_energy", initial_energy, problem, 0)
    return PitchCurves(spring, float(centre_distance))
