"""Scenario files: scripted actions and what must then hold.

`reader` turns a file into the typed steps of `model`, refusing anything it does not know;
`player` plays them on a plant (`plant_stage`) or on the on-board bench (`bench_stage`).
"""
