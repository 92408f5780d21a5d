"""Sign checkpoints: regularly, at the close of a shift, and at each export."""

import logging
from typing import Any

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey
from django.db import transaction
from django.utils import timezone

from accm_web.evidence import checkpoints
from accm_web.evidence.chain import Chain
from accm_web.evidence.checkpoints import Checkpoint
from accm_web.evidence.keys import EvidenceError, signing_key
from accm_web.evidence.rows import entry_rows
from accm_web.shifts.models import Shift

logger = logging.getLogger(__name__)


class DoesNotExtend(EvidenceError):
    """The journal is not a continuation of what was last signed."""

    def __init__(self, shift: Shift, why: object) -> None:
        super().__init__(f"Shift {shift.pk} was not signed: {why}. Run `accm journal verify`.")


def anchor(shift: Shift) -> Checkpoint | None:
    """Sign the journal as it stands, if it has grown, and return its last checkpoint.

    Call it outside any transaction: an entry that is signed and then rolled back looks like a cut tail.
    """
    journal = str(shift.uid)
    with signing_key() as key:
        last = _last_checkpoint(shift, key.public_key())
        signed, head = (last.size, last.head) if last else (0, "")
        chain = Chain(journal, (), signed, head)
        chain.walk(entry_rows(shift, after=signed))
        if chain.flaw:
            raise DoesNotExtend(shift, chain.flaw)
        if chain.size > signed:
            unsigned = Checkpoint(
                journal=journal, size=chain.size, head=chain.head, previous=signed, time=timezone.now()
            )
            last = checkpoints.sign(unsigned, key)
            checkpoints.append(last)
        return last


def _last_checkpoint(shift: Shift, key: Ed25519PublicKey) -> Checkpoint | None:
    """It must be sound, and its entry still the one that was signed."""
    lines = checkpoints.stored_lines(str(shift.uid))
    if not lines:
        return None
    last = checkpoints.parse(lines[-1])
    if not isinstance(last, Checkpoint) or last.journal != str(shift.uid) or not last.signed_by(key):
        raise DoesNotExtend(shift, "its last checkpoint is damaged")
    if not shift.entries.filter(number=last.size, hash=last.head).exists():
        raise DoesNotExtend(shift, f"entry {last.size} is not the one that was last signed")
    return last


def try_anchor(shift: Shift) -> bool:
    """For callers with nobody to tell: a shift goes on even if it cannot be signed."""
    try:
        anchor(shift)
    except (EvidenceError, OSError) as error:
        logger.error("%s", error)
        return False
    return True


class Rounds:
    """The regular signing. It remembers the heads it has signed, to pass over idle shifts."""

    def __init__(self) -> None:
        self._signed: dict[int, str] = {}

    def __call__(self) -> None:
        for shift in list(Shift.objects.only("uid", "head")):
            if self._signed.get(shift.pk) != shift.head and try_anchor(shift):
                self._signed[shift.pk] = shift.head


def anchor_when_closed(shift: Shift, **_: Any) -> None:
    """Receives `journalled`: the closing entry is signed at once, and so is any later note."""
    if shift.closed:
        transaction.on_commit(lambda: try_anchor(shift))
