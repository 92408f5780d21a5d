import msgspec
from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy
from django_stubs_ext import StrOrPromise

from accm_web.shifts.models import Shift
from procedures.exercises.library import exercises
from procedures.exercises.model import Exercise
from procedures.exercises.progress import Progress

ENDINGS = {
    "achieved": pgettext_lazy("an exercise", "Completed"),
    "abandoned": _("Stopped early"),
    "expired": _("Out of time"),
}


class Lesson(models.Model):
    """One exercise, started by an instructor for a whole class."""

    exercise_id = models.CharField(max_length=60)
    instructor = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="lessons")
    started_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.exercise_id

    @property
    def exercise(self) -> Exercise:
        return exercises()[self.exercise_id]


class Attempt(models.Model):
    """One person's go at an exercise, in a shift of their own."""

    shift = models.OneToOneField(Shift, models.PROTECT, related_name="attempt")
    lesson = models.ForeignKey(Lesson, models.PROTECT, null=True, related_name="attempts")
    trainee = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="attempts")
    post = models.CharField(max_length=100)
    hints = models.BooleanField()
    remembered = models.TextField(default="{}")  # its `Progress`, written with each entry of the journal
    ending = models.CharField(max_length=10, blank=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"{self.shift} ({self.trainee})"

    @classmethod
    def of(cls, shift: Shift) -> "Attempt | None":
        """Other shifts cost no query."""
        known = shift.exercise and shift.exercise in exercises()
        found = cls.objects.filter(shift=shift).first() if known else None
        if found:
            found.shift = shift
        return found

    @property
    def exercise(self) -> Exercise:
        return exercises()[self.shift.exercise]

    @property
    def progress(self) -> Progress:
        return msgspec.json.decode(self.remembered, type=Progress)

    @property
    def achieved(self) -> bool:
        return self.ending == "achieved"

    @property
    def status(self) -> StrOrPromise:
        if self.shift.closed:  # an instructor may have closed it like any other shift
            return ENDINGS[self.ending or "abandoned"]
        if self.shift.running:
            return _("Under way")
        return _("Paused") if self.shift.time else _("Not begun")
