from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandParser

from accm_web.accounts.models import User
from accm_web.commands import serving


class Command(BaseCommand):
    help = "Run the web server, the clock and the worker on this machine."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--host", default="127.0.0.1", help="the address to listen on (default: %(default)s)"
        )
        parser.add_argument("--port", type=serving.port_number, default=8000, help="default: %(default)s")

    def handle(self, *arguments: Any, host: str, port: int, **options: Any) -> None:
        with serving.listen(host, port) as listener:
            serving.prepare_database()
            if not any(user.is_administrator for user in User.objects.filter(demo=False, is_active=True)):
                print("There is no administrator yet. Make one with `accm createsuperuser`.")
            if (
                host not in ("127.0.0.1", "localhost", "::1")
                and settings.ALLOWED_HOSTS == settings.LOOPBACK_HOSTS
            ):
                print(
                    "Other machines are refused until ACCM_HOSTS lists the names that they use for this one."
                )
            serving.serve(listener, lambda url: print(f"ACCM is at {url} (Ctrl-C stops it)", flush=True))
