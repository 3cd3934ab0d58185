"""A whole drive, from its power and two speeds to the order for its belt."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from mechbook.belts import grip, layout, strength
from mechbook.belts.data import LEATHER_DENSITY, LEATHER_SIZES, MATERIALS, SAFETY_FACTOR
from mechbook.checks import check, renaming
from mechbook.units import MPa, m, m_s, mm, show

USUAL_SPEEDS = (15.0, 30.0)
"""The course's range of belt speeds, in m/s."""

_WIDTH_STEP = 10 * mm
_NARROWEST, _WIDEST = 20 * mm, 500 * mm  # of the belts that the course lists
_DUST = 1e-9  # keeps a size that is exact on paper from being rounded a step up


@dataclass(frozen=True)
class Drive:
    """A designed drive, in SI.

    Attributes:
        driver_diameter: Enlarged to make up the slip.
        driven_diameter: Its rim moves at the belt speed.
        centre_distance: Between the shafts.
        geometry: The belt's length and wrap.
        tangential_force: Including the service factor.
        tensions: In the belt as ordered, with their centrifugal part.
        shaft_load: On each shaft while running.
        section: The least cross-section.
        thickness: Of the belt to order.
        width: Of the belt to order, rounded up to 10 mm, and at least 20 mm.
        specification: The order, in words.
        warnings: Where the drive leaves the course's rules.
    """

    driver_diameter: float
    driven_diameter: float
    centre_distance: float
    geometry: layout.Geometry
    tangential_force: float
    tensions: grip.Tensions
    shaft_load: float
    section: float
    thickness: float
    width: float
    specification: str
    warnings: tuple[str, ...]


def _leather_thickness(section: float, usual: float) -> float:
    """The stock thickness nearest the rule, going up a layer while the belt would be too wide."""
    sizes = list(LEATHER_SIZES.values())
    first = sum(size.thickness[0] <= usual for size in sizes[1:])
    for size in sizes[first:]:
        thickness = min(max(usual, size.thickness[0]), size.thickness[1])
        if size.width is None or section <= thickness * size.width[1]:
            break
    return thickness


def _specification(material: str, thickness: float, width: float, length: float, stress: float) -> str:
    layers = [name for name, size in LEATHER_SIZES.items() if size.thickness[0] <= thickness <= size.thickness[1]]
    kind = " ".join([*layers, material] if material == "leather" else [material]).capitalize()
    return (
        f"{kind} belt, {show(thickness, mm)} thick and {show(width, mm)} wide; length {show(length, m)}, "
        f"not counting the joint; breaking stress at least {show(SAFETY_FACTOR * stress, MPa, 3)}."
    )


def _warnings(speed: float, thickness: float, usual: float, width: float, closeness: float) -> Iterator[str]:
    if not USUAL_SPEEDS[0] <= speed <= USUAL_SPEEDS[1]:
        yield f"The belt speed is outside the usual {show(USUAL_SPEEDS[0])} to {show(USUAL_SPEEDS[1], m_s)}."
    if thickness > max(usual, LEATHER_SIZES["single"].thickness[0]) + _DUST:
        yield f"The belt is thicker than the {show(usual, mm, 2)} that suits the smaller pulley: it will bend stiffly."
    if width > _WIDEST + _DUST:
        yield f"The belt is wider than the usual limit of {show(_WIDEST, mm)}."
    if closeness < 0.75:
        yield "The shafts are much closer than the course's rule: the belt will need rails or an idler."


def design(
    power: float,
    driver_speed: float,
    driven_speed: float,
    *,
    belt_speed: float = 20.0,
    material: str = "leather",
    crossed: bool = False,
    service_factor: float = 1.25,
    slip: float = 0.02,
    centre_distance: float | None = None,
    thickness: float | None = None,
    friction: float | None = None,
    allowable_stress: float | None = None,
    density: float = LEATHER_DENSITY,
) -> Drive:
    """Design a drive by the course's method. Whatever is left out comes from its rules and tables.

    Args:
        power: To be delivered, in W.
        driver_speed: In rad/s.
        driven_speed: In rad/s.
        belt_speed: In m/s.
        material: A key of ``MATERIALS``.
        crossed: Whether the shafts turn opposite ways.
        service_factor: The allowance for overload.
        slip: The share of the speed that is lost.
        centre_distance: By default, :func:`usual_centre_distance`.
        thickness: By default, :func:`usual_thickness` down to a half millimetre; for leather, a stock size.
        friction: By default, the material's typical value on iron or steel.
        allowable_stress: By default, the low end of the material's range.
        density: In kg/m³; by default, that of leather.

    >>> from mechbook.units import kW, rpm
    >>> drive = design(power=15 * kW, driver_speed=960 * rpm, driven_speed=320 * rpm)
    >>> drive.specification.split(";")[0]
    'Single leather belt, 4.5 mm thick and 190 mm wide'
    """
    check.positive(power=power, driver_speed=driver_speed, driven_speed=driven_speed, belt_speed=belt_speed)
    check.between(1, 100, service_factor=service_factor)
    check.finite(slip=slip, density=density)
    check.one_of(MATERIALS, material=material)
    friction = MATERIALS[material].friction.typical if friction is None else friction
    stress = MATERIALS[material].working_stress[0] if allowable_stress is None else allowable_stress

    driver = layout.pulley_diameter(belt_speed, driver_speed, slip)
    driven = layout.pulley_diameter(belt_speed, driven_speed)
    usual_centres = layout.usual_centre_distance(driven if driver_speed == driven_speed else driver, driven)
    centres = usual_centres if centre_distance is None else centre_distance
    check.positive(friction=friction, allowable_stress=stress, centre_distance=centres)
    path = layout.geometry(driver, driven, centres, crossed)

    force = service_factor * power / belt_speed
    with renaming(speed="belt_speed"):
        area = strength.section(grip.tensions(force, friction, path.wrap_angle).tight, stress, belt_speed, density)
    usual = strength.usual_thickness(min(driver, driven))
    if thickness is None:
        rounded = math.floor(2 * usual / mm + _DUST) / 2 * mm
        thickness = _leather_thickness(area, rounded) if material == "leather" else rounded
    check.positive(thickness=thickness)
    width = max(math.ceil(area / thickness / _WIDTH_STEP * (1 - _DUST)) * _WIDTH_STEP, _NARROWEST)

    mass = density * width * thickness
    strands = grip.tensions(force, friction, path.wrap_angle, mass_per_length=mass, speed=belt_speed)
    return Drive(
        driver_diameter=driver,
        driven_diameter=driven,
        centre_distance=centres,
        geometry=path,
        tangential_force=force,
        tensions=strands,
        shaft_load=grip.shaft_load(strands.tight, strands.slack, path.wrap_angle, strands.centrifugal),
        section=area,
        thickness=thickness,
        width=width,
        specification=_specification(material, thickness, width, path.length, stress),
        warnings=tuple(_warnings(belt_speed, thickness, usual, width, centres / usual_centres)),
    )
