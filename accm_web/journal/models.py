"""Entries, their subjects and snapshots are append-only: triggers refuse any other write."""

from functools import cached_property

import msgspec
from django.db import models
from django.utils.translation import gettext_lazy as _

from accm_web.journal.record import Record
from accm_web.shifts.models import Shift
from procedures import communications


class Entry(models.Model):
    """`body` is the evidence. The other columns repeat parts of it so that they can be searched."""

    class Outcome(models.TextChoices):
        ACCEPTED = "accepted", _("Accepted")
        OVERRIDDEN = "overridden", _("Warning overridden")
        REFUSED = "refused", _("Refused")

    shift = models.ForeignKey(Shift, models.PROTECT, related_name="entries", db_index=False)
    number = models.BigIntegerField()
    body = models.TextField()
    hash = models.CharField(max_length=64)
    key = models.CharField(max_length=32, blank=True)  # identifies the submission, so a retry acts once

    at = models.DateTimeField()
    time = models.FloatField()
    post = models.CharField(max_length=100)
    person = models.CharField(max_length=80, blank=True)
    action = models.CharField(max_length=16)
    outcome = models.CharField(max_length=10, choices=Outcome)
    words = models.TextField()  # its sentences in both languages, folded, for text search

    class Meta:
        ordering = ["shift_id", "number"]
        constraints = [
            models.UniqueConstraint(fields=["shift", "number"], name="entry_number_once"),
            models.UniqueConstraint(
                fields=["shift", "key"], condition=~models.Q(key=""), name="entry_key_once"
            ),
        ]
        indexes = [
            models.Index(fields=["shift", "at"], name="entry_at"),
            models.Index(fields=["shift", "time"], name="entry_time"),
            models.Index(fields=["shift", "post", "number"], name="entry_post"),
            models.Index(fields=["shift", "person", "number"], name="entry_person"),
            models.Index(fields=["shift", "outcome", "number"], name="entry_outcome"),
        ]

    def __str__(self) -> str:
        return f"{self.shift_id}/{self.number}"

    @cached_property
    def record(self) -> Record:
        """A damaged entry says so in its place, so that the pages of a broken journal still open."""
        try:
            return msgspec.json.decode(self.body, type=Record)
        except msgspec.DecodeError:
            return Record.unreadable(self.number, self.at, self.time)


class Subject(models.Model):
    """Something that an entry is about. One entry can name several trains, elements and articles."""

    class Kind(models.TextChoices):
        TRAIN = "train"
        ELEMENT = "element"
        PROCEDURE = "procedure"
        RUN = "run"
        ARTICLE = "article"
        CODE = "code"

    entry = models.ForeignKey(Entry, models.PROTECT, related_name="subjects")
    shift = models.ForeignKey(Shift, models.PROTECT, related_name="+", db_index=False)
    kind = models.CharField(max_length=10, choices=Kind)
    value = models.CharField(max_length=100)

    class Meta:
        indexes = [models.Index(fields=["shift", "kind", "value", "entry"], name="subject_lookup")]

    def __str__(self) -> str:
        return f"{self.kind} {self.value}"


class Snapshot(models.Model):
    """The whole state after entry `number`, which holds its hash."""

    shift = models.ForeignKey(Shift, models.PROTECT, related_name="snapshots", db_index=False)
    number = models.BigIntegerField()
    state = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["shift", "number"], name="snapshot_once")]

    def __str__(self) -> str:
        return f"{self.shift_id}/{self.number}"


class Communication(models.Model):
    """A communication as it now stands. The entries that sent and answered it are the evidence."""

    shift = models.ForeignKey(Shift, models.PROTECT, related_name="communications", db_index=False)
    number = models.BigIntegerField()  # the engine's id for it
    body = models.TextField()
    sent_entry = models.ForeignKey(Entry, models.PROTECT, related_name="sent")
    acknowledged_entry = models.ForeignKey(Entry, models.PROTECT, related_name="acknowledged", null=True)
    sent_at = models.DateTimeField()
    acknowledged_at = models.DateTimeField(null=True)

    run = models.CharField(max_length=100)
    procedure = models.CharField(max_length=100)
    sender = models.CharField(max_length=100)  # posts
    receiver = models.CharField(max_length=100)
    status = models.CharField(max_length=16)
    form = models.CharField(max_length=16, blank=True)

    class Meta:
        ordering = ["shift_id", "number"]
        constraints = [models.UniqueConstraint(fields=["shift", "number"], name="communication_once")]
        indexes = [models.Index(fields=["shift", "run"], name="communication_run")]

    def __str__(self) -> str:
        return f"{self.shift_id}/{self.number}"

    @cached_property
    def record(self) -> communications.Communication:
        return msgspec.json.decode(self.body, type=communications.Communication)
