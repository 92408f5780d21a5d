"""The forms and registers, and who may read each."""

from msgspec.structs import replace

from accm_web.printing import parts, readings, sheets
from accm_web.printing.celery import FORMS_QUEUE
from accm_web.printing.kinds import REVIEWERS, imprint, kind
from accm_web.printing.models import Document
from accm_web.printing.parts import Progress
from accm_web.shifts.service import plant_of
from procedures import posts, registers
from procedures.actions import Actor

FORM, M125A, POST_REGISTER, LOGBOOK = "form", "m125a", "post-register", "logbook"
M125A_READERS = (*posts.DISPATCHERS, *posts.MAINTAINERS, *REVIEWERS)


def _a_party(actor: Actor, document: Document) -> bool:
    row = document.shift.communications.get(number=document.subject)
    return actor.holds(row.sender) or actor.holds(row.receiver)


@kind(FORM, readers=_a_party, queue=FORMS_QUEUE)
def form(document: Document, progress: Progress) -> bytes:
    """Drawn from the entry that acknowledged it, whatever has become of the communication since."""
    rows = document.shift.communications
    row = rows.get(number=document.subject)
    sent = next(sent for sent in document.entry.record.communications if sent.id == row.number)
    sent = replace(sent, sent_at=row.sent_entry.at.timestamp(), acknowledged_at=document.entry.at.timestamp())
    voided = None
    if sent.voids and (earlier := rows.filter(number=sent.voids).first()):
        voided = replace(earlier.record, sent_at=earlier.sent_at.timestamp())
    return sheets.form(sent, plant_of(document.shift), imprint(document), voided)


@kind(M125A, readers=lambda actor, document: actor.role in M125A_READERS)
def m125a(document: Document, progress: Progress) -> bytes:
    lines = readings.fault_lines(document.shift, document.entry.number)
    return parts.render([sheets.m125a(lines, plant_of(document.shift), imprint(document))], progress)


@kind(POST_REGISTER, readers=lambda actor, document: actor.post == document.subject)
def post_register(document: Document, progress: Progress) -> bytes:
    everything = readings.communications(document.shift, document.entry.number)
    lines = list(registers.post_register(everything.values(), document.subject))
    numbers = {sent.id: sent.sender.number for sent in everything.values()}
    post = posts.title(plant_of(document.shift), document.subject).it
    return parts.render([sheets.post_register(lines, post, numbers, imprint(document))], progress)


@kind(LOGBOOK, readers=lambda actor, document: actor.holds(f"driver:{document.subject}"))
def logbook(document: Document, progress: Progress) -> bytes:
    lines = readings.logbook_lines(document.shift, document.subject, document.entry.number)
    section = sheets.logbook(lines, document.subject, plant_of(document.shift), imprint(document))
    return parts.render([section], progress)
