"""Print jobs. The row is the truth and the message only a nudge, so a lost or repeated one does no harm."""

import logging
from datetime import timedelta
from hashlib import sha256
from typing import Any

from django.db import close_old_connections, transaction
from django.db.models import Exists, F, OuterRef, QuerySet
from django.utils import timezone, translation
from django.utils.translation import gettext_noop
from kombu.exceptions import KombuError

from accm_web.journal.models import Entry, Subject
from accm_web.printing.celery import app
from accm_web.printing.documents import FORM
from accm_web.printing.kinds import KINDS
from accm_web.printing.models import PRINTED, Document
from accm_web.printing.pdf import PrintingError
from accm_web.shifts import changes, service
from accm_web.shifts.models import Shift
from accm_web.ui.wording import naming
from procedures.actions import Outcome

RESEND_AFTER = timedelta(seconds=10)
ABANDONED_AFTER = timedelta(minutes=2)  # of silence from the worker that took the job
MOST_ATTEMPTS = 3
MOST_INTERRUPTIONS = 20  # a worker's death is seldom the job's fault, though it can be
UNEXPECTED = gettext_noop("Printing failed. The server's log says why.")

Status = Document.Status
logger = logging.getLogger(__name__)


def request(shift: Shift, kind: str, subject: str, title: str, entry: Entry | None = None) -> Document:
    """Have a document printed as of an entry, by default the latest. Asking twice gives the same one."""
    document, new = Document.objects.get_or_create(
        shift=shift,
        kind=kind,
        subject=subject,
        entry=entry or _last_news(shift),
        defaults={"title": title[:300], "touched_at": timezone.now()},
    )
    if new:
        transaction.on_commit(lambda: _send(document))
    elif document.failed:
        retry(Document.objects.filter(pk=document.pk))
    return document


def _last_news(shift: Shift) -> Entry:
    """The last entry but for those that record a printing, which would make every request a new one."""
    printing = Subject.objects.filter(entry=OuterRef("pk"), kind=Subject.Kind.CODE, value=PRINTED.code)
    return shift.entries.filter(~Exists(printing)).latest("number")


def request_forms(shift: Shift, entry: Entry, outcome: Outcome, **_: Any) -> None:
    """Receives `journalled`: a form is printed when its communication is first acknowledged."""
    due = {sent.id: sent for sent in outcome.communications if sent.form and sent.status == "acknowledged"}
    for number, sent in due.items():
        if shift.communications.filter(number=number, acknowledged_entry=entry).exists():
            request(shift, FORM, str(number), f"{sent.form} n° {sent.sender.number}", entry)


def retry(documents: QuerySet[Document]) -> None:
    for document in list(documents.filter(status=Status.FAILED)):
        if _change(document, Status.FAILED, status=Status.QUEUED, attempts=0, progress=0, error=""):
            _send(document)


def _send(document: Document) -> None:
    try:
        print_task.apply_async([document.pk], queue=KINDS[document.kind].queue)
    except (KombuError, OSError) as error:
        logger.warning("Document %s waits for the sweep: the broker is unreachable (%s)", document.pk, error)


def _change(document: Document, expected: str, **fields: Any) -> bool:
    """Change a job unless someone else has moved it on, and have the shift's screens redrawn."""
    job = Document.objects.filter(pk=document.pk, status=expected)
    if not job.update(touched_at=timezone.now(), **fields):
        return False
    Shift.objects.filter(pk=document.shift_id).update(version=F("version") + 1)
    changes.announce()
    return True


@app.task(name="accm.print")  # type: ignore[untyped-decorator]
def print_task(document_id: int) -> None:
    close_old_connections()
    print_document(document_id)


def print_document(document_id: int) -> None:
    """Print a queued job in this process. A job in any other state is left alone."""
    document = Document.objects.filter(pk=document_id, status=Status.QUEUED).first()
    if not document or not _change(
        document, Status.QUEUED, status=Status.PRINTING, attempts=F("attempts") + 1
    ):
        return

    def report(done: int, total: int) -> None:
        if done < total:
            _change(document, Status.PRINTING, progress=100 * done // total)

    try:
        with translation.override("it"), naming(service.plant_of(document.shift)):
            _store(document, KINDS[document.kind].render(document, report))
    except PrintingError as error:
        _change(document, Status.PRINTING, status=Status.FAILED, error=str(error))
    except Exception:
        logger.exception("Document %s was not printed", document_id)
        _try_again(document, MOST_ATTEMPTS)


def _store(document: Document, content: bytes) -> None:
    """The PDF and the journal entry with its hash are committed together, and only by the first to finish."""
    document.sha256 = sha256(content).hexdigest()
    with service.locked(document.shift):
        unfinished = Document.objects.filter(pk=document.pk).exclude(status=Status.READY)
        if unfinished.update(
            status=Status.READY, progress=100, error="", content=content, sha256=document.sha256
        ):
            service.note(document.shift, document.receipt())


def _try_again(document: Document, limit: int = MOST_INTERRUPTIONS) -> None:
    document.refresh_from_db(fields=["attempts"])
    if document.attempts >= limit:
        _change(document, Status.PRINTING, status=Status.FAILED, error=UNEXPECTED)
    elif _change(document, Status.PRINTING, status=Status.QUEUED, progress=0):
        _send(document)


def sweep() -> None:
    """Send again the jobs whose message was lost, and those whose worker died."""
    now = timezone.now()
    known = Document.objects.filter(kind__in=KINDS).order_by("pk")
    for document in list(known.filter(status=Status.QUEUED, touched_at__lte=now - RESEND_AFTER)):
        Document.objects.filter(pk=document.pk).update(touched_at=now)
        _send(document)
    for document in list(known.filter(status=Status.PRINTING, touched_at__lte=now - ABANDONED_AFTER)):
        _try_again(document)


def recover(queues: list[str]) -> None:
    """For a worker that starts: take up at once whatever its predecessor left unfinished or failed."""
    mine = Document.objects.filter(kind__in=[name for name, kind in KINDS.items() if kind.queue in queues])
    for document in list(mine.filter(status=Status.QUEUED).order_by("pk")):
        _send(document)
    for document in list(mine.filter(status=Status.PRINTING)):
        _try_again(document)
    retry(mine.exclude(error=UNEXPECTED))  # a missing library may have been installed since


def print_queued() -> None:
    """Print everything that waits, here and now, without a worker."""
    for document_id in list(
        Document.objects.filter(status=Status.QUEUED).order_by("pk").values_list("pk", flat=True)
    ):
        print_document(document_id)
