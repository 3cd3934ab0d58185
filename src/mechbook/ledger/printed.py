"""Reads a number as it was printed, keeping its precision."""

import math
import re
from dataclasses import dataclass

AS_GOOD_AS_INFINITE = 1e6
"""A printed ∞ is a limit. It is met by a value computed far enough along to exceed this."""


@dataclass(frozen=True)
class Printed:
    """A value, and one unit of its last printed digit."""

    value: float
    step: float

    def matches(self, number: float, share: float = 0.0) -> bool:
        """Whether ``number`` is within one step of the print, or within ``share`` of its own size."""
        if math.isinf(self.value):
            return number >= AS_GOOD_AS_INFINITE
        return math.isfinite(number) and abs(number - self.value) <= max(self.step * (1 + 1e-9), share * abs(number))


def read(text: str) -> Printed:
    """Read ``217``, ``-0.477``, ``4.81e-2``, ``1/3650``, ``57°20′``, ``7°49′8″`` or ``∞``.

    >>> read("0.480")
    Printed(value=0.48, step=0.001)
    >>> read("57°30′").value
    57.5
    """
    if text == "∞":
        return Printed(math.inf, 1.0)
    if found := re.fullmatch(r"-?\d+(?:\.(\d+))?(?:e(-?\d{1,2}))?", text):
        return Printed(float(text), 10.0 ** (int(found[2] or 0) - len(found[1] or "")))
    if found := re.fullmatch(r"1/([1-9]\d*)", text):
        return Printed(1 / int(found[1]), 1 / int(found[1]) ** 2)
    if found := re.fullmatch(r"(\d+)°(\d+)′(?:(\d+)″)?", text):
        degrees = int(found[1]) + int(found[2]) / 60 + int(found[3] or 0) / 3600
        return Printed(degrees, 1 / 3600 if found[3] else 1 / 60)
    raise ValueError(f"{text!r} is not a number such as 217, -0.477, 4.81e-2, 1/3650, 57°20′ or ∞")
