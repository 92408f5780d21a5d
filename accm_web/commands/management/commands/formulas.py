from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand

from procedures.formulas import all_formulas


class Command(BaseCommand):
    help = "List the formulas that the rulebooks prescribe, each with its article."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--examples", action="store_true", help="print every variant filled in, one a line"
        )
        parser.add_argument(
            "--all", action="store_true", help="add the messages whose words no rulebook prescribes"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        for formula in all_formulas():
            if formula.prescribed or options["all"]:
                listed = [f"{formula.id}\t{formula.article}\t{formula.draft({})}"]
                self.stdout.write("\n".join(formula.variants() if options["examples"] else listed))
