"""Guided procedures: declarations in `accm`, `ieat` and `common`, and the one runner that serves them."""
