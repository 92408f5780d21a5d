"""ACCM 6 and 10 to 12: works on the equipment, from the agreement to the hand-back."""
