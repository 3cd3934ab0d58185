"""Anglès d'Auriac's paper on the Galle chain."""
