"""The error that every model raises for impossible input."""

from collections.abc import Callable

__all__ = ["InputError"]


def _plain(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.6g}"
    if isinstance(value, int) and abs(value) > 10**30:
        return "a number of more than 30 digits"
    text = getattr(value, "__name__", None) or repr(value)
    return text if len(text) <= 60 else text[:57] + "..."


class InputError(ValueError):
    """Impossible input. The message names the argument, its value and the bound it breaks.

    Args:
        argument: The keyword of the offending argument.
        value: What was given for it.
        problem: The rest of the sentence. ``{bound}`` in it stands for ``bound``.
        bound: The limit, in the argument's own SI unit, so that an explorer can restate it in the
            unit of its field.

    >>> print(InputError("width", 0.3, "must be at most {bound}, the wheel's width", 0.25))
    width = 0.3: must be at most 0.25, the wheel's width
    """

    def __init__(self, argument: str, value: object, problem: str, bound: float | None = None) -> None:
        super().__init__(argument, value, problem, bound)
        self.argument, self.value, self.problem, self.bound = argument, value, problem, bound

    def reason(self, show: Callable[[float], str] = _plain) -> str:
        """The problem, with its bound written by ``show``."""
        return self.problem if self.bound is None else self.problem.replace("{bound}", show(self.bound))

    def __str__(self) -> str:
        return f"{self.argument} = {_plain(self.value)}: {self.reason()}"
