"""Figures for the flying-shear part."""
