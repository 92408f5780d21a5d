"""Signed statements about journals, and the files outside the database that hold them."""

import os
from datetime import datetime
from pathlib import Path
from typing import TypeVar

import msgspec
from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey
from msgspec import Struct
from msgspec.structs import replace

from accm_web.evidence.keys import checkpoint_folder

FORMAT = 1


class Statement(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """The signature covers the compact JSON of the statement, keys sorted, with `signature` empty."""

    format: int = FORMAT
    time: datetime
    signature: str = ""

    def message(self) -> bytes:
        return msgspec.json.encode(replace(self, signature=""), order="sorted")

    def signed_by(self, key: Ed25519PublicKey | None) -> bool:
        try:
            if key:
                key.verify(bytes.fromhex(self.signature), self.message())
        except (InvalidSignature, ValueError):
            return False
        return key is not None

    def line(self) -> bytes:
        return msgspec.json.encode(self, order="sorted") + b"\n"


class Checkpoint(Statement, frozen=True, kw_only=True, tag="checkpoint"):
    """At `time`, this journal had `size` entries, the last with the hash `head`."""

    journal: str
    size: int
    head: str
    previous: int  # the size at the checkpoint before, so that one cannot be dropped unnoticed


class Manifest(Statement, frozen=True, kw_only=True, tag="export"):
    """The last line of an export. Without it, whole journals or their ends could be left out."""

    journals: dict[str, int]  # the size of each


AnyStatement = TypeVar("AnyStatement", bound=Statement)
_decoder: msgspec.json.Decoder[Checkpoint | Manifest] = msgspec.json.Decoder(Checkpoint | Manifest)


def sign(statement: AnyStatement, key: Ed25519PrivateKey) -> AnyStatement:
    return replace(statement, signature=key.sign(statement.message()).hex())


def parse(line: bytes) -> Checkpoint | Manifest | None:
    try:
        return _decoder.decode(line)
    except (ValueError, RecursionError):
        return None


def _path(journal: str) -> Path:
    return checkpoint_folder() / f"{journal}.jsonl"


def anchored_journals() -> list[str]:
    return sorted(path.stem for path in checkpoint_folder().glob("*.jsonl"))


def stored_lines(journal: str) -> list[bytes]:
    """A journal's checkpoints as written. A last line that a crash cut short is not one of them."""
    try:
        lines = _path(journal).read_bytes().splitlines(keepends=True)
    except FileNotFoundError:
        return []
    return [line for line in lines if line.endswith(b"\n")]


def stored(journal: str) -> list[Checkpoint | None]:
    """None stands for a line that is not a checkpoint."""
    statements = map(parse, stored_lines(journal))
    return [statement if isinstance(statement, Checkpoint) else None for statement in statements]


def append(checkpoint: Checkpoint) -> None:
    """To be called while holding the signing key."""
    checkpoint_folder().mkdir(exist_ok=True)
    whole = sum(map(len, stored_lines(checkpoint.journal)))
    with _path(checkpoint.journal).open("ab") as file:
        if file.tell() != whole:
            file.truncate(whole)
        file.write(checkpoint.line())
        file.flush()
        os.fsync(file.fileno())
