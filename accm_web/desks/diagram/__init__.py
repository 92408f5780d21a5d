"""The QLv (quadro luminoso a video), drawn on the server from any plant.

`layout` works out once per plant where everything stands, `picture` reads a state into what must be
shown, and `svg` puts the two together. `trains` is a sheet of its own, laid over the first, so that a
moving train costs a screen a few hundred bytes.
"""
