"""The registers that a seat may have printed. One list gives both the buttons and the check."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from accm_web.journal.models import Subject
from accm_web.printing import documents
from accm_web.printing.kinds import REVIEWERS, may_read
from accm_web.printing.models import Document
from accm_web.shifts.live import Scene
from accm_web.ui.wording import say
from procedures import posts


class Offer(NamedTuple):
    kind: str
    subject: str
    title: str  # in Italian, as it is stored
    label: str

    @property
    def name(self) -> str:
        return f"{self.kind}:{self.subject}"


def offers(scene: Scene) -> list[Offer]:
    shift, actor = scene.shift, scene.actor
    found = [Offer(documents.M125A, "", "M125a", _("Faults and interventions (M125a)"))]
    for post in _posts(scene):
        title = posts.title(scene.plant, post)
        label = _("Communications: %(post)s") % {"post": say(title)}
        found.append(Offer(documents.POST_REGISTER, post, f"Registro delle comunicazioni, {title.it}", label))
    for train in _trains(scene):
        label = _("Logbook: train %(train)s") % {"train": train}
        found.append(Offer(documents.LOGBOOK, train, f"Libro di bordo, treno {train}", label))
    return [
        offer
        for offer in found
        if may_read(actor, Document(shift=shift, kind=offer.kind, subject=offer.subject))
    ]


def _posts(scene: Scene) -> list[str]:
    if scene.role not in REVIEWERS:
        return [scene.actor.post]
    ends = scene.shift.communications.order_by().values_list("sender", "receiver").distinct()
    return sorted({post for pair in ends for post in pair})


def _trains(scene: Scene) -> list[str]:
    """Those that the journal knows, whether or not they are still on the line."""
    if scene.role == "driver" and scene.place:
        return [scene.place]
    if scene.role not in ("driver", *REVIEWERS):
        return []
    named = Subject.objects.filter(shift=scene.shift, kind=Subject.Kind.TRAIN)
    return list(named.order_by("value").values_list("value", flat=True).distinct())
