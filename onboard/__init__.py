"""The on-board unit: modes, RSC, SCMT, SSC, Vigilante and speed supervision."""
