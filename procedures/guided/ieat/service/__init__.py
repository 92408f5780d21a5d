"""IEAT 13, 19-24, 27 and their twins in 32-46: beginning and ending a service."""
