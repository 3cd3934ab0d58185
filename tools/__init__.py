"""Commands for working on the book. Run each with ``python -m tools.NAME``."""
