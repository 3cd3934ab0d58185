"""Recomputes Lombardi's paper."""

from dataclasses import replace
from typing import Any

from mechbook import bandsaw, beams
from mechbook.published.bandsaw import example as given
from mechbook.published.bandsaw.formulas import FORMULAS

_ROWS = ("0", "0.1", "0.2", "0.5", "1.0", "1.5", "2.0", "2.5", "3.0", "4.0", "5.0", "10.0", "20.0")
_ENDLESS = 1e12  # stands for pa = ∞


def _table() -> dict[str, float]:
    values: dict[str, float] = {}
    for row, number in [(row, float(row)) for row in _ROWS] + [("infinite", _ENDLESS)]:
        cells = vars(beams.tie_rotations(1, 1, number**2, 0.5)) | vars(bandsaw.gammas(number))
        values |= {f"table.{row}.{name}": value for name, value in cells.items() if not name.startswith("beta")}
    return values


def _on_steepest_cone(tension: float) -> bandsaw.Blade:
    """On a plain cone as steep as the steepest that the paper reads from its Fig. 7."""
    cone = bandsaw.from_function(given.WHEEL_WIDTH, lambda x: given.STEEPEST_CONE * x)
    return bandsaw.hold(replace(given.GUILLET, upper=cone, tension=tension), position=0)


def _example() -> dict[str, float]:
    saw, slack = given.GUILLET, replace(given.GUILLET, tension=0)
    number, steepest = saw.tension_number, _on_steepest_cone(0)
    start, tested = bandsaw.gammas(0), bandsaw.gammas(number)
    difference = slack.rotations.alpha_1 - slack.rotations.alpha_2
    return {
        "tension.divisor": saw.tension / number**2,
        "tension.force": given.TEST_STRESS * saw.area,
        "tension.number": number,
        "offset.cone_in_words": steepest.upper_cone,
        "offset.factor": difference * saw.bending_stiffness / saw.centre_distance,
        "offset.greatest": steepest.offset,
        "offset.fall": 1 - _on_steepest_cone(saw.tension).offset / steepest.offset,
        "fit.gamma_1": tested.gamma_1,
        "fit.gamma_2_start": start.gamma_2,
        "fit.gamma_2_growth": (tested.gamma_2 - start.gamma_2) / number**2,
        "fit.gamma_3_start": start.gamma_3,
        "fit.gamma_3_growth": (tested.gamma_3 - start.gamma_3) / number**2,
    }


def computed() -> dict[str, Any]:
    """Every record's right value."""
    return _table() | _example() | FORMULAS


def replayed() -> dict[str, float]:
    """The coefficients of two rows of Table I, worked from the rotations as those rows print them."""
    alpha_p, alpha_m, alpha_1, alpha_2 = 0.05660, 0.04048, 0.3130, 0.1499
    return {
        "table.1.0.gamma_1": alpha_m / alpha_p * (alpha_1 + alpha_2) / (alpha_1 - alpha_2),
        "table.1.0.gamma_2": (alpha_1 + alpha_2) / alpha_p,
        "table.20.0.gamma_2": (0.0475 + 0.0025) / 0.001245,
        "table.20.0.gamma_3": 1 / 0.001245,
    }
