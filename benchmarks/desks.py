"""The CPU time that drawing costs when 30 shifts with 210 open screens all change at the same moment.

Each shift has seven seats, and a state of its own. A screen's fragments are those of its home page.
"""

import os
import re
import statistics
import tempfile
import time
from typing import Any

import django

SHIFTS = 30
ROUNDS = 8
POSTS = ("dco", "dco", "am:RUB", "am:CAM", "am-centrale", "instructor", "auditor")


def watched(shift: Any) -> set[Any]:
    """What the hub would draw for this shift: each fragment once for a role, place and language."""
    from django.test import Client

    from accm_web.shifts.live import Drawing

    found = set()
    for seat in shift.seats.all():
        client = Client(SERVER_NAME="localhost")
        client.force_login(seat.user)
        labels = re.findall(
            r'data-live="([^":]*):([^"]*)"', client.get(seat.get_absolute_url()).content.decode()
        )
        found |= {Drawing(name, argument, seat.role, seat.place, "it") for name, argument in labels}
    return found


def measure() -> None:
    from accm_web.accounts.models import User
    from accm_web.shifts import live, service
    from interlocking.plant import library
    from procedures.actions import Actor, Direct, Interlock, Tick

    posts = [post.partition(":") for post in POSTS]
    crew = [
        (User.objects.create_user(f"u{n}", name=role, roles=[role]), role, place)
        for n, (role, _, place) in enumerate(posts)
    ]
    setup = [
        (Actor("instructor"), Direct(f"treno {9500 + n} {at}.P1 auto verso=MIL"))
        for n, at in enumerate(("ANZ", "RUB", "PIA"))
    ]
    shifts = [
        service.create_shift(f"Turno {n}", library.source("demo-av"), seats=crew, setup=setup)
        for n in range(SHIFTS)
    ]
    drawings = watched(shifts[0])

    def redraw(wanted: list[live.Drawing]) -> float:
        start = time.process_time()
        for shift in shifts:
            moment = live.Moment(shift)
            for drawing in wanted:
                live.draw(moment, drawing)
        return 1000 * (time.process_time() - start)

    diagrams = [drawing for drawing in drawings if drawing.name.startswith("diagram")]
    others = [drawing for drawing in drawings if drawing not in diagrams]
    moving = [drawing for drawing in drawings if live.FRAGMENTS[drawing.name].moving]
    costs: dict[str, list[float]] = {
        "a command, the diagrams": [],
        "a command, the rest": [],
        "trains move": [],
    }
    for count in range(ROUNDS):
        for n, shift in enumerate(shifts):
            service.play(shift, Actor("clock"), Tick(count * SHIFTS + n + 1))
            service.play(
                shift, Actor("dco"), Interlock("annulla CAM.P2-III" if count % 2 else "itinerario CAM.P2-III")
            )
        for cost, wanted in zip(costs.values(), (diagrams, others, moving), strict=True):
            cost.append(redraw(wanted))
    for name, cost in costs.items():
        median = statistics.median(cost)
        print(f"{name}: {median:.0f} ms for all {SHIFTS} shifts, {median / SHIFTS:.1f} ms for one")


def main() -> None:
    from django.core.management import call_command

    with tempfile.TemporaryDirectory() as folder:
        os.environ |= {"ACCM_DATA_DIR": folder, "DJANGO_SETTINGS_MODULE": "accm_web.settings"}
        for name in ("DATABASE_URL", "REDIS_URL"):
            os.environ.pop(name, None)
        django.setup()
        call_command("migrate", verbosity=0)
        measure()


if __name__ == "__main__":
    main()
