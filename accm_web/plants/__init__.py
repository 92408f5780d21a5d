"""Plants that users bring."""
