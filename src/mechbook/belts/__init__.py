"""Flat belts: grip, layout, strength, and the design of a whole drive.

The source is an unsigned French course, *Transmission par courroies plates*, called "the course" below.
Lengths are in metres, forces in newtons, angles in radians and shaft speeds in rad/s.
"""

from mechbook.belts.data import FRICTIONS, LEATHER_SIZES, MATERIALS, Friction, LeatherSize, Material
from mechbook.belts.drive import Drive, design
from mechbook.belts.grip import Tensions, capstan_ratio, running_tensions, shaft_load, tensions
from mechbook.belts.idlers import Idler, idler
from mechbook.belts.layout import (
    Geometry,
    centre_distance_for,
    geometry,
    pulley_diameter,
    rim_speed,
    usual_centre_distance,
)
from mechbook.belts.strength import best_speed, centrifugal_stress, power_capacity, section, usual_thickness

__all__ = [
    "FRICTIONS",
    "LEATHER_SIZES",
    "MATERIALS",
    "Drive",
    "Friction",
    "Geometry",
    "Idler",
    "LeatherSize",
    "Material",
    "Tensions",
    "best_speed",
    "capstan_ratio",
    "centre_distance_for",
    "centrifugal_stress",
    "design",
    "geometry",
    "idler",
    "power_capacity",
    "pulley_diameter",
    "rim_speed",
    "running_tensions",
    "section",
    "shaft_load",
    "tensions",
    "usual_centre_distance",
    "usual_thickness",
]
