from hashlib import sha256

from django.db import models
from django.utils.translation import gettext_lazy as _

from accm_web.journal.models import Entry, Subject
from accm_web.shifts.models import Shift
from interlocking.facts import Fact, message

PRINTED = message(
    "document.printed",
    "",
    it="Stampato {title} (PDF n° {document}, SHA-256 {sha256}).",
    en="Printed {title} (PDF no. {document}, SHA-256 {sha256}).",
)


class DocumentManager(models.Manager["Document"]):
    def get_queryset(self) -> models.QuerySet["Document"]:
        return super().get_queryset().defer("content")


class Document(models.Model):
    """A print job, and then its PDF. The row outlives any message to the worker; the PDF is written once."""

    class Status(models.TextChoices):
        QUEUED = "queued", _("Waiting to be printed")
        PRINTING = "printing", _("Being printed")
        READY = "ready", _("Ready")
        FAILED = "failed", _("Not printed")

    shift = models.ForeignKey(Shift, models.PROTECT, related_name="documents", db_index=False)
    kind = models.CharField(max_length=32)  # a name in `kinds.KINDS`
    subject = models.CharField(max_length=1000, blank=True)  # a communication's number, a post, some filters
    entry = models.ForeignKey(Entry, models.PROTECT, related_name="+")  # it shows the shift as of this entry
    title = models.CharField(max_length=300)  # in Italian, like the sheet

    status = models.CharField(max_length=8, choices=Status, default=Status.QUEUED, db_index=True)
    attempts = models.PositiveIntegerField(default=0)
    touched_at = models.DateTimeField()  # when it was last sent to the worker, or made progress
    progress = models.PositiveSmallIntegerField(default=0)  # per cent
    error = models.TextField(blank=True)

    content = models.BinaryField(null=True)
    sha256 = models.CharField(max_length=64, blank=True)

    objects = DocumentManager()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["shift", "kind", "subject", "entry"], name="document_once")
        ]

    def __str__(self) -> str:
        return self.title

    @property
    def ready(self) -> bool:
        return self.status == self.Status.READY

    @property
    def failed(self) -> bool:
        return self.status == self.Status.FAILED

    def receipt(self) -> Fact:
        """What the journal is told when the PDF is stored."""
        return PRINTED(
            document=str(self.pk),
            title=self.title,
            kind=self.kind,
            subject=self.subject,
            entry=str(self.entry.number),
            sha256=self.sha256,
        )

    def intact_content(self) -> bytes | None:
        """The PDF, unless it no longer has the hash that it was stored with."""
        content = bytes(Document.objects.values_list("content", flat=True).get(pk=self.pk) or b"")
        return content if sha256(content).hexdigest() == self.sha256 else None

    def is_journalled(self) -> bool:
        """Whether the journal records this very PDF, for this very purpose."""
        printings = Subject.objects.filter(shift=self.shift, kind=Subject.Kind.CODE, value=PRINTED.code)
        entries = Entry.objects.filter(
            pk__in=printings.values("entry"), body__contains=self.sha256
        ).order_by()
        return any(self.receipt() in entry.record.events for entry in entries)
