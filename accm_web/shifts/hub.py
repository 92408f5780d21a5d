"""One thread in each web process draws the fragments that its open pages watch."""

import logging
import threading
import time
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from django.conf import settings
from django.contrib.sessions.models import Session
from django.db import Error, connection
from django.template.loader import render_to_string
from django.utils import timezone, translation

from accm_web.shifts import changes, live
from accm_web.shifts.live import Drawing, Moment
from accm_web.shifts.models import Seat, Shift

POLL_SECONDS = 0.1
BEAT_SECONDS = 1.5  # static/js/live.js gives up after three of these
STALL_SECONDS = 4.0

log = logging.getLogger(__name__)


class Update(NamedTuple):
    entry: int  # the last in the journal, as of which the page now stands
    fragments: dict[str, str]  # those that changed, by label; none in a heartbeat


Deliver = Callable[[Update | None], None]  # None ends the stream


@dataclass(eq=False)
class Watch:
    """One open page."""

    seat: Seat
    session: str
    drawings: list[Drawing]
    sent: dict[Drawing, str] = field(default_factory=dict)
    entry: int = 0


@dataclass
class _Board:
    """What has been drawn for a shift, and how the shift stood then."""

    moment: Moment
    moved_at: float
    drawn: dict[Drawing, str] = field(default_factory=dict)

    def follow(self, version: int, shift_time: float, now: float) -> None:
        shift = self.moment.shift
        if (version, shift_time) != (shift.version, shift.time) or not shift.running:
            self.moved_at = now
        stalled = now - self.moved_at > STALL_SECONDS
        moved = version != shift.version
        ticked = int(shift_time) != int(shift.time) or stalled != self.moment.stalled
        if not moved and not ticked:
            shift.time = shift_time
            return
        self.moment = Moment(Shift.objects.get(pk=shift.pk) if moved else shift, stalled)
        shift.time = shift_time
        journalled = self.moment.shift.size != shift.size
        for drawing in list(self.drawn):
            fragment = live.FRAGMENTS[drawing.name]
            if journalled or (moved and fragment.moving) or (ticked and fragment.timed):
                del self.drawn[drawing]

    def html(self, drawing: Drawing) -> str:
        if drawing not in self.drawn:
            try:
                self.drawn[drawing] = live.draw(self.moment, drawing)
            except Error:
                raise
            except Exception:  # say so on the page, rather than leave its last state looking live
                log.exception("Could not draw %r", drawing.label)
                with translation.override(drawing.language):
                    self.drawn[drawing] = render_to_string("shifts/fragment_failed.html")
        return self.drawn[drawing]


class Hub:
    def __init__(self) -> None:
        self._watches: dict[Watch, Deliver] = {}
        self._boards: dict[int, _Board] = {}
        self._beat_at = 0.0

    def add(self, watch: Watch, deliver: Deliver) -> None:
        self._watches[watch] = deliver
        changes.pending.set()

    def remove(self, watch: Watch) -> None:
        self._watches.pop(watch, None)

    def end_all(self) -> None:
        for deliver in self._watches.copy().values():
            deliver(None)

    def start(self) -> None:
        threading.Thread(target=self._run, name="screens", daemon=True).start()
        if settings.REDIS_URL:
            threading.Thread(target=changes.listen, name="redis", daemon=True).start()

    def _run(self) -> None:
        while True:
            changes.pending.wait(POLL_SECONDS if self._watches else None)
            changes.pending.clear()
            try:
                self.update(time.monotonic())
            except Exception:  # the heartbeat stops with it, which the pages show
                log.exception("Could not update the screens")
                connection.close()
                time.sleep(1)

    def update(self, now: float) -> None:
        """Send each page what has changed for it."""
        watches = self._watches.copy()
        beat = now - self._beat_at >= BEAT_SECONDS
        if beat:
            self._beat_at = now
            for watch in _no_longer_allowed(list(watches)):
                self.remove(watch)
                watches.pop(watch)(None)
        by_shift = defaultdict(list)
        for watch in watches:
            by_shift[watch.seat.shift_id].append(watch)
        self._boards = {
            pk: self._boards.get(pk) or _Board(Moment(Shift.objects.get(pk=pk)), now) for pk in by_shift
        }
        for pk, version, shift_time in Shift.objects.filter(pk__in=by_shift).values_list(
            "pk", "version", "time"
        ):
            board = self._boards[pk]
            board.follow(version, shift_time, now)
            for watch in by_shift[pk]:
                update = Update(board.moment.shift.size, _news(board, watch))
                if update.fragments or update.entry != watch.entry or beat:
                    watch.entry = update.entry
                    watches[watch](update)


def _news(board: _Board, watch: Watch) -> dict[str, str]:
    news = {}
    for drawing in watch.drawings:
        html = board.html(drawing)
        if watch.sent.get(drawing) != html:
            news[drawing.label] = live.personal(html, watch.seat.pk)
        watch.sent[drawing] = html
    return news


def _no_longer_allowed(watches: list[Watch]) -> list[Watch]:
    """The pages of those who have since signed out, or lost their seat, role or account."""
    seats = Seat.objects.filter(pk__in={watch.seat.pk for watch in watches}, user__is_active=True)
    held = {pk for pk, role, roles in seats.values_list("pk", "role", "user__roles") if role in roles}
    sessions = Session.objects.filter(
        pk__in={watch.session for watch in watches}, expire_date__gt=timezone.now()
    )
    signed_in = set(sessions.values_list("pk", flat=True))
    return [watch for watch in watches if watch.seat.pk not in held or watch.session not in signed_in]


hub = Hub()
