"""Lombardi's paper on the band saw."""
