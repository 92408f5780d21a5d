"""Exercises and classes."""
