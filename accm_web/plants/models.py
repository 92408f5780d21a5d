from django.conf import settings
from django.db import models

from accm_web.shifts.models import PlantFile


class Upload(models.Model):
    """A plant on offer for new shifts. Removing it leaves its text with the shifts that began on it."""

    plant_file = models.OneToOneField(PlantFile, models.PROTECT, related_name="upload")
    file_name = models.CharField(max_length=255)
    notes = models.JSONField(default=list)  # what an import assumed or dropped: [Italian, English]
    by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.file_name
