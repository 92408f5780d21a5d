"""The actors, commands and words of a case on a plant."""

from itertools import pairwise

from interlocking import engine as ixl
from interlocking.facts import CATALOGUE
from interlocking.plant import names
from interlocking.plant.model import Plant
from interlocking.reading import Map
from onboard import engine as onboard
from procedures import typed
from procedures.actions import Actor, Direct, Drive, Interlock, Recorders, Role
from procedures.equipment import CONSOLES
from procedures.guided import catalogue
from procedures.scenarios import guided_terms, shapes
from procedures.scenarios.model import Act, Close, Look, Move, Roll
from procedures.scenarios.plant_stage import PROCEDURE, STATUS, TRAIN
from procedures.trains import engine as trains

ACTORS: dict[str, Role] = {
    "dco": "dco",
    "dm": "dm",
    "ag": "ag",
    "sccm": "sccm",
    "am": "am",
    "am-centrale": "am-centrale",
    "driver": "driver",
    "instructor": "instructor",
    "field": "instructor",
}
_FIELD = Actor("instructor", "instructor")


class PlantTerms:
    """Follows which trains the case has placed, so that a mistyped number is found before playing."""

    extras: tuple[str, ...] = (*guided_terms.EXTRAS, "person")

    def __init__(self, plant: Plant) -> None:
        self.plant = plant
        self.trains: set[str] = set()

    def move(self, step: Map, key: str) -> Move:
        if key == "recorders":
            return Act(_FIELD, Recorders(shapes.flag(step, key)))
        if key == "close":
            if shapes.text(step, key).lower() != "shift":
                raise shapes.fault(step, key, "write 'close: shift'")
            return Close()
        if key == "roll":
            return self._roll(step, key)
        actor = self.actor(step, key)
        if isinstance(step[key], Map):
            return Act(actor, guided_terms.action(self.plant, step, key))
        for extra in guided_terms.EXTRAS:
            if extra in step:
                raise shapes.fault(step, extra, f"'{extra}' belongs to a step of a guided procedure")
        accepted = shapes.FLAGS.get(str(step.get("refused", "false")).lower()) is False
        try:
            return Act(actor, self._command(actor, shapes.text(step, key), accepted))
        except ixl.CommandError as error:
            raise shapes.fault(step, key, error.fact.say("en")) from None

    def look(self, entries: Map, key: str, wanted: bool) -> Look:
        if (number := typed.train_number(key)) in self.trains:
            subject, known = f"{TRAIN}{number}", onboard.WORDS
        elif procedure := catalogue.procedures().get(key.lower()):
            subject = f"{PROCEDURE}{procedure.id}"
            known = frozenset((*STATUS.values(), *(step.id for step in procedure.steps)))
        elif element := names.find(self.plant, key):
            subject, known = element, ixl.vocabulary(self.plant, element)
        else:
            cause = f"unknown element '{key}': nothing on {self.plant.id}, no placed train and no procedure"
            raise shapes.fault(entries, key, f"{cause} answers to this name alone")
        return Look(subject, shapes.words(entries, key, known), wanted)

    def codes(self) -> frozenset[str]:
        catalogue.procedures()  # their messages are declared as they are imported
        return frozenset(CATALOGUE)

    def _roll(self, step: Map, key: str) -> Roll:
        circuits = shapes.texts(step, key)
        for circuit in circuits:
            if names.find(self.plant, circuit) not in self.plant.circuits:
                raise shapes.fault(step, key, shapes.unknown("track circuit", circuit, self.plant.circuits))
        commands = [f"occupa {circuits[0]}"]
        for behind, ahead in pairwise(circuits):
            commands += [f"occupa {ahead}", f"libera {behind}"]
        return Roll(tuple(Act(_FIELD, Interlock(command)) for command in commands))

    def actor(self, step: Map, key: str) -> Actor:
        name, _, place = (part.strip() for part in key.partition(":"))
        role = ACTORS.get(name.lower())
        if role is None:
            known = (*ACTORS, "roll", "recorders", "close", *shapes.COMMON_KEYS)
            raise shapes.fault(step, key, shapes.unknown("step", key, known))
        if role == "driver":
            place = self._train(step, key, place)
        elif place:
            station = names.find(self.plant, place)
            if station is None or station not in self.plant.stations:
                raise shapes.fault(step, key, shapes.unknown("station", place, self.plant.stations))
            place = station
        person = shapes.text(step, "person") if "person" in step else f"{role} {place}".strip()
        return Actor(role, person, place)

    def _train(self, step: Map, key: str, place: str) -> str:
        if not place and len(self.trains) == 1:
            return next(iter(self.trains))
        if (number := typed.train_number(place)) in self.trains:
            return str(number)
        if not self.trains:
            raise shapes.fault(
                step, key, "there is no train yet: place one with 'instructor: treno NUMBER SIGNAL'"
            )
        choices = ", ".join(f"driver:{number}" for number in sorted(self.trains))
        raise shapes.fault(step, key, f"say whose driver this is: {choices}")

    def _command(self, actor: Actor, text: str, accepted: bool) -> Interlock | Drive | Direct:
        if actor.role == "driver":
            trains.parse_drive(text)
            return Drive(actor.place, text)
        if actor.role == "instructor" and text.split()[0].lower() in trains.COMMANDS:
            order = trains.parse_direct(self.plant, text)
            if order.name == "treno" and accepted:
                self.trains.add(order.train)
            elif order.name == "togli" and accepted:
                self.trains.discard(order.train)
            return Direct(text)
        ixl.parse(self.plant, CONSOLES[actor.role], text, actor.place)
        return Interlock(text)
