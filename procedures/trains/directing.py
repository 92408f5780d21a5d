"""The instructor's commands about trains and their equipment. `COMMANDS` also builds the desk's forms."""

from typing import Literal, cast

from msgspec import Struct

from interlocking.engine import CommandError
from interlocking.facts import Fact, Message, Text, message
from interlocking.plant.model import Plant
from onboard import engine as onboard
from onboard.inputs import BoardFault
from procedures.trains import motion, orders, placing, reports, running, trackside, typed, where
from procedures.trains.driving import NO_TRAIN, NO_UNIT
from procedures.trains.ground import Ground
from procedures.trains.model import CodeFault, PiFault, Train
from procedures.trains.reports import report, train_message

PI_FAULTS = {
    "perdita": Text("Perdita del PI", "PI lost"),
    "37": Text("Codice di errore 37", "Error code 37"),
    "39": Text("Codice di errore 39", "Error code 39"),
    "44": Text("Rallentamento non gestito (44)", "Unmanaged slowdown (44)"),
    "lieve": Text("Informazioni incomplete, senza frenatura", "Incomplete information, no braking"),
    "via-impedita": Text("Errata via impedita", "Wrong stop indication"),
    "mancata-attivazione": Text("Mancata attivazione", "No activation"),
}
BOARD_FAULTS = {
    "scmt": Text("Funzione SCMT", "SCMT function"),
    "rsc": Text("Funzione RSC", "RSC function"),
    "ssc": Text("Funzione SSC", "SSC function"),
    "tachimetro": Text("Tachimetro", "Speedometer"),
    "monitor": Text("Monitor", "Monitor"),
    "registratore": Text("Registratore degli eventi", "Event recorder"),
    "vigilante": Text("Vigilante", "Vigilante"),
    "totale": Text("Guasto totale", "Total failure"),
}


def _ground(name: str, article: str, *, it: str, en: str, closes: str = "") -> Message:
    return message(
        f"trackside.{name}", article, it=f"{{element}}: {it}", en=f"{{element}}: {en}", closes=closes
    )


PI_FAILED = _ground("pi-failed", "IEAT 26.8", it="guasto al PI. {it}", en="PI fault. {en}")
PI_REPAIRED = _ground("pi-repaired", "IEAT 26.8", it="PI riparato", en="PI repaired", closes="terra")
CODE_FAILED = _ground(
    "code-failed",
    "IEAT 26.5.1, 26.12",
    it="la sezione che precede il segnale dà indebitamente {code}",
    en="the section before the signal wrongly gives {code}",
)
CODE_REPAIRED = _ground(
    "code-repaired", "IEAT 3.1", it="codice ripristinato", en="code restored", closes="terra"
)
NO_PI = _ground(
    "no-pi",
    "IEAT 10.1",
    it="non ha PI, perché la tratta non è attrezzata",
    en="no PI: the line is not equipped",
)
NOT_CODED = _ground(
    "not-coded", "IEAT 2", it="nessuna sezione con BAcc termina qui", en="no section with BAcc ends here"
)
NOT_FAULTY = _ground("not-faulty", "", it="nessun guasto da riparare", en="no fault to repair")
SENT = train_message("sent", it="instradato da SCC/M verso {name}", en="routed by SCC/M towards {name}")
AUTHORISED = train_message(
    "authorised", it="autorizzato dall'istruttore a proseguire", en="allowed by the instructor to go on"
)
NOT_FITTED = train_message(
    "not-fitted", it="non ha la funzione {function}", en="it has no {function} function"
)
SOUND = train_message("sound", it="nessun guasto da riparare", en="no fault to repair")


class DirectCommand(Struct, frozen=True):
    name: str
    train: str = ""
    element: str = ""
    option: str = ""
    placement: placing.Placement | None = None


class Kind(Struct, frozen=True):
    """`target` and then one of `options`, or a station, follow the command's name."""

    label: Text
    target: Literal["new-train", "train", "signal", "pi"]  # `pi` is a signal or a slowdown
    options: dict[str, Text] = {}
    station: bool = False


COMMANDS = {
    "treno": Kind(Text("Colloca un treno", "Place a train"), "new-train"),
    "invia": Kind(Text("Instrada verso una località", "Send to a station"), "train", station=True),
    "autorizza": Kind(Text("Fa' proseguire il treno fermo", "Let the stopped train go on"), "train"),
    "togli": Kind(Text("Togli il treno", "Remove the train"), "train"),
    "guasto-bordo": Kind(Text("Guasto a bordo", "Fault on board"), "train", BOARD_FAULTS),
    "ripara-bordo": Kind(Text("Ripara i guasti a bordo", "Repair the faults on board"), "train"),
    "guasto-pi": Kind(Text("Guasto al PI", "PI fault"), "pi", PI_FAULTS),
    "ripara-pi": Kind(Text("Ripara il PI", "Repair the PI"), "pi"),
    "codice-75": Kind(Text("Codice 75 indebito", "Undue code 75"), "signal"),
    "assenza-codice": Kind(Text("Assenza di codice", "No code"), "signal"),
    "ripara-codice": Kind(Text("Ripristina il codice", "Restore the code"), "signal"),
}
CODE_FAULTS: dict[str, CodeFault] = {"codice-75": "75", "assenza-codice": "AC"}


def usage(name: str) -> str:
    kind = COMMANDS[name]
    target = {"new-train": "9514 SEGNALE [distanza=M] [verso=LOCALITÀ] [auto] …", "train": "9514"}
    rest = "LOCALITÀ" if kind.station else "|".join(kind.options)
    return f"{name} {target.get(kind.target, 'SEGNALE')} {rest}".strip()


def parse_direct(plant: Plant, text: str) -> DirectCommand:
    verb, *rest = typed.words(text)
    name = typed.one_of(verb, COMMANDS)
    kind = COMMANDS[name]
    if rest and kind.target in ("new-train", "train"):
        rest = typed.with_train_number(rest)
    least = 2 if kind.station or name in ("treno", "guasto-bordo") else 1
    if len(rest) < least or (name != "treno" and not kind.station and len(rest) > 1 + bool(kind.options)):
        raise CommandError(typed.USAGE(usage=usage(name)))
    option = typed.one_of(rest[1], kind.options) if kind.options and len(rest) > 1 else ""
    if kind.target in ("signal", "pi"):
        element = typed.signal(plant, rest[0], or_slowdown=kind.target == "pi")
        if name == "guasto-pi" and element in plant.slowdowns:
            option = typed.one_of(option or "44", ["44"])
        return DirectCommand(name, element=element, option=option)
    number = rest[0]
    if name == "treno":
        placement = placing.parse(plant, number, rest[1], rest[2:])
        return DirectCommand(name, number, placement.signal, placement=placement)
    station = typed.station(plant, " ".join(rest[1:])) if kind.station else ""
    return DirectCommand(name, number, station, option)


def unmet(ground: Ground, command: DirectCommand) -> list[Fact]:
    if command.placement:
        return placing.unmet(ground, command.train, command.placement)
    if not command.train:
        return _unmet_on_ground(ground, command.name, command.element)
    train = ground.traffic.trains.get(command.train)
    if train is None:
        return [NO_TRAIN(train=command.train)]
    if command.name == "invia":
        return placing.unreachable(ground, train, command.element)
    if command.name not in ("guasto-bordo", "ripara-bordo"):
        return []
    if train.unit is None:
        return [NO_UNIT(train=train.number)]
    if command.name == "ripara-bordo":
        return [] if train.unit.failed else [SOUND(train=train.number)]
    fitted = onboard.can_fail(train.unit, cast(BoardFault, command.option))
    return [] if fitted else [NOT_FITTED(train=train.number, function=command.option.upper())]


def _unmet_on_ground(ground: Ground, name: str, element: str) -> list[Fact]:
    plant, traffic = ground.plant, ground.traffic
    if name == "guasto-pi":
        met, why = element in plant.slowdowns or bool(ground.layout.systems[element]), NO_PI
    elif name in CODE_FAULTS:
        met, why = bool(trackside.code_before(plant, ground.ixl, traffic, element)), NOT_CODED
    else:
        met, why = element in (traffic.pi_faults if name == "ripara-pi" else traffic.code_faults), NOT_FAULTY
    return [] if met else [why(element=element)]


def perform(ground: Ground, command: DirectCommand, now: float) -> list[Fact]:
    if command.placement:
        return placing.place(ground, command.train, command.placement, now)
    if not command.train:
        return [_on_ground(ground, command)]
    train = ground.traffic.trains[command.train]
    if command.name == "togli":
        return motion.remove(ground, train, now, in_sequence=False)
    return _on_train(ground, train, command, now) + running.sense(ground, train, now)


def _on_train(ground: Ground, train: Train, command: DirectCommand, now: float) -> list[Fact]:
    plant, unit = ground.plant, train.unit
    if command.name == "invia":
        train.destination, train.called = command.element, []
        name = plant.stations[command.element].name
        return [report(plant, train, now, SENT, station=command.element, name=name)]
    if unit and command.name == "guasto-bordo":
        return reports.from_unit(plant, train, now, onboard.fail(unit, cast(BoardFault, command.option), now))
    if unit and command.name == "ripara-bordo":
        train.held = False
        return reports.from_unit(plant, train, now, onboard.repair(unit, now))
    signal = None if train.held else where.standing_at(plant, ground.ixl, train)
    orders.resume(ground.traffic, train.number)
    if signal:
        orders.permit(ground.traffic, train.number, signal)
    return [report(plant, train, now, AUTHORISED, **({"element": signal} if signal else {}))]


def _on_ground(ground: Ground, command: DirectCommand) -> Fact:
    traffic, element = ground.traffic, command.element
    if command.name == "guasto-pi":
        kind = traffic.pi_faults[element] = cast(PiFault, command.option or "perdita")
        return PI_FAILED(element=element, kind=kind, it=PI_FAULTS[kind].it, en=PI_FAULTS[kind].en)
    if command.name == "ripara-pi":
        del traffic.pi_faults[element]
        return PI_REPAIRED(element=element)
    if command.name == "ripara-codice":
        del traffic.code_faults[element]
        return CODE_REPAIRED(element=element)
    code = traffic.code_faults[element] = CODE_FAULTS[command.name]
    return CODE_FAILED(element=element, code=code)
