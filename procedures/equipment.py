"""Commands to the interlocking, the trains and the trackside: who may give which, and with what care."""

from interlocking import engine as ixl
from interlocking.facts import Fact, message
from interlocking.plant import names
from interlocking.plant.model import Plant
from procedures import posts
from procedures.actions import Actor, Assessment, Direct, Drive, Interlock, Outcome
from procedures.guided import catalogue, safeguards
from procedures.guided.scene import Scene
from procedures.plan import Plan, refusal
from procedures.state import Run, World
from procedures.trains import engine as trains

WRONG_ROLE = message(
    "action.wrong-role",
    "",
    it="Questa operazione non spetta al tuo ruolo ({it}).",
    en="This is not for your role ({en}) to do.",
)
OTHER_STATION = message(
    "action.other-station",
    "",
    it="{element} dipende da {station}, non dalla tua località: chiedi a chi la presenzia.",
    en="{element} belongs to {station}, not to your station: ask whoever works it.",
)
OTHER_TRAIN = message(
    "action.other-train",
    "",
    it="Non sei in cabina sul treno {train}.",
    en="You are not in the cab of train {train}.",
)

# The interlocking's post from which each role commands it.
CONSOLES: dict[str, ixl.Post] = {
    "dco": "dco",
    "dm": "dco",
    "ag": "dco",
    "sccm": "sccm",
    "am": "am",
    "am-centrale": "am-centrale",
    "instructor": "field",
}


def console_of(plant: Plant, role: str) -> ixl.Post | None:
    """On the high-speed line a DM sits at a PdS's local post, which must be enabled (ACCM 3.4, 6.4)."""
    return "locale" if role == "dm" and plant.railway == "av" else CONSOLES.get(role)


def wrong_role(plant: Plant, actor: Actor) -> Plan:
    title = posts.title(plant, actor.post)
    return refusal(WRONG_ROLE(it=title.it, en=title.en))


def plan(
    plant: Plant, world: World, actor: Actor, action: Interlock | Drive | Direct, run: Run | None = None
) -> Plan:
    """`run` is the procedure whose step gives the command, which is not to be warned of itself."""
    try:
        if isinstance(action, Interlock):
            return _interlock(plant, world, actor, action, run)
        return (
            _drive(plant, world, actor, action)
            if isinstance(action, Drive)
            else _direct(plant, world, actor, action)
        )
    except ixl.CommandError as error:
        return refusal(error.fact)


def _interlock(plant: Plant, world: World, actor: Actor, action: Interlock, run: Run | None) -> Plan:
    console = console_of(plant, actor.role)
    if console is None:
        return wrong_role(plant, actor)
    command = ixl.parse(plant, console, action.text, actor.place)
    verdict = ixl.check(plant, world.interlocking, console, command, world.time)
    scene = Scene(plant, world)
    found = Assessment(
        unmet=[*_outside(plant, actor, command), *verdict.unmet],
        warnings=list(verdict.warnings),
        confirm=verdict.heavy,
    )
    for procedure in catalogue.procedures().values() if console != "field" else ():
        found.unmet += procedure.bars(scene, command) if procedure.bars else ()
        found.warnings += (
            procedure.cautions(scene, command) if procedure.cautions and console in ("dco", "locale") else ()
        )
    if verdict.override:
        found.context = list(safeguards.before_override(Scene(plant, world, run=run), command))
    return Plan(
        found,
        lambda chance: Outcome(
            events=ixl.execute(plant, world.interlocking, console, command, world.time).events
        ),
    )


def _outside(plant: Plant, actor: Actor, command: ixl.Command) -> list[Fact]:
    station = names.station_of(plant, command.target) if actor.place and command.target else ""
    if station in ("", actor.place):
        return []
    return [OTHER_STATION(element=command.target, station=plant.stations[station].name)]


def _drive(plant: Plant, world: World, actor: Actor, action: Drive) -> Plan:
    if actor.role != "driver":
        return wrong_role(plant, actor)
    if not actor.holds(f"driver:{action.train}"):
        return refusal(OTHER_TRAIN(train=action.train))
    given = (plant, world.interlocking, world.traffic, action.train, action.text, world.time)
    return Plan(
        _assessment(trains.check_drive(*given)), lambda chance: Outcome(events=trains.drive(*given).events)
    )


def _direct(plant: Plant, world: World, actor: Actor, action: Direct) -> Plan:
    if actor.role != "instructor":
        return wrong_role(plant, actor)
    given = (plant, world.interlocking, world.traffic, action.text, world.time)
    return Plan(
        _assessment(trains.check_direct(*given)), lambda chance: Outcome(events=trains.direct(*given).events)
    )


def _assessment(verdict: ixl.Verdict) -> Assessment:
    return Assessment(unmet=list(verdict.unmet), warnings=list(verdict.warnings), confirm=verdict.heavy)
