"""A throwaway site with real processes, for the trials of deployment. It talks to 127.0.0.1 alone."""
