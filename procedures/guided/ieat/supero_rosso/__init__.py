"""IEAT 26.5: passing a signal that will not clear."""
