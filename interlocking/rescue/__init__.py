"""Rescue functions aimed at one element, for one movement (ACCM 4.2, 7, S1-S11)."""
