"""The plants that a shift can be opened on: those bundled, and those uploaded."""

from hashlib import sha256
from typing import NamedTuple

from django.db import transaction
from django.http import Http404

from accm_web.accounts.models import User
from accm_web.plants.models import Upload
from accm_web.shifts.models import PlantFile
from interlocking import reading
from interlocking.facts import Text
from interlocking.plant import library, ts2
from interlocking.plant.problems import unreadable


class Offered(NamedTuple):
    key: str  # the id of a bundled plant, or the number of an upload
    name: str
    upload: Upload | None = None

    @property
    def source(self) -> str:
        return self.upload.plant_file.text if self.upload else library.source(self.key)

    @property
    def title(self) -> str:
        """Tells apart two versions of one plant."""
        return f"{self.name} ({self.upload.file_name}, n. {self.key})" if self.upload else self.name


def offered() -> list[Offered]:
    uploads = Upload.objects.select_related("plant_file", "by").defer("plant_file__text", "notes")
    return [
        *(Offered(name, library.load(name).name) for name in library.bundled()),
        *(Offered(str(upload.pk), upload.plant_file.name, upload) for upload in uploads),
    ]


def find(key: str) -> Offered:
    for plant in offered():
        if plant.key == key:
            return plant
    raise Http404


def add(data: bytes, file_name: str, by: User) -> tuple[Upload, bool]:
    """Keep a plant file or a ts2 layout, and say whether it is new. Raises PlantError."""
    notes: list[Text]
    try:
        source, notes = ts2.convert(data) if ts2.is_layout(data) else (reading.decode(data), [])
    except reading.ReadError as error:
        raise unreadable(error.text) from None
    plant = library.from_source(source)
    with transaction.atomic():
        plant_file, _ = PlantFile.objects.get_or_create(
            digest=sha256(source.encode()).hexdigest(), defaults={"name": plant.name, "text": source}
        )
        details = {"file_name": file_name, "by": by, "notes": [[note.it, note.en] for note in notes]}
        return Upload.objects.get_or_create(plant_file=plant_file, defaults=details)
