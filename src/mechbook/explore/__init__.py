"""Explorers: each is declared once, in the module named after its part, and runs in three places.

Left as the last line of a notebook cell, an explorer shows itself with ipywidgets. In a book build it draws
its default view, which the website then brings to life by running this same package in the browser.
"""

from mechbook.explore.engine.declaration import Choice, Explorer, Number, Outcome, Readout
from mechbook.explore.engine.registry import every, find

__all__ = ["Choice", "Explorer", "Number", "Outcome", "Readout", "every", "find"]
