"""The thesis's machine and materials, which the models take as their defaults."""

from mechbook.units import GPa, MPa, arcmin, mm

KNIFE_RADIUS = 114 * mm
BARREL_LENGTH = 1100 * mm
DRIVE_SHAFT = 95 * mm
RAKE = 10 * arcmin
GEAR_EFFICIENCY = 0.98

STEEL_DENSITY = 7850.0
STEEL_MODULUS = 210 * GPa

STRIP_STRENGTH = 650 * MPa
STRIP_YIELD = 400 * MPa

DRUM_YIELD = 430 * MPa
BENDING_ENDURANCE = 300 * MPa
TORSION_ENDURANCE = 150 * MPa
LEAST_SAFETY = 2.5

NOTCH_FACTOR = 2.5
"""For a shoulder or a keyway on a shaft of this size. This is an assumption: the thesis gives none."""

FLUCTUATION = 0.05
"""The swing of the input shaft's speed, over its mean, that a flywheel may allow. Also an assumption."""
