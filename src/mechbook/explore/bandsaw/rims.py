"""The choice of a rim, which the explorers share: a named shape, or the reader's own readings."""

from functools import lru_cache

from mechbook import bandsaw
from mechbook.bandsaw.profiles import MEASURED, SHAPES
from mechbook.drawing import Axis
from mechbook.explore import Table, When
from mechbook.units import mm

Points = tuple[tuple[float, float], ...]

OPTIONS = (*SHAPES, MEASURED)
NAMED = When("shape", *SHAPES)
CENTRED = "A measured rim's outermost readings are its edges, and x = 0 is put midway between them."

_MADE_UP = (-50, 0), (-40, 0.18), (-30, 0.26), (-15, 0.3), (15, 0.3), (30, 0.26), (40, 0.18), (50, 0)  # in mm


def table(label: str) -> Table:
    """The field for a dial gauge's readings. It starts with made-up ones, of a rim whose top is worn flat."""
    example = tuple((x * mm, y * mm) for x, y in _MADE_UP)
    return Table("points", label, Axis("Across", mm), Axis("Height", mm), example, when=When("shape", MEASURED))


@lru_cache(maxsize=4)
def chosen(shape: str, wheel_width: float, crown_height: float, points: Points = ()) -> bandsaw.Profile:
    """The rim that the inputs describe, with its middle at x = 0."""
    if shape != MEASURED:
        return SHAPES[shape](wheel_width, crown_height)
    as_read = bandsaw.measured(points)
    middle = (as_read.back + as_read.front) / 2
    return bandsaw.measured([(x - middle, y) for x, y in points])
