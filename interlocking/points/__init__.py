"""Points: detection, throwing, power and keys (ACCM 7.1, 8.2, U4)."""
