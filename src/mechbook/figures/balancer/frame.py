"""Sketches of the embroidery frame and of the general problem."""

import math

from mechbook.drawing import Sketch, polar
from mechbook.figures.balancer.machines import axle, spiral, wall


def embroidery_frame() -> Sketch:
    """The frame on its two levers, with the counterweight that a spring is to replace."""
    sketch = Sketch("A cloth frame rests on two rollers, on linked levers, one with a counterweight.", height=290)
    sketch.box((0, 0), (8, 3), "blue", fill=0.1)
    sketch.label((4, 2.3), "frame and cloth", colour="blue")
    for i in range(15):
        sketch.dot((0.85 + 0.45 * i, 1.4), size=1.5)
    sketch.label((4, 1.3), "fixed needles", "s")
    for x in 2, 7:
        pivot = (x - 1.6, -0.75)
        sketch.line([(x, -0.3), pivot, (x - 1.25, -2)], "ink", width=3)
        sketch.circle((x, -0.3), 0.3, "orange", fill=0.4)
        axle(sketch, pivot)
    sketch.line([(0.75, -2), (5.75, -2)], "green", width=2.5)
    sketch.label((3.25, -2), "link", "s", "green")
    sketch.line([(0.4, -0.75), (-1.2, -1.2)], "ink", width=3)
    sketch.circle((-1.2, -1.2), 0.45, "red", fill=0.5)
    sketch.label((-1.2, -1.65), "counter-\nweight", "s", "red")
    sketch.label((2.3, -0.45), "roller", "e", "orange")
    sketch.label((6.2, -0.6), "lever", "se")
    sketch.line([(-1.9, 1.6), (-0.5, 1.6)], "grey", heads=2)
    sketch.line([(-1.2, 0.9), (-1.2, 2.3)], "grey", heads=2)
    sketch.label((-1.2, 2.3), "moves", "n", "grey")
    return sketch


def general_problem() -> Sketch:
    """A loaded shaft, a linkage of any kind, and either kind of spring."""
    sketch = Sketch("A loaded shaft drives a tension or a torsion spring through an unknown linkage.", height=240)
    sketch.circle((8, 0), 0.8, "orange", fill=0.2)
    sketch.line([(8, 0), (8, 1.5)], "grey", width=1, dashed=True)
    sketch.line([(8, 0), polar(1.5, 0.8, (8, 0))], "grey", width=2)
    sketch.arc((8, 0), 1.25, math.pi / 2, 0.8, heads=1)
    sketch.label(polar(1.55, 1.18, (8, 0)), "α")
    sketch.arc((8, 0), 1.1, 0.2, -1.5, "red", width=2, heads=1)
    sketch.label(polar(1.15, -0.8, (8, 0)), "M(α)", "se", "red")
    sketch.label((8, -0.1), "O", "s")
    sketch.line([(6.2, 0), (8, 0)], "blue", width=2)
    sketch.box((4, -1.6), (6.2, 1.6))
    sketch.label((5.1, 0), "any\nlinkage")
    wall(sketch, (0, 1.1), 0.45)
    sketch.spring((0, 1.1), (3, 1.1), 0.25, "green")
    sketch.line([(3, 1.1), (4, 1.1)], "blue", width=2)
    sketch.label((1.7, 1.45), "stretch f, force F", "n", "green")
    sketch.label((1.7, 0.2), "or")
    spiral(sketch, (1.7, -1.1), 0.8)
    sketch.line([(1.7, -1.1), (4, -1.1)], "blue", width=2)
    sketch.label((1.7, -1.95), "twist β, moment T", "s", "green")
    sketch.label((0.9, -1.1), "O′", "w")
    for centre in (8, 0), (1.7, -1.1):
        axle(sketch, centre)
    return sketch


def stray(direction: float, drift: float) -> Sketch:
    """Where a pull sends the frame: along the pull with a spring, and off it with a counterweight."""
    sketch = Sketch(
        "The line of the pull, which a sprung frame follows, and the flatter path of a counterweighted one.",
        frame=(-0.35, -0.22, 1.6, 1.15),
        height=260,
    )
    aim, end = polar(1, direction), polar(min(1 / math.cos(drift), 3), direction - drift)
    sketch.line([(0, 1.1), (0, 0), (1.0, 0)], "grey", width=1)
    sketch.line([aim, end], "grey", width=1, dashed=True)
    sketch.arc((0, 0), 0.25, 0, direction, "grey", width=1)
    sketch.label((0.25, 0), "φ", "s", "grey")
    sketch.arrow((0, 0), end, "red", width=2.5)
    sketch.arrow((0, 0), aim, "green", width=2.5)
    sketch.label(aim, "with a spring", "ne", "green")
    sketch.label(end, "with a\ncounterweight", "se", "red")
    return sketch
