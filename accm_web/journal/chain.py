"""Each entry's hash covers the one before it, so no entry changes without breaking all that follow."""

from hashlib import sha256


def link(previous: str, body: str | bytes) -> str:
    """The hash of an entry. `previous` is empty for the first of a shift."""
    return sha256(previous.encode() + (body.encode() if isinstance(body, str) else body)).hexdigest()
