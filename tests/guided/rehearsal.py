"""A crew that acts at random, from wherever a scenario has left the railway."""

import random

from interlocking import engine as ixl
from procedures import equipment
from procedures.actions import (
    Actor,
    Begin,
    Counterpart,
    Direct,
    Drive,
    Interlock,
    ReadBack,
    Revoke,
    Take,
    Tick,
)
from procedures.guided import progress, runner, turns
from procedures.guided.scene import NotYetKnownError
from procedures.trains.engine import COMMANDS

INSTRUCTOR = Actor("instructor")
TRAINS = ("2417", "2417 bis", "2650", "9514")
JUNK = ("", " ", "0", "-1", "12", "99999", "sì", "{train}", "<b>", "a\nb", "\x00", "٣", "x" * 400, *TRAINS)
PLAUSIBLE = {"train": TRAINS, "number": ("0", "30", "60"), "km": ("7", "12,5"), "time": ("8.05",)}
CAB = (
    *(f"premi {button}" for button in ("RF", "RF", "RIC", "RIC", "SR", "MAN", "RSC", "PRE")),
    *(f"{verb} {name}" for verb in ("escludi", "reincludi") for name in ("SCMT", "SSC", "RSC", "VIGILANTE")),
    *("marcia 25", "marcia 90", "freno 100", "auto", "manuale", "inverti"),
    *("inserisci", "disinserisci", "isola", "ripristina-cea", "dati"),
)
FITS = ("", "scmt", "scmt ssb=baseline3", "ssb=rsc4", "ssb=rsc9", "spento")


class Improviser:
    def __init__(self, plant, world, seed):
        self.plant, self.world, self.random = plant, world, random.Random(seed)
        self.pick = self.random.choice

    def next(self):
        """An actor and an action, most of them sensible."""
        moves = {
            self.take_turn: 12,
            self.follow_proposal: 4,
            self.begin: 2,
            self.revoke: 0.5,
            self.command: 2,
            self.drive: 2,
            self.direct: 1.5,
            self.place: 0.7,
            self.wait: 3,
        }
        while True:
            if found := self.random.choices(list(moves), list(moves.values()))[0]():
                return found

    def sometimes(self, odds):
        return self.random.random() < odds

    def person(self, post):
        return Actor.at(post, self.pick(("Primo turno", "Secondo turno")))

    def anyone(self, roles=("dco", "dm", "ag", "am", "am-centrale", "driver")):
        role = self.pick(roles)
        places = {"driver": [*self.world.traffic.trains, "2417"], "dco": [], "am-centrale": []}
        place = self.pick(["", *places.get(role, self.plant.stations)])
        return self.person(f"{role}:{place}")

    def phone(self):
        return Counterpart(self.typed("Al telefono"), self.typed("7/42"))

    def typed(self, value):
        if self.sometimes(0.03):
            return self.pick(JUNK)
        return self.pick((value, value, value, f"  {value} ", value.upper()))

    def filled(self, scene, fields):
        values = {}
        for field in fields:
            if field.asked(scene):
                values[field.name] = self.typed(self.answer(scene, field))
                read = field.read(scene, values[field.name])
                scene = scene.given(**{field.name: read}) if isinstance(read, str) else scene
        return values

    def answer(self, scene, field):
        try:
            right = scene.get(field.name) or (field.truth(scene) if field.truth else field.prefill(scene))
        except NotYetKnownError:
            right = ""
        if right and not self.sometimes(0.15):
            return right
        others = list(field.choices(scene)) or PLAUSIBLE.get(field.kind, ("si",))
        return self.pick([*others, *[""] * field.optional])

    def open_turn(self):
        found = turns.turns(self.plant, self.world)
        return self.pick(found) if found else None

    def take_turn(self):
        if not (turn := self.open_turn()):
            return None
        actor, phone = self.person(turn.post), None
        if self.sometimes(0.2) or turn.post == "referente":
            actor, phone = self.person(self.pick(progress.posts_of(turn.scene, turn.procedure))), self.phone()
        if sent := turn.run.pending:
            return actor, ReadBack(sent.id, {k: self.typed(v) for k, v in sent.key_values.items()}, phone)
        return actor, Take(turn.run.id, turn.step.id, self.filled(turn.scene, turn.step.fields), phone)

    def opening(self, procedure, actor, values):
        scene = runner.opening(self.plant, self.world, actor).given(**values)
        phone = None if actor.role in procedure.roles else self.phone()
        return actor, Begin(procedure.id, self.filled(scene, procedure.steps[0].fields), phone)

    def follow_proposal(self):
        if not (found := list(turns.situations(self.plant, self.world))):
            return None
        procedure, situation = self.pick(found)
        return self.opening(procedure, self.person(self.pick(situation.posts)), situation.values)

    def begin(self):
        procedure = self.pick(turns.offered(self.plant))
        return self.opening(procedure, self.anyone((*procedure.roles, *procedure.heard_by)), {})

    def revoke(self):
        turn = self.open_turn()
        return turn and (self.person(turn.post), Revoke(turn.run.id, self.typed("errore")))

    def nearby(self, elements):
        """Usually one that an open procedure names."""
        named = [
            value for run in self.world.runs.values() for value in run.values.values() if value in elements
        ]
        return self.pick(named if named and self.sometimes(0.7) else list(elements))

    def command(self):
        plant, actor = self.plant, self.pick((INSTRUCTOR, Actor("dco"), Actor("dco"), Actor("am")))
        element = self.nearby(
            [*plant.points, *plant.circuits, *plant.signals, *plant.routes, *plant.stations, ""]
        )
        console = equipment.console_of(plant, actor.role)
        offers = ixl.offers(
            plant, self.world.interlocking, console, element or ixl.WHOLE_LINE, self.world.time
        )
        allowed = [offer.command for offer in offers if not offer.verdict.unmet]
        command = self.pick(allowed) if allowed else None
        return command and (actor, Interlock(f"{command.name} {command.target} {command.option}"))

    def drive(self):
        train = self.pick([*self.world.traffic.trains, ""])
        return train and (self.person(f"driver:{train}"), Drive(train, self.pick(CAB)))

    def direct(self):
        name = self.pick([name for name in COMMANDS if name != "treno"])
        kind, trains = COMMANDS[name], self.world.traffic.trains
        places = {"train": [*trains, "2417"], "pi": [*self.plant.signals, *self.plant.slowdowns]}
        target = self.nearby(places.get(kind.target, self.plant.signals))
        rest = self.pick(list(self.plant.stations if kind.station else kind.options) or [""])
        return INSTRUCTOR, Direct(f"{name} {target} {rest}")

    def place(self):
        fit = self.pick(FITS) if self.plant.railway == "convenzionale" else ""
        how = self.pick(("", "auto", "auto distanza=300 velocita=60"))
        return INSTRUCTOR, Direct(f"treno {self.pick(TRAINS)} {self.nearby(self.plant.signals)} {fit} {how}")

    def wait(self):
        return Actor("clock"), Tick(self.world.time + self.pick((1, 4, 13, 40)))
