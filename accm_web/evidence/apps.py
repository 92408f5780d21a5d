from django.apps import AppConfig


class EvidenceConfig(AppConfig):
    name = "accm_web.evidence"

    def ready(self) -> None:
        from accm_web.evidence.anchoring import anchor_when_closed
        from accm_web.shifts.signals import journalled

        journalled.connect(anchor_when_closed)
