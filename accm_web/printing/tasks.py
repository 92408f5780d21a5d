"""What a Celery worker does besides printing: getting ready, and the chores of the schedule."""

import gc
import logging
from collections.abc import Callable
from typing import Any

from celery import signals
from django.db import DatabaseError, close_old_connections

from accm_web.evidence.anchoring import Rounds
from accm_web.printing import jobs, pdf, sheets
from accm_web.printing.celery import FORMS_QUEUE, app

logger = logging.getLogger(__name__)
_rounds = Rounds()


@app.task(name="accm.sweep")  # type: ignore[untyped-decorator]
def sweep() -> None:
    _survive(jobs.sweep)


@app.task(name="accm.sign")  # type: ignore[untyped-decorator]
def sign_checkpoints() -> None:
    _survive(_rounds)


@signals.worker_ready.connect  # type: ignore[untyped-decorator]
def get_ready(**_: Any) -> None:
    """Load WeasyPrint before the first form needs it, and take up what the last worker left."""
    queues = list(app.amqp.queues.consume_from)
    try:
        sheets.warm_up()
    except pdf.PrintingError as error:
        if FORMS_QUEUE in queues:
            logger.error("%s", error)
    gc.freeze()  # what is loaded stays: the collector need not go over it during each layout
    _survive(lambda: jobs.recover(queues))


def _survive(chore: Callable[[], None]) -> None:
    """The database may be away for a while; the next round tries again."""
    close_old_connections()
    try:
        chore()
    except DatabaseError as error:
        logger.error("The worker cannot use the database: %s", error)
