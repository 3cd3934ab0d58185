"""Graphs for the flying-shear part. The explorers share several, so all are drawn without matplotlib."""

import math
from collections.abc import Callable, Iterable, Mapping

from mechbook import numerics, shear
from mechbook.drawing import Axis, Plot
from mechbook.published.shear import example
from mechbook.units import deg, kNm, m_s, mm, rad_s, rad_s2

INPUT_AXIS = Axis("Input angle from the cut", deg, 0, math.tau)
TURN = [math.pi * (half + (1 - math.cos(t)) / 2) for half in (0, 1) for t in numerics.linspace(0, math.pi, 33)]
"""Input angles for one turn, closest at the cut and opposite it, where the speed changes fastest."""

_COLOURS = ("blue", "orange", "green", "purple")
_LENGTHS = (example.SHORTEST, example.LONGEST)


def _job(length: float) -> tuple[float, float, float]:
    return length, example.KNIFE_RADIUS, example.STRIP_SPEED


def _trace(plot: Plot, xs: list[float], function: Callable[[float], float], label: str, colour: str) -> None:
    plot.curve(xs, map(function, xs), label, colour)


def tabulated_speeds(printed: Iterable[Iterable[float]]) -> Plot:
    """The drums' speed over half a turn for both lengths, with the printed speeds at every 5°."""
    half_turn = Axis(INPUT_AXIS.label, deg, 0, math.pi)
    plot = Plot("The drums' speed for both lengths.", half_turn, Axis("Drum speed ω", rad_s, low=0), height=320)
    for length, speeds, colour in zip(_LENGTHS, printed, _COLOURS, strict=False):
        _trace(plot, TURN[:33], shear.synchroniser(*_job(length)).drum_speed, f"{length / mm:g} mm", colour)
        plot.points(numerics.linspace(0, math.pi, 37), speeds, "printed" * (length == example.LONGEST))
    plot.rule("the strip's speed", y=example.STRIP_SPEED / example.KNIFE_RADIUS)
    return plot


def accelerations() -> Plot:
    """The drums' acceleration through a turn, for both lengths."""
    plot = Plot("The drums' acceleration for both lengths.", INPUT_AXIS, Axis("Drum acceleration ε", rad_s2))
    for length, colour in zip(_LENGTHS, _COLOURS, strict=False):
        _trace(plot, TURN, shear.synchroniser(*_job(length)).drum_acceleration, f"{length / mm:g} mm", colour)
    return plot


def against_servo(length: float) -> Plot:
    """The linkage's speed profile and a servo's, for one length."""
    speed = Axis(f"Drum speed for {length / mm:g} mm sheets", rad_s, low=0)
    plot = Plot("The linkage's smooth speed curve beside a servo's straight ramps.", INPUT_AXIS, speed, height=220)
    _trace(plot, TURN, shear.synchroniser(*_job(length)).drum_speed, "linkage", "blue")
    _trace(plot, numerics.linspace(0, math.tau, 181), shear.servo_knife(*_job(length)).drum_speed, "servo", "orange")
    return plot


def speed_limits(inertias: Mapping[str, float], torque_limit: float) -> Plot:
    """The greatest strip speed against the cut length, for each named inertia."""
    axes = Axis("Cut length", mm, *_LENGTHS), Axis("Greatest strip speed", m_s, 0, 10.5)
    plot = Plot("The line may run fastest near the base length, and slowest for short sheets.", *axes, height=290)
    lengths = numerics.linspace(*_LENGTHS, 151)
    for (name, inertia), colour in zip(inertias.items(), _COLOURS, strict=False):
        speeds = [shear.greatest_speed(length, example.KNIFE_RADIUS, inertia, torque_limit) for length in lengths]
        plot.curve(lengths, speeds, name, colour)
    plot.rule("design speed", y=example.STRIP_SPEED)
    return plot


def along_drum(quantity: str, plane: str, cases: Mapping[str, shear.DrumBending]) -> Plot:
    """The ``"moment"`` or ``"deflection"`` in the ``"vertical"`` or ``"horizontal"`` plane, for each named case."""
    up = Axis(f"{plane.capitalize()} {quantity}", kNm if quantity == "moment" else mm)
    plot = Plot(f"The {plane} {quantity} along the drum.", Axis("Distance from bearing A", mm), up, height=240)
    for (name, bending), colour in zip(cases.items(), _COLOURS, strict=False):
        _, middle, end = bending.drum.bearings
        xs = numerics.linspace(0, middle, 27) + numerics.linspace(middle, end, 13)[1:]
        values = map(getattr(getattr(bending, plane), quantity), xs)
        plot.curve(xs, values, name, colour, dashed=colour != _COLOURS[0])
    plot.points(bending.drum.bearings, [0, 0, 0], "bearings")
    return plot
