"""How a sheet of the rulebook is written down: conditions, and the row that binds them to a command.

In a condition's wording `{element}` is the command's target and `{other}` is what stands in the way.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import wraps

from msgspec import Struct

from interlocking.facts import Fact, Message, Text, message
from interlocking.scene import Scene
from interlocking.state import Flag, Post


class Command(Struct, frozen=True, omit_defaults=True):
    name: str
    target: str = ""
    option: str = ""

    @property
    def text(self) -> str:
        return " ".join(filter(None, (self.name, self.target, self.option)))


Predicate = Callable[[Scene, Command], bool]
Finder = Callable[[Scene, Command], Iterable[str]]
Condition = Callable[[Scene, Command], Sequence[Fact]]
Act = Callable[[Scene, Command], None]

OPERATORS: tuple[Post, ...] = ("dco", "locale")
MAINTAINERS: tuple[Post, ...] = ("am", "am-centrale")
FIELD: tuple[Post, ...] = ("field",)

ELECTRIC, HAND = ("deviatoio",), ("fermadeviatoio",)
POINTS = ELECTRIC + HAND
STATION_CIRCUITS = ("cdb-stazione", "cdb-stazionamento", "cdb-ricoprimento")
CIRCUITS = (*STATION_CIRCUITS, "cdb-linea")
MAIN_SIGNALS = ("protezione", "partenza")
LINE_SIGNALS = ("avviso", "blocco", "pl")
SIGNALS = (*MAIN_SIGNALS, *LINE_SIGNALS, "basso")
STATIONS = ("pds", "linea")


def requires(code: str, article: str, it: str, en: str) -> Callable[[Predicate], Condition]:
    """Declare a condition from a predicate that is true when it is met."""
    unmet = message(code, article, it=it, en=en)

    def declare(holds: Predicate) -> Condition:
        @wraps(holds)
        def condition(s: Scene, c: Command) -> Sequence[Fact]:
            return () if holds(s, c) else (unmet(element=c.target or s.plant.name),)

        return condition

    return declare


def forbids(code: str, article: str, it: str, en: str) -> Callable[[Finder], Condition]:
    """Declare a condition from a function that lists what stands in its way."""
    unmet = message(code, article, it=it, en=en)

    def declare(find: Finder) -> Condition:
        @wraps(find)
        def condition(s: Scene, c: Command) -> Sequence[Fact]:
            found = find(s, c)
            if not found:
                return ()
            return [unmet(element=c.target or s.plant.name, other=other) for other in dict.fromkeys(found)]

        return condition

    return declare


@dataclass(frozen=True, slots=True)
class Row:
    """One command on some sorts of element. The rows drive parsing, checking, acting and offering."""

    name: str
    on: tuple[str, ...]  # sorts of element, as in `Tables.sort`
    label: Text
    act: Act
    conditions: tuple[Condition, ...] = ()  # d'impianto: the equipment refuses
    warnings: tuple[Condition, ...] = ()  # per norma: the person must not
    posts: tuple[Post, ...] = OPERATORS
    options: tuple[str, ...] = ("",)  # the last word; "" where it may be left out
    names_route: bool = False  # the last word may name the movement that it is for
    light: bool = False  # ACCM 4.1: it needs no confirmation, and can be inhibited
    heavy: bool = True
    override: bool = False
    always_enabled: bool = False  # it works whichever post is enabled, and with the PCM stopped
    offered: Predicate | None = None  # false where it would do nothing, or the plant lacks the equipment


def flagged(flag: Flag) -> Predicate:
    return lambda s, c: s.has(c.target, flag)


def unflagged(flag: Flag) -> Predicate:
    return lambda s, c: not s.has(c.target, flag)


def in_some_station(flag: Flag, wanted: bool) -> Predicate:
    return lambda s, c: any(s.has(station, flag) == wanted for station in s.scope(c.target))


def high_speed(s: Scene, c: Command) -> bool:
    return s.plant.railway == "av"


def setting(flag: Flag, event: Message) -> Act:
    """The act of a command that only sets a flag. Repeating it changes and reports nothing."""

    def act(s: Scene, c: Command) -> None:
        if s.put(c.target, flag):
            s.tell(event(element=c.target or s.plant.name))

    return act


def clearing(flag: Flag, event: Message) -> Act:
    def act(s: Scene, c: Command) -> None:
        if s.drop(c.target, flag):
            s.tell(event(element=c.target or s.plant.name))

    return act


def each_station(act: Act) -> Act:
    """Carry out a PdS-wide command in the station named, or in all of them."""

    def everywhere(s: Scene, c: Command) -> None:
        for station in s.scope(c.target):
            act(s, Command(c.name, station, c.option))

    return everywhere
