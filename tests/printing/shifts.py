"""A shift whose journal a test writes directly, whatever procedure would have led there."""

from msgspec.structs import replace

from accm_web.accounts.models import User
from accm_web.printing.kinds import KINDS, Kind
from accm_web.shifts import service
from interlocking.plant import library
from procedures.actions import Actor, Begin, Outcome, ReadBack
from tests.printing.samples import ORDER

POSTS = ("dm:borgo", "dm:valle", "driver:9514", "driver:9514 bis", "dco", "am", "instructor", "auditor")


def open_shift(name="Turno di prova"):
    seats = []
    for post in POSTS:
        role, _, place = post.partition(":")
        user, _ = User.objects.get_or_create(
            username=post, defaults={"name": f"Agente {post}", "roles": [role]}
        )
        seats.append((user, role, place))
    return service.create_shift(name, library.source("reference-av"), seats=seats)


def seat_of(shift, post):
    return shift.seats.get(user__username=post)


def journal(shift, *communications, action=None):
    with service.locked(shift):
        outcome = Outcome(communications=list(communications))
        world = service.load(shift)[1]
        return service.record(shift, Actor("dm", "Agente", "borgo"), action or ReadBack(1), outcome, world)


def send(shift, sent=ORDER):
    unanswered = replace(sent.receiver, name="", number="")
    waiting = replace(sent, status="sent", acknowledged_at=None, receiver=unanswered)
    return journal(shift, waiting, action=Begin(sent.procedure))


def exchange(shift, sent=ORDER):
    """Send a communication and read it back. Returns the entry of the read-back."""
    send(shift, sent)
    return journal(shift, sent)


def render_with(monkeypatch, render=lambda document, progress: b"%PDF-" + str(document.pk).encode()):
    """For tests about what happens to a PDF rather than about what it says."""
    for name, kind in list(KINDS.items()):
        monkeypatch.setitem(KINDS, name, Kind(render, kind.readers, kind.queue))
