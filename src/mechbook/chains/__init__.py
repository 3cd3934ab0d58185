"""Galle chains: where the pins sit on the sprocket, when they slip, and the pitch that keeps them still.

The source is P. Anglès d'Auriac, *Quelques considérations sur le tracé des chaînes Galle*, called "the paper"
below. A heavy load P hangs on one strand and a light weight p on the other. Pins are counted from P towards p.
A pin's angle β is measured at the centre of its seat, from the bottom, and is positive towards P.
Lengths are in metres, forces in newtons and angles in radians.
"""

from mechbook.chains.criteria import Band, Criterion
from mechbook.chains.forces import PinForces, pin_forces
from mechbook.chains.hoist import Design, design
from mechbook.chains.kinematics import convergence_ratio, next_angle, pitch_excess_for, stationary_angle
from mechbook.chains.scatter import Scatter, monte_carlo
from mechbook.chains.seats import angular_pitch, seat_limit, theoretical_pitch
from mechbook.chains.simulation import Run, Step, lowering_ratio, simulate
from mechbook.chains.sprockets import Sprocket, sprocket
from mechbook.chains.statics import (
    Holding,
    Zone,
    balanced_ratio,
    equilibrium_zone,
    guard_ratio,
    holding_range,
    tension_ratio,
)
from mechbook.chains.tolerances import ErrorStack, Tolerances, error_stack

__all__ = [
    "Band",
    "Criterion",
    "Design",
    "ErrorStack",
    "Holding",
    "PinForces",
    "Run",
    "Scatter",
    "Sprocket",
    "Step",
    "Tolerances",
    "Zone",
    "angular_pitch",
    "balanced_ratio",
    "convergence_ratio",
    "design",
    "equilibrium_zone",
    "error_stack",
    "guard_ratio",
    "holding_range",
    "lowering_ratio",
    "monte_carlo",
    "next_angle",
    "pin_forces",
    "pitch_excess_for",
    "seat_limit",
    "simulate",
    "sprocket",
    "stationary_angle",
    "tension_ratio",
    "theoretical_pitch",
]
