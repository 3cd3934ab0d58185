"""Explorers for the band saw."""

from mechbook.explore.bandsaw.parts import crown, tie
from mechbook.explore.bandsaw.whole import saw

__all__ = ["crown", "saw", "tie"]
