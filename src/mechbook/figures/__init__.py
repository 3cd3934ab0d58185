"""The chapters' figures, in a module or package for each part.

Graphs are matplotlib figures begun with :func:`mechbook.figures.graphs.graph`; sketches of machines are
:class:`mechbook.drawing.Sketch` objects, which the explorers share.
"""
