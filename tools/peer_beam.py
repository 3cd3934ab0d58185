"""Hands a beam to PyCBA, the independent solver that the tests and the benchmark compare with."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import pycba

Rows = Sequence[Sequence[float]]


def pycba_model(
    supports: Sequence[float], sections: Rows, line_loads: Rows, point_loads: Rows = ()
) -> tuple[list[float], list[Any]]:
    """The nodes, and the arguments of ``BeamAnalysis``, with one member between supports and steps."""
    nodes = sorted({*supports, *(x for section in sections for x in section[:2])})
    stiffnesses, loads = [], []
    for number, (left, right) in enumerate(pairwise(nodes), 1):
        stiffnesses.append(next(ei for start, end, ei in sections if start <= left < end))
        for start, end, load in line_loads:
            if (covered := min(end, right) - max(start, left)) > 0:
                loads.append([number, 3, load, max(start, left) - left, covered])
        loads += [
            [number, 2, force, x - left] for x, force in point_loads if left <= x < right or x == right == nodes[-1]
        ]
    restraints = [flag for node in nodes for flag in (-1 if node in supports else 0, 0)]
    return nodes, [[right - left for left, right in pairwise(nodes)], stiffnesses, restraints, loads]


def solve_with_pycba(**beam: Any) -> tuple[list[float], Any]:
    """The nodes, and PyCBA's results."""
    nodes, arguments = pycba_model(**beam)
    analysis = pycba.BeamAnalysis(*arguments)
    analysis.analyze()
    return nodes, analysis.beam_results
