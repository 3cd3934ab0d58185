"""What a page's output cannot tell the build, written aside for it: the values behind each drawing and explorer.

The build names a file in the environment, and pins what is written there. For everyone else, nothing is written.
"""

import json
import math
import os
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

VARIABLE = "MECHBOOK_JOURNAL"
"""The environment variable that holds the journal's path."""

TOLERANCE = 2e-6
"""The share of its size by which a pinned value may move, so that another processor or Python still meets it."""

HELD = "data-held"
"""Marks what a page's pins leave out, because the ledger or the journal holds it, or because it is only typed text."""

_IN_A_BROWSER = sys.platform == "emscripten"  # no build is, and asking the environment would slow every slider
_headings: list[str] = []


def is_open() -> bool:
    """Whether a build is listening."""
    return not _IN_A_BROWSER and VARIABLE in os.environ


def _append(entry: dict[str, object]) -> None:
    with open(os.environ[VARIABLE], "a", encoding="utf-8") as file:
        file.write(json.dumps(entry) + "\n")


@contextmanager
def under(heading: str) -> Iterator[None]:
    """File what is noted meanwhile under a heading, inside any that is already open."""
    _headings.append(re.sub(r"\d+(?:[.\u202f]\d+)*", "#", heading) if _headings else heading)
    try:
        yield
    finally:
        _headings.pop()


@contextmanager
def drawing(description: str) -> Iterator[None]:
    """File what is noted meanwhile under a drawing. Any numbers in its description are noted too."""
    with under("Drawing"), under(description):
        if re.search(r"\d", description):
            note("description", description)
        yield


def note(label: str, text: str) -> None:
    """Note words and numbers as the reader sees them."""
    if text:
        _append({"section": ": ".join(_headings), "label": label, "text": text})


def note_tie(below: str, above: str) -> None:
    """Note that a number lay so near halfway between two roundings that either may be written elsewhere."""
    if below != above:
        _append({"tie": [below, above]})


def note_failure(words: str, message: str) -> None:
    """Note a false claim or a wrong step, in place of raising an error. The build fails, and shows what moved as well.

    ``words`` are some that the page shows at that place.
    """
    _append({"words": words, "failure": message})


def note_series(label: str, values: Iterable[float], size: float) -> None:
    """Note a curve's coordinates in one line, which changes if any one of them moves by a visible share of ``size``."""
    given = [float(value) for value in values]
    finite = [value for value in given if math.isfinite(value)]
    if not finite:
        note(label, f"{len(given)} gaps" if given else "")
        return
    tolerance = TOLERANCE * (size or 1.0)
    decimals = 1 - math.floor(math.log10(tolerance))

    def written(value: float) -> str:
        return f"{round(value, decimals) + 0.0:.9g}"

    if len(given) <= 4:
        summary = ", ".join(written(value) for value in given)
    else:
        weighted = (_weight(place) * value for place, value in enumerate(given) if math.isfinite(value))
        mean, checksum = math.fsum(finite) / len(finite), math.fsum(weighted) / math.sqrt(len(finite))
        summary = f"{len(finite)} values from {written(min(finite))} to {written(max(finite))}"
        summary += f", mean {written(mean)}, checksum {written(checksum)}"
    note(label, f"{summary} ± {tolerance:.0e}")


def _weight(place: int) -> float:
    """Between 0.5 and 1 in size, of either sign, and with no pattern that a curve could share."""
    scrambled = (place + 1) ** 2 * 7919 % 1009
    return (0.5 + scrambled / 2018) * (1 if scrambled % 2 else -1)
