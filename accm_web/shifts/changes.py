"""Tell the screens that some shift has changed.

This is only a nudge. The screens also look at the database several times a second, so a message
lost, or Redis down, delays an update and never loses one.
"""

import logging
import threading
import time
from functools import cache
from typing import TYPE_CHECKING

from django.conf import settings

if TYPE_CHECKING:
    from redis import Redis

CHANNEL = "accm.changes"
RETRY_SECONDS = 5.0

log = logging.getLogger(__name__)
pending = threading.Event()
_redis_back_at = 0.0


def announce() -> None:
    global _redis_back_at
    pending.set()
    if not settings.REDIS_URL or time.monotonic() < _redis_back_at:
        return
    from redis import RedisError  # slow to import, and most installations do without

    try:
        _redis(settings.REDIS_URL).publish(CHANNEL, "")
    except RedisError as error:
        log.warning("Redis is unreachable, so screens follow the database alone: %s", error)
        _redis_back_at = time.monotonic() + RETRY_SECONDS


def redis_answers() -> bool:
    from redis import RedisError

    try:
        return bool(_redis(settings.REDIS_URL).ping())
    except RedisError:
        return False


def listen() -> None:
    """Pass on the announcements of other processes, for ever."""
    from redis import RedisError

    while True:
        try:
            with _redis(settings.REDIS_URL).pubsub() as channel:
                channel.subscribe(CHANNEL)
                while True:
                    if channel.get_message(timeout=RETRY_SECONDS):
                        pending.set()
        except RedisError:
            time.sleep(RETRY_SECONDS)


@cache
def _redis(url: str) -> "Redis":
    from redis import Redis
    from redis.backoff import NoBackoff
    from redis.retry import Retry

    return Redis.from_url(url, socket_timeout=0.2, socket_connect_timeout=0.2, retry=Retry(NoBackoff(), 0))
