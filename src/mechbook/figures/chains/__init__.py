"""Figures for the Galle chain."""
