"""`accm scenario run FILE...`"""

from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand

from procedures.scenarios import command


class Command(BaseCommand):
    help = "Run scenario files. Needs no database."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        actions = parser.add_subparsers(dest="action", required=True)
        run = actions.add_parser("run", help="play every case, and print each step that fails")
        run.add_argument(
            "files", nargs="+", type=Path, metavar="FILE", help="a scenario file, or a folder of them"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        if status := command.run(options["files"], self.stdout.write, self.stderr.write):
            raise SystemExit(status)
