"""Explanatory diagrams, with the clearance drawn far larger than life. The load is always to the left."""

import math
from itertools import pairwise

from mechbook import chains
from mechbook.drawing import Point, Sketch, polar
from mechbook.units import deg

UP = math.pi / 2


def _between(start: Point, end: Point, share: float = 0.5) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def link() -> Sketch:
    """A plate pulled against its two pins: the play in the holes adds to the pitch."""
    sketch = Sketch(
        "A link plate with two holes; under load each pin lies against the far end of its hole.", height=190
    )
    ends = [
        polar(0.85, UP + side * math.pi + math.pi * i / 16, (4 * side - 2, 0)) for side in (0, 1) for i in range(17)
    ]
    sketch.line(ends, "grey", fill=0.15)
    for side in -1, 1:
        sketch.circle((2 * side, 0), 0.6, "paper", fill=1)
        sketch.circle((2 * side, 0), 0.6, "grey")
        sketch.circle((2.2 * side, 0), 0.4, "blue", fill=0.25)
        sketch.line([(2 * side, 0), (2 * side, 1.15)], "grey", width=0.7)
        sketch.line([(2.2 * side, 0), (2.2 * side, -1.15)], "blue", width=0.7)
        sketch.arrow((2.2 * side, 0), (3.5 * side, 0), "red")
    sketch.dimension((-2, 1.1), (2, 1.1), "construction pitch, hole to hole")
    sketch.dimension((-2.2, -1.1), (2.2, -1.1), "real pitch h + η, pin to pin", "s")
    return sketch


def two_seats() -> Sketch:
    """Two neighbouring pins, off the bottoms of their seats."""
    description = "Two seats of a sprocket, each with a pin that leans towards the load."
    sketch = Sketch(description, height=270, frame=(-2.3, 1, 2.3, 3.55))
    half, radius, pin, clearance = 22.5 * deg, 3.0, 0.38, 0.36
    bottoms, pins = [], []
    sketch.arc((0, 0), radius, UP - 0.75, UP + 0.75, "grey", width=0.7, dashed=True)
    for number, heading, angle in (1, UP + half, 62 * deg), (2, UP - half, 50 * deg):
        centre = polar(radius + clearance, heading)
        pins.append(polar(clearance, heading + math.pi - angle, centre))
        bottoms.append(polar(radius, heading))
        sketch.line([(0, 0), centre], "grey", width=0.7)
        sketch.arc(centre, pin + clearance, heading + math.pi - 1.5, heading + math.pi + 1.5, width=2.5)
        sketch.circle(pins[-1], pin, "blue", width=1, fill=0.15)
        for point, name, side, colour in (
            (centre, "O", "ne", "ink"),
            (pins[-1], "A", "n", "blue"),
            (bottoms[-1], "B", "sw" if number == 1 else "se", "green"),
        ):
            sketch.dot(point, colour)
            sketch.label(point, f"{name}_{number}", side, colour)
    sketch.line(bottoms, "green")
    sketch.line(pins, "blue")
    sketch.label(_between(bottoms[0], bottoms[1]), "h", "s", "green")
    sketch.label((0, 3.05), "h + η", "n", "blue")
    sketch.arc((0, 0), 1.6, UP - half, UP + half, "orange", heads=2)
    sketch.label((0, 1.6), "α", "n", "orange")
    sketch.label((1.7, 2.1), "pitch circle,\nradius R", "s", "grey")
    sketch.arrow((-1.4, 1.9), (-1.95, 1.5), "red")
    sketch.label((-1.9, 1.45), "to P", "s", "red")
    return sketch


def _seat(description: str, angle: float) -> tuple[Sketch, Point, Point]:
    """A seat centred on the origin with its pin. Returns the pin's centre and its point of contact too."""
    sketch = Sketch(description, height=270)
    centre, contact = polar(0.38, -UP - angle), polar(1, -UP - angle)
    sketch.arc((0, 0), 1, -UP - 1.45, -UP + 1.45, width=2.5)
    sketch.circle(centre, 0.62, "blue", width=1, fill=0.15)
    sketch.dot(contact, "red")
    sketch.label(contact, "C", "sw", "red")
    return sketch, centre, contact


def one_seat() -> Sketch:
    """The pin's angle, and the small circle on which its centre lies."""
    angle = 50 * deg
    sketch, centre, contact = _seat("One seat: the angle β runs from its bottom D to the contact C.", angle)
    sketch.circle((0, 0), 0.38, "grey", width=0.7, dashed=True)
    sketch.line([contact, (0, 0), (0, -1)], "grey", width=1)
    sketch.arc((0, 0), 0.85, -UP, -UP - angle, "orange", heads=1)
    sketch.label(polar(0.68, -UP - angle / 2), "β", colour="orange")
    for point, name, side, colour in (
        ((0, 0), "O_1", "n", "ink"),
        (centre, "A", "nw", "blue"),
        ((0, -0.38), "B", "se", "green"),
        ((0, -1), "D", "s", "ink"),
    ):
        sketch.dot(point, colour)
        sketch.label(point, name, side, colour)
    sketch.line([(0, 0), (0.38, 0)], "grey", width=1, heads=1)
    sketch.label((0.38, 0), "ε", "e")
    sketch.label(polar(1, -0.7), "seat,\nradius a + ε", "se")
    sketch.label(polar(0.62, 2.3, centre), "pin, radius a", "nw", "blue")
    return sketch


def friction_cone() -> Sketch:
    """The reaction can lean either way from the normal, by the friction angle."""
    angle, lean = 50 * deg, 17 * deg
    sketch, _, contact = _seat("The seat's reaction on the pin lies in a cone about the normal at the contact.", angle)
    normal = UP - angle
    sketch.line(
        [polar(2, normal + lean, contact), contact, polar(2, normal - lean, contact)], "green", width=1, fill=0.15
    )
    sketch.line([contact, polar(2.15, normal, contact)], "grey", width=1, dashed=True)
    sketch.line([contact, polar(1.7, UP, contact)], "grey", width=1, dashed=True)
    sketch.label(polar(1.7, UP, contact), "parallel to the radius", "n", "grey")
    sketch.label(polar(2.15, normal, contact), "normal, at β", "e", "grey")
    tip = polar(2.25, normal + 0.6 * lean, contact)
    sketch.arrow(contact, tip, "orange")
    sketch.label(tip, "reaction", "ne", "orange")
    sketch.arc(contact, 1.45, UP, normal + 0.6 * lean, "orange")
    sketch.label(polar(1.58, UP - 0.35, contact), "φ", colour="orange")
    sketch.arc(contact, 1.6, normal - lean, normal, "green")
    sketch.label(polar(1.73, normal - lean / 2, contact), "f", colour="green")
    return sketch


def polygon() -> Sketch:
    """Five links and four pins, with the reactions leaning away from the load."""
    sketch = Sketch(
        "Five links over half of an eight-toothed sprocket, and the four reactions on their pins.", height=300
    )
    headings = [math.pi - place for place in chains.pin_forces(8, 2, 1).places]
    seated = [polar(1, heading) for heading in headings]
    pins = [(seated[0][0], -0.38), *seated, (seated[-1][0], -0.38)]
    sketch.arc((0, 0), 1, -0.39, math.pi + 0.39, "grey", width=0.7, dashed=True)
    sketch.line(pins, "blue", width=2.5)
    for number, ends in enumerate(pairwise(pins), 1):
        sketch.label(_between(_between(*ends), (0, 0), 0.12), str(number), colour="blue")
    for number, (pin, heading) in enumerate(zip(seated, headings, strict=True), 6):
        sketch.line([(0, 0), polar(1.4, heading)], "grey", width=0.7)
        sketch.arrow(pin, polar(0.42, heading - 20 * deg, pin), "orange")
        sketch.label(polar(0.52, heading - 20 * deg, pin), str(number), colour="orange")
        sketch.dot(pin, "blue", size=4)
    sketch.label(pins[0], "P", "s", "red")
    sketch.label(pins[-1], "p", "s", "green")
    return sketch


def force_diagram(angle: float) -> Sketch:
    """The tensions as rays from one pole, joined by the reactions: a regular polygon, or a spiral."""
    sketch = Sketch("A force diagram: five tensions from one pole, whose ends spiral inwards.", height=300)
    share = chains.tension_ratio(8, angle)
    headings = [-UP - i * 45 * deg for i in range(5)]
    even = [polar(1, heading) for heading in headings]
    spiral = [polar(share**i, heading) for i, heading in enumerate(headings)]
    sketch.line(even, "grey", width=1, dashed=True)
    for number, (end, far, heading) in enumerate(zip(spiral, even, headings, strict=True), 1):
        sketch.line([end, far], "grey", width=0.5)
        sketch.line([(0, 0), end], "blue", width=2.5)
        sketch.label(polar(0.075, heading + UP, _between((0, 0), end, 0.68)), str(number), colour="blue")
    for number, (start, end) in enumerate(pairwise(spiral), 6):
        sketch.arrow(start, end, "orange")
        outward = math.atan2(end[1] - start[1], end[0] - start[0]) + UP
        sketch.label(polar(0.075, outward, _between(start, end)), str(number), colour="orange")
    sketch.label(spiral[0], "P", "e", "red")
    sketch.label(spiral[-1], "p", "e", "green")
    sketch.label(even[3], "β = 0", "nw", "grey")
    return sketch


def tooth(wheel: chains.Sprocket) -> Sketch:
    """One tooth, with a pin at the end of its seat and against the guard ring."""
    radius, half = wheel.pitch_radius, math.pi / wheel.teeth
    frame = (-0.78 * radius, 0.6 * radius, 0.78 * radius, 1.36 * radius)
    sketch = Sketch("A tooth between two seats; the pin has climbed to where the seat ends.", height=230, frame=frame)
    centres, pin_radius = wheel.root_radius + wheel.seat_radius, radius - wheel.root_radius
    left, right = polar(centres, UP + half), polar(centres, UP - half)
    end, corner = (right[0] - wheel.seat_radius, right[1]), polar(wheel.root_radius, UP - half)
    profile = [complex(*point) * complex(*polar(1, UP - half)) for point in wheel.points(0.05)]
    sketch.line([(z.real, z.imag) for z in profile], "grey", width=1, fill=0.15)
    sketch.arc((0, 0), wheel.guard_radius, UP - 0.8, UP + 0.8, "purple", width=2.5)
    sketch.label((0, 1.02 * wheel.guard_radius), "guard ring", "n", "purple")
    sketch.circle((end[0] + pin_radius, end[1]), pin_radius, "blue", width=1, fill=0.15)
    sketch.arc(right, wheel.seat_radius, math.pi, math.tau - 2 * half, width=3)
    sketch.arc(left, wheel.flank_radius, 0, 0.3, "green", width=3)
    sketch.line([left, right, corner], "grey", width=1, dashed=True)
    sketch.arc(right, 0.55 * wheel.seat_radius, 3 * UP - half, math.pi, "orange", heads=1)
    for centre, name, side in (left, "O_1", "w"), (right, "O_2", "e"):
        sketch.dot(centre)
        sketch.label(centre, name, side)
    sketch.dot(end, "red")
    sketch.label((end[0], end[1] - 0.06 * radius), "limit", "w", "orange")
    sketch.label(polar(wheel.flank_radius, 0.14, left), "flank", "w", "green")
    sketch.label((corner[0], corner[1] - 0.02 * radius), "seat", "s")
    return sketch
