"""An exercise once it is read."""

from msgspec import Struct

from interlocking.facts import Text
from interlocking.plant.model import Plant
from procedures.actions import Actor, Begin, Direct, Drive, Interlock, Recorders
from procedures.scenarios.model import Check


class Cue(Struct, frozen=True, kw_only=True):
    """One line of the script. The instructor's are faults; the others are duties that nothing proposes."""

    line: int
    post: str
    action: Interlock | Drive | Direct | Recorders | Begin
    at: float = 0.0  # not before this second of the exercise
    when: tuple[Check, ...] = ()
    why: Text | None = None

    @property
    def fault(self) -> bool:
        return self.post == "instructor"


class Exercise(Struct, frozen=True, kw_only=True):
    id: str
    line: int
    title: Text
    briefing: Text
    lesson: Text  # what it all meant, for the debrief
    rule: str
    minutes: int
    plant: Plant
    seats: tuple[str, ...]  # the posts that a trainee may take, the most rewarding first
    setup: tuple[Cue, ...]
    script: tuple[Cue, ...]
    ignore: tuple[str, ...]  # procedures that the railway proposes, and that this story does not call for
    goal: tuple[Check, ...]


STAND_IN = "Simulatore"  # in Italian, because it is printed on forms
_ROLES = {"driver": "macchinista", "instructor": "istruttore", "referente": "referente"}


def stand_in(post: str) -> Actor:
    """The product in an empty seat. Each has a name of its own, as each would have a person."""
    role, _, place = post.partition(":")
    return Actor.at(post, f"{STAND_IN} {_ROLES.get(role, role.upper())} {place}".strip())
