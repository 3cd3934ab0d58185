"""Figures for the flat-belt part."""
