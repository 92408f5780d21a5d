"""Train and shunting movements, from the command to the release (ACCM 2, 5)."""
