from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandParser

from accm_web.accounts.models import User
from accm_web.commands import serving


class Command(BaseCommand):
    help = "Run the web server, the clock and the worker on this machine."

    def add_arguments(self, parser: CommandParser) -> None:
        serving.add_address(parser)

    def handle(self, *arguments: Any, host: str, port: int, **options: Any) -> None:
        with serving.listen(host, port) as listener:
            serving.prepare_database()
            if not any(user.is_administrator for user in User.objects.filter(demo=False, is_active=True)):
                print("There is no administrator yet. Make one with `accm createsuperuser`.")
            local = host in ("127.0.0.1", "localhost", "::1")
            if not local and settings.ALLOWED_HOSTS == settings.LOOPBACK_HOSTS:
                print("Other machines are refused until ACCM_HOSTS lists the names they use for this one.")
            serving.serve(listener, _announce, *serving.BACKGROUND)


def _announce(url: str) -> None:
    print(f"ACCM is at {url} (Ctrl-C stops it)", flush=True)
