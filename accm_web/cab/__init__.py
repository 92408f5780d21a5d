"""The driver's cab."""
