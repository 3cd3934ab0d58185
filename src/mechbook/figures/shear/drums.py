"""Sketches of the drums: their steps, and the upper one on its bearings."""

from collections.abc import Iterable, Mapping

from mechbook import numerics, shear, units
from mechbook.drawing import Sketch


def steps(drums: Mapping[str, Iterable[tuple[float, float]]]) -> Sketch:
    """Drums to scale, one under another, each from the (length, diameter) of its cylinders."""
    sketch = Sketch("The upper and lower drums, each as a row of numbered cylinders.", height=210)
    for row, (name, cylinders) in enumerate(drums.items()):
        x, y = 0.22 * (1 - row), -0.45 * row
        for number, (length, diameter) in enumerate(cylinders, 1):
            sketch.box((x, y - diameter / 2), (x + length, y + diameter / 2))
            sketch.label((x + length / 2, y + diameter / 2), str(number), "n")
            x += length
        sketch.label((1, y), name)
    return sketch


def _on_bearings(description: str, drum: shear.Drum, height: int) -> Sketch:
    sketch, size = Sketch(description, height=height), drum.bearings[2] / 45
    for start, end, diameter in drum.steps:
        sketch.box((start, -diameter / 2), (end, diameter / 2))
    sketch.box((drum.gear[0], -drum.knife_radius), (drum.gear[1], drum.knife_radius), "purple", fill=0.08)
    diameters = drum.journal_diameter, drum.journal_diameter, drum.gear_seat_diameter
    for name, x, diameter in zip("ABC", drum.bearings, diameters, strict=True):
        foot = -diameter / 2 - 1.6 * size
        sketch.line([(x, -diameter / 2), (x - size, foot), (x + size, foot)], fill=0.4)
        sketch.label((x, foot), name, "s")
    return sketch


def loaded(drum: shear.Drum, width: float) -> Sketch:
    """The upper drum to scale, with the loads of the vertical plane."""
    sketch = _on_bearings("The drum on bearings A, B and C, loaded along its barrel and at its gear.", drum, 200)
    _, span, length = drum.bearings
    top = drum.knife_radius
    for (start, end), count, name, colour in (
        (((span - width) / 2, (span + width) / 2), 11, "knife", "red"),
        (drum.gear, 4, "gear", "purple"),
    ):
        for x in numerics.linspace(start, end, count):
            sketch.arrow((x, 2.1 * top), (x, top), colour, width=1.2)
        sketch.line([(start, 2.1 * top), (end, 2.1 * top)], colour)
        sketch.label(((start + end) / 2, 2.1 * top), name, "n", colour)
    sketch.label((span / 2, 0), "barrel")
    sketch.dimension((0, -2.5 * top), (span, -2.5 * top), "L_1", "s")
    sketch.dimension((span, -2.5 * top), (length, -2.5 * top), "L_2", "s")
    return sketch


def rated(drum: shear.Drum, factors: Mapping[str, float], least: float) -> Sketch:
    """The upper drum, with a safety factor over each section that is checked."""
    sketch = _on_bearings("The upper drum, with the safety factor against fatigue at five sections.", drum, 170)
    _, (left, right, _), *_ = drum.steps
    places = left, (left + right) / 2, right, drum.bearings[1], sum(drum.gear) / 2
    top = max(diameter for _, _, diameter in drum.steps) / 2 + drum.bearings[2] / 40
    for x, factor in zip(places, factors.values(), strict=True):
        colour = "green" if factor >= least else "red"
        sketch.line([(x, 0), (x, top)], colour)
        sketch.dot((x, 0), colour)
        sketch.label((x, top), units.write(factor, 2), "n", colour)
    sketch.label(((left + right) / 2, -top), "safety against fatigue", "s", "grey")
    return sketch
