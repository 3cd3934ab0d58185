"""The flat-belt course."""
