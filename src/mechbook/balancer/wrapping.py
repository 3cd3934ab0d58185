"""A check that knows nothing of how a cam was designed: wind a wire on to its outline, and measure."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from mechbook import numerics
from mechbook.balancer.cams import MOST_POINTS, check_anchor
from mechbook.balancer.envelope import Point, turned
from mechbook.balancer.springs import GREATEST_ANGLE
from mechbook.checks import check, require
from mechbook.outlines import Outline


@dataclass(frozen=True)
class Wrapped:
    """What a wire on an outline does at evenly spaced angles.

    Attributes:
        angles: Of the shaft.
        stretches: Of the spring, in m.
        moments: That the spring holds, in N·m.
    """

    angles: tuple[float, ...]
    stretches: tuple[float, ...]
    moments: tuple[float, ...]


def _taut(points: Sequence[Point]) -> list[Point]:
    """The corners that a taut wire touches: it turns only to the left, and bridges every hollow."""
    path: list[Point] = []
    for x, y in points:
        while len(path) > 1:
            (x0, y0), (x1, y1) = path[-2:]
            if (x1 - x0) * (y - y1) > (y1 - y0) * (x - x1):
                break
            path.pop()
        if (x, y) not in path[-1:]:
            path.append((x, y))
    return path


def _sides(corners: Sequence[Point], normal: float) -> list[tuple[float, float]]:
    """Each side's length and outward direction, counted on from ``normal`` with no jump at a whole turn."""
    sides = []
    for (x0, y0), (x1, y1) in pairwise(corners):
        normal += (math.atan2(x0 - x1, y1 - y0) - normal + math.pi / 2) % math.tau - math.pi / 2
        sides.append((math.hypot(x1 - x0, y1 - y0), normal))
    return sides


def _span(corner: Point, angle: float, anchor_distance: float, radius: float) -> tuple[float, float]:
    """A wire of some radius, from a corner to the anchor: its normal, and its length less the anchor distance."""
    x, y = turned(corner, -angle)
    across, up, thick = x / anchor_distance, 1 - y / anchor_distance, radius / anchor_distance
    square = across * across + up * up - thick * thick
    require(square > 0, "anchor_distance", anchor_distance, "must keep the anchor clear of the outline")
    length = math.sqrt(square)
    excess = (x * across - y * up - y - radius * thick) / (length + 1)
    return angle + math.atan2(across, up) + math.atan2(thick, length), excess


def wrap(
    outline: Outline,
    stiffness: float,
    initial_stretch: float,
    start: float,
    stop: float,
    anchor_distance: float = math.inf,
    wire_diameter: float = 0,
    count: int = 200,
) -> Wrapped:
    """The moment that a given outline balances, from its corners alone.

    The wire is fixed at the first corner and winds on anticlockwise. The length that it takes up, round the
    corners and on to the anchor, stretches the spring; the force times the wire's distance from the axis is the
    moment. The outline may be measured, or read back from a file.

    Args:
        outline: The cam, in the shaft's frame.
        stiffness: Of the spring, in N/m.
        initial_stretch: Of the spring at ``start``, in m.
        start: The first angle of the shaft.
        stop: The last.
        anchor_distance: From the axis to the fixed point that the wire runs through.
        wire_diameter: The wire's centre stands half of this off the outline.
        count: How many angles to try, from 2 to 20 000.

    >>> crank = Outline([(0.1, 0), (0, 0)])
    >>> held = wrap(crank, stiffness=1000, initial_stretch=0.05, start=0, stop=math.pi / 6, count=2)
    >>> [round(moment, 3) for moment in held.moments]
    [5.0, 8.66]
    """
    check.instance(Outline, outline=outline)
    check.positive(stiffness=stiffness)
    check.non_negative(initial_stretch=initial_stretch, wire_diameter=wire_diameter)
    check.between(-GREATEST_ANGLE, GREATEST_ANGLE, start=start, stop=stop)
    require(stop > start, "stop", stop, "must be more than the start, {bound}", start)
    check_anchor(anchor_distance)
    check.whole(2, MOST_POINTS, count=count)
    angles, corners, radius = numerics.linspace(start, stop, int(count)), _taut(outline.points), wire_diameter / 2
    sides, corner, laid, lengths, arms = _sides(corners, start), 0, 0.0, [], []
    for angle in angles:
        normal, free = _span(corners[corner], angle, anchor_distance, radius)
        while corner < len(sides) and normal > sides[corner][1]:
            laid, corner = laid + sides[corner][0], corner + 1
            normal, free = _span(corners[corner], angle, anchor_distance, radius)
        lengths.append(laid + radius * normal + free)
        arms.append(turned(corners[corner], -normal)[0] + radius)
    least = lengths[0] - min(lengths)
    problem = "must be at least {bound}, or the wire would have to push"
    require(initial_stretch >= least, "initial_stretch", initial_stretch, problem, least)
    stretches = tuple(initial_stretch + length - lengths[0] for length in lengths)
    return Wrapped(tuple(angles), stretches, tuple(stiffness * f * p for f, p in zip(stretches, arms, strict=True)))
