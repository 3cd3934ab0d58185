"""Sketches of the whole saw, and of how a band runs on to a wheel."""

import math

from mechbook import numerics
from mechbook.drawing import Point, Sketch, polar

QUARTER = math.pi / 2
_RADIUS, _SPAN, _CUT = 0.55, 1.68, 0.84


def _face_view(sketch: Sketch) -> None:
    for height in 0, _SPAN:
        sketch.circle((0, height), _RADIUS - 0.02, "grey", fill=0.15)
        sketch.dot((0, height), size=2)
    over = [polar(_RADIUS, angle, (0, _SPAN)) for angle in numerics.linspace(0, math.pi, 30)]
    sketch.line([*over, *((-x, _SPAN - y) for x, y in over)], "blue", width=2.5, closed=True)
    sketch.box((0.33, _CUT - 0.14), (0.77, _CUT + 0.14), "orange", fill=0.25)
    sketch.line([(0.2, _CUT - 0.16), (0.95, _CUT - 0.16)], width=2.5)
    sketch.arrow((_RADIUS, 1.5), (_RADIUS, 1.15), "blue", width=2.5)
    sketch.arrow((-_RADIUS, 0.6), (-_RADIUS, 1.0), "blue", width=2.5)


def _side_view(sketch: Sketch, x: float) -> None:
    across = numerics.linspace(-1, 1, 11)
    for height in 0, _SPAN:
        rim = [(0.26 * s, _RADIUS - 0.07 * s * s) for s in across]
        outline = [(x + u, height + v) for u, v in rim] + [(x - u, height - v) for u, v in rim]
        sketch.line(outline, "grey", fill=0.15)
        sketch.line([(x - 0.38, height), (x + 0.38, height)], "grey", width=1, dashed=True)
    heights = numerics.linspace(-_RADIUS + 0.01, _SPAN + _RADIUS - 0.01, 26)
    teeth = [corner for y in heights[:-1] for corner in ((x + 0.12, y), (x + 0.18, y))]
    outline = [(x - 0.12, heights[0]), *teeth, (x + 0.12, heights[-1]), (x - 0.12, heights[-1])]
    sketch.line(outline, "blue", width=1.2, fill=0.3)


def saw() -> Sketch:
    """The machine from the front and from the side, with hardly any lettering."""
    sketch = Sketch("A band saw from the front, and from the side, where the wood pushes the blade back.", height=260)
    _face_view(sketch)
    _side_view(sketch, 1.8)
    sketch.arrow((2.7, _CUT), (2.03, _CUT), "red", width=3)
    sketch.label((2.45, _CUT), "H", "n", "red")
    return sketch


def loads() -> Sketch:
    """The machine with its dimensions and the loads on its blade."""
    sketch = Sketch("A band saw from the front and the side, with the thrust H and moment M on its blade.", height=380)
    _face_view(sketch)
    sketch.dimension((0, 0), (0, _SPAN), "a", "w")
    sketch.line([(0, _SPAN), polar(_RADIUS, 2.3, (0, _SPAN))], "grey", width=1, heads=1)
    sketch.label(polar(0.28, 2.3, (0, _SPAN)), "r", "ne")
    sketch.label((-_RADIUS, _CUT), "return\nstrand", "w", "blue")
    sketch.label((_RADIUS, 1.3), "cutting\nstrand", "e", "blue")
    sketch.label((0.77, _CUT), "wood", "e", "orange")
    x = 1.85
    _side_view(sketch, x)
    sketch.dot((x, _CUT))
    sketch.arrow((x + 0.8, _CUT), (x + 0.21, _CUT), "red")
    sketch.label((x + 0.8, _CUT), "H", "e", "red")
    sketch.arrow((x + 0.24, _CUT + 0.04), (x + 0.24, _CUT + 0.29), "purple")
    sketch.label((x + 0.26, _CUT + 0.18), "V", "e", "purple")
    sketch.arc((x, _CUT), 0.27, 2.2, 4.1, "purple", heads=1)
    sketch.label((x - 0.27, _CUT), "M", "w", "purple")
    sketch.dimension((x + 0.6, 0), (x + 0.6, _CUT - 0.03), "c", "e")
    sketch.label((x + 0.27, _SPAN + _RADIUS), "crown", "e", "grey")
    sketch.label((x - 0.2, -0.62), "back", "sw")
    sketch.label((x + 0.2, -0.62), "front", "se")
    return sketch


def slanting_thread() -> Sketch:
    """A thread that meets a drum at a slant winds along it."""
    sketch = Sketch("A thread that arrives squarely stays put; one that slants winds along the drum.", height=210)
    for left, lean, words in (0, 0.0, "square: it stays"), (3.2, 0.16, "slanting: it travels"):
        sketch.box((left, -0.6), (left + 2.4, 0.6))
        sketch.line([(left - 0.2, 0), (left + 2.6, 0)], "grey", width=1, dashed=True)
        contact = left + (1.9 if lean else 1.2)
        for turn in range(3 if lean else 1):
            angles = numerics.linspace(-QUARTER if turn else 0, QUARTER, 15)
            helix = [(contact - 0.6 * lean * (angle + turn * math.tau), 0.6 * math.sin(angle)) for angle in angles]
            sketch.line(helix, "blue", width=2.5)
        sketch.line([(contact + 1.6 * lean, -1.6), (contact, 0)], "blue", width=2.5)
        sketch.arrow((contact + 1.6 * lean, -1.6), (contact + 0.9 * lean, -0.9), "blue", width=2.5)
        sketch.label((left + 1.2, 0.65), words, "n")
    sketch.arrow((5.15, -0.25), (5.5, -0.25), "orange")
    return sketch


def unrolled_cone() -> Sketch:
    """A straight band laid on a cone's unrolled surface leaves the circle that it started on."""
    sketch = Sketch("On an unrolled cone, a straight band drifts from its circle towards the wide end.", height=250)
    inner, outer, middle = 2.2, 4.2, 2.8
    angles = numerics.linspace(-0.2, 1.0, 30)

    def arc(radius: float) -> list[Point]:
        return [polar(radius, QUARTER - angle) for angle in angles]

    sketch.line(arc(outer) + arc(inner)[::-1], "grey", fill=0.15)
    sketch.line(arc(middle), "green", width=2, dashed=True)
    sketch.box((-2.1, middle - 0.15), (2.75, middle + 0.15), "blue", fill=0.3)
    sketch.arrow((-1.8, middle), (-1.0, middle), "blue")
    sketch.dot((0, middle))
    sketch.label((-1.5, middle + 0.15), "straight band", "n", "blue")
    sketch.label((0.1, middle + 0.2), "first contact", "n")
    sketch.label(polar(outer, QUARTER - 0.45), "wide end", "ne", "grey")
    sketch.label(polar(inner, QUARTER - 0.25), "narrow end", "sw", "grey")
    sketch.label(arc(middle)[-1], "a circle round\nthe cone", "se", "green")
    return sketch
