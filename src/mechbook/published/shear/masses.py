"""Section III-5: weights, inertias and the dynamic torque."""

from mechbook import shear
from mechbook.published.shear import example as given
from mechbook.shear import data, inertia

_BARREL = (data.BARREL_LENGTH, 2 * given.KNIFE_RADIUS)
STEPS = {
    "upper": (*inertia.UPPER_JOURNALS[:1], _BARREL, *inertia.UPPER_JOURNALS[1:]),
    "lower": (*inertia.LOWER_JOURNALS[:3], _BARREL, *inertia.LOWER_JOURNALS[3:]),
}
"""Each drum's cylinders as (length, diameter), from end to end."""


def _row(length: float, diameter: float) -> dict[str, float]:
    solid = shear.cylinder(length, diameter)
    weight = solid.mass * given.GRAVITY
    cells = {"l": length, "d": diameter, "d2l": diameter**2 * length}
    return cells | {"P": weight, "Pd2": weight * diameter**2, "I": solid.inertia}


def _tables() -> dict[str, float]:
    return {
        f"{drum}_table.{number}.{column}": value
        for drum, steps in STEPS.items()
        for number, step in enumerate(steps, 1)
        for column, value in _row(*step).items()
    }


def _torques(short: float, long: float) -> dict[str, float]:
    return {"dynamic.long": long, "dynamic.long_daN": long, "dynamic.short": short, "dynamic.short_daN": short}


def computed() -> dict[str, float]:
    """The right values."""
    parts, (length, diameter, bore) = shear.rotating_parts(), inertia.SLEEVE
    solid, core = _row(length, diameter), _row(length, bore)
    settings = (
        shear.synchroniser(cut, given.KNIFE_RADIUS, given.STRIP_SPEED) for cut in (given.SHORTEST, given.LONGEST)
    )
    values = {
        "sleeve.length": length,
        "sleeve.diameter": diameter,
        "sleeve.solid_weight": solid["P"],
        "sleeve.solid": solid["I"],
        "sleeve.bore_weight": core["P"],
        "sleeve.bore": core["I"],
        "sleeve.inertia": parts.sleeve,
        "inertia.upper": parts.upper,
        "inertia.lower": parts.lower,
        "inertia.slides": parts.slides,
        "inertia.total": parts.total,
    }
    return _tables() | values | _torques(*(parts.total * setting.peak_acceleration for setting in settings))


def replayed() -> dict[str, float]:
    """Every cylinder's inertia doubled, one length taken as 0.15 m, and the sleeve's bore added."""
    parts, (length, diameter, bore) = shear.rotating_parts(), inertia.SLEEVE
    cells = {f"lower_table.1.{column}": _row(0.15, 0.06)[column] for column in ("d2l", "P", "Pd2", "I")}
    doubled = {key: 2 * value for key, value in (_tables() | cells).items() if key.endswith(".I")}
    solid, core = (2 * shear.cylinder(length, size).inertia for size in (diameter, bore))
    values = {"sleeve.solid": solid, "sleeve.bore": core, "sleeve.inertia": solid + core}
    values |= {"inertia.upper": 2 * parts.upper, "inertia.lower": 2 * parts.lower}
    return cells | doubled | values | _torques(given.PRINTED_INERTIA * 1581.12, given.PRINTED_INERTIA * 637.56)
