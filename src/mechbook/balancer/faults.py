"""Whether a wire can wrap an envelope, and over which angles it cannot."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from mechbook.balancer.envelope import Contact
from mechbook.units import deg, write

Survey = Sequence[tuple[float, Contact | str]]
"""Angles through the range, each with its contact or the kind of fault that leaves none."""

PROBLEMS = {
    "concave": "the cam is concave, and a taut wire would bridge it",
    "reach": "the lever arm would reach beyond the anchor",
    "slack": "the spring is slack, so the lever arm would be infinite",
    "swing": "the lever arm changes so fast that the wire finds no point to touch",
}

_FLAT = 1e-7  # a radius of curvature within this share of the cam's size counts as zero


@dataclass(frozen=True)
class Fault:
    """A range of the shaft's angle in which the cam cannot work.

    Attributes:
        kind: ``"concave"``; ``"reach"``, for a lever arm beyond the anchor; or ``"swing"``, for one that changes
            too fast.
        start: Where it begins.
        stop: Where it ends.
    """

    kind: str
    start: float
    stop: float

    def __str__(self) -> str:
        start, stop = (write(round(angle / deg, 1)) for angle in (self.start, self.stop))
        return (f"At {start}°" if start == stop else f"From {start}° to {stop}°") + f" {PROBLEMS[self.kind]}."


def _noise(survey: Survey) -> float:
    arms = sorted(abs(contact.lever_arm) for _, contact in survey if isinstance(contact, Contact))
    return _FLAT * arms[len(arms) // 2] if arms else 0.0


def _kind(contact: Contact | str, noise: float) -> str:
    return contact if isinstance(contact, str) else "concave" if contact.curvature_radius < -noise else ""


def _sticks_out(one: Contact, other: Contact, noise: float) -> bool:
    """Whether one contact lies outside the other's wire. A kink or a step in the moment shows only this way."""
    turn = other.normal - one.normal
    return one.lever_arm * math.cos(turn) + one.offset * math.sin(turn) > other.lever_arm + noise


def _edges(kind_at: Callable[[float], str], low: float, high: float) -> Iterator[tuple[float, str]]:
    """Each angle between two samples at which the kind changes, with the new kind."""
    while (kind := kind_at(low)) != kind_at(high):
        inside, outside = low, high
        for _ in range(30):
            middle = (inside + outside) / 2
            inside, outside = (middle, outside) if kind_at(middle) == kind else (inside, middle)
        yield outside if kind else inside, kind_at(outside)  # a sound stretch keeps only sound angles
        low = outside


def _steps(survey: Survey, noise: float) -> Iterator[tuple[float, float, str, bool]]:
    """Each pair of neighbours: their angles, the kind of fault at the first, and whether the second's differs."""
    judged = [(angle, contact, _kind(contact, noise)) for angle, contact in survey]
    for (low, before, kind), (high, after, next_kind) in pairwise(judged):
        changes = kind != next_kind
        sound = isinstance(before, Contact) and isinstance(after, Contact) and not (kind or changes)
        if sound and (_sticks_out(before, after, noise) or _sticks_out(after, before, noise)):  # type: ignore[arg-type]
            kind = "concave"
        yield low, high, kind, changes


def is_sound(survey: Survey) -> bool:
    """Whether there is no fault at all."""
    return not any(kind or changes for _, _, kind, changes in _steps(survey, _noise(survey)))


def find_faults(survey: Survey, touch: Callable[[float], Contact | str]) -> tuple[Fault, ...]:
    """The faults that the survey shows, in order, with their ends found by bisection."""
    noise = _noise(survey)
    marks: list[tuple[float, str]] = []  # where each kind, or none, begins
    for low, high, kind, changes in _steps(survey, noise):
        if not marks or marks[-1][1] != kind:
            marks.append((low, kind))
        if changes:
            marks += _edges(lambda angle: _kind(touch(angle), noise), low, high)
    first, last = survey[0][0], survey[-1][0]
    sliver = 1e-5 * (last - first)  # where the moment is zero so is the radius, and that is no usable stretch
    return tuple(
        Fault(kind, first if start < first + sliver else start, last if stop > last - sliver else stop)
        for (start, kind), (stop, _) in pairwise([*marks, (last, "")])
        if kind
    )


def crosses_itself(survey: Survey) -> bool:
    """Whether a sound cam winds so far that it would lie in the plane of its own wire twice."""
    contacts = [contact for _, contact in [*survey[::4], survey[-1]] if isinstance(contact, Contact)]
    turn, noise = contacts[-1].normal - contacts[0].normal, _noise(survey)
    return turn > math.tau or (turn > math.pi and any(_sticks_out(a, b, noise) for a in contacts for b in contacts))
