from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandParser

from accm_web.commands import serving
from accm_web.demo import shifts


class Command(BaseCommand):
    help = "Set up the demo's shifts and serve them on this machine, with no password."

    def add_arguments(self, parser: CommandParser) -> None:
        serving.add_port(parser)
        parser.add_argument("--setup-only", action="store_true", help="create the data, and serve nothing")

    def handle(self, *arguments: Any, port: int, setup_only: bool, **options: Any) -> None:
        if setup_only:
            self._set_up()
            return
        with serving.listen("127.0.0.1", port) as listener:
            self._set_up()
            settings.DEMO = True
            serving.serve(listener, _announce, *serving.BACKGROUND)

    def _set_up(self) -> None:
        serving.prepare_database()
        shifts.prepare()
        self.stdout.write(f"The demo's data is in {settings.DATA_DIR}")


def _announce(url: str) -> None:
    print(f"Open {url} in a browser (Ctrl-C stops the demo)", flush=True)
