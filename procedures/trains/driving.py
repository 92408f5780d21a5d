"""The driver's commands: the controls of the train, and those that are passed on to its unit."""

from msgspec import Struct

from interlocking.engine import CommandError
from interlocking.facts import Fact, message
from onboard import engine as onboard
from procedures.trains import antenna, reports, running, typed
from procedures.trains.ground import Ground
from procedures.trains.model import Train
from procedures.trains.reports import report, train_message

RANGES = {"trazione": 100, "freno": 100, "marcia": 300}
PEDAL = ("automatico", "manuale")
VERBS = (*RANGES, "auto", "manuale", "inverti", "vigilante", *sorted(onboard.VERBS))

NO_TRAIN = message(
    "train.unknown",
    "",
    it="Il treno {train} non è sull'impianto: l'istruttore può collocarlo",
    en="Train {train} is not on the plant: the instructor can place it",
)
NO_UNIT = train_message(
    "no-unit",
    it="sulla linea AV segue il RBC e non ha l'apparecchiatura SCMT",
    en="on the high-speed line it follows the RBC and has no SCMT unit",
)
WRECKED = train_message(
    "wrecked",
    it="non può muoversi dopo l'incidente; l'istruttore può toglierlo",
    en="it cannot move after the accident; the instructor can remove it",
)
MOVING = train_message(
    "moving", "IEAT 24", it="arrestarlo prima di cambiare cabina", en="stop it before changing cab"
)
LEAVING = train_message("leaving", it="sta già uscendo dall'impianto", en="it is already leaving the plant")
REVERSED = train_message("reversed", it="cambio di cabina al km {km}", en="changed cab at km {km}")
AUTOMATIC = train_message(
    "automatic", it="affidato alla condotta automatica", en="handed to the automatic driver"
)
MANUAL = train_message("manual", it="condotto a mano", en="driven by hand")
CONTROLS = {
    "trazione": train_message("traction", it="trazione al {value}%", en="traction at {value}%"),
    "freno": train_message("brake", it="freno al {value}%", en="brake at {value}%"),
    "marcia": train_message("cruise", it="velocità impostata a {value} km/h", en="speed set to {value} km/h"),
}


class DriveCommand(Struct, frozen=True):
    name: str
    value: int = 0
    option: str = ""
    for_unit: onboard.Command | None = None


def parse_drive(text: str) -> DriveCommand:
    verb, *rest = typed.words(text)
    name = typed.one_of(verb, VERBS)
    if name in onboard.VERBS:
        try:
            return DriveCommand(name, for_unit=onboard.parse(text))
        except onboard.CommandError as error:
            raise CommandError(Fact(*error.event)) from None
    if name in RANGES:
        return DriveCommand(name, typed.number(name, " ".join(rest).replace(" %", "%"), 0, RANGES[name]))
    if name == "vigilante":
        return DriveCommand(name, option=typed.one_of(" ".join(rest), PEDAL))
    if rest:
        raise CommandError(typed.USAGE(usage=name))
    return DriveCommand(name)


def unmet(ground: Ground, number: str, command: DriveCommand) -> list[Fact]:
    train = ground.traffic.trains.get(number)
    if train is None:
        return [NO_TRAIN(train=number)]
    if command.for_unit or command.name == "vigilante":
        if train.unit is None:
            return [NO_UNIT(train=number)]
        return (
            [Fact(*event) for event in onboard.check(train.unit, command.for_unit)]
            if command.for_unit
            else []
        )
    reversing = command.name == "inverti"
    conditions = (
        (WRECKED, train.wrecked and command.name not in ("freno", "manuale")),
        (MOVING, reversing and train.speed > 0),
        (LEAVING, reversing and train.offset > ground.spans[train.legs[-1]].track.length),
    )
    return [why(train=number) for why, fails in conditions if fails]


def perform(ground: Ground, train: Train, command: DriveCommand, now: float) -> list[Fact]:
    plant, unit, events = ground.plant, train.unit, []
    if command.for_unit and unit:
        events = reports.from_unit(plant, train, now, onboard.execute(unit, command.for_unit, now).events)
    elif command.name == "vigilante" and unit:
        unit.auto_pedal = command.option == "automatico"
    elif command.name == "inverti":
        events = _reverse(ground, train, now)
    else:
        events = _take_controls(ground, train, command, now)
    return events + running.sense(ground, train, now)


def _take_controls(ground: Ground, train: Train, command: DriveCommand, now: float) -> list[Fact]:
    """One control acts at a time. Touching any takes the train from the automatic driver."""
    name, events = command.name, []
    if name == "manuale" and not train.automatic:
        return []
    if train.automatic != (name == "auto"):
        events.append(report(ground.plant, train, now, AUTOMATIC if name == "auto" else MANUAL))
    train.automatic = name == "auto"
    train.traction = command.value if name == "trazione" else 0
    train.brake = command.value if name == "freno" else 0
    train.cruise = command.value if name == "marcia" else None
    if name in CONTROLS:
        events.append(report(ground.plant, train, now, CONTROLS[name], value=str(command.value)))
    return events


def _reverse(ground: Ground, train: Train, now: float) -> list[Fact]:
    """The tail becomes the head. Of all that the train was given, only open-ended orders stay."""
    tail, _ = ground.extent(train, train.legs[0])
    train.offset = ground.spans[train.legs[0]].track.length - tail
    train.legs = [leg.reverse() for leg in reversed(train.legs)]
    train.orders = {
        key: order
        for key, order in train.orders.items()
        if order.kind == "prescrizione" and order.until_odometer is None
    }
    train.permits, train.called, train.destination = [], [], ""
    train.passed, train.passed_at_danger, train.uncoded_until = "", False, 0.0
    train.traction, train.cruise = 0, None
    events = [report(ground.plant, train, now, REVERSED)]
    if train.unit:
        events += reports.from_unit(ground.plant, train, now, onboard.change_cab(train.unit, now))
        events += reports.from_unit(
            ground.plant, train, now, antenna.enter_zone(ground, train, train.unit, now)
        )
    return events
