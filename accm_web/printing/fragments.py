from django.core.paginator import Paginator
from django.db.models import F

from accm_web.printing import listing, readings
from accm_web.printing.documents import FORM, M125A_READERS
from accm_web.printing.kinds import may_read
from accm_web.printing.offers import offers
from accm_web.shifts.live import Scene, fragment

PAGE_SIZE = 25


def _number(scene: Scene) -> int:
    """The fragment's argument, which comes from the browser. No row has the number 0."""
    return int(scene.argument) if scene.argument.isdecimal() and len(scene.argument) < 19 else 0


@fragment("communications")
def communications(scene: Scene) -> str:
    """The argument is the page."""
    page = Paginator(listing.readable(scene.shift, scene.actor), PAGE_SIZE).get_page(_number(scene) or 1)
    return scene.render(
        "printing/communications.html", {"page": page, "listed": listing.with_forms(scene.shift, page)}
    )


@fragment("communication")
def communication(scene: Scene) -> str:
    """One communication as it now stands. The argument is its id."""
    rows = listing.readable(scene.shift, scene.actor).filter(number=_number(scene))
    return scene.render("printing/communications.html", {"listed": listing.with_forms(scene.shift, rows)})


@fragment("document")
def document(scene: Scene) -> str:
    """The link to any document, or its progress. The argument is its primary key."""
    found = scene.shift.documents.filter(pk=_number(scene)).first()
    if not found or not may_read(scene.actor, found):
        return ""
    return scene.render("printing/document.html", {"document": found})


@fragment("registers")
def registers(scene: Scene) -> str:
    printed = scene.shift.documents.exclude(kind=FORM).annotate(as_of=F("entry__at")).order_by("-pk")
    readable = [document for document in printed if may_read(scene.actor, document)]
    return scene.render("printing/registers.html", {"offers": offers(scene), "documents": readable})


@fragment("m125a", roles=M125A_READERS)
def m125a(scene: Scene) -> str:
    """The argument is the page. The newest line comes first."""
    lines = readings.current_fault_lines(scene.shift)[::-1]
    page = Paginator(lines, PAGE_SIZE).get_page(_number(scene) or 1)
    return scene.render(
        "printing/fault_lines.html", {"page": page, "open": sum(line.is_open for line in lines)}
    )
