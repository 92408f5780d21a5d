"""A rescue function belongs to the one movement that has stopped for want of it (ACCM 4.2)."""

from collections.abc import Callable

from interlocking.facts import message
from interlocking.rules import Act, Command
from interlocking.scene import Scene
from interlocking.state import Movement

RESCUE_SET = message(
    "rescue.set",
    "ACCM 4.2",
    it="Funzione di soccorso {function} attivata su {element}.",
    en="Rescue function {function} set on {element}.",
)
RESCUE_ENDED = message(
    "rescue.ended",
    "ACCM 4.2",
    it="Funzione di soccorso {function} su {element} a riposo.",
    en="Rescue function {function} on {element} has ended.",
)

Aim = Callable[[Scene, Command], Movement | None]


def candidates(s: Scene, c: Command) -> list[Movement]:
    """The movements whose command stands, oldest first; only the one named, if the command names one."""
    return [m for m in s.movements_near(c.target) if m.commanded and c.option in ("", m.route)]


def rescuing(aim: Aim) -> Act:
    def act(s: Scene, c: Command) -> None:
        if movement := aim(s, c):
            movement.rescues.setdefault(c.name, []).append(c.target)
            s.stations.add(s.tables.station[movement.route])
            s.tell(RESCUE_SET(element=c.target, function=c.name, route=movement.route))

    return act
