"""Signal aspects, closures and the authority of the RBC (ACCM 5.2)."""
