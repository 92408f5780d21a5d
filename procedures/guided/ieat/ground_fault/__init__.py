"""IEAT 26.8, 26.9, 26.11, 26.12 and 45.9: faults of the equipment on the ground."""
