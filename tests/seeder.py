"""Opens shifts in a test server's database: a request a line in, the seats' paths a line out."""

import sys

import django
import msgspec

from procedures.actions import Action, Actor
from tests.server import PASSWORD


class Request(msgspec.Struct):
    plant: str
    seats: list[str]
    setup: list[tuple[Actor, Action]]
    recorders: bool


def main():
    django.setup()
    from accm_web.accounts.models import Role, User
    from accm_web.shifts import service
    from interlocking.plant import library

    cast = {
        role: User.objects.filter(username=role).first()
        or User.objects.create_user(role, PASSWORD, name=f"{role.upper()} di prova", roles=[role])
        for role in Role.values
    }
    for line in sys.stdin:
        asked = msgspec.json.decode(line, type=Request)
        crew = [(cast[role], role, place) for role, _, place in (post.partition(":") for post in asked.seats)]
        shift = service.create_shift(
            "Turno di prova",
            library.source(asked.plant),
            seats=crew,
            setup=asked.setup,
            recorders=asked.recorders,
        )
        paths = {seat.role: seat.get_absolute_url() for seat in shift.seats.all()}
        print(msgspec.json.encode(paths).decode(), flush=True)


if __name__ == "__main__":
    main()
