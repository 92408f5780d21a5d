"""IEAT 26.2, 26.4, 26.10 and their twins in 45: faults of the equipment on board."""
