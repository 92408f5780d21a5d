"""Signed checkpoints, exports and verification of the journal."""
