"""The Ed25519 key that signs checkpoints. It lives in a file, never in the database."""

import fcntl
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey
from django.conf import settings

from interlocking.reading import ReadError, decode

LARGEST_KEY_FILE = 4096


class EvidenceError(Exception):
    """A key or a folder that cannot be used. The message says which, and what to do."""


def key_path() -> Path:
    return Path(settings.EVIDENCE_DIR, "signing-key.pem")


def checkpoint_folder() -> Path:
    return Path(settings.EVIDENCE_DIR, "checkpoints")


@contextmanager
def signing_key() -> Iterator[Ed25519PrivateKey]:
    """Hold the key, made on first use. One holder at a time, so that checkpoints cannot fork."""
    Path(settings.EVIDENCE_DIR).mkdir(mode=0o700, parents=True, exist_ok=True)
    with Path(settings.EVIDENCE_DIR, "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield _stored_key() or _new_key()


def own_public_key() -> Ed25519PublicKey | None:
    """This installation's, unless it has never signed."""
    key = _stored_key()
    return key.public_key() if key else None


def _stored_key() -> Ed25519PrivateKey | None:
    path = key_path()
    if not path.exists():
        if any(checkpoint_folder().glob("*.jsonl")):
            raise EvidenceError(f"There are checkpoints, but their signing key is gone. Restore {path}.")
        return None
    try:
        key = serialization.load_pem_private_key(path.read_bytes(), password=None)
    except (ValueError, TypeError, UnsupportedAlgorithm):
        key = None
    if not isinstance(key, Ed25519PrivateKey):
        raise EvidenceError(f"{path} is not an unencrypted Ed25519 private key. Restore it from a backup.")
    return key


def _new_key() -> Ed25519PrivateKey:
    key = Ed25519PrivateKey.generate()
    pem = key.private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    draft = key_path().with_suffix(".new")
    draft.touch(mode=0o600)
    with draft.open("wb") as file:
        file.write(pem)
        file.flush()
        os.fsync(file.fileno())
    draft.replace(key_path())
    return key


def to_pem(key: Ed25519PublicKey) -> str:
    return key.public_bytes(
        serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo
    ).decode()


def read_public_key(path: Path) -> Ed25519PublicKey:
    """From a file holding what `accm journal key` printed, however an editor or a shell saved it."""
    with path.open("rb") as file:
        content = file.read(LARGEST_KEY_FILE)
    try:
        lines = map(str.strip, decode(content).splitlines())
        key = serialization.load_pem_public_key("\n".join(lines).encode())
    except (ReadError, ValueError, UnsupportedAlgorithm):
        key = None
    if not isinstance(key, Ed25519PublicKey):
        raise EvidenceError(f"{path} is not an Ed25519 public key. `accm journal key` prints one.")
    return key
