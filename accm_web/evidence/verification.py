"""Verify the database. The audit page shows these verdicts with `evidence/verdict.html`."""

import multiprocessing
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from functools import partial

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey
from django.db import connection, connections

from accm_web.evidence import checkpoints
from accm_web.evidence.chain import Chain
from accm_web.evidence.checkpoints import Checkpoint
from accm_web.evidence.copies import Claims, Copies, shift_flaws
from accm_web.evidence.keys import own_public_key
from accm_web.evidence.rows import entry_rows
from accm_web.evidence.verdicts import Flaw, Verdict
from accm_web.shifts.models import Shift

STRETCH = 25_000  # entries that are walked apart from the others


def verify_shift(shift: Shift, key: Ed25519PublicKey | None = None, *, processes: int = 1) -> Verdict:
    """Check one shift, which may be running meanwhile. It takes no lock and writes nothing.

    `key` defaults to this site's; if that is lost or unreadable, `EvidenceError` is raised.
    More `processes` share a long journal. They are forked, so a caller with threads must not ask for them.
    """
    journal = str(shift.uid)
    # Whatever vouches for entries is read before them, so that it cannot be ahead of them.
    chain = Chain(journal, checkpoints.stored(journal))
    expected = Shift.objects.values_list("size", flat=True).get(pk=shift.pk)
    end = shift.entries.count()
    stretches = [(after, min(after + STRETCH, end)) for after in range(0, end, STRETCH)]
    claims, later = Claims(), Claims()
    with _mapper(min(processes, len(stretches))) as each:
        walked = each(partial(_walk, shift, chain.checkpoints), stretches)
        copies = Copies(shift)
        for following, its_claims in walked:
            if chain.join(following):
                claims.join(its_claims)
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


def _walk(
    shift: Shift, signed: Sequence[Checkpoint | None], stretch: tuple[int, int]
) -> tuple[Chain, Claims]:
    """It starts from a stored hash, which `Chain.join` holds against the end of the stretch before."""
    after, through = stretch
    head = shift.entries.filter(number=after).values_list("hash", flat=True).first() if after else ""
    chain, claims = Chain(str(shift.uid), signed, after, head or ""), Claims()
    chain.walk(entry_rows(shift, after, through), claims.note)
    return chain, claims


@contextmanager
def _mapper(processes: int) -> Iterator[Callable[..., Iterator[tuple[Chain, Claims]]]]:
    if processes <= 1 or connection.in_atomic_block:  # others cannot see into a transaction
        yield map
        return
    connections.close_all()  # or the children would share them
    with ProcessPoolExecutor(processes, multiprocessing.get_context("fork")) as pool:
        yield pool.map


def removed_shifts(key: Ed25519PublicKey | None = None) -> list[Verdict]:
    """Journals that have checkpoints but are no longer in the database. Quick enough for any page."""
    anchored = checkpoints.anchored_journals()
    present = {str(uid) for uid in Shift.objects.values_list("uid", flat=True)}
    gone = [Chain(journal, checkpoints.stored(journal)) for journal in anchored if journal not in present]
    return [chain.verdict(key or own_public_key()) for chain in gone if chain.checkpoints]


def verify_database(key: Ed25519PublicKey | None = None, *, processes: int = 1) -> Iterator[Verdict]:
    for shift in list(Shift.objects.only("uid", "name").order_by("pk")):
        yield verify_shift(shift, key, processes=processes)
    yield from removed_shifts(key)
