"""Running without SCMT past a fault on the ground, from the order to the reactivation (IEAT 26.6)."""

from interlocking.facts import Fact, Text, message
from onboard import engine as onboard
from procedures.formulas import exclusion as formulas
from procedures.guided.declare import Procedure, Say, Step, order_form
from procedures.guided.ieat import aboard
from procedures.guided.ieat import exclusion_order as order
from procedures.guided.scene import Scene
from procedures.trains import engine as trains

ID = "esclusione-scmt"

NOT_EXCLUDED = message(
    "exclusion-order.ignored",
    "IEAT 26.6",
    it="Il treno {train} ha superato {element} senza aver escluso la funzione come ordinato.",
    en="Train {train} passed {element} without excluding the function as ordered.",
)


def _remember(scene: Scene, event: Fact) -> dict[str, str]:
    if not aboard.happened(scene, event, "train.passed-signal"):
        return {}
    return {
        f"passed-{key}": "si"
        for key in ("element", "last")
        if order.is_place(scene, event.data["element"], key)
    }


def _excluded(scene: Scene) -> bool:
    return "scmt" in onboard.excluded(aboard.unit(scene))


def _ignored(scene: Scene, event: Fact) -> Fact | None:
    passing = aboard.happened(scene, event, "train.passed-signal") and order.is_place(
        scene, event.data["element"], "element"
    )
    if passing and not (scene.did("ordine") and _excluded(scene)):
        return NOT_EXCLUDED(train=scene["train"], element=scene["element"])
    return None


def _passed(scene: Scene) -> bool:
    return bool(scene.get("passed-last"))


SCMT_EXCLUSION = Procedure(
    id=ID,
    title=Text("Esclusione SCMT", "SCMT exclusion"),
    summary=Text(
        "Le apparecchiature SCMT di terra sono guaste, a un segnale o su un tratto, e il treno deve passare.",
        "The SCMT equipment on the ground is faulty, at a signal or over a stretch,"
        " and the train has to pass.",
    ),
    article="IEAT 26.6",
    railway="convenzionale",
    roles=("dco", "dm"),
    heard_by=("driver",),
    parties={"driver": aboard.driver, "dispatcher": lambda scene: scene["dispatcher"]},
    steps=(
        Step(
            id="ordine",
            title=Text("Ordinare l'esclusione", "Order the exclusion"),
            act=Text("Trasmetti l'ordine", "Send the order"),
            article="IEAT 26.6",
            by="dispatcher",
            fields=order.FIELDS,
            derive=order.derive,
            checks=(lambda scene: order.check(scene, "scmt", ID),),
            warnings=(order.early,),
            say=Say(
                to="driver",
                formulas=lambda scene: [
                    formulas.SCMT_AT_SIGNAL if order.at_signal(scene) else formulas.SCMT_OVER_STRETCH
                ],
                repeat=order.REPEATED,
                form=order_form,
                order=True,
                grants=True,
            ),
            effect=lambda scene: order.give(scene, "scmt"),
        ),
        Step(
            id="arresto",
            title=Text("Arrestare il treno prima del segnale", "Stop short of the signal"),
            article="IEAT 26.6",
            by="driver",
            help=Text(
                "Per un tratto di linea, è il segnale di partenza della prima località.",
                "Over a stretch, this is the starting signal of the first station.",
            ),
            done=lambda scene: order.is_place(scene, aboard.standing_at(scene), "element"),
        ),
        Step(
            id="esclusione",
            title=Text("Escludere SCMT", "Exclude SCMT"),
            article="IEAT 16.1",
            by="driver",
            command=aboard.command("escludi SCMT"),
            done=_excluded,
            kept=lambda scene: not _passed(scene),
        ),
        Step(
            id="marcia",
            title=Text("Percorrere il tratto a non più di 50 km/h", "Run through at 50 km/h or less"),
            article="IEAT 26.6",
            by="driver",
            help=lambda scene: Text(
                f"Rispetta i segnali: SCMT non ti protegge. Prosegui fin oltre il segnale {_last(scene)}.",
                "Obey the signals: SCMT is not protecting you."
                f" Go on until you are past signal {_last(scene)}.",
            ),
            act=Text("Parti, a 45 km/h", "Move off, at 45 km/h"),
            shortcut=aboard.command("marcia 45"),
            done=_passed,
        ),
        Step(
            id="reinclusione",
            title=Text("Reincludere SCMT", "Include SCMT again"),
            article="IEAT 16.2",
            by="driver",
            command=aboard.command("reincludi SCMT"),
            done=lambda scene: not _excluded(scene),
        ),
        Step(
            id="riattivazione",
            title=Text("SCMT si riattiva al prossimo PI", "SCMT comes back at the next PI"),
            article="IEAT 26.6",
            by="driver",
            help=Text(
                "Resta a non più di 50 km/h finché il pulsante SCMT non si riaccende.",
                "Stay at 50 km/h or less until the SCMT button lights again.",
            ),
            done=lambda scene: "scmt" in onboard.active(aboard.unit(scene)),
        ),
    ),
    branch=lambda scene: "a" if order.at_signal(scene) else "b",
    situations=lambda scene: order.situations(scene, ID),
    remember=_remember,
    broken_by=_ignored,
    closing=lambda scene: trains.cancel_exclusion(scene.world.traffic, scene["train"], "scmt"),
)


def _last(scene: Scene) -> str:
    signal = scene.plant.signals[scene["last"]]
    return f"{signal.label} ({scene.plant.stations[signal.station].name})"


PROCEDURES = (SCMT_EXCLUSION,)
