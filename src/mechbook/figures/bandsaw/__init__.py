"""Figures for the band-saw part."""
