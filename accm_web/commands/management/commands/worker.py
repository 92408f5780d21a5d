from typing import Any

from django.core.management import BaseCommand


class Command(BaseCommand):
    help = "Print forms and sign checkpoints in the background."
    requires_system_checks = []

    def handle(self, *arguments: Any, **options: Any) -> None:
        from accm_web.printing.worker import main  # Celery is slow to import, and `accm --help` loads us

        main()
