from django.apps import AppConfig


class TrainingConfig(AppConfig):
    name = "accm_web.training"

    def ready(self) -> None:
        from accm_web.shifts.signals import journalled, ticked
        from accm_web.training import playing

        journalled.connect(playing.follow)
        ticked.connect(playing.play_empty_seats)
