"""The Celery application: Redis when `REDIS_URL` is set, otherwise a folder of message files."""

import os
from pathlib import Path
from typing import Any

from celery import Celery
from django.conf import settings

# Each queue has its own worker, so that a form never waits behind a long register.
FORMS_QUEUE, LONG_QUEUE = "forms", "long"
POLLING_SECONDS = 0.05
SCHEDULE = {"accm.sweep": 3, "accm.sign": 30}  # seconds between runs


def broker_settings() -> dict[str, Any]:
    if settings.REDIS_URL:
        timeouts = {"socket_connect_timeout": 1, "max_retries": 0}
        return {"broker_url": settings.REDIS_URL, "broker_transport_options": timeouts}
    messages, control = (
        Path(settings.DATA_DIR, "broker", "messages"),
        Path(settings.DATA_DIR, "broker", "control"),
    )
    for folder in (messages, control):
        folder.mkdir(parents=True, exist_ok=True)
    return {
        "broker_url": "filesystem://localhost",  # without a host, Kombu warns
        "broker_transport": "accm_web.printing.broker:Transport",
        "broker_transport_options": {
            "data_folder_in": str(messages),
            "data_folder_out": str(messages),
            "control_folder": str(control),
            "polling_interval": POLLING_SECONDS,
        },
    }


os.environ.setdefault("DJANGO_SETTINGS_MODULE", "accm_web.settings")
os.environ.setdefault("CELERY_SKIP_CHECKS", "1")  # they would load every view into the worker
app = Celery("accm", include=["accm_web.printing.tasks"])
app.add_defaults(broker_settings)  # called on first use, once Django's settings are known
app.add_defaults(lambda: {"beat_schedule_filename": str(settings.DATA_DIR / "beat-schedule")})
app.conf.update(
    task_default_queue=FORMS_QUEUE,
    task_ignore_result=True,  # the job's row says how it went
    task_publish_retry=False,  # the sweep sends it again; an action must not wait for a broker
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
    beat_schedule={
        task: {"task": task, "schedule": seconds, "options": {"expires": 2 * seconds}}
        for task, seconds in SCHEDULE.items()
    },
    worker_pool="solo",
    worker_enable_remote_control=False,
    worker_hijack_root_logger=False,
)
