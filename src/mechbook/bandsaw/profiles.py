"""The shape of a wheel's rim, seen in section."""

import math
import warnings
from bisect import bisect_left
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from mechbook import numerics
from mechbook.arrays import Real, is_array
from mechbook.checks import MILLIMETRES, check, require, rows
from mechbook.errors import UnitWarning

SIZES = (1e-6, 1e3)
"""The least and the greatest length, in m, that a dimension of a saw may have."""

WIDEST = 10.0
"""In m. A wider rim or blade was probably given in millimetres."""

_STEEPEST = 0.25  # a crown's height, as a share of its width
_MOST_POINTS = 10_000
_TRIAL_KINKS = 24  # a prime number of gaps, so that a regular ripple is unlikely to hide between samples


class Span(NamedTuple):
    """A stretch across a blade, from its centre line, or across a wheel, from x = 0.

    Attributes:
        back: Its rear end, in m forwards.
        front: Its forward end, in m forwards.
    """

    back: float
    front: float


@dataclass(frozen=True)
class Profile:
    """A rim's height y(x), which is its radius less any constant. Make one with :func:`parabolic` or its kin.

    Attributes:
        height: The function y(x), in m, with no check on x.
        back: The x of the rim's back edge, in m.
        front: The x of its front edge, in m.
        kinks: Where the slope may jump, in m and in order. Integrals are split there.
    """

    height: Callable[[float], float] = field(repr=False)
    back: float
    front: float
    kinks: tuple[float, ...] = ()

    def __call__(self, x: float) -> float:
        """The height at a point of the rim.

        Args:
            x: Across the rim, between its edges, in m.

        Returns:
            :math:`y(x)`, in m.

        >>> two_cones(wheel_width=2, crown_height=0.25)(0.5)
        -0.125
        """
        with MILLIMETRES.suspected("x"):
            check.between(self.back, self.front, x=x)
        return self.height(x)


class Parabola:
    """The height function of a rim with one curvature, in 1/m, all across. Its best line has a closed form."""

    def __init__(self, curvature: float) -> None:
        self.curvature = curvature

    def __call__(self, x: float) -> float:
        return -self.curvature * x * x / 2


def rim_width(rim: Profile) -> float:
    """W, in m."""
    return rim.front - rim.back


def crown_height(rim: Profile) -> float:
    """How far the middle of a rim stands above its edges, in m."""
    return rim.height((rim.back + rim.front) / 2) - (rim.height(rim.back) + rim.height(rim.front)) / 2


def interpolated(xs: Sequence[float], ys: Sequence[float], x: float) -> float:
    """The value at x of the straight lines through the points, whose xs are in order. The end lines run on."""
    i = bisect_left(xs, x, 1, len(xs) - 1)
    return ys[i - 1] + (ys[i] - ys[i - 1]) * ((x - xs[i - 1]) / (xs[i] - xs[i - 1]))


def _half_width(wheel_width: float, crown_height: float) -> float:
    with MILLIMETRES.suspected("wheel_width", "crown_height"):
        check.between(*SIZES, wheel_width=wheel_width)
        check.between(-_STEEPEST * wheel_width, _STEEPEST * wheel_width, crown_height=crown_height)
    MILLIMETRES.warn(WIDEST, wheel_width=wheel_width)
    return wheel_width / 2


def parabolic(wheel_width: float, crown_height: float) -> Profile:
    r"""The paper's crown, with x measured from the middle of the rim.

    .. math:: y = -\frac{x^2}{2\rho}

    Args:
        wheel_width: :math:`W`, in m.
        crown_height: How far the middle stands above the edges, :math:`h = W^2/8\rho`, in m; negative for a
            hollow rim.

    Returns:
        The rim, whose heights are in m.

    Validity:
        A height of at most a quarter of the width, either way. The theory that uses the rim needs small slopes.

    Source:
        Lombardi (1954), section 3, equation (2).

    >>> round(parabolic(wheel_width=0.1, crown_height=0.0004)(0.025), 6)
    -0.0001
    """
    half = _half_width(wheel_width, crown_height)
    return Profile(Parabola(2 * crown_height / half**2), -half, half)


def circular(wheel_width: float, crown_height: float) -> Profile:
    r"""An arc of a circle through the same three points as :func:`parabolic`.

    .. math:: y = \sqrt{\rho^2 - x^2} - \rho, \qquad \rho = \frac{W^2}{8h} + \frac{h}{2}

    A hollow rim is the same arc upside down.

    Args:
        wheel_width: :math:`W`, in m.
        crown_height: :math:`h`, how far the middle stands above the edges, in m; negative for a hollow rim.

    Returns:
        The rim, whose heights are in m.

    Validity:
        A height of at most a quarter of the width, either way. The theory that uses the rim needs small slopes.

    Source:
        Ours.

    >>> round(circular(wheel_width=8, crown_height=2)(3), 6)
    -1.0
    """
    half = _half_width(wheel_width, crown_height)
    bend = 2 * crown_height / (half**2 + crown_height**2)
    return Profile(lambda x: -bend * x**2 / (1 + math.sqrt(1 - (bend * x) ** 2)), -half, half)


def two_cones(wheel_width: float, crown_height: float) -> Profile:
    r"""Two cones that meet in a ridge at the middle of the rim.

    .. math:: y = -\frac{2h\,|x|}{W}

    Args:
        wheel_width: :math:`W`, in m.
        crown_height: :math:`h`, how far the middle stands above the edges, in m; negative for a hollow rim.

    Returns:
        The rim, whose heights are in m.

    Validity:
        A height of at most a quarter of the width, either way. The theory that uses the rim needs small slopes.

    Source:
        Ours.

    >>> two_cones(wheel_width=0.1, crown_height=0.0004).kinks
    (0.0,)
    """
    half = _half_width(wheel_width, crown_height)
    return Profile(lambda x: -crown_height * abs(x / half), -half, half, (0.0,))


def cylindrical(wheel_width: float) -> Profile:
    """A rim with no crown.

    .. math:: y = 0

    Args:
        wheel_width: :math:`W`, in m.

    Returns:
        The rim, whose heights are in m.

    Validity:
        Any width. Such a rim does not steer a blade that is wholly on it.

    Source:
        Ours.

    >>> cylindrical(wheel_width=0.1).front
    0.05
    """
    return parabolic(wheel_width, 0)


def sampled(name: str, function: Callable[[float], float], back: float, front: float) -> Profile:
    """A reader's function as a rim. It may have a kink anywhere, and must give finite numbers."""
    check.function(**{name: function})

    def height(x: float) -> float:
        y: Real = function(x)
        if is_array(y) and y.ndim == 0:  # as SciPy's splines return
            y = y.item()
        check.finite(**{name: y})
        return float(y)

    return Profile(height, back, front, tuple(numerics.linspace(back, front, _TRIAL_KINKS)))


def from_function(wheel_width: float, height: Callable[[float], float]) -> Profile:
    """A rim of any shape.

    Method:
        The function is called wherever a height is needed, and each height is checked as it is read.

    Args:
        wheel_width: :math:`W`, in m.
        height: The function :math:`y(x)`, in m, with x in m from the middle of the rim.

    Returns:
        The rim, whose heights are in m.

    Validity:
        A continuous function with finite values and small slopes. It may have kinks anywhere.

    Source:
        Ours.

    >>> from_function(wheel_width=2, height=lambda x: -x**4 / 8)(1)
    -0.125
    """
    half = _half_width(wheel_width, 0)
    return sampled("height", height, -half, half)


def measured(points: Iterable[tuple[float, float]]) -> Profile:
    r"""A rim through measured points (x, y), joined by straight lines. The outermost two are its edges.

    .. math:: y = y_i + (y_{i+1} - y_i)\,\frac{x - x_i}{x_{i+1} - x_i}, \qquad x_i \le x \le x_{i+1}

    Readings at one x are averaged. Scatter needs no smoothing, since the equivalent cone is itself a least-squares
    fit across the blade. Measure both wheels of a saw from the same plane, x = 0.

    Args:
        points: At most 10 000 pairs, in m and in any order, such as :func:`mechbook.readings.read_points` gives.

    Returns:
        The rim, whose heights are in m.

    Validity:
        At least two different values of x. A strip feels scatter more than the equivalent cone does, as it rests on the
        highest readings.

    Source:
        Ours.

    >>> rim = measured([(0.04, 0.0), (-0.04, 0.0), (0.0, 0.0004)])
    >>> rim.back, round(rim(0.01), 6)
    (-0.04, 0.0003)
    """
    from mechbook.readings import averaged  # slow to import, and only a table needs it

    table = averaged(rows("points", points, 2, most=_MOST_POINTS))
    require(len(table) >= 2, "points", table, "must hold at least two different points across the rim")
    xs, ys = zip(*table, strict=True)
    width = xs[-1] - xs[0]
    require(width >= SIZES[0], "points", table, f"must span at least {SIZES[0]} m across the rim")
    MILLIMETRES.warn(WIDEST, **{"the width of points": width})
    if max(ys) - min(ys) > _STEEPEST * width:
        warnings.warn(f"The rim's height varies very much. {MILLIMETRES.hint}", UnitWarning, stacklevel=2)
    return Profile(lambda x: interpolated(xs, ys, x), xs[0], xs[-1], kinks=xs[1:-1])


SHAPES = {"parabolic": parabolic, "circular": circular, "two cones": two_cones}
"""The named rims, each made from its width and its crown's height."""

MEASURED = "measured"
"""In place of a shape's name, for a rim that is known only by its readings."""
