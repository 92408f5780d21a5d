"""Procedures of the high-speed line."""
