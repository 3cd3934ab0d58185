"""A stepped beam on any number of rigid supports, solved exactly.

The beam is cut at every support, step and end of a load. On each piece the deflection is a quartic, which is
carried from one cut to the next. The moments over the supports come from the three-moment equation, with each
span's true flexibility in place of L/EI. That system is tridiagonal, so the cost grows with the number of pieces.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from mechbook.arrays import Real, is_array, math_for
from mechbook.checks import check_arrays, numbers, require, rows
from mechbook.errors import InputError

_SAME = 1e-9  # positions closer than this share of the beam's length are one position

State = tuple[Real, Real, Real, Real]
"""Shear, moment, slope and deflection."""


class _Piece(NamedTuple):
    start: float
    length: float
    flexibility: float  # 1/EI
    load: float  # per length
    force: float  # at its start


def _advance(state: State, h: Real, flexibility: Real, load: Real) -> State:
    """The state a distance ``h`` further along a uniform piece."""
    shear, moment, slope, deflection = state
    return (
        shear - load * h,
        moment + h * (shear - load * h / 2),
        slope + flexibility * h * (moment + h * (shear / 2 - load * h / 6)),
        deflection + h * (slope + flexibility * h * (moment / 2 + h * (shear / 6 - load * h / 24))),
    )


def _march(pieces: Sequence[_Piece], state: State, *, loaded: bool = True) -> list[State]:
    """The state just inside each piece, and then at the far end."""
    states = []
    for _, length, flexibility, load, force in pieces:
        states.append((state[0] - force * loaded, state[1], state[2], state[3]))
        state = _advance(states[-1], length, flexibility, load * loaded)
    return [*states, state]


@dataclass(frozen=True)
class ContinuousBeam:
    """A solved beam. Its four functions take a position, or an array of them, anywhere on the beam.

    Attributes:
        reactions: The supports' forces, up positive, in the order in which the supports were given.
        start: Where the beam begins.
        end: Where it ends.
    """

    reactions: tuple[float, ...]
    start: float
    end: float
    _starts: tuple[float, ...] = field(repr=False)
    _rows: tuple[tuple[float, ...], ...] = field(repr=False)

    def _state(self, x: Real) -> State:
        slack = _SAME * (self.end - self.start)
        check_arrays.between(self.start - slack, self.end + slack, x=x)
        row: Any
        if is_array(x):
            xp = math_for(x=x)
            row = xp.array(self._rows).T[:, xp.searchsorted(self._starts[1:], x, side="right")]
        else:
            row = self._rows[bisect_right(self._starts, x, lo=1) - 1]
        return _advance(row[3:], x - row[0], row[1], row[2])

    def shear(self, x: Real) -> Real:
        """The shear force, which is the slope of the moment. At a point force, the value just beyond it."""
        return self._state(x)[0]

    def moment(self, x: Real) -> Real:
        """The bending moment, sagging positive."""
        return self._state(x)[1]

    def slope(self, x: Real) -> Real:
        """The slope of the deflected beam, rising positive."""
        return self._state(x)[2]

    def deflection(self, x: Real) -> Real:
        """The deflection, up positive."""
        return self._state(x)[3]


def _checked_sections(sections: Any) -> list[tuple[float, ...]]:
    table = sorted(rows("sections", sections, 3))
    require(bool(table), "sections", sections, "must hold at least one (start, end, EI)")
    for section in table:
        require(section[1] - section[0] > 1e-30, "sections", section, "each must end after it starts")
        require(section[2] > 1e-30, "sections", section, "each must have a positive EI")
    for before, after in pairwise(table):
        if abs(after[0] - before[1]) > _SAME * (table[-1][1] - table[0][0]):
            fault = "leave a gap" if after[0] > before[1] else "overlap"
            raise InputError("sections", (before[:2], after[:2]), f"must meet end to end, but these two {fault}")
    return table


def _cut(
    cuts: list[float], sections: list[tuple[float, ...]], loads: list[tuple[float, ...]], forces: dict[float, float]
) -> list[_Piece]:
    changes = dict.fromkeys(cuts, 0.0)
    for start, end, load in loads:
        changes[start] += load
        changes[end] -= load
    steps = [section[0] for section in sections]
    return [
        _Piece(start, end - start, 1 / sections[bisect_right(steps, start) - 1][2], load, forces.get(start, 0.0))
        for (start, end), load in zip(pairwise(cuts), accumulate(changes.values()), strict=False)
    ]


class _Span:
    """The pieces between two supports. Its end slopes are linear in the two support moments."""

    def __init__(self, pieces: list[_Piece], length: float) -> None:
        self.pieces, self.length = pieces, length
        self._loaded = _march(pieces, (0, 0, 0, 0))[-1]
        by_moment, by_shear = (_march(pieces, state, loaded=False)[-1] for state in [(0, 1, 0, 0), (1, 0, 0, 0)])
        # How far the slope turns, and the far end rises: for the loads, for the left moment, for the right one.
        turn, rise = (
            (
                self._loaded[i] - by_shear[i] * self._loaded[1] / length,
                by_moment[i] - by_shear[i] / length,
                by_shear[i] / length,
            )
            for i in (2, 3)
        )
        self.left = [-value / length for value in rise]
        self.right = [slope + value for slope, value in zip(self.left, turn, strict=True)]

    def first_state(self, left: float, right: float) -> State:
        """The state at the left support, given the moments over both."""
        slope = self.left[0] + self.left[1] * left + self.left[2] * right
        return (right - left - self._loaded[1]) / self.length, left, slope, 0.0


def _support_moments(spans: list[_Span], first: float, last: float) -> list[float]:
    """Make the slope continuous over each inner support, by elimination forwards and substitution back."""
    sweep = [(first, 0.0)]  # each moment as a constant plus a multiple of the next
    for before, after in pairwise(spans):
        constant, multiple = sweep[-1]
        pivot = before.right[1] * multiple + before.right[2] - after.left[1]
        require(pivot > 0, "sections", pivot, "their stiffnesses are too unequal to solve")
        sweep.append(((after.left[0] - before.right[0] - before.right[1] * constant) / pivot, after.left[2] / pivot))
    return list(accumulate(reversed(sweep), lambda moment, row: row[0] + row[1] * moment, initial=last))[::-1]


def _solve(left: list[_Piece], spans: list[_Span], right: list[_Piece], tip_force: float) -> list[list[State]]:
    """The states along the left overhang, each span, and the right overhang. An overhang may be empty."""
    _, first, turn, drop = _march(left, (0, 0, 0, 0))[-1]
    lost, last, _, _ = _march(right, (0, 0, 0, 0))[-1]
    shear = tip_force - lost
    moments = _support_moments(spans, first, -last - shear * sum(piece.length for piece in right))
    inner = [_march(s.pieces, s.first_state(*ends)) for s, ends in zip(spans, pairwise(moments), strict=True)]
    slope = inner[0][0][2] - turn
    return [
        _march(left, (0, 0, slope, -drop - slope * sum(piece.length for piece in left))),
        *inner,
        _march(right, (shear, moments[-1], inner[-1][-1][2], 0)),
    ]


def continuous_beam(
    supports: Iterable[float],
    sections: Iterable[Sequence[float]],
    line_loads: Iterable[Sequence[float]] = (),
    point_loads: Iterable[Sequence[float]] = (),
) -> ContinuousBeam:
    """Solve a beam on two or more level, pinned supports. It may overhang either end.

    Any consistent units will do. Each list may hold up to 100 000 entries, in any order.

    Args:
        supports: Their positions.
        sections: Each ``(start, end, EI)``. They meet end to end, and give the beam its length.
        line_loads: Each ``(start, end, force per length)``, down positive. They may overlap.
        point_loads: Each ``(position, force)``, down positive.

    >>> beam = continuous_beam(supports=[0, 4, 8], sections=[(0, 8, 1.0)], line_loads=[(0, 8, 2.0)])
    >>> [round(force, 9) for force in beam.reactions]
    [3.0, 10.0, 3.0]
    >>> [round(f(2), 4) for f in (beam.shear, beam.moment, beam.slope, beam.deflection)]
    [-1.0, 2.0, 0.6667, -2.6667]
    """
    table = _checked_sections(sections)
    start, end = table[0][0], table[-1][1]
    slack = _SAME * (end - start)

    def on_beam(name: str, x: float) -> float:
        require(start - slack <= x <= end + slack, name, x, f"must lie on the beam, from {start:g} to {end:g}")
        return min(max(x, start), end)

    given = [on_beam("supports", x) for x in numbers("supports", supports)]
    places = sorted(given)
    require(len(places) >= 2, "supports", given, "must hold at least two, or the beam cannot stand")
    for before, after in pairwise(places):
        require(after - before > slack, "supports", after, "must not be given twice")
    loads = [(on_beam("line_loads", a), on_beam("line_loads", b), q) for a, b, q in rows("line_loads", line_loads, 3)]
    for load in loads:
        require(load[0] <= load[1], "line_loads", load, "each must end after it starts")
    forces: dict[float, float] = {}
    for position, force in rows("point_loads", point_loads, 2):
        position = on_beam("point_loads", position)
        forces[position] = forces.get(position, 0.0) + force

    cuts = sorted({end, *places, *forces, *(row[0] for row in table), *(x for load in loads for x in load[:2])})
    pieces = _cut(cuts, table, list(loads), forces)
    marks = [0, *(bisect_left(cuts, place) for place in places), len(pieces)]
    left, *inner, right = (pieces[a:b] for a, b in pairwise(marks))
    spans = [_Span(stretch, b - a) for stretch, (a, b) in zip(inner, pairwise(places), strict=True)]
    stretches = _solve(left, spans, right, forces.get(end, 0.0))

    # A reaction is the jump in shear at its support, plus any force that stands right on it.
    reactions = {
        place: after[0][0] - before[-1][0] + (forces.get(place, 0.0) if place < end else 0.0)
        for place, (before, after) in zip(places, pairwise(stretches), strict=True)
    }
    states = [state for stretch in stretches for state in stretch[:-1]]
    table = [(p.start, p.flexibility, p.load, *state) for p, state in zip(pieces, states, strict=True)]
    return ContinuousBeam(tuple(reactions[x] for x in given), start, end, tuple(cuts[:-1]), tuple(table))
