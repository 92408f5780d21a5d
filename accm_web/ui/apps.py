from django.apps import AppConfig

from accm_web.ui.catalogues import compile_stale


class UiConfig(AppConfig):
    name = "accm_web.ui"

    def __init__(self, *arguments: object) -> None:
        # Before any model is imported, since that is when Django first reads the catalogues.
        compile_stale()
        super().__init__(*arguments)  # type: ignore[arg-type]
