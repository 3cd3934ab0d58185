"""Bolle's article on balancing an embroidery frame with a spring."""
