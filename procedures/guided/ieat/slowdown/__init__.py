"""IEAT 26.8.4: a slowdown that the unit may not be managing."""
