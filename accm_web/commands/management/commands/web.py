import argparse
import socket
from typing import Any

from django.core.management import BaseCommand, CommandParser

from accm_web.commands import serving


class Command(BaseCommand):
    help = "Run the web server alone, for a site whose clock and workers run apart."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        serving.add_address(parser)
        # How the first web process hands its socket to the others.
        parser.add_argument("--socket", dest="inherited", type=int, help=argparse.SUPPRESS)

    def handle(self, *arguments: Any, host: str, port: int, inherited: int | None, **options: Any) -> None:
        if inherited is not None:
            serving.answer(socket.socket(fileno=inherited))
            return
        with serving.listen(host, port) as listener:
            serving.serve(listener, lambda url: print(f"Listening at {url}", flush=True))
