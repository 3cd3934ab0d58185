"""The energy argument: what any spring must do to balance a load, whatever links the two."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from mechbook import numerics
from mechbook.balancer.work import CLOSEST_ANGLES, Derivatives, MomentLaw, Piece, Work, work_of
from mechbook.checks import check, require
from mechbook.errors import InputError

GREATEST_ANGLE = 100.0
NOISE = 1e-12
"""The share of the load's work below which an energy counts as zero."""

_SAMPLES = 129


def _root_of(square: Derivatives) -> Derivatives:
    """The square root of a function, with its derivatives; these are infinite where it is zero."""
    if square[0] <= 0:
        return 0.0, math.inf, math.inf, math.inf
    value = math.sqrt(square[0])
    first = square[1] / (2 * value)
    second = (square[2] / 2 - first * first) / value
    return value, first, second, (square[3] / 2 - 3 * first * second) / value


def _factored(piece: Piece) -> tuple[int, Piece]:
    """A polynomial that starts at zero, as the power n of its factor xⁿ and what is left."""
    size = abs(math.fsum(piece.terms))
    order = next((n for n, term in enumerate(piece.terms) if abs(term) > size * 1e-15 * 100**n), 0)
    return order, piece._replace(terms=piece.terms[order:])


def _root_from_zero(order: int, rest: Piece, angle: float) -> Derivatives:
    """The same root for a factored polynomial, by the product rule, which avoids 0/0 at its start."""
    r0, r1, r2, r3 = _root_of(rest.at(angle))
    share, factor, exponent, power = (angle - rest.start) / rest.width, 1.0, order / 2, []
    for _ in range(4):
        power.append(factor and (math.inf if exponent < 0 and share < 1e-100 else factor * share**exponent))
        factor, exponent = factor * exponent / rest.width, exponent - 1
    p0, p1, p2, p3 = power
    return p0 * r0, p0 * r1 + p1 * r0, p0 * r2 + 2 * p1 * r1 + p2 * r0, p0 * r3 + 3 * (p1 * r2 + p2 * r1) + p3 * r0


@dataclass(frozen=True)
class SpringLaw:
    """A spring's state at every angle of the shaft. :func:`spring_law` makes one.

    For a torsion spring, read the stretch as its angle of twist β, and the force as its moment.
    """

    stiffness: float
    initial_energy: float
    start: float
    stop: float
    _work: Work = field(repr=False)

    def _inside(self, angle: float) -> float:
        """A checked angle. One that misses an end only by rounding is moved on to it."""
        check.finite(angle=angle)
        nearest = float(min(max(angle, self.start), self.stop))
        require(abs(angle - nearest) < 1e-9, "angle", angle, "must not pass {bound}, an end of the range", nearest)
        return nearest

    def _energy(self, angle: float) -> float:
        return self.initial_energy + self._work.at(angle)[0]

    def _stretch(self, angle: float) -> Derivatives:
        """The stretch and its derivatives, which may not be finite where the spring is slack."""
        piece = self._work.piece(angle)
        if piece.start == self.start and not self.initial_energy:
            a, b, c, d = _root_from_zero(*self._first_piece, angle)
        else:
            work, moment, slope, bend = piece.at(angle)
            a, b, c, d = _root_of((self.initial_energy + work, moment, slope, bend))
        scale = math.sqrt(2 / self.stiffness)
        return scale * a, scale * b, scale * c, scale * d

    @cached_property
    def _first_piece(self) -> tuple[int, Piece]:
        return _factored(self._work.piece(self.start))

    @cached_property
    def _angles(self) -> list[float]:
        """Where to look for trouble: evenly through the range, and at the knots of a table."""
        knots = [piece.start for piece in self._work.pieces if piece.width > 1e-4 * (self.stop - self.start)]
        return sorted({*numerics.linspace(self.start, self.stop, _SAMPLES), *knots})

    @cached_property
    def _turns(self) -> list[float]:
        """The ends, and each angle at which the moment changes sign: the energy is monotonic between them."""
        signs = [(angle, self._work.at(angle)[1] > 0) for angle in self._angles]
        zeros = [numerics.root(self.moment, a, b) for (a, before), (b, after) in pairwise(signs) if before != after]
        works = [(a, self._work.at(b)[0] - self._work.at(a)[0]) for a, b in pairwise([self.start, *zeros, self.stop])]
        noise = NOISE * max(abs(work) for _, work in works)
        lobes = [(angle, work > 0) for angle, work in works if abs(work) > noise]
        return [self.start, *(angle for (_, before), (angle, after) in pairwise(lobes) if before != after), self.stop]

    def moment(self, angle: float) -> float:
        """The load's moment :math:`M(\\alpha)`, in N·m."""
        return self._work.at(self._inside(angle))[1]

    def energy(self, angle: float) -> float:
        """The energy :math:`U` in the spring, in J: the paper's I."""
        return max(self._energy(self._inside(angle)), 0.0)

    def stretch(self, angle: float) -> float:
        """The stretch :math:`f = \\sqrt{2U/k}`, in m: the paper's III and III′."""
        return math.sqrt(2 * self.energy(angle) / self.stiffness)

    def force(self, angle: float) -> float:
        """The force :math:`F = \\sqrt{2kU}`, in N: the paper's II and II′."""
        return self.stiffness * self.stretch(angle)

    def rate(self, angle: float) -> float:
        """The stretch gained per radian, :math:`df/d\\alpha = M/F`, or its limit if both are zero: IV and IV′."""
        rate = self._stretch(self._inside(angle))[1]
        require(math.isfinite(rate), "angle", angle, "the spring is slack here, so no finite lever arm will do")
        return rate

    def residual_moment(
        self, angle: float, stiffness_error: float = 0, preload_error: float = 0, load_error: float = 0
    ) -> float:
        r"""The moment left over, in N·m, when the linkage is as designed but the rest is not.

        .. math:: \Delta M = (1 + \varepsilon_M)\,M - (1 + \varepsilon_k)\,k\,(f + \Delta f)\,\frac{df}{d\alpha}

        It is positive if the load wins. Exact for errors of any size.

        Args:
            angle: Of the shaft.
            stiffness_error: The share by which the spring is too stiff, :math:`\varepsilon_k`.
            preload_error: The length by which it is stretched too far, :math:`\Delta f`.
            load_error: The share by which the load is too heavy, :math:`\varepsilon_M`.
        """
        check.between(-1, 100, stiffness_error=stiffness_error, load_error=load_error)
        check.finite(preload_error=preload_error)
        stretch = self.stretch(angle)
        problem = "must be at least {bound} at this angle, or the wire would have to push"
        require(stretch + preload_error >= 0, "preload_error", preload_error, problem, -stretch)
        force = (1 + stiffness_error) * self.stiffness * (stretch + preload_error)
        return (1 + load_error) * self.moment(angle) - force * self.rate(angle)


def _require_energy(spring: SpringLaw, noise: float) -> None:
    """Refuse a range in which the energy would be negative, and give the angle at which it is zero."""
    empty = spring.initial_energy < 0
    for before, after in pairwise(spring._turns):
        if empty and spring._energy(after) > 0:
            problem = (
                "must be at least {bound}, since the spring's energy would be negative before that angle; "
                "start there with no initial energy, or later with the energy that the spring then holds"
            )
            raise InputError("start", spring.start, problem, numerics.root(spring._energy, before, after))
        if not empty and spring._energy(after) < -noise:
            limit = numerics.root(spring._energy, before, after) if spring._energy(before) > 0 else before
            problem = "must be at most {bound}, since the spring's energy would be negative beyond that angle"
            raise InputError("stop", spring.stop, problem, limit)
    least = spring.initial_energy - max(map(spring._energy, spring._turns))
    problem = "must be more than {bound}, or the spring's energy would be negative at every angle"
    require(not empty, "initial_energy", spring.initial_energy, problem, least)


def require_one_way(spring: SpringLaw, consequence: str) -> None:
    """Refuse a moment that is negative anywhere, and give the angle at which it changes sign."""
    start, turn, *rest = spring._turns
    if spring._work.at(turn)[0] < 0:
        require(bool(rest), "moment", "negative throughout", f"must not be negative, or {consequence}")
        problem = f"must be at least {{bound}}: before that angle the moment is negative, and {consequence}"
        raise InputError("start", start, problem, turn)
    problem = f"must be at most {{bound}}: beyond that angle the moment is negative, and {consequence}"
    require(not rest, "stop", spring.stop, problem, turn)


def spring_law(moment: MomentLaw, stiffness: float, initial_energy: float, start: float, stop: float) -> SpringLaw:
    r"""The energy, stretch and force with which a linear spring balances a load: the paper's I to III′.

    .. math:: U = U_0 + \int_{\alpha_0}^{\alpha} M\,d\alpha, \qquad F = \sqrt{2kU}, \qquad f = \sqrt{2U/k}

    Holds for any linkage without friction.

    Args:
        moment: The load's moment in N·m. Either a function of one angle, which is called only inside the range,
            at 33 angles or more; or a table of up to 2000 (angle, moment), which is joined by a cubic spline.
        stiffness: :math:`k`, in N/m, or in N·m/rad for a torsion spring.
        initial_energy: :math:`U_0`, the energy in the spring at ``start``, in J.
        start: The first angle, :math:`\alpha_0`.
        stop: The last. Both lie within ±100 rad.

    Raises:
        InputError: If the energy would be negative. Its ``bound`` is the limit angle.

    >>> spring = spring_law(lambda angle: 30, stiffness=1000, initial_energy=5, start=0, stop=1)
    >>> [round(x, 6) for x in (spring.moment(0.5), spring.energy(0.5), spring.stretch(0.5), spring.force(0.5))]
    [30.0, 20.0, 0.2, 200.0]
    >>> round(spring.rate(0.5), 6), round(spring.residual_moment(0.5, stiffness_error=0.1), 6)
    (0.15, -3.0)
    """
    check.positive(stiffness=stiffness)
    check.finite(initial_energy=initial_energy)
    check.finite(start=start, stop=stop)
    for name, angle in ("start", start), ("stop", stop):
        problem = "must not pass {bound}, and the package takes angles in radians"
        require(abs(angle) <= GREATEST_ANGLE, name, angle, problem, math.copysign(GREATEST_ANGLE, angle))
    require(stop - start >= CLOSEST_ANGLES, "stop", stop, "must be more than the start, {bound}", start)
    start, stop = float(start), float(stop)
    work = work_of(moment, start, stop)
    noise = NOISE * max(abs(work.at(angle)[0]) for angle in numerics.linspace(start, stop, 8))
    energy = float(initial_energy) if abs(initial_energy) > noise else 0.0
    spring = SpringLaw(float(stiffness), energy, start, stop, work)
    _require_energy(spring, noise)
    require(max(map(spring._energy, spring._turns)) > 1e-60, "moment", moment, "must put some energy in the spring")
    return spring
