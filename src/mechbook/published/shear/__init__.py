"""Benkoussas's thesis on a drum flying shear."""
