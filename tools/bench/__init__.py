"""The benchmark: ``python -m tools.bench [GROUP ...]``. Each figure is a ratio of two things timed in one run."""

import time
from collections.abc import Callable, Sequence
from typing import NamedTuple


class Figure(NamedTuple):
    """A measurement, the greatest value that meets its target, and the raw numbers behind it."""

    name: str
    value: float
    target: float
    detail: str


def best_times(*tasks: Callable[[], object], rounds: int = 9) -> list[float]:
    """Each task's shortest time in seconds. They take turns, so that a busy moment falls on all alike."""
    best = [float("inf")] * len(tasks)
    for _ in range(rounds):
        for i, task in enumerate(tasks):
            started = time.perf_counter()
            task()
            best[i] = min(best[i], time.perf_counter() - started)
    return best


def ratio(name: str, times: Sequence[float], target: float) -> Figure:
    """A figure from two times in seconds."""
    ours, theirs = times
    unit, scale = ("s", 1) if ours >= 1 else ("ms", 1000)
    return Figure(name, ours / theirs, target, f"{scale * ours:.3g} {unit} / {scale * theirs:.3g} {unit}")
