"""Exercises: scenario files that a person plays from one seat, while the product plays the others.

`reader` and `library` give an `Exercise`. `progress` folds what has happened into the little that must
be remembered; from that and the world, `moves` lists what a sound crew would do next. The same list
gives the trainee a hint and gives `director` the empty seats' moves. `rehearsal` plays it all unattended.
"""
