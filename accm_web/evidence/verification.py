"""Verify the database. The audit page shows these verdicts with `evidence/verdict.html`."""

from collections.abc import Iterator

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey

from accm_web.evidence import checkpoints
from accm_web.evidence.chain import Chain
from accm_web.evidence.copies import Claims, Copies, shift_flaws
from accm_web.evidence.keys import own_public_key
from accm_web.evidence.rows import entry_rows
from accm_web.evidence.verdicts import Flaw, Verdict
from accm_web.shifts.models import Shift


def verify_shift(shift: Shift, key: Ed25519PublicKey | None = None) -> Verdict:
    """Check one shift, which may be running meanwhile. It takes no lock and writes nothing.

    `key` defaults to this site's; if that is lost or unreadable, `EvidenceError` is raised.
    """
    journal = str(shift.uid)
    # Whatever vouches for entries is read before them, so that it cannot be ahead of them.
    chain = Chain(journal, checkpoints.stored(journal))
    expected = Shift.objects.values_list("size", flat=True).get(pk=shift.pk)
    claims, later = Claims(), Claims()
    chain.walk(entry_rows(shift), claims.note)
    copies = Copies(shift)
    chain.walk(entry_rows(shift, after=chain.size), later.note)

    verdict = chain.verdict(key or own_public_key())
    verdict.name = shift.name
    if not verdict.flaws and chain.size < expected:
        verdict.flaws.append(Flaw.shortfall(chain.size, expected))
    if not verdict.flaws:  # a broken journal is no measure for its copies
        verdict.flaws = [*shift_flaws(shift), *claims.flaws, *later.flaws]
        verdict.flaws += sorted(copies.flaws(claims, later, chain.size))
        verdict.communications, verdict.documents = len(claims.communications), len(claims.documents)
    return verdict


def removed_shifts(key: Ed25519PublicKey | None = None) -> list[Verdict]:
    """Journals that have checkpoints but are no longer in the database. Quick enough for any page."""
    anchored = checkpoints.anchored_journals()
    present = {str(uid) for uid in Shift.objects.values_list("uid", flat=True)}
    gone = [Chain(journal, checkpoints.stored(journal)) for journal in anchored if journal not in present]
    return [chain.verdict(key or own_public_key()) for chain in gone if chain.checkpoints]


def verify_database(key: Ed25519PublicKey | None = None) -> Iterator[Verdict]:
    for shift in list(Shift.objects.only("uid", "name").order_by("pk")):
        yield verify_shift(shift, key)
    yield from removed_shifts(key)
