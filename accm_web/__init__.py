"""The site: it stores, shows and prints what the engines decide, and holds no railway rule."""

__version__ = "0.1.0"
