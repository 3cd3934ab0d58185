"""Reads a number as a person types it."""

import math
import re

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.ASCII | re.IGNORECASE)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}( \d{3})+([.,]\d*)?")
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")


def read_number(text: str) -> float:
    """The number in ``text``; ``ValueError`` carries a plain message if there is none, or a doubt.

    >>> [read_number(text) for text in (" 0,5 ", "1e3", "90 000", "− 2")]
    [0.5, 1000.0, 90000.0, -2.0]
    >>> read_number("1,500")
    Traceback (most recent call last):
    ValueError: 1,500 could mean 1500 or 1.500. Type one of those.
    """
    text = " ".join(text.replace("−", "-").split())
    if not text:
        raise ValueError("Type a number.")
    text = re.sub(r" ?([-+.,eE]) ?", r"\1", text)
    if _GROUPED.fullmatch(text):
        text = text.replace(" ", "")
    elif _EITHER.fullmatch(text):
        raise ValueError(f"{text} could mean {text.replace(',', '')} or {text.replace(',', '.')}. Type one of those.")
    if not _NUMBER.fullmatch(text := text.replace(",", ".")):
        raise ValueError("Type one number, such as 0.5, 0,5 or 1e3, with no unit and no thousands marks.")
    if not math.isfinite(number := float(text)):
        raise ValueError("That number is too large.")
    return number
