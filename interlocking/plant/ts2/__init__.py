"""Importing layouts drawn for the ts2 signalling simulator."""

from interlocking.plant.ts2.convert import Imported, convert

__all__ = ["Imported", "convert"]
