"""Walk a journal's hash chain and hold it against its checkpoints. It needs no database.

This is the inner loop of verification, so it decodes only the few fields that it compares.
"""

from collections.abc import Callable, Iterable, Sequence
from datetime import datetime
from typing import Any

import msgspec
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey
from msgspec import Raw, Struct

from accm_web.evidence.checkpoints import Checkpoint
from accm_web.evidence.verdicts import Flaw, Verdict
from accm_web.journal.chain import link
from procedures.actions import Actor


class ActionHead(Struct, gc=False):
    type: str


class EntryHead(Struct, gc=False):
    """The outline of a `journal.record.Record`."""

    shift: str
    number: int
    at: datetime
    time: float
    actor: Actor
    action: ActionHead
    unmet: Raw = Raw()
    warnings: Raw = Raw()
    communications: tuple[Raw, ...] = ()
    snapshot: str = ""


Row = Sequence[Any]  # the stored hash, the body as bytes, then whatever else the reader wants to check
_decode = msgspec.json.Decoder(EntryHead).decode


class Chain:
    """A journal as far as it has been walked. The walk ends at its first flaw."""

    def __init__(self, journal: str, checkpoints: Sequence[Checkpoint | None], size: int = 0, head: str = ""):
        self.journal, self.checkpoints = journal, checkpoints
        self.size, self.head = self.start = size, head
        self.flaw: Flaw | None = None
        self._heads = {checkpoint.size: "" for checkpoint in checkpoints if checkpoint}

    def walk(self, rows: Iterable[Row], visit: Callable[[EntryHead, Row], None] | None = None) -> None:
        if self.flaw:
            return
        for row in rows:
            number = self.size + 1
            try:
                entry = _decode(row[1])
            except (ValueError, TypeError, RecursionError):
                self.flaw = Flaw(number, "unreadable")
                return
            if entry.number != number or entry.shift != self.journal:
                self.flaw = Flaw(number, "out-of-place")
                return
            if link(self.head, row[1]) != row[0]:
                self.flaw = Flaw(number, "altered")
                return
            self.size, self.head = number, row[0]
            if number in self._heads:
                self._heads[number] = self.head
            if visit:
                visit(entry, row)

    def join(self, following: "Chain") -> bool:
        """Go on with a stretch that was walked apart, unless it does not start where this one ends."""
        if self.flaw or following.start != (self.size, self.head):
            return False
        self.size, self.head, self.flaw = following.size, following.head, following.flaw
        self._heads |= {size: head for size, head in following._heads.items() if head}
        return True

    def verdict(self, key: Ed25519PublicKey | None) -> Verdict:
        verdict = Verdict(self.journal, size=self.size, flaws=[self.flaw] if self.flaw else [])
        for checkpoint in self.checkpoints:
            after = verdict.anchored + 1
            if not checkpoint or checkpoint.journal != self.journal or not checkpoint.signed_by(key):
                verdict.flaws.append(Flaw(after, "bad-checkpoint"))
            elif checkpoint.previous != verdict.anchored:
                verdict.flaws.append(Flaw(after, "missing-checkpoint", str(checkpoint.previous)))
            elif checkpoint.size > self.size:
                if not self.flaw:
                    verdict.flaws.append(Flaw.shortfall(self.size, max(self._heads)))
            elif self._heads[checkpoint.size] != checkpoint.head:
                verdict.flaws.append(Flaw(after, "rewritten", str(checkpoint.size)))
            else:
                verdict.anchored, verdict.anchored_at = checkpoint.size, checkpoint.time
                continue
            break
        return verdict
