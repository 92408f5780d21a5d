"""What goes wrong in the field and in the equipment, and how it comes back (ACCM 9)."""
