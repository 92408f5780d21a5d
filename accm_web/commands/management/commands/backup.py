from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandParser

from accm_web.backup import archive
from accm_web.backup.errors import explained


class Command(BaseCommand):
    help = "Write the database, the PDFs and the keys to one file. The site can stay in use."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path, help="a new file, such as accm-backup.zip")

    def handle(self, *arguments: Any, file: Path, **options: Any) -> None:
        with explained():
            archive.write(file)
        self.stdout.write(f"Backed up to {file}. It holds the signing key, so keep it private.")
