"""ACCM 11.4: using a point that is under repair, for one movement."""
