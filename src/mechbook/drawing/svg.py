"""What sketches and plots share: the palette, lettering and SVG elements, all in pixels."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain

from mechbook.escaping import escape

Point = tuple[float, float]

WIDTH = 440
FONT = 14

PALETTE = {
    "ink": "#1f2933",
    "grey": "#66727f",
    "faint": "#d5dae0",
    "paper": "#ffffff",
    "blue": "#1a66b3",
    "orange": "#b85c00",
    "green": "#1c7c54",
    "red": "#c22f3d",
    "purple": "#7a4bb0",
}
"""Colours on white. The site's style sheet sets ``--mb-NAME`` to replace each in the dark theme."""

_SCRIPT = re.compile(r"([_^])(?:\{([^}]*)\}|(\w))")


def paint(colour: str) -> str:
    """A palette colour that follows the site's theme, and falls back to its value on white."""
    return f"var(--mb-{colour},{PALETTE[colour]})"


def on_white(markup: str) -> str:
    """The same drawing with plain colours, for programs that do not know CSS variables."""
    return re.sub(r"var\(--mb-\w+,(#\w+)\)", r"\1", markup)


def runs(text: str) -> Iterator[tuple[str, str]]:
    """Split ``T_0`` or ``e^{fα}`` into pieces, each marked ``""``, ``"_"`` or ``"^"``."""
    position = 0
    for found in _SCRIPT.finditer(text):
        yield "", text[position : found.start()]
        yield found[1], found[2] or found[3] or ""
        position = found.end()
    yield "", text[position:]


def unmarked(text: str) -> str:
    """The text without braces round its subscripts, for a CSV file or a screen reader."""
    return text.replace("{", "").replace("}", "")


@lru_cache(maxsize=1024)
def as_html(text: str) -> str:
    """Escaped text with its subscripts and superscripts set.

    >>> as_html("T_0 < e^{fα}")
    'T<sub>0</sub> &lt; e<sup>fα</sup>'
    """
    forms = {"": "{}", "_": "<sub>{}</sub>", "^": "<sup>{}</sup>"}
    return "".join(forms[kind].format(escape(piece)) for kind, piece in runs(text))


@lru_cache(maxsize=1024)
def text_width(text: str, size: float = FONT) -> float:
    """A slightly generous estimate of a line's width in Arial."""

    def em(letter: str) -> float:
        if letter in " iljtf.,:;'′()/I":
            return 0.31
        if letter in "mwMW%":
            return 0.85
        return 0.56 if letter.islower() or letter.isdigit() else 0.7

    return size * sum(em(letter) * (0.75 if kind else 1) for kind, piece in runs(text) for letter in piece)


def text(
    at: Point, words: str, colour: str = "ink", anchor: str = "middle", size: float = FONT, *, halo: bool = True
) -> str:
    """One line of text, centred vertically on ``at``. A ``halo`` keeps it legible over lines, but is slow to paint."""
    return f'<text x="{at[0]:.1f}" y="{at[1] + 0.35 * size:.1f}" {_lettered(words, colour, anchor, size, halo)}</text>'


@lru_cache(maxsize=1024)
def _lettered(words: str, colour: str, anchor: str, size: float, halo: bool) -> str:
    """All of a text element that does not depend on where it stands."""
    spans, level = [], 0.0
    for kind, piece in runs(words):
        if piece:
            wanted = {"": 0.0, "_": 0.25, "^": -0.35}[kind] * size
            small = ' font-size="75%"' if kind else ""
            plain = wanted == level == 0
            spans.append(escape(piece) if plain else f'<tspan dy="{wanted - level:.1f}"{small}>{escape(piece)}</tspan>')
            level = wanted
    outline = f";stroke:{paint('paper')};stroke-width:3;paint-order:stroke" if halo else ""
    return f'text-anchor="{anchor}" font-size="{size}" style="fill:{paint(colour)}{outline}">{"".join(spans)}'


@lru_cache(maxsize=256, typed=True)
def style(colour: str, width: float, *, dashed: bool = False, fill: float = 0.0) -> str:
    """A ``style`` attribute: a stroke of ``width`` pixels, and a fill of the same colour at opacity ``fill``."""
    inside = f"{paint(colour)};fill-opacity:{fill}" if fill else "none"
    dashes = ";stroke-dasharray:6 5" if dashed else ""
    return f'style="stroke:{paint(colour)};stroke-width:{width};fill:{inside}{dashes}"'


def path(points: Iterable[Point], look: str, *, closed: bool = False) -> str:
    """A polyline or polygon."""
    coordinates = tuple(chain.from_iterable(points))
    template = "%.1f,%.1f " * (len(coordinates) // 2)  # filling it in one call is twice as quick as a call a point
    corners = (template % coordinates).rstrip()
    return f'<{"polygon" if closed else "polyline"} points="{corners}" {look}/>'


def strokes(lines: Iterable[tuple[Point, Point]], look: str) -> str:
    """Many straight lines as one element, which is quicker to redraw than an element for each."""
    moves = "".join([f"M{x:.1f},{y:.1f} {to_x:.1f},{to_y:.1f}" for (x, y), (to_x, to_y) in lines])
    return f'<path d="{moves}" {look}/>'


def dots(centres: Iterable[Point], radius: float, colour: str) -> str:
    """Many discs as one element: each is the round ends of a stroke of next to no length."""
    moves = "".join([f"M{x:.1f},{y:.1f}h.01" for x, y in centres])
    return f'<path d="{moves}" {style(colour, 2 * radius)}/>'


def group(elements: Iterable[str]) -> str:
    """Elements whose number may change. Kept apart, they can be redrawn without disturbing those that follow."""
    return f"<g>{''.join(elements)}</g>"


def circle(centre: Point, radius: float, look: str) -> str:
    """A circle."""
    return f'<circle cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius:.1f}" {look}/>'


def ghostly(body: str) -> str:
    """Elements drawn faintly, as a kept result is."""
    return f'<g class="mb-ghost" opacity="0.3">{body}</g>'


def overlaid(image: str, body: str) -> str:
    """An image from :func:`document`, with more elements on top."""
    return f"{image.removesuffix('</svg>')}{body}</svg>" if body else image


def document(body: str, height: float, description: str, *, plot: bool = False) -> str:
    """A whole SVG image, with its text alternative. A ``plot`` is marked as one, since a pointer can read it."""
    mark = 'data-plot="" ' if plot else ""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height:.0f}" width="{WIDTH}" '
        f'height="{height:.0f}" class="mb-panel" role="img" aria-label="{escape(unmarked(description))}" '
        f'font-family="Arial, Helvetica, sans-serif" stroke-linejoin="round" stroke-linecap="round" '
        f'{mark}style="background:{paint("paper")}">{body}</svg>'
    )


def stack(images: Sequence[str]) -> str:
    """Several images from :func:`document`, one under another, as a file that stands alone."""
    parts, top = [], 0
    for image in images:
        parts.append(f'<g transform="translate(0 {top})">{image}</g>')
        top += int(image.split(' height="', 1)[1].split('"', 1)[0])
    return on_white(document("".join(parts), top, "Drawing"))
