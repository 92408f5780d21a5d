"""The pages of the guided procedures and their communications."""
