"""IEAT 5.3.4, 21.9, 21.11: unusual departures and arrivals."""
