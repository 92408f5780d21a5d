"""Trains on the plant's track, the trackside that speaks to their units, and those who drive them."""
