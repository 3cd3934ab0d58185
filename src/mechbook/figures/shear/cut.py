"""Sketches of the knife, the forces on the drums, and the leveller."""

import math

from mechbook import numerics
from mechbook.drawing import Sketch, polar
from mechbook.figures.shear.line import blade, roll


def knife() -> Sketch:
    """The doubly raked knife, seen along the strip, part of the way through its cut."""
    sketch = Sketch("A knife shaped like a shallow roof cuts a strip from both edges towards its middle.", height=210)
    sketch.line([(-5, -0.45), (0, 0.95), (5, -0.45), (5, 1.7), (-5, 1.7)], "red", fill=0.15)
    sketch.box((-5, -0.5), (5, -1.3), "red")
    sketch.line([(-3.39, 0), (3.39, 0), (4.3, -0.25), (4.3, -0.5), (-4.3, -0.5), (-4.3, -0.25)], "blue", fill=0.3)
    for side in 1, -1:
        sketch.line([(side * 3.39, 0), (side * 4.3, -0.25)], "orange", width=6)
    sketch.label((0, -0.25), "strip", colour="blue")
    sketch.arrow((0, 2.7), (0, 1.75), "red")
    sketch.label((0, 2.4), "P_c", "e", "red")
    sketch.line([(0, 0.95), (3.2, 0.95)], "grey", width=1, dashed=True)
    sketch.arc((0, 0.95), 2.3, 0, -math.atan(0.28), "ink")
    sketch.label((2.35, 0.62), "α", "e")
    sketch.label((-3.9, 0.1), "b_0/2", "n", "orange")
    sketch.label((4.1, 0.1), "b_0/2", "n", "orange")
    sketch.dimension((-4.3, -1.7), (4.3, -1.7), "b", "s")
    return sketch


def forces() -> Sketch:
    """The forces of the strip on the two knives, with the cutting angle exaggerated."""
    sketch = Sketch("The strip pushes the knives apart, and pushes one back and the other on.", height=330)
    angle, radius = 0.5, 2.0
    for side, name, torque in (1, "upper", "M_2"), (-1, "lower", "M_1"):
        centre = (0, side * (radius * math.cos(angle) + 0.1))
        tip = polar(radius, -side * (math.pi / 2 + angle), centre)
        sketch.arc(centre, radius, -side * 0.4, -side * (math.pi - 0.4), "faint")
        sketch.line([centre, tip], "grey", width=3)
        sketch.dot(centre)
        blade(sketch, tip, side * 0.45, side * 0.18)
        sketch.arrow((tip[0], side * 0.55), (tip[0], side * 1.6), "red")
        sketch.label((tip[0], side * 1.5), "P_c", "w", "red")
        sketch.arrow((tip[0], side * 0.35), (tip[0] - side * 0.7, side * 0.35), "purple")
        sketch.label((tip[0] - side * 0.5, side * 0.42), "T_c", "n" if side > 0 else "s", "purple")
        sketch.arc(centre, 0.35, -side * 0.8, side * 2.4, "green", width=2, heads=1)
        sketch.label((0.4, centre[1]), f"{name} drum, {torque}", "e", "green")
    sketch.line([(0, 1.86), (0, -1.86)], "grey", width=1, dashed=True)
    sketch.arc((0, 1.86), 0.8, -math.pi / 2 - angle, -math.pi / 2, "orange")
    sketch.label((-0.24, 0.88), "φ", colour="orange")
    sketch.label((-0.35, -1.3), "R", "w")
    sketch.line([(-2.6, 0), (2.6, 0)], "blue", width=3, heads=1)
    return sketch


def leveller() -> Sketch:
    """Seventeen rolls that bend the strip less and less."""
    sketch = Sketch("The strip weaves between nine upper and eight lower rolls, and leaves flat.", height=190)

    def wave(x: float) -> float:
        return -0.26 * (1 - x / 17) * math.cos(math.pi * x) * min(1, max(0, 1 + x)) * (x < 16.5)

    for i in range(17):
        side = (-1) ** i
        roll(sketch, (i, wave(i) + side * 0.98), 0.9)
    sketch.line([(x, wave(x)) for x in numerics.linspace(-2, 18.5, 165)], "blue", width=2.5, heads=1)
    sketch.dimension((2, 2.3), (4, 2.3), "t")
    sketch.label((11, 2.1), "9 upper rolls", "n")
    sketch.label((8, -2.1), "8 lower rolls, driven", "s")
    return sketch
