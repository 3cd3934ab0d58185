"""A graph's axes: their range, ticks and titles, and where they lie in a panel."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from mechbook import journal, units
from mechbook.drawing import svg
from mechbook.drawing.svg import WIDTH, Point
from mechbook.units import Unit

SMALL, ROW = 13, 18
"""The size of a tick's or a legend's lettering, and the height of a line of any, in pixels."""

_MOST_ACROSS, _MOST_UP, _MOST_LONG = 7, 6, 4  # ticks; fewer across where their numbers are long
_LONG = 6  # characters
_RIGHT_MARGIN, _BOTTOM_MARGIN, _LEAST_TICK_ROOM = 20, 44, 24.0  # pixels
_TICK_GAP, _TICK_DROP, _TITLE_RISE = 5, 13, 12


@dataclass(frozen=True)
class Axis:
    """A quantity, the unit to show it in, and SI limits; a limit left out follows the data."""

    label: str
    unit: Unit = units.one
    low: float | None = None
    high: float | None = None
    log: bool = False


class Tick(NamedTuple):
    """A round value: the share of its axis's length at which it stands, and its number."""

    share: float
    words: str


class Scale(NamedTuple):
    """An axis fitted to its data. Its ends are in the unit shown, or are logarithms of that."""

    label: str
    unit: Unit
    log: bool
    low: float
    high: float

    @property
    def title(self) -> str:
        """The label, with the unit."""
        return self.label + (f" ({self.unit.symbol})" if self.unit.symbol else "")

    def pixels(self, values: Sequence[float], start: float, length: float) -> list[float]:
        """Where values stand on an axis that runs ``length`` pixels from ``start``."""
        low, span, size = self.low, self.high - self.low, self.unit.size
        if self.log:
            return [start + length * ((_warped(value, self.unit, log=True) - low) / span) for value in values]
        return [start + length * ((value / size - low) / span) for value in values]

    def text_at(self, share: float, digits: int) -> str:
        """The value at a share of the axis's length, with its unit."""
        span = self.high - self.low
        warped = self.low + share * span
        if self.log:
            return units.with_symbol(units.write(10.0**warped, digits), self.unit)
        shown = 0.0 if abs(warped) < 1e-9 * span else warped
        finer = max(0, math.floor(math.log10(max(abs(shown) / span, 1))))  # for a narrow axis
        return units.with_symbol(units.write(shown, digits + finer), self.unit)

    def note(self, label: str, values: Sequence[float]) -> None:
        """Write values to the journal in the unit shown (or its logarithm), drawing in those far outside the frame."""
        span = self.high - self.low
        warped = (value if math.isnan(value) else _warped(value, self.unit, log=self.log) for value in values)
        shown = (min(max(value, self.low - span), self.high + span) for value in warped)  # a NaN stays one
        journal.note_series(label, shown, max(abs(self.low), abs(self.high)))

    def ticks(self, most: int) -> list[Tick]:
        """Round values that divide the axis into no more than ``most`` steps."""
        span = self.high - self.low
        decade = 10.0 ** math.floor(math.log10(span / most))
        step = next(k * decade for k in (1, 2, 5, 10, 20) if span / (k * decade) <= most)
        if self.log:
            step = max(step, 1)
        elif self.unit is units.deg and 60 < span <= 90 * most:
            step = next(k for k in (15, 30, 45, 90) if span / k <= most)
        first, last = math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9)
        marks = [i * step for i in range(first, last + 1)]
        return [Tick((m - self.low) / span, _number(10.0**m if self.log else m)) for m in marks]


def _warped(value: float, unit: Unit, *, log: bool) -> float:
    return math.log10(max(value / unit, 1e-300)) if log else value / unit


@lru_cache(maxsize=512)
def _number(value: float) -> str:
    return units.write(value, 8)


def fitted(axis: Axis, values: Sequence[float], swaps: Mapping[Unit, Unit]) -> Scale:
    """The scale that shows all the values with a small margin, but for any limit that the axis sets."""
    unit, least, most = swaps.get(axis.unit, axis.unit), axis.low, axis.high
    if least is None or most is None:
        usable = list(filter(math.isfinite, values))
        if axis.log:
            usable = [value for value in usable if value > 0]
        least = min(usable, default=1.0) if least is None else least
        most = max(usable, default=1.0) if most is None else most
    low, high = _warped(least, unit, log=axis.log), _warped(most, unit, log=axis.log)
    size = max(abs(low), abs(high))
    if high - low <= 1e-6 * size or size < 1e-200:
        margin = 0.1 * size if size >= 1e-200 else 1.0
        low, high = low - margin, low + margin
    margin = 0.04 * (high - low)
    if axis.low is None:
        low -= margin
    if axis.high is None:
        high += margin
    return Scale(axis.label, unit, axis.log, low, high)


class Frame(NamedTuple):
    """A plot's axes as they lie in its panel, in pixels."""

    across: Scale
    up: Scale
    left: float
    top: float
    width: float
    height: float

    def holds(self, pixel: Point) -> bool:
        """Whether a pixel is within the axes, or on their edge."""
        x, y = pixel
        return -1 <= x - self.left <= self.width + 1 and -1 <= y - self.top <= self.height + 1

    def texts_at(self, pixel: Point, digits: int) -> tuple[str, str]:
        """The x and y at a pixel, with their units."""
        x, y = pixel
        across, up = (x - self.left) / self.width, 1 - (y - self.top) / self.height
        return self.across.text_at(across, digits), self.up.text_at(up, digits)


@lru_cache(maxsize=64)
def _broken(title: str, room: float) -> tuple[str, ...]:
    """A title in lines that are no longer than ``room`` pixels."""
    lines = [""]
    for word in title.split():
        if lines[-1] and svg.text_width(f"{lines[-1]} {word}") > room:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".strip()
    return tuple(lines)


def framed(across: Scale, up: Scale, top: float, panel_height: float) -> Frame:
    """The largest frame from ``top`` down that leaves room for the ticks and titles."""
    left = _left_margin(up, panel_height - top)
    return Frame(across, up, left, top, WIDTH - _RIGHT_MARGIN - left, panel_height - _BOTTOM_MARGIN - top)


# A slider seldom changes both axes of every graph, so what is worked out for each axis is kept.


@lru_cache(maxsize=32)
def _ticks_up(up: Scale) -> list[Tick]:
    return up.ticks(_MOST_UP)


@lru_cache(maxsize=32)
def _left_margin(up: Scale, room: float) -> float:
    tick_rooms = [2 * _TICK_GAP + svg.text_width(tick.words, SMALL) for tick in _ticks_up(up)]
    return ROW * len(_broken(up.title, room)) + max([_LEAST_TICK_ROOM, *tick_rooms])


@lru_cache(maxsize=32)
def _drawn_across(across: Scale, left: float, top: float, width: float, height: float) -> str:
    ticks, bottom = across.ticks(_MOST_ACROSS), top + height
    if any(len(tick.words) > _LONG for tick in ticks):
        ticks = across.ticks(_MOST_LONG)
    placed = [(left + share * width, words) for share, words in ticks]
    grid = _grid([((x, top), (x, bottom)) for x, _ in placed])
    numbers = [svg.text((x, bottom + _TICK_DROP), words, "grey", size=SMALL, halo=False) for x, words in placed]
    title = svg.text((left + width / 2, bottom + _BOTTOM_MARGIN - _TITLE_RISE), across.title, halo=False)
    return grid + svg.group(numbers) + title


@lru_cache(maxsize=32)
def _drawn_up(up: Scale, left: float, top: float, width: float, height: float) -> str:
    lines = _broken(up.title, height + _BOTTOM_MARGIN)
    middle = top + max(height, *map(svg.text_width, lines)) / 2
    title = "".join([svg.text((0, ROW * (row + 0.5)), line, halo=False) for row, line in enumerate(lines)])
    placed = [(top + height - share * height, words) for share, words in _ticks_up(up)]
    grid = _grid([((left, y), (left + width, y)) for y, _ in placed])
    numbers = [svg.text((left - _TICK_GAP, y), words, "grey", "end", SMALL, halo=False) for y, words in placed]
    return f'<g transform="translate(0 {middle:.1f}) rotate(-90)">{title}</g>{grid}{svg.group(numbers)}'


def _grid(lines: list[tuple[Point, Point]]) -> str:
    return svg.strokes(lines, svg.style("faint", 0.7))


def around(frame: Frame, body: str) -> str:
    """The grid, ticks and titles, round a drawing that is cut to the frame and has its origin at the top left."""
    across, up, left, top, width, height = frame
    grid = _drawn_across(across, left, top, width, height) + _drawn_up(up, left, top, width, height)
    window = f'<svg x="{left:.1f}" y="{top:.1f}" width="{width:.1f}" height="{height:.1f}">{body}</svg>'
    edges = [(left, top), (left, top + height), (left + width, top + height)]
    return grid + window + svg.path(edges, svg.style("grey", 1))
