"""A line described as data, and the tables derived from it."""
