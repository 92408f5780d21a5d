from django.apps import AppConfig
from django.utils.module_loading import autodiscover_modules


class PrintingConfig(AppConfig):
    name = "accm_web.printing"

    def ready(self) -> None:
        from accm_web.printing.jobs import request_forms
        from accm_web.shifts.signals import journalled
        from procedures.guided import catalogue

        catalogue.procedures()  # they declare messages, which the registers and the journal must know
        autodiscover_modules("documents")
        journalled.connect(request_forms)
