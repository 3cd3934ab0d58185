"""The chapters' figures, in a module or package for each part.

Sketches and plain curves are :mod:`mechbook.drawing` panels, which the explorers share. Annotated charts and
stacked axes are matplotlib figures, begun with :func:`mechbook.figures.graphs.graph`.
"""
