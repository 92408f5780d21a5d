"""Procedures of the conventional line."""
