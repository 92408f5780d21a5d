"""Tcl, TxDev and TxFd, at both levels (ACCM S1, S2/1, S2/2, S3/1, S3/2)."""

from interlocking.facts import Text, message
from interlocking.movements.forming import lacking_points
from interlocking.movements.holds import holders, routes_holding
from interlocking.points.detection import detected
from interlocking.rescue.aiming import candidates, rescuing
from interlocking.rescue.independence import endangered
from interlocking.rules import ELECTRIC, HAND, POINTS, Command, Row, forbids, requires, setting
from interlocking.scene import Scene
from interlocking.state import Movement
from interlocking.tables import Need, Role

CHECKED = message(
    "point.checked",
    "ACCM 7.1, 7.1.8",
    it="Deviatoio {element}: accertamenti confermati.",
    en="Point {element}: its checks are confirmed.",
)

ROLES: dict[str, tuple[Role, ...]] = {
    "tcl": ("laterale",),
    "txdev": ("percorso", "uscita"),
    "txdev2l": ("percorso",),
    "txfd": ("percorso",),
    "txfd2l": ("percorso",),
}
FOR_SHUNTING_TOO = ("txdev", "txfd")
OTHER_LEVEL = {"txdev": "txdev2l", "txdev2l": "txdev", "txfd": "txfd2l", "txfd2l": "txfd"}


def _stopped(s: Scene, c: Command) -> list[tuple[Movement, Need]]:
    """The movement, with its path locked, that lacks this point in a role that the function covers."""
    return [
        (movement, need)
        for movement in candidates(s, c)
        if movement.phase != "registrato" and (movement.for_train or c.name in FOR_SHUNTING_TOO)
        for need in lacking_points(s, movement)
        if need.point == c.target and need.role in ROLES[c.name]
    ][:1]


def _aim(s: Scene, c: Command) -> Movement | None:
    return next((movement for movement, _ in _stopped(s, c)), None)


def _under_other_level(s: Scene, c: Command) -> bool:
    return any(m.uses(OTHER_LEVEL[c.name], c.target) for m in s.movements_near(c.target))


def _on_path(s: Scene, c: Command) -> bool:
    """Also true of a route that has not got that far, so that a refusal lists all there is to do."""
    stopped = _stopped(s, c)
    return stopped[0][1].role == "percorso" if stopped else bool(holders(s, c.target, "percorso"))


@requires(
    "accm.tcl-not-needed",
    "ACCM S1",
    "Nessun itinerario con il percorso bloccato è fermo per il deviatoio laterale {element}.",
    "No route with its path locked has stopped for flank point {element}.",
)
def stopped_for_flank(s: Scene, c: Command) -> bool:
    return bool(_stopped(s, c))


@forbids(
    "accm.tcl-point-on-a-path",
    "ACCM S1",
    "Il deviatoio {element} è di percorso per {other}: attenderne la liberazione o annullarlo.",
    "Point {element} is on the path of {other}: wait for its release, or cancel it.",
)
def on_no_path(s: Scene, c: Command) -> list[str]:
    return routes_holding(s, c.target, "percorso")


@requires(
    "accm.tx-point-not-needed",
    "ACCM 4.2, S2/1, S2/2, S3/1, S3/2",
    "Nessun movimento con il percorso bloccato è fermo per il deviatoio {element} in "
    "un ruolo che la funzione copre.",
    "No movement with its path locked has stopped for point {element} in a role that this function covers.",
)
def stopped_for_point(s: Scene, c: Command) -> bool:
    """A point under the other level lacks nothing, and is refused for that reason alone."""
    return bool(_stopped(s, c)) or _under_other_level(s, c)


@requires(
    "accm.tx-point-lies-wrong",
    "ACCM 7.1",
    "Il deviatoio di percorso {element} ha il controllo nella posizione opposta: va manovrato, non scartato.",
    "Path point {element} is detected the other way: it must be thrown, not overridden.",
)
def not_detected_wrong(s: Scene, c: Command) -> bool:
    return all(n.role != "percorso" or detected(s, c.target) in (None, n.position) for _, n in _stopped(s, c))


@forbids(
    "accm.txdev-point-is-flank",
    "ACCM S2/1",
    "Il deviatoio {element} è laterale per {other}: attenderne la liberazione o annullarlo.",
    "Point {element} is a flank point of {other}: wait for its release, or cancel it.",
)
def flank_of_no_route(s: Scene, c: Command) -> list[str]:
    return routes_holding(s, c.target, "laterale") if _on_path(s, c) else []


@requires(
    "accm.tx-other-level",
    "ACCM S2/1, S2/2, S3/1, S3/2",
    "Sul deviatoio {element} è già in atto la funzione dell'altro livello.",
    "Point {element} is already under the function of the other level.",
)
def other_level_at_rest(s: Scene, c: Command) -> bool:
    return not _under_other_level(s, c)


@requires(
    "accm.txdev-point-powered",
    "ACCM S2/1, S2/2",
    "Il deviatoio di percorso {element} è alimentato: comandare prima Disal.",
    "Path point {element} is powered: give Disal first.",
)
def path_point_unpowered(s: Scene, c: Command) -> bool:
    return s.has(c.target, "disalimentato") or not _on_path(s, c)


@requires(
    "accm.tx-point-not-checked",
    "ACCM 7.1, S2/1, S3/1",
    "Eseguire gli accertamenti sul deviatoio {element} e confermarli con «accerta».",
    "Carry out the checks on point {element}, and confirm them with “accerta”.",
)
def checked(s: Scene, c: Command) -> bool:
    return s.has(c.target, "accertato")


@forbids(
    "accm.second-level-not-alone",
    "ACCM S2/2, S3/2",
    "Il 2° livello richiede un solo movimento in atto nel PdS: {other} deve tornare a riposo.",
    "The second level allows one movement in the PdS: {other} must be at rest.",
)
def only_movement(s: Scene, c: Command) -> list[str]:
    own = [m.route for m, _ in _stopped(s, c)] or routes_holding(s, c.target, "percorso")
    return [m.route for m in s.movements_near(c.target) if own and m.route != own[0]]


@requires(
    "accm.txdev2l-key-only",
    "ACCM S2/2",
    "Del deviatoio {element} manca solo il controllo di chiave: usare TxDev dopo gli accertamenti.",
    "Point {element} lacks only key detection: use TxDev after the checks.",
)
def more_than_the_key(s: Scene, c: Command) -> bool:
    return all(detected(s, c.target) != need.position for _, need in _stopped(s, c))


@forbids(
    "norma.txdev-other-movements",
    "ACCM 7.1.1",
    "Sospendere {other}: un treno erroneamente istradato da {element} potrebbe interferire.",
    "Suspend {other}: a train misrouted at {element} could foul it.",
)
def others_independent(s: Scene, c: Command) -> list[str]:
    return [route for movement, _ in _stopped(s, c) for route in endangered(s, movement, c.target)]


override = rescuing(_aim)


def override_after_check(s: Scene, c: Command) -> None:
    override(s, c)
    s.drop(c.target, "accertato")


TX = (stopped_for_point, not_detected_wrong, other_level_at_rest)

ROWS = (
    Row(
        "accerta",
        POINTS,
        Text("Conferma gli accertamenti", "Confirm the checks"),
        setting("accertato", CHECKED),
    ),
    Row(
        "tcl",
        POINTS,
        Text("Tcl: scarta il deviatoio laterale", "Tcl: override the flank point"),
        override,
        (stopped_for_flank, on_no_path),
        names_route=True,
        override=True,
    ),
    Row(
        "txdev",
        ELECTRIC,
        Text("TxDev: scarta il controllo", "TxDev: override the detection"),
        override_after_check,
        (*TX, flank_of_no_route, path_point_unpowered, checked),
        (others_independent,),
        names_route=True,
        override=True,
    ),
    Row(
        "txdev2l",
        ELECTRIC,
        Text("TxDev/2°L: fermascambiatura non accertata", "TxDev/2°L: locking not checked"),
        override,
        (*TX, only_movement, path_point_unpowered, more_than_the_key),
        names_route=True,
        override=True,
    ),
    Row(
        "txfd",
        HAND,
        Text("TxFd: scarta il controllo", "TxFd: override the detection"),
        override_after_check,
        (*TX, checked),
        names_route=True,
        override=True,
    ),
    Row(
        "txfd2l",
        HAND,
        Text("TxFd/2°L: fermascambiatura non accertata", "TxFd/2°L: locking not checked"),
        override,
        (*TX, only_movement),
        names_route=True,
        override=True,
    ),
)
