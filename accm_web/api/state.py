"""What the API says about a seat, its plant and the railway now."""

from collections.abc import Collection, Iterable
from typing import Literal, Self

from pydantic import BaseModel, Field

from accm_web.accounts.models import Role
from accm_web.api.answers import Communication, Fact
from accm_web.shifts import models
from accm_web.ui.wording import say
from interlocking import engine
from interlocking.plant import model, names
from onboard import engine as onboard
from procedures.actions import Actor
from procedures.guided import declare, fields, turns
from procedures.guided.scene import Scene
from procedures.state import World
from procedures.trains import engine as trains

# The roles whose screens show these parts.
SEE_ALARMS = (Role.DCO, Role.DM, Role.AG)
SEE_GROUND = (Role.AM, Role.AM_CENTRALE, Role.INSTRUCTOR)


class Shift(BaseModel, from_attributes=True):
    id: int
    name: str
    status: Literal["running", "paused", "closed"]
    training: bool
    speed: float
    time: float = Field(description="Seconds of shift time.")


class Seat(BaseModel, from_attributes=True):
    id: int
    role: str
    place: str = Field(description="A station or a train; empty for all of them.")
    shift: Shift


class Element(BaseModel):
    id: str
    kind: names.Kind
    label: str
    station: str


class Plant(BaseModel):
    id: str
    name: str
    railway: str
    elements: list[Element]

    @classmethod
    def of(cls, plant: model.Plant) -> Self:
        elements = [
            Element(
                id=name,
                kind=names.kind_of(plant, name),
                label=names.label(plant, name),
                station=names.station_of(plant, name),
            )
            for name in names.every(plant)
        ]
        return cls(id=plant.id, name=plant.name, railway=plant.railway, elements=elements)


class Blank(BaseModel):
    """One of the `values` of a step. Those not `asked` may become so once others are given."""

    name: str
    label: str
    kind: fields.Kind
    asked: bool
    optional: bool
    choices: dict[str, str]

    @classmethod
    def each(cls, scene: Scene, blanks: Iterable[fields.Field]) -> list[Self]:
        return [
            cls(
                name=blank.name,
                label=say(blank.label),
                kind=blank.kind,
                asked=blank.asked(scene),
                optional=blank.optional,
                choices={value: say(label) for value, label in blank.choices(scene).items()},
            )
            for blank in blanks
        ]


class Procedure(BaseModel):
    id: str
    title: str
    article: str
    fields: list[Blank]

    @classmethod
    def of(cls, scene: Scene, procedure: declare.Procedure) -> Self:
        blanks = Blank.each(scene, procedure.steps[0].fields)
        return cls(id=procedure.id, title=say(procedure.title), article=procedure.article, fields=blanks)


class Run(BaseModel):
    """An open procedure, and what it is waiting for."""

    id: str
    procedure: str
    step: str
    title: str
    awaits: Literal["take", "read-back", "wait"]
    post: str = Field(description="Whose turn it is.")
    fields: list[Blank]
    pending: Communication | None = Field(description="The communication to read back.")

    @classmethod
    def of(cls, turn: turns.Turn) -> Self:
        step, pending = turn.step, turn.run.pending
        return cls(
            id=turn.run.id,
            procedure=turn.procedure.id,
            step=step.id,
            title=say(step.title),
            awaits=turn.kind,
            post=turn.post,
            fields=Blank.each(turn.scene, step.say.repeat if pending and step.say else step.fields),
            pending=Communication.model_validate(pending) if pending else None,
        )


class Train(BaseModel):
    number: str
    speed: float = Field(description="km/h")
    circuits: list[str] = Field(description="Those that it stands on, from tail to head.")
    cab: list[str] | None = Field(
        description="Its on-board unit's state words, for its driver or instructor."
    )

    @classmethod
    def of(cls, plant: model.Plant, train: trains.Train, actor: Actor) -> Self:
        circuits = dict.fromkeys(plant.tracks[leg.track].circuit for leg in train.legs)
        in_cab = actor.role == "instructor" or actor.holds(f"driver:{train.number}")
        cab = sorted(onboard.words(train.unit)) if in_cab and train.unit else None
        return cls(number=train.number, speed=train.speed, circuits=list(circuits), cab=cab)


class State(BaseModel):
    shift: Shift
    cursor: int = Field(description="The last journal entry that this state includes.")
    recorders: bool
    elements: dict[str, list[str]] = Field(description="The state words of each element.")
    ground: dict[str, model.Position | None] = Field(
        description="For a maintainer or an instructor: how each point really lies; null while it moves."
    )
    alarms: list[Fact] = Field(description="For those who direct the traffic.")
    trains: list[Train]
    runs: list[Run]

    @classmethod
    def of(cls, seat: models.Seat, plant: model.Plant, world: World, elements: Collection[str]) -> Self:
        shift, now = seat.shift, world.interlocking
        points = [name for name in elements if name in plant.points and seat.role in SEE_GROUND]
        alarms = engine.alarms(plant, now) if seat.role in SEE_ALARMS else []
        return cls(
            shift=Shift.model_validate(shift),
            cursor=shift.size,
            recorders=world.recorders,
            elements={name: sorted(engine.words(plant, now, name)) for name in elements},
            ground={name: engine.ground_position(plant, now, name) for name in points},
            alarms=Fact.each(
                [
                    alarm.fact
                    for alarm in alarms
                    if alarm.station == seat.place or not (alarm.station and seat.place)
                ]
            ),
            trains=[Train.of(plant, train, seat.actor) for train in world.traffic.trains.values()],
            runs=[Run.of(turn) for turn in turns.turns(plant, world)],
        )
