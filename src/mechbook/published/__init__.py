"""What each source prints, and the code that recomputes it: one package a source.

Each has a module ``recompute`` whose two functions return SI values by record id: ``computed()`` is the right
physics, by calling the models, and ``replayed()`` repeats the source's known slips.
"""
