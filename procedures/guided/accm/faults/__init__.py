"""ACCM 5.4 and 7: a failed point or track circuit, and a route that will not release."""
