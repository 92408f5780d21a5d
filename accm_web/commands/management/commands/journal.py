"""`accm journal`: the public key, exports and verification. See docs/evidence.md."""

import os
import uuid
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from accm_web.evidence import exports, keys, verification
from accm_web.evidence.verdicts import Verdict
from accm_web.shifts.models import Shift

PROCESSES = min(os.cpu_count() or 1, 8)


class Command(BaseCommand):
    help = "Print the public key, export the journals, or verify the database or an export."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        actions = parser.add_subparsers(dest="action", required=True)
        actions.add_parser("key", help="print the public key that verifies checkpoints")
        export = actions.add_parser("export", help="write entries.jsonl and checkpoints.jsonl")
        export.add_argument("folder", metavar="DIR", type=Path)
        verify = actions.add_parser("verify", help="verify an export or, without DIR, the database")
        verify.add_argument("folder", metavar="DIR", type=Path, nargs="?")
        verify.add_argument("--key", metavar="FILE", type=Path, help="a public key (default: this site's)")
        for action in (export, verify):
            action.add_argument("--shift", help="only this shift, by its number or its journal's identifier")

    def handle(self, *args: Any, action: str, **options: Any) -> None:
        try:
            if action == "key":
                with keys.signing_key() as key:
                    self.stdout.write(keys.to_pem(key.public_key()))
            elif action == "export":
                self.export(options["folder"], options["shift"])
            else:
                self.verify(options["folder"], options["key"], options["shift"])
        except keys.EvidenceError as error:
            raise CommandError(str(error), returncode=2) from error
        except BrokenPipeError:
            raise
        except OSError as error:
            raise CommandError(
                f"{error.filename or 'Cannot go on'}: {error.strerror}.", returncode=2
            ) from error

    def export(self, folder: Path, named: str | None) -> None:
        shifts = [_shift(named)] if named else list(Shift.objects.only("uid", "size").order_by("pk"))
        count, refusals = exports.export(shifts, folder)
        self.stdout.write(f"Exported to {folder}. Shifts: {len(shifts)}. Entries: {count}.")
        problems = [str(refusal) for refusal in refusals]
        if not named:
            problems += [f"{gone.journal}: {gone}" for gone in verification.removed_shifts()]
        if problems:
            raise CommandError("\n".join(problems))

    def verify(self, folder: Path | None, key_file: Path | None, named: str | None) -> None:
        key = keys.read_public_key(key_file) if key_file else keys.own_public_key()
        if folder is None:
            verdicts = (
                [verification.verify_shift(_shift(named), key, processes=PROCESSES)]
                if named
                else verification.verify_database(key, processes=PROCESSES)
            )
            failed = "broken" in self.report(verdicts)
        elif named:
            raise CommandError("An export is verified whole: leave out --shift.", returncode=2)
        elif key is None:
            advice = "`accm journal key` prints it on the site that made the export."
            raise CommandError(f"Give the public key with --key FILE. {advice}", returncode=2)
        else:
            verdicts, problems = exports.verify_export(folder, key)
            states = self.report(verdicts)
            for problem in problems:
                self.stdout.write(problem)
            failed = bool(problems or states - {"intact"})  # an export is signed to its last entry
        if failed:
            raise CommandError("Verification failed.")

    def report(self, verdicts: Iterable[Verdict]) -> set[str]:
        states = set()
        for verdict in verdicts:
            label = f"{verdict.journal} {verdict.name}".strip()
            self.stdout.write("".join(filter(str.isprintable, f"{label}: {verdict}")))
            states.add(verdict.state)
        if not states:
            self.stdout.write("There are no journals to verify.")
        return states


def _shift(named: str) -> Shift:
    try:
        if named.strip().isdecimal():
            return Shift.objects.get(pk=int(named))
        return Shift.objects.get(uid=uuid.UUID(named.strip()))
    except (ValueError, Shift.DoesNotExist):
        raise CommandError(
            f"There is no shift {named!r}. `accm journal verify` lists them.", returncode=2
        ) from None
