"""Recomputes the flying-shear thesis, a chapter to a module."""

from typing import Any

from mechbook.published.shear import drum, drum_slips, formulas, kinematics, loads, masses


def computed() -> dict[str, Any]:
    """Every record's right value."""
    return kinematics.computed() | masses.computed() | loads.computed() | drum.computed() | formulas.computed()


def replayed() -> dict[str, float]:
    """The known slips, repeated."""
    return kinematics.replayed() | masses.replayed() | loads.replayed() | drum_slips.replayed()
