"""A graph of SI values, shown in whichever units the reader has chosen."""

import math
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from mechbook import journal
from mechbook.drawing import axes, svg
from mechbook.drawing.axes import ROW, SMALL, Axis, Frame
from mechbook.drawing.svg import WIDTH, Point
from mechbook.units import Unit

__all__ = ["Axis", "Frame", "Plot", "Row", "Trace"]

_ACROSS = ("band", "rule")  # these span the axis that they give no values for
_UNNAMED = {"curve": "curve", "points": "marker"}
_CROWD = 10  # so many markers are drawn smaller
_FAR = 1e4  # pixels; anything further out is clipped anyway
_LEGEND_LEFT, _LEGEND_TOP, _SAMPLE, _GAP = 6.0, 10.0, 18, 5  # pixels; a sample of each mark stands before its label


class _Key(NamedTuple):
    """What a mark is, and how it looks."""

    kind: str
    label: str
    colour: str
    dashed: bool = False
    crowded: bool = False


class _Mark(NamedTuple):
    key: _Key
    xs: tuple[float, ...]
    ys: tuple[float, ...]


class _Legend(NamedTuple):
    markup: str
    bottom: float  # in pixels


class Trace(NamedTuple):
    """A curve or a set of markers as it is drawn: in the panel's pixels, in pieces that have no gaps."""

    label: str
    colour: str
    joined: bool
    pieces: list[list[Point]]


class Row(NamedTuple):
    """A plotted point, as a line of a CSV file."""

    curve: str
    x_quantity: str
    x: float
    x_unit: str
    y_quantity: str
    y: float
    y_unit: str


class Plot:
    """Curves, bands and markers on two axes. Whatever has a label goes in the legend, above the frame.

    Args:
        description: The text alternative: what the graph shows, in a sentence.
        x: The horizontal axis.
        y: The vertical axis.
        height: The panel's height in pixels.
    """

    def __init__(self, description: str, x: Axis, y: Axis, *, height: int = 260) -> None:
        self.description, self.x, self.y, self.height = description, x, y, height
        self._marks: list[_Mark] = []

    def curve(
        self,
        xs: Iterable[float],
        ys: Iterable[float],
        label: str,
        colour: str = "blue",
        *,
        dashed: bool = False,
    ) -> None:
        """A line through the points. A NaN leaves a gap."""
        self._marks.append(_Mark(_Key("curve", label, colour, dashed), tuple(xs), tuple(ys)))

    def points(self, xs: Iterable[float], ys: Iterable[float], label: str = "", colour: str = "ink") -> None:
        """Markers."""
        across, up = tuple(xs), tuple(ys)
        self._marks.append(_Mark(_Key("points", label, colour, crowded=len(across) >= _CROWD), across, up))

    def band(self, label: str = "", colour: str = "green", *, x: Point | None = None, y: Point | None = None) -> None:
        """Shade a range of x or of y."""
        self._marks.append(_Mark(_Key("band", label, colour), tuple(x or ()), tuple(y or ())))

    def rule(self, label: str = "", colour: str = "grey", *, x: float | None = None, y: float | None = None) -> None:
        """A dashed line right across, at one value of x or of y."""
        xs, ys = (() if value is None else (value, value) for value in (x, y))
        self._marks.append(_Mark(_Key("rule", label, colour, dashed=True), xs, ys))

    def rows(self, swaps: Mapping[Unit, Unit]) -> Iterator[Row]:
        """Every plotted point."""
        across, up = swaps.get(self.x.unit, self.x.unit), swaps.get(self.y.unit, self.y.unit)
        for key, xs, ys in self._plotted():
            name, x_name, y_name = map(svg.unmarked, (key.label or _UNNAMED[key.kind], self.x.label, self.y.label))
            for x, y in zip(xs, ys, strict=True):
                if math.isfinite(x + y):
                    yield Row(name, x_name, x / across, across.symbol, y_name, y / up, up.symbol)

    def _legend(self) -> _Legend:
        return _legend_of(tuple([mark.key for mark in self._marks if mark.key.label]))

    def _note(self, frame: Frame) -> None:
        with journal.drawing(self.description):
            for scale, axis in (frame.across, self.x), (frame.up, self.y):
                journal.note("axis", scale.title)
                scale.note("its limits", [limit for limit in (axis.low, axis.high) if limit is not None])
            for key, xs, ys in self._marks:
                name = f"{key.label or key.kind} ({key.colour})"
                frame.across.note(f"{name}, x", xs)
                frame.up.note(f"{name}, y", ys)

    def _plotted(self) -> list[_Mark]:
        return [mark for mark in self._marks if mark.key.kind not in _ACROSS]

    def frame(self, swaps: Mapping[Unit, Unit], ghost: "Plot | None" = None) -> Frame:
        """The axes, fitted to the data and to any ghost's."""
        marks = self._marks + (ghost._plotted() if ghost else [])
        across = axes.fitted(self.x, list(chain.from_iterable([mark.xs for mark in marks])), swaps)
        up = axes.fitted(self.y, list(chain.from_iterable([mark.ys for mark in marks])), swaps)
        return axes.framed(across, up, self._legend().bottom, self.height)

    def traces(self, frame: Frame) -> list[Trace]:
        """The curves and markers, as they are drawn in a frame."""
        return [
            Trace(
                mark.key.label, mark.key.colour, mark.key.kind == "curve", _pieces(mark, frame, frame.left, frame.top)
            )
            for mark in self._plotted()
        ]

    def svg(self, swaps: Mapping[Unit, Unit] | None = None, ghost: "Plot | None" = None) -> str:
        """The graph, with each axis's unit replaced as ``swaps`` says, over the faint curves of any ``ghost``."""
        frame = self.frame(swaps or {}, ghost)
        if journal.is_open():
            self._note(frame)
        body = "".join([_drawn_in(frame, mark) for mark in self._marks])
        if ghost:
            body = svg.ghostly("".join([_drawn_in(frame, mark) for mark in ghost._plotted()])) + body
        return svg.document(self._legend().markup + axes.around(frame, body), self.height, self.description, plot=True)


@lru_cache(maxsize=32)
def _legend_of(keys: tuple[_Key, ...]) -> _Legend:
    parts, x, y = [], _LEGEND_LEFT, _LEGEND_TOP
    for key in keys:
        width = _SAMPLE + _GAP + 1 + svg.text_width(key.label, SMALL)
        if x + width > WIDTH and x > _LEGEND_LEFT:
            x, y = _LEGEND_LEFT, y + ROW
        half_height = _GAP if key.kind == "band" else 0
        sample = [(x, y - half_height), (x + _SAMPLE, y + half_height)]
        if key.kind == "points":
            sample = [(x + _SAMPLE / 2, y)]
        words = svg.text((x + _SAMPLE + _GAP, y), key.label, anchor="start", size=SMALL, halo=False)
        parts += [_draw(key, sample), words]
        x += width + 2 * _GAP
    return _Legend(svg.group(parts), y + 3 * _GAP if keys else 12)


@lru_cache(maxsize=32)  # a slider leaves many curves as they were, and writing out their numbers is slow
def _drawn_in(frame: Frame, mark: _Mark) -> str:
    return "".join([_draw(mark.key, piece) for piece in _pieces(mark, frame)])


def _pieces(mark: _Mark, frame: Frame, left: float = 0.0, top: float = 0.0) -> list[list[Point]]:
    """A mark's unbroken pieces, if the frame's top left corner is at ``left`` and ``top``."""
    xs = frame.across.pixels(mark.xs, left, frame.width)
    ys = frame.up.pixels(mark.ys, top + frame.height, -frame.height)
    if mark.key.kind in _ACROSS:
        xs, ys = xs or [left, left + frame.width], ys or [top, top + frame.height]
    return _unbroken(xs, ys)


def _unbroken(xs: list[float], ys: list[float]) -> list[list[Point]]:
    if xs and math.isfinite(sum(xs) + sum(ys)) and max(map(abs, xs)) + max(map(abs, ys)) < _FAR:
        return [list(zip(xs, ys, strict=True))]
    pieces: list[list[Point]] = [[]]
    for x, y in zip(xs, ys, strict=True):
        if abs(x) + abs(y) < _FAR:
            pieces[-1].append((x, y))
        elif math.isnan(x + y):
            pieces.append([])
        else:
            pieces[-1].append((max(-_FAR, min(x, _FAR)), max(-_FAR, min(y, _FAR))))
    return [piece for piece in pieces if piece]


def _draw(key: _Key, pixels: list[Point]) -> str:
    if key.kind == "points":
        return svg.dots(pixels, 3 if key.crowded else 4.5, key.colour)
    if key.kind == "band":
        (x0, y0), (x1, y1) = pixels[0], pixels[-1]
        return svg.path([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], svg.style(key.colour, 0, fill=0.2), closed=True)
    return svg.path(pixels, svg.style(key.colour, 2 if key.kind == "curve" else 1.2, dashed=key.dashed))
