"""Procedures of both railways."""
