"""A rescue function belongs to the one movement that has stopped for want of it (ACCM 4.2)."""

from collections.abc import Callable

from interlocking.facts import message
from interlocking.rules import Act, Command
from interlocking.scene import Scene
from interlocking.state import Flag, Movement
from interlocking.terms import worded

RESCUE_SET = message(
    "rescue.set",
    "ACCM 4.2",
    it="Funzione di soccorso {it} attivata su {element}.",
    en="Rescue function {en} set on {element}.",
)
RESCUE_ENDED = message(
    "rescue.ended",
    "ACCM 4.2",
    it="Funzione di soccorso {it} su {element} a riposo.",
    en="Rescue function {en} on {element} has ended.",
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
            report(s, c.target, c.name, movement.route)

    return act


def set_function(function: Flag) -> Act:
    """The act of a function that stands on its element, and belongs to no route."""

    def act(s: Scene, c: Command) -> None:
        if s.put(c.target, function):
            report(s, c.target, function)

    return act


def end_function(s: Scene, element: str, function: Flag) -> None:
    if s.drop(element, function):
        s.tell(RESCUE_ENDED(element=element, function=function, **worded(function)))


def report(s: Scene, element: str, function: str, route: str = "") -> None:
    s.tell(RESCUE_SET(element=element, function=function, route=route, **worded(function)))
