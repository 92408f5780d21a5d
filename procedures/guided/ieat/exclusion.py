"""Running past a ground fault with SCMT, SSC or RSC excluded (IEAT 5.4, 26.6, 26.7, 45.6-45.8)."""

from interlocking.facts import Fact, Text, message
from onboard import engine as onboard
from onboard import fits
from procedures.actions import Drive
from procedures.formulas import exclusion as formulas
from procedures.guided.declare import Procedure, Say, Step, order_form
from procedures.guided.ieat import aboard, restarting
from procedures.guided.ieat import exclusion_order as order
from procedures.guided.scene import Scene
from procedures.trains import engine as trains
from procedures.trains.limits import UNPROTECTED_SPEED

SHORTCUT_MARGIN = 5  # km/h below the limit

NOT_EXCLUDED = message(
    "exclusion-order.ignored",
    "IEAT 26.6",
    it="Il treno {train} ha superato il {name_it} senza aver escluso la funzione come ordinato.",
    en="Train {train} passed {name_en} without excluding the function as ordered.",
)


def _remember(scene: Scene, event: Fact) -> dict[str, str]:
    """An automatic driver may stop, exclude and move off between two looks at it."""
    if aboard.happened(scene, event, "ssb.excluded") and event.data["function"] == scene["system"]:
        return {"out": "si"}
    if aboard.happened(scene, event, "ssb.reincluded") and event.data["function"] == scene["system"]:
        return {"out": ""}
    if aboard.happened(scene, event, "ssb.isolated"):
        return {"out": "si"}
    if not aboard.happened(scene, event, "train.passed-signal"):
        return {}
    places = ("element", "last")
    return {f"passed-{key}": "si" for key in places if order.is_place(scene, event.data["element"], key)}


def _function(scene: Scene) -> str:
    return scene["system"].lower()


def _excluded(scene: Scene) -> bool:
    return _function(scene) in onboard.excluded(aboard.unit(scene))


def _give(scene: Scene) -> list[Fact]:
    """The function may be excluded already, under an earlier order."""
    scene.values["out"] = "si" if _excluded(scene) else ""
    return order.give(scene)


def _ignored(scene: Scene, event: Fact) -> Fact | None:
    passing = aboard.happened(scene, event, "train.passed-signal")
    if passing and order.is_place(scene, event.data["element"], "element"):
        obeyed = scene.did("ordine") and scene.get("out")
        return None if obeyed else NOT_EXCLUDED(train=scene["train"], **scene.named(scene["element"]))
    return None


def _passed(scene: Scene) -> bool:
    return bool(scene.get("passed-last"))


def _how_to_run(scene: Scene) -> Text:
    signal = scene.plant.signals[scene["last"]]
    last = f"{signal.label} ({scene.plant.stations[signal.station].name})"
    if aboard.protected(scene):  # IEAT 45.6 point 2, 45.7 b and c, 45.8 b
        guard = " + ".join(sorted(onboard.active(aboard.unit(scene)), reverse=True)).upper()
        return Text(
            f"Resta attiva la protezione {guard}: segui le sue norme fin oltre il segnale {last}.",
            f"{guard} is still protecting you: follow its rules until you are past signal {last}.",
        )
    return Text(
        "Nulla ti protegge: rispetta i segnali e non superare 50 km/h."
        f" Prosegui fin oltre il segnale {last}.",
        "Nothing protects you: obey the signals and keep to 50 km/h or less."
        f" Go on until past signal {last}.",
    )


def _move_off(scene: Scene) -> Drive:
    ceiling = min(aboard.unit(scene).permitted or UNPROTECTED_SPEED, UNPROTECTED_SPEED)
    return Drive(scene["train"], f"marcia {ceiling - SHORTCUT_MARGIN:.0f}")


def _protected_again(scene: Scene) -> bool:
    """Or the equipment, or the service, has ended, so that there is nothing to wait for."""
    unit, track = aboard.unit(scene), scene.plant.tracks[scene.train.legs[-1].track]
    usable = [system for system in fits.functions(unit.equipment.fit) if system in track.protection]
    return unit.isolated or unit.stage == "spento" or not usable or usable[0] in onboard.active(unit)


def _procedure(system: str, article: str, how: tuple[str, str], summary: Text) -> Procedure:
    """`how` is the articles of excluding and of including again."""
    function = system.lower()
    at_signal, over_stretch = formulas.AT_SIGNAL.get(function), formulas.OVER_STRETCH[function]
    return Procedure(
        id=order.procedure_id(function),
        title=Text(f"Esclusione {system}", f"{system} exclusion"),
        summary=summary,
        article=article,
        railway="convenzionale",
        roles=("dco", "dm"),
        heard_by=("driver",),
        parties=aboard.PARTIES,
        steps=(
            Step(
                id="ordine",
                title=Text("Ordinare l'esclusione", "Order the exclusion"),
                act=Text("Trasmetti l'ordine", "Send the order"),
                article=article,
                by="dispatcher",
                fields=order.fields(function),
                derive=lambda scene: order.derive(scene) | {"system": system},
                checks=(order.check,),
                warnings=(order.early,),
                say=Say(
                    to="driver",
                    formulas=lambda scene: [
                        at_signal if at_signal and order.at_signal(scene) else over_stretch
                    ],
                    repeat=order.REPEATED,
                    form=order_form,
                    order=True,
                    grants=True,
                ),
                effect=_give,
            ),
            Step(
                id="arresto",
                title=Text("Arrestare il treno prima del segnale", "Stop short of the signal"),
                article=article,
                by="driver",
                help=Text(
                    "Per un tratto di linea, è il segnale di partenza della prima località.",
                    "Over a stretch, this is the starting signal of the first station.",
                ),
                done=lambda scene: (
                    order.is_place(scene, aboard.standing_at(scene), "element")
                    or bool(scene.get("out") or scene.get("passed-element"))
                ),
            ),
            Step(
                id="esclusione",
                title=Text(f"Escludere {system}", f"Exclude {system}"),
                article=how[0],
                by="driver",
                command=aboard.command(f"escludi {system}"),
                done=lambda scene: _excluded(scene) or _passed(scene) or aboard.unit(scene).isolated,
                kept=lambda scene: True,
            ),
            restarting.SECOND_AGENT,
            Step(
                id="marcia",
                title=Text("Percorrere il tratto", "Run through"),
                article=article,
                by="driver",
                help=_how_to_run,
                act=Text("Parti, sotto il limite", "Move off, below the limit"),
                shortcut=_move_off,
                done=_passed,
            ),
            Step(
                id="reinclusione",
                title=Text(f"Reincludere {system}", f"Include {system} again"),
                article=how[1],
                by="driver",
                command=aboard.include_again(function),
                done=lambda scene: not _excluded(scene),
            ),
            Step(
                id="riattivazione",
                title=Text("La protezione torna al prossimo PI", "Protection comes back at the next PI"),
                article=article,
                by="driver",
                help=Text(
                    "Finché i pulsanti SCMT e SSC sono spenti, resta a non più di 50 km/h.",
                    "While the SCMT and SSC buttons are dark, stay at 50 km/h or less.",
                ),
                done=_protected_again,
            ),
        ),
        branch=lambda scene: ("a" if order.at_signal(scene) else "b") if function == "scmt" else "",
        situations=lambda scene: order.situations(scene, function),
        remember=_remember,
        broken_by=_ignored,
        closing=lambda scene: trains.cancel_exclusion(scene.world.traffic, scene["train"], function),
    )


def _faulty(system: str) -> Text:
    return Text(
        f"Le apparecchiature {system} di terra sono guaste, a un segnale o su un tratto,"
        " e il treno deve passare.",
        f"The {system} equipment on the ground is faulty, at a signal or over a stretch,"
        " and the train has to pass.",
    )


PROCEDURES = (
    _procedure("SCMT", "IEAT 26.6, 45.6", ("IEAT 16.1, 35.1", "IEAT 16.2, 35.2"), _faulty("SCMT")),
    _procedure("SSC", "IEAT 45.8", ("IEAT 37.5", "IEAT 37.6"), _faulty("SSC")),
    _procedure(
        "RSC",
        "IEAT 5.4, 26.7, 45.7",
        ("IEAT 18.1, 36.3", "IEAT 18.2, 36.4"),
        Text(
            "I codici del blocco automatico (BAcc) sono guasti tra due stazioni, e il treno deve passare.",
            "The codes of the automatic block (BAcc) are faulty between two stations,"
            " and the train has to pass.",
        ),
    ),
)
