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

from accm_web.shifts import changes, live, rows
from accm_web.shifts.live import Drawing, Moment
from accm_web.shifts.models import Seat, Shift

POLL_SECONDS = 0.1
BEAT_SECONDS = 1.5  # static/js/live.js gives up after three of these
STALL_SECONDS = 4.0
SLICE_SECONDS = 0.02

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
    sent_at: float = 0.0


@dataclass
class _Board:
    """What has been drawn for a shift, and how the shift stood then."""

    moment: Moment
    moved_at: float
    shown_at: float = 0.0
    drawn: dict[Drawing, str] = field(default_factory=dict)

    def follow(self, fresh: Shift | None, shift_time: float, now: float) -> None:
        """`fresh` is the shift's row, if more than its time has changed."""
        before, shift = self.moment, self.moment.shift
        if fresh or shift_time != shift.time or not shift.running:
            self.moved_at = now
        stalled = now - self.moved_at > STALL_SECONDS
        ticked = int(shift_time) != int(shift.time) or stalled != before.stalled
        shift.time = shift_time
        if not fresh and not ticked:
            return
        self.moment = Moment(fresh or shift, stalled)
        eventful = fresh and (
            fresh.size != shift.size or self.moment.world.interlocking != before.world.interlocking
        )
        for drawing in list(self.drawn):
            fragment = live.FRAGMENTS[drawing.name]
            if eventful or (fresh and fragment.moving) or (ticked and fragment.timed):
                del self.drawn[drawing]

    def show(self, watches: dict[Watch, Deliver], now: float) -> None:
        """Send each page what has changed for it."""
        for watch, deliver in watches.items():
            update = Update(self.moment.shift.size, {})
            for drawing in watch.drawings:
                html = self.html(drawing)
                if watch.sent.get(drawing) != html:
                    update.fragments[drawing.label] = live.personal(html, watch.seat.pk)
                watch.sent[drawing] = html
            if update.fragments or update.entry != watch.entry or now - watch.sent_at >= BEAT_SECONDS:
                watch.entry, watch.sent_at = update.entry, now
                deliver(update)
        self.shown_at = now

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
        self._checked_at = 0.0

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
        """Show the shifts with a new journal entry, then the others, the longest neglected first.

        After a while it stops to look for new entries again. So an action is not seen late behind other
        shifts' moving trains, and under too much load those skip frames.
        """
        by_shift = self._admitted(now)
        self._boards = {
            pk: self._boards.get(pk) or _Board(Moment(Shift.objects.get(pk=pk)), now) for pk in by_shift
        }
        marks = Shift.objects.filter(pk__in=by_shift).order_by().values_list("pk", "version", "size", "time")
        queue = []
        for pk, version, size, shift_time in marks:
            board = self._boards[pk]
            known = board.moment.shift
            queue.append((size == known.size, board.shown_at, pk, version != known.version, shift_time))
        deadline = None
        for routine, _, pk, changed, shift_time in sorted(queue):
            if routine:
                if deadline and time.thread_time() > deadline:
                    changes.pending.set()
                    return
                deadline = deadline or time.thread_time() + SLICE_SECONDS
            board = self._boards[pk]
            board.follow(rows.latest(board.moment.shift) if changed else None, shift_time, now)
            board.show(by_shift[pk], now)

    def _admitted(self, now: float) -> dict[int, dict[Watch, Deliver]]:
        watches = self._watches.copy()
        if now - self._checked_at >= BEAT_SECONDS:
            self._checked_at = now
            for watch in _no_longer_allowed(list(watches)):
                self.remove(watch)
                watches.pop(watch)(None)
        by_shift: dict[int, dict[Watch, Deliver]] = defaultdict(dict)
        for watch, deliver in watches.items():
            by_shift[watch.seat.shift_id][watch] = deliver
        return by_shift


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
