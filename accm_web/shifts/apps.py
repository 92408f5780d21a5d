from django.apps import AppConfig
from django.utils.module_loading import autodiscover_modules


class ShiftsConfig(AppConfig):
    name = "accm_web.shifts"

    def ready(self) -> None:
        autodiscover_modules("fragments", "navigation")
