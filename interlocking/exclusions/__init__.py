"""Exclusion of elements, zones and shunting areas (ACCM 4.3-4.11, ES, ESL, U1-U3)."""
