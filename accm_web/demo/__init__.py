"""The demo: ready-made shifts, and entering them with one click."""
