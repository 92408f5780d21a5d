import uuid
from typing import cast

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accm_web.accounts.models import SEAT_ROLES
from procedures.actions import Actor, Role

EXERCISE = "exercise:"  # before its id, as the situation of an exercise's shift


class PlantFile(models.Model):
    """The text of a plant, kept once for all the shifts that began with it."""

    digest = models.CharField(max_length=64, primary_key=True)
    name = models.CharField(max_length=200)
    text = models.TextField()

    def __str__(self) -> str:
        return self.name


class Shift(models.Model):
    """One running instance of a plant. Only `accm_web.shifts.service` and the clock change it."""

    class Status(models.TextChoices):
        RUNNING = "running", _("Running")
        PAUSED = "paused", _("Paused")
        CLOSED = "closed", _("Closed")

    uid = models.UUIDField(default=uuid.uuid4, unique=True, editable=False)  # names it outside this database
    name = models.CharField(_("name"), max_length=120)
    plant_file = models.ForeignKey(PlantFile, models.PROTECT, related_name="shifts")
    training = models.BooleanField(default=True)
    situation = models.CharField(max_length=80, blank=True)  # the ready-made situation it started from
    opened_at = models.DateTimeField(auto_now_add=True)
    status = models.CharField(max_length=8, choices=Status, default=Status.RUNNING, db_index=True)
    speed = models.FloatField(default=1.0)

    state = models.BinaryField()
    time = models.FloatField(default=0.0)  # ahead of the state's own while nothing else changes
    version = models.BigIntegerField(default=0)  # counts every change but that of `time` alone
    # The state at the last journal entry, when trains have since moved without anything to record.
    journalled_state = models.BinaryField(null=True)
    size = models.BigIntegerField(default=0)  # entries in its journal
    head = models.CharField(max_length=64, blank=True)  # the hash of the last one

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.name

    @property
    def exercise(self) -> str:
        return self.situation.removeprefix(EXERCISE) if self.situation.startswith(EXERCISE) else ""

    @property
    def running(self) -> bool:
        return self.status == self.Status.RUNNING

    @property
    def paused(self) -> bool:
        return self.status == self.Status.PAUSED

    @property
    def closed(self) -> bool:
        return self.status == self.Status.CLOSED


class Seat(models.Model):
    """A person's role in a shift. `place` is a station or a train; an empty one means all of them."""

    shift = models.ForeignKey(Shift, models.PROTECT, related_name="seats")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="seats")
    role = models.CharField(
        _("role"), max_length=16, choices=[(role.value, role.label) for role in SEAT_ROLES]
    )
    place = models.CharField(max_length=80, blank=True)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["shift", "user", "role", "place"], name="seat_once")]

    def __str__(self) -> str:
        return f"{self.actor.post} ({self.user})"

    def get_absolute_url(self) -> str:
        return reverse("desks:home", args=[self.pk])

    @property
    def actor(self) -> Actor:
        return Actor(cast(Role, self.role), self.user.name, self.place)
