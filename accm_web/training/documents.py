from accm_web.printing import parts
from accm_web.printing.kinds import imprint, kind
from accm_web.printing.models import Document
from accm_web.printing.parts import Progress, Section
from accm_web.training.debrief import debrief

DEBRIEF = "debrief"


@kind(DEBRIEF, readers=lambda actor, document: actor.post == document.subject)
def printed_debrief(document: Document, progress: Progress) -> bytes:
    context = debrief(document.shift.attempt, document.entry)
    context |= {"title": document.title, "imprint": imprint(document)}
    return parts.render([Section("training/sheets/debrief.html", context, context["timeline"])], progress)
