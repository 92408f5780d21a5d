"""Review of the record."""
