"""Reads a plot's values where a reader points."""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from mechbook.drawing import svg
from mechbook.drawing.plot import Frame, Plot, Trace
from mechbook.drawing.svg import WIDTH, Point
from mechbook.escaping import escape
from mechbook.units import Unit

_REACH = 60  # pixels from a curve within which it is read
_SNAP = 4  # pixels by which a computed point is preferred to the line between two
_MOST_TIPS = 60  # on one piece of a curve
_SIZE, _ROW = 13, 17  # of a flag's lettering, and from one of its lines to the next
_PAD_X, _PAD_Y = 6, 3  # between a flag's words and its box
_LIFT = 14  # between the point and the box


class Reading(NamedTuple):
    """A point of a curve: where it is drawn, whose it is, and its two values in words."""

    pixel: Point
    label: str
    colour: str
    values: str


class _Candidate(NamedTuple):
    """A place that might be read. Its ``distance`` from the pointer is lessened if it is a computed point."""

    distance: float
    trace: Trace
    pixel: Point
    computed: bool


def _traces(plot: Plot, frame: Frame, ghost: Plot | None) -> list[Trace]:
    kept = ghost.traces(frame) if ghost else []
    ghosts = [trace._replace(label=f"{trace.label} (ghost)" if trace.label else "ghost") for trace in kept]
    return plot.traces(frame) + ghosts


def _foot(at: Point, start: Point, end: Point) -> Point:
    """The point of a segment that is nearest to ``at``."""
    run, rise = end[0] - start[0], end[1] - start[1]
    along = ((at[0] - start[0]) * run + (at[1] - start[1]) * rise) / (run * run + rise * rise or 1)
    along = min(max(along, 0), 1)
    return start[0] + along * run, start[1] + along * rise


def _candidates(trace: Trace, at: Point) -> Iterator[_Candidate]:
    favour = _SNAP if trace.joined else 2 * _SNAP  # a marker often stands on a curve
    for piece in trace.pieces:
        for pixel in piece:
            yield _Candidate(math.dist(at, pixel) - favour, trace, pixel, computed=True)
        if trace.joined:
            for start, end in pairwise(piece):
                foot = _foot(at, start, end)
                yield _Candidate(math.dist(at, foot), trace, foot, computed=False)


def _reading(frame: Frame, trace: Trace, pixel: Point, *, computed: bool) -> Reading:
    x, y = frame.texts_at(pixel, 4 if computed else 3)
    return Reading(pixel, trace.label, trace.colour, f"{'' if computed else 'about '}{y} at {x}")


def read(plot: Plot, at: Point, swaps: Mapping[Unit, Unit], ghost: Plot | None = None) -> Reading | None:
    """The point of a curve or marker nearest to the pixel ``at``, if one is near.

    Between two computed points it is read off the straight line that joins them, and says "about".
    """
    frame = plot.frame(swaps, ghost)
    least, found = float(_REACH), None
    for trace in _traces(plot, frame, ghost):
        for candidate in _candidates(trace, at):
            if candidate.distance < least and frame.holds(candidate.pixel):
                least, found = candidate.distance, candidate
    if found is None:
        return None
    return _reading(frame, found.trace, found.pixel, computed=found.computed)


def flag(reading: Reading) -> str:
    """A ring on the point that was read and a box of its values, clear of a finger, as SVG."""
    lines = [line for line in (reading.label, reading.values) if line]
    width, height = max(svg.text_width(line, _SIZE) for line in lines) + 2 * _PAD_X, len(lines) * _ROW + 2 * _PAD_Y
    x, y = reading.pixel
    left = max(1, min(x - width / 2, WIDTH - width - 1))
    top = y - height - _LIFT if y - height - _LIFT > 1 else y + _LIFT
    look = f'style="fill:{svg.paint("paper")};stroke:{svg.paint(reading.colour)}"'
    box = f'<rect x="{left:.1f}" y="{top:.1f}" width="{width:.1f}" height="{height}" rx="4" {look}/>'
    words = [
        svg.text((left + width / 2, top + _PAD_Y + (row + 0.5) * _ROW), line, size=_SIZE)
        for row, line in enumerate(lines)
    ]
    return f'<g class="mb-reading">{svg.circle(reading.pixel, 5, svg.style("ink", 2))}{box}{"".join(words)}</g>'


def tips(plot: Plot, swaps: Mapping[Unit, Unit], ghost: Plot | None = None) -> str:
    """Unseen spots on the computed points, each with its values as a tooltip, for a page that runs no script."""
    frame, spots = plot.frame(swaps, ghost), []
    for trace in reversed(_traces(plot, frame, ghost)):
        for piece in trace.pieces:
            for x, y in filter(frame.holds, piece[:: math.ceil(len(piece) / _MOST_TIPS)]):
                values = _reading(frame, trace, (x, y), computed=True).values
                words = escape(svg.unmarked(f"{trace.label}: {values}" if trace.label else values))
                spots.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="7"><title>{words}</title></circle>')
    return f'<g class="mb-tips" fill="transparent">{"".join(spots)}</g>'
