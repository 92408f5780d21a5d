"""ACCM 7.1.7 and 9: the power dips, a PdS is lost, or the PCM stops."""
