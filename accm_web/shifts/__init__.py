"""Running shifts: the one way through which state changes, the clock, and live screens."""
