"""Sketches of how a cam is constructed, for the weight on an arm. The unit of length is √(M/k)."""

import math
from collections.abc import Mapping

from mechbook import balancer, numerics
from mechbook.balancer.envelope import turned
from mechbook.drawing import Point, Sketch, polar
from mechbook.figures.balancer.machines import QUARTER, axle
from mechbook.units import deg, write


def _middle(a: Point, b: Point) -> Point:
    return (a[0] + b[0]) / 2, (a[1] + b[1]) / 2


def wire_on_cam() -> Sketch:
    """The lever arm, the point of contact and the anchor, with every positive direction."""
    sketch = Sketch("A wire leaves a cam at N and runs through the anchor S, at a distance p from O.", height=340)
    angle, reach = 80 * deg, 2.0
    cam = balancer.sine_cam(1, 1, anchor_distance=reach)
    contact = cam.contact(angle)
    lean, anchor = contact.normal - angle, (0, reach)
    foot, touch = polar(contact.lever_arm, lean), turned(contact.point, -angle)
    face = [turned(cam.point(a), -angle) for a in numerics.linspace(0, math.pi, 46)]
    sketch.line([(0, 0), *face], "orange", width=0, fill=0.2)
    sketch.line(face, "orange", width=2)
    sketch.line([*face[:21], anchor], "blue", width=2)
    sketch.dot(face[0], "blue")
    sketch.label(face[0], "wire fixed here", "se", "blue")
    sketch.arrow(anchor, (-0.7, reach), "blue")
    sketch.label((-0.7, reach), "F", "w", "blue")
    sketch.line([anchor, (0, 0)], "grey", width=1, dashed=True)
    sketch.label((0, 1.1), "R", "w")
    sketch.line([(0, 0), foot], "ink")
    sketch.label(_middle((0, 0), foot), "p", "nw")
    sketch.arc(anchor, 0.7, -QUARTER, lean - QUARTER, "grey", width=1)
    sketch.label(polar(0.83, lean / 2 - QUARTER, anchor), "γ")
    for point, name, side in (foot, "P", "ne"), (touch, "N", "e"):
        sketch.dot(point)
        sketch.label(point, name, side)
    for point, name, side in ((0, 0), "O", "w"), (anchor, "S", "e"):
        axle(sketch, point)
        sketch.label(point, f" {name} ", side)
    sketch.label((0.56, -0.25), "cam C", colour="orange")
    sketch.arc((0, 0), 0.55, 4.0, 2.4, "red", width=2, heads=1)
    sketch.label((-0.55, 0), "α, M", "w", "red")
    return sketch


def envelope() -> Sketch:
    """The wire's positions as the shaft sees them, for a far anchor, and the curve that they all touch."""
    sketch = Sketch("A fan of straight lines, each at its own distance from O, outlines the cam.", height=330)
    cam, angle = balancer.sine_cam(1, 1), 50 * deg
    for contact in map(cam.contact, numerics.linspace(0, math.pi, 19)):
        ends = [turned((contact.lever_arm, contact.offset + along), contact.normal) for along in (-0.3, 0.6)]
        sketch.line(ends, "grey", width=0.6)
    sketch.line(map(cam.point, numerics.linspace(0, math.pi, 61)), "orange", width=3)
    arm, touch = cam.lever_arm(angle), cam.point(angle)
    foot, far = polar(arm, angle), turned((arm, 0.75), angle)
    sketch.line([turned((arm, -0.55), angle), far], "blue", width=2, heads=1)
    sketch.label(far, "to S", "nw", "blue")
    sketch.line([(0.5, 0), (0, 0)], "grey", width=1, dashed=True)
    sketch.line([(0, 0), foot])
    sketch.arc((0, 0), 0.25, 0, angle, heads=1, width=1)
    sketch.label(polar(0.32, angle / 2), "α")
    sketch.label(_middle((0, 0), foot), "p", "nw")
    for point, name in (foot, "P"), (touch, "N"):
        sketch.dot(point)
        sketch.label(point, name, "ne")
    sketch.label((0.72, 0.2), "C", colour="orange")
    axle(sketch)
    sketch.label((-0.02, 0), "O", "w")
    return sketch


def roller() -> Sketch:
    """A free roller on its track, with the cam that it stands in for."""
    sketch = Sketch("A roller pulled by the wire sits in a curved track that is square to the wire.", height=320)
    cam, lead, radius, index = balancer.sine_cam(1, 1, stop=120 * deg), 1.7, 0.1, 20
    track = balancer.roller_track(cam, lead, radius, count=41).points
    centre = balancer.roller_track(cam, lead, count=41).points[index]
    angles = numerics.linspace(0, 120 * deg, 41)
    for angle, point in zip(angles[::5], track[::5], strict=True):
        sketch.line([cam.point(angle), point], "grey", width=0.6)
    sketch.line(map(cam.point, angles), "orange", width=2, dashed=True)
    sketch.line(track, "purple", width=3)
    sketch.circle(centre, radius, "ink", fill=0.3)
    far = polar(0.8, QUARTER + angles[index], centre)
    sketch.arrow(centre, far, "blue")
    sketch.label(far, "wire, to S", "nw", "blue")
    sketch.label(track[6], "track", "nw", "purple")
    sketch.label(cam.point(0), "cam C, not built", "se", "orange")
    axle(sketch)
    sketch.label((-0.02, 0), "O", "w")
    return sketch


def case(preload_ratio: float, start: float, marks: Mapping[int, str]) -> Sketch:
    """One envelope for a far anchor. ``marks`` gives angles to mark on it, in degrees, each with a compass side."""
    cam, title = balancer.sine_cam(1, 1, preload_ratio, start), f"b = {write(preload_ratio)}"
    sketch = Sketch(f"The envelope for {title}, with the shaft's angle marked along it.", height=250)
    concave = [(fault.start, fault.stop, "red") for fault in cam.faults]
    for low, high, colour in [*concave, (max([start, *cam.cusps]), math.pi, "orange")]:
        sketch.line(map(cam.point, numerics.linspace(low, high, 80)), colour, width=2.5)
    for degrees, side in marks.items():
        sketch.dot(cam.point(degrees * deg), size=2.5)
        sketch.label(cam.point(degrees * deg), f"{degrees}°", side)
    sketch.dimension((0, -0.2), (1, -0.2), "√(M/k)", "s")
    axle(sketch)
    sketch.label((-0.03, 0), "O", "w")
    return sketch
