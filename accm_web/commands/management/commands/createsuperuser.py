import sys
from typing import Any

from django.contrib.auth.management.commands import createsuperuser
from django.core.management import CommandError

from accm_web.commands import serving


class Command(createsuperuser.Command):
    help = "Make an administrator, who adds everyone else in the browser."
    requires_migrations_checks = False

    def handle(self, *arguments: Any, **options: Any) -> None:
        if options["interactive"] and not sys.stdin.isatty():
            raise CommandError(
                "There is no terminal to ask for a password. Set DJANGO_SUPERUSER_PASSWORD, "
                "and add --noinput --username USERNAME --name NAME.",
                returncode=2,
            )
        serving.migrate()
        super().handle(*arguments, **options)
