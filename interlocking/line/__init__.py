"""The line between two PdS: block, regimes, sequence check, crossings and junctions."""
