from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandParser, call_command
from django.utils.timezone import localtime

from accm_web.backup import archive, databases
from accm_web.backup.errors import BackupError, explained
from accm_web.commands import serving
from accm_web.shifts.leadership import a_clock_runs


class Command(BaseCommand):
    help = "Set this site up from a backup, and verify its journals."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path, help="made by `accm backup`")
        parser.add_argument("--replace", action="store_true", help="discard the data that this site holds")

    def handle(self, *arguments: Any, file: Path, replace: bool, **options: Any) -> None:
        serving.require_data_folder()
        with explained():
            if a_clock_runs():
                raise BackupError("This site is running. Stop all its processes first.")
            if not replace and databases.holds_data():
                raise BackupError(
                    "This site holds data already. Restore into an empty one (ACCM_DATA_DIR, DATABASE_URL), "
                    "or add --replace to discard what is here."
                )
            manifest = archive.restore(file)
            call_command("migrate", verbosity=0)
        self.stdout.write(f"Restored the backup of {localtime(manifest.made):%Y-%m-%d %H:%M}. Its journals:")
        call_command("journal", "verify", stdout=self.stdout)
