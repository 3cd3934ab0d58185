"""A drawing of a machine, to scale, in the machine's own coordinates with y up."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from mechbook import journal
from mechbook.drawing import svg
from mechbook.drawing.svg import FONT, WIDTH, Point
from mechbook.units import Unit

Box = tuple[float, float, float, float]
"""Left, bottom, right, top."""

_SIDES = {"c": (0, 0), "n": (0, 1), "s": (0, -1), "e": (1, 0), "w": (-1, 0)}
_SIDES |= {"ne": (1, 1), "nw": (-1, 1), "se": (1, -1), "sw": (-1, -1)}
_ANCHORS = {-1: "end", 0: "middle", 1: "start"}  # for a label to the west of its point, over it, or to the east
_PAD, _LINE, _HEAD = 8, FONT + 3, 9


def polar(radius: float, angle: float, centre: Point = (0.0, 0.0)) -> Point:
    """The point at ``radius`` from ``centre``, ``angle`` anticlockwise from the x axis."""
    return centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)


class Placing(NamedTuple):
    """How a sketch lies in its panel: pixels to a unit of length, and the pixel at which its origin stands."""

    scale: float
    left: float
    top: float

    def pixel(self, point: Point) -> Point:
        """Where a point of the machine is drawn."""
        return self.left + self.scale * point[0], self.top - self.scale * point[1]

    def point(self, pixel: Point) -> Point:
        """The point of the machine that is drawn at a pixel."""
        return (pixel[0] - self.left) / self.scale, (self.top - pixel[1]) / self.scale


class _Edges(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float


@dataclass(frozen=True)
class _Label:
    at: Point
    lines: list[str]
    colour: str
    side: int
    box: _Edges  # in pixels from `at`, y up


def _head(tail: Point, tip: Point, colour: str) -> str:
    if tail == tip:
        return ""
    heading = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
    barbs = [polar(_HEAD, heading - 0.36, tip), tip, polar(_HEAD, heading + 0.36, tip)]
    return svg.path(barbs, svg.style(colour, 1, fill=1), closed=True)


class Sketch:
    """Shapes and labels that are scaled, with equal axes, to fill a panel 440 pixels wide.

    Colours are names from the palette; widths are pixels; ``fill`` is an opacity. Labels keep their size,
    always fit, and step aside from one another.

    Args:
        description: The text alternative: what the drawing shows, in a sentence.
        height: The panel's height in pixels.
        frame: A region (left, bottom, right, top) to show, and nothing beyond it. Give one to a close-up,
            and to anything that moves, so that the scale holds still.
    """

    def __init__(self, description: str, *, height: int = 280, frame: Box | None = None) -> None:
        self.description, self.height, self._frame = description, height, frame
        self._reach: list[Point] = []
        self._shapes: list[Callable[[float, float, float], str]] = []
        self._labels: list[_Label] = []

    def line(
        self,
        points: Iterable[Point],
        colour: str = "ink",
        *,
        width: float = 1.5,
        dashed: bool = False,
        fill: float = 0.0,
        closed: bool = False,
        heads: int = 0,
    ) -> None:
        """A polyline; a polygon if closed or filled. ``heads`` puts an arrowhead on its end (1) or both (2)."""
        corners, look = list(points), svg.style(colour, width, dashed=dashed, fill=fill)
        self._reach += corners

        def draw(scale: float, left: float, top: float) -> str:
            pixels = [(left + scale * x, top - scale * y) for x, y in corners]
            drawn = svg.path(pixels, look, closed=closed or fill > 0)
            if heads >= 1:
                drawn += _head(pixels[-2], pixels[-1], colour)
            if heads >= 2:
                drawn += _head(pixels[1], pixels[0], colour)
            return drawn

        self._shapes.append(draw)

    def box(self, corner: Point, opposite: Point, colour: str = "grey", *, fill: float = 0.15) -> None:
        """An upright rectangle."""
        outline = [corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])]
        self.line(outline, colour, fill=fill, closed=True)

    def circle(
        self,
        centre: Point,
        radius: float,
        colour: str = "ink",
        *,
        width: float = 1.5,
        dashed: bool = False,
        fill: float = 0.0,
    ) -> None:
        """A circle."""
        (x, y), look = centre, svg.style(colour, width, dashed=dashed, fill=fill)
        self._reach += [(x - radius, y - radius), (x + radius, y + radius)]
        self._shapes.append(lambda k, left, top: svg.circle((left + k * x, top - k * y), k * abs(radius), look))

    def dot(self, at: Point, colour: str = "ink", *, size: float = 3) -> None:
        """A marker whose radius is ``size`` pixels at any scale."""
        look = svg.style(colour, 1, fill=1)
        self._reach.append(at)
        self._shapes.append(lambda k, left, top: svg.circle((left + k * at[0], top - k * at[1]), size, look))

    def arc(
        self,
        centre: Point,
        radius: float,
        start: float,
        stop: float,
        colour: str = "ink",
        *,
        width: float = 1.5,
        dashed: bool = False,
        heads: int = 0,
    ) -> None:
        """An arc from angle ``start`` to ``stop``, anticlockwise if ``stop`` is the greater."""
        steps = 4 + min(round(abs(stop - start) * 10), 400)
        points = [polar(radius, start + (stop - start) * i / steps, centre) for i in range(steps + 1)]
        self.line(points, colour, width=width, dashed=dashed, heads=heads)

    def arrow(self, tail: Point, tip: Point, colour: str = "ink", *, width: float = 2) -> None:
        """A force, a speed or a direction."""
        self.line([tail, tip], colour, width=width, heads=1)

    def dimension(self, start: Point, end: Point, text: str, side: str = "n") -> None:
        """A double arrow with a label beside its middle."""
        self.line([start, end], "grey", width=1, heads=2)
        self.label(((start[0] + end[0]) / 2, (start[1] + end[1]) / 2), text, side)

    def spring(self, start: Point, end: Point, radius: float, colour: str = "ink", *, coils: int = 7) -> None:
        """A coil spring, as a zigzag of half-width ``radius``."""
        heading, length = math.atan2(end[1] - start[1], end[0] - start[0]), math.dist(start, end)
        stations = [polar(length * (0.1 + 0.4 * (i + 0.5) / coils), heading, start) for i in range(2 * coils)]
        zigzag = [polar(radius * (-1) ** i, heading + math.pi / 2, at) for i, at in enumerate(stations)]
        leads = polar(0.1 * length, heading, start), polar(0.9 * length, heading, start)
        self.line([start, leads[0], *zigzag, leads[1], end], colour)

    def label(self, at: Point, text: str, side: str = "c", colour: str = "ink") -> None:
        r"""Text on a compass ``side`` of a point (``"c"`` centres it). ``T_0``, ``e^{fα}`` and ``\n`` are set."""
        lines, (across, up) = text.split("\n"), _SIDES[side]
        half_width, half_height = max(map(svg.text_width, lines)) / 2, len(lines) * _LINE / 2
        gap = 3 if across and up else 6
        x, y = across * (half_width + gap), up * (half_height + gap - 2)
        box = _Edges(x - half_width, y - half_height, x + half_width, y + half_height)
        self._labels.append(_Label(at, lines, colour, across, box))

    def placing(self, ghost: "Sketch | None" = None) -> Placing:
        """The greatest scale at which shapes and labels fit, with any ghost's shapes, and where the origin stands."""
        reach = [self._frame[:2], self._frame[2:]] if self._frame else self._reach + [t.at for t in self._labels]
        if ghost and not self._frame:
            reach += ghost._reach
        xs, ys = zip(*reach, strict=True)
        bounds = _Edges(min(xs), min(ys), max(xs), max(ys))
        labels = [] if self._frame else self._labels

        def extent(scale: float) -> _Edges:
            left, bottom, right, top = (scale * edge for edge in bounds)
            for label in labels:
                x, y = scale * label.at[0], scale * label.at[1]
                left, right = min(left, x + label.box.left), max(right, x + label.box.right)
                bottom, top = min(bottom, y + label.box.bottom), max(top, y + label.box.top)
            return _Edges(left, bottom, right, top)

        room_across, room_up = WIDTH - 2 * _PAD, self.height - 2 * _PAD
        scale = 1 / (max((bounds.right - bounds.left) / room_across, (bounds.top - bounds.bottom) / room_up) or 1)
        left, bottom, right, top = extent(scale)
        for _ in range(6):
            shrinking = min(room_across / (right - left or 1), room_up / (top - bottom or 1))
            if shrinking >= 1:
                break
            scale *= shrinking
            left, bottom, right, top = extent(scale)
        return Placing(scale, (WIDTH - left - right) / 2, (self.height + bottom + top) / 2)

    def _lettering(self, scale: float, left: float, top: float) -> Iterable[str]:
        taken: list[Box] = []
        for label in self._labels:
            width, height = label.box.right - label.box.left, label.box.top - label.box.bottom
            x = max(0, min(left + scale * label.at[0] + label.box.left, WIDTH - width))
            wanted = top - scale * label.at[1] - label.box.top
            for shift in (0, -4, 4, -9, 9, -_LINE, _LINE, -26, 26, -35, 35, 0):
                y = max(0, min(wanted + shift, self.height - height))
                if not any(x < c and a < x + width and y < d and b < y + height for a, b, c, d in taken):
                    break
            taken.append((x, y, x + width, y + height))
            anchor = _ANCHORS[label.side]
            for row, line in enumerate(label.lines):
                yield svg.text((x + width * (1 - label.side) / 2, y + (row + 0.5) * _LINE), line, label.colour, anchor)

    def _note(self, scale: float, body: str) -> None:
        points = self._reach + [label.at for label in self._labels]
        points += [self._frame[:2], self._frame[2:]] if self._frame else []
        colours = Counter(re.findall(r'"stroke:var\(--mb-(\w+)', body))
        with journal.drawing(self.description):
            journal.note("labels", " | ".join(" ".join(label.lines) for label in self._labels))
            journal.note("shapes", ", ".join(f"{count} {colour}" for colour, count in sorted(colours.items())))
            journal.note_series("x", (x for x, _ in points), WIDTH / scale)
            journal.note_series("y", (y for _, y in points), WIDTH / scale)

    def svg(
        self, swaps: Mapping[Unit, Unit] | None = None, ghost: "Sketch | None" = None, placing: Placing | None = None
    ) -> str:
        """The drawing, over the faint shapes of any ``ghost``. A sketch shows no units, so it ignores ``swaps``."""
        scale, left, top = placing or self.placing(ghost)
        shapes = [shape(scale, left, top) for shape in self._shapes]
        body = svg.group(shapes) + svg.group(self._lettering(scale, left, top))
        if journal.is_open():
            self._note(scale, body)
        if ghost:
            body = svg.ghostly("".join([shape(scale, left, top) for shape in ghost._shapes])) + body
        return svg.document(body, self.height, self.description)
