"""Forms and registers as PDF."""
