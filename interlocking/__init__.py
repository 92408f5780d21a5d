"""The ACCM: plants, routes, points, signals, block, rescue functions and exclusions."""
