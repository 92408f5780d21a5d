"""Importing layouts drawn for the ts2 signalling simulator."""

from interlocking.plant.ts2.convert import Imported, convert
from interlocking.plant.ts2.items import is_layout

__all__ = ["Imported", "convert", "is_layout"]
