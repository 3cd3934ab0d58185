"""Sketches of the embroidery frame and of the general problem."""

import math

from mechbook import numerics
from mechbook.drawing import Sketch, polar
from mechbook.figures.balancer.marks import ORIGIN, QUARTER, angle_mark, axle, between, guide, spiral, wall
from mechbook.units import deg

_VISIBLE = 8 * deg  # a smaller drift leaves no room for its labels
_STRAY_FRAME = (-0.35, -0.22, 1.7, 1.3)  # left, bottom, right and top, in lengths of the move
_CLEAR = 0.04  # lifts a label clear of the explorer's handle


def embroidery_frame() -> Sketch:
    """The frame on its two levers, with the counterweight that a spring is to replace."""
    sketch = Sketch("A cloth frame rests on two rollers, on linked levers, one with a counterweight.", height=290)
    width, height, roller, ball = 8.0, 3.0, 0.3, 0.45
    arm, crank, tilt = 1.65, 1.3, 16 * deg
    sketch.box(ORIGIN, (width, height), "blue", fill=0.1)
    sketch.label((width / 2, 0.75 * height), "frame and cloth", colour="blue")
    for x in numerics.linspace(0.1 * width, 0.9 * width, 15):
        sketch.dot((x, height / 2), size=1.5)
    sketch.label((width / 2, height / 2), "fixed needles", "s")
    rollers = [(share * width, -roller) for share in (1 / 4, 7 / 8)]
    pivots = [polar(-arm, tilt, centre) for centre in rollers]
    link = [polar(crank, tilt - QUARTER, pivot) for pivot in pivots]
    counterweight = polar(-arm, tilt, pivots[0])
    sketch.line([pivots[0], counterweight], width=3)
    for centre, pivot, end in zip(rollers, pivots, link, strict=True):
        sketch.line([centre, pivot, end], width=3)
        sketch.circle(centre, roller, "orange", fill=0.4)
        axle(sketch, pivot)
    sketch.line(link, "green", width=2.5)
    sketch.label(between(link[0], link[1]), "link", "s", "green")
    sketch.circle(counterweight, ball, "red", fill=0.5)
    sketch.label(polar(ball, -QUARTER, counterweight), "counter-\nweight", "s", "red")
    sketch.label(polar(roller, -tilt, rollers[0]), "roller", "se", "orange")
    sketch.label(between(pivots[1], rollers[1]), "lever", "se")
    compass, reach = (counterweight[0], height / 2), 0.7
    for heading in 0, QUARTER:
        sketch.line([polar(-reach, heading, compass), polar(reach, heading, compass)], "grey", heads=2)
    sketch.label(polar(reach, QUARTER, compass), "moves", "n", "grey")
    return sketch


def general_problem() -> Sketch:
    """A loaded shaft, a linkage of any kind, and either kind of spring."""
    sketch = Sketch("A loaded shaft drives a tension or a torsion spring through an unknown linkage.", height=240)
    shaft, radius, pointer, turn = (8.0, 0.0), 0.8, 1.5, 45 * deg
    box_left, box_right, box_top = 4.0, 6.2, 1.6
    fixed_end, hook, second_axis, coil = (0.0, 1.1), (3.0, 1.1), (1.7, -1.1), 0.25
    sketch.circle(shaft, radius, "orange", fill=0.2)
    guide(sketch, shaft, polar(pointer, QUARTER, shaft))
    sketch.line([shaft, polar(pointer, QUARTER - turn, shaft)], "grey", width=2)
    sketch.arc(shaft, 0.85 * pointer, QUARTER, QUARTER - turn, heads=1)
    sketch.label(polar(pointer, QUARTER - turn / 2, shaft), "α")
    sketch.arc(shaft, radius + coil, 10 * deg, -QUARTER, "red", width=2, heads=1)
    sketch.label(polar(radius + coil, -QUARTER / 2, shaft), "M(α)", "se", "red")
    sketch.box((box_left, -box_top), (box_right, box_top))
    sketch.label(((box_left + box_right) / 2, 0), "any\nlinkage")
    for end, edge in (shaft, box_right), (hook, box_left), (second_axis, box_left):
        sketch.line([end, (edge, end[1])], "blue", width=2)
    wall(sketch, fixed_end, 2 * coil)
    sketch.spring(fixed_end, hook, coil, "green")
    sketch.label((second_axis[0], hook[1] + coil), "stretch f, force F", "n", "green")
    sketch.label((second_axis[0], coil), "or")
    spiral(sketch, second_axis, radius)
    sketch.label(polar(radius, -QUARTER, second_axis), "twist β, moment T", "s", "green")
    sketch.label(polar(radius, math.pi, second_axis), "O′", "w")
    axle(sketch, shaft, "O", "s")
    axle(sketch, second_axis)
    return sketch


def stray(direction: float, drift: float) -> Sketch:
    """Where a pull sends the frame: along the pull with a spring, and off it with a counterweight."""
    sketch = Sketch(
        "The line of the pull, which a sprung frame follows, and the flatter path of a counterweighted one.",
        frame=_STRAY_FRAME,
        height=260,
    )
    longest_path, upright_axis, level_axis = 3, 1.1, 1.0
    aim, end = polar(1, direction), polar(min(1 / math.cos(drift), longest_path), direction - drift)
    sketch.line([(0, upright_axis), ORIGIN, (level_axis, 0)], "grey", width=1)
    sketch.line([aim, end], "grey", width=1, dashed=True)
    inner_arc, outer_arc = 0.25, 0.6
    sketch.arc(ORIGIN, inner_arc, 0, direction, "grey", width=1)
    sketch.label((inner_arc, 0), "φ", "s")
    if drift > _VISIBLE:
        angle_mark(sketch, ORIGIN, outer_arc, direction - drift, direction, "δ")
        sketch.label(between(aim, end), "Δs", "ne")
    sketch.arrow(ORIGIN, end, "red", width=2.5)
    sketch.arrow(ORIGIN, aim, "green", width=2.5)
    sketch.label((aim[0], aim[1] + _CLEAR), "the pull, and the path\nwith a spring", "n", "green")
    sketch.label(end, "the path with a\ncounterweight", "se", "red")
    return sketch
