"""TbOO and the second PI or, failing them, one of two prescriptions (IEAT 21.9, 40.9)."""

from interlocking.facts import Text
from procedures.actions import Interlock
from procedures.formulas import departure as formulas
from procedures.guided import blanks
from procedures.guided.declare import Say, Step, order_form
from procedures.guided.ieat.supero_rosso import cases
from procedures.guided.scene import Scene

ARTICLE = "IEAT 21.9, 40.9"


def _has_second_pi(scene: Scene) -> bool:
    return bool(cases.signal_of(scene).second_pi)


def _tboo_tried(scene: Scene) -> bool:
    return _has_second_pi(scene) and scene["usable"] == "si"


def needs_prescription(scene: Scene) -> bool:
    return not (_tboo_tried(scene) and scene["effective"] == "si")


ORDER = Say(
    to="driver",
    formulas=lambda scene: [formulas.DEVICE_UNAVAILABLE if _has_second_pi(scene) else formulas.NO_SECOND_PI],
    repeat=(blanks.TRAIN,),
    form=order_form,
    order=True,
)

STEPS = (
    Step(
        id="dispositivo",
        title=Text("Verificare il dispositivo TbOO", "Check the TbOO device"),
        act=Text("Prosegui", "Go on"),
        article=ARTICLE,
        by="dispatcher",
        when=_has_second_pi,
        help=Text(
            "Questo segnale ha un secondo PI più avanti, che TbOO attiva. Va usato sempre, se si può.",
            "This signal has a second PI farther on, which TbOO switches in. Always use it if you can.",
        ),
        fields=(blanks.yes_or_no("usable", Text("TbOO è utilizzabile?", "Can TbOO be used?"), "si"),),
    ),
    Step(
        id="tboo",
        title=Text("Azionare TbOO", "Operate TbOO"),
        article=ARTICLE,
        by="dispatcher",
        when=_tboo_tried,
        command=lambda scene: Interlock(f"tboo {scene['element']}"),
        done=lambda scene: scene.flagged(scene["element"], "tboo"),
    ),
    Step(
        id="efficacia",
        title=Text("Controllare l'effetto di TbOO", "Check that TbOO took effect"),
        act=Text("Prosegui", "Go on"),
        article=ARTICLE,
        by="dispatcher",
        when=_tboo_tried,
        fields=(
            blanks.yes_or_no("effective", Text("Il secondo PI è attivo?", "Is the second PI active?"), "si"),
        ),
    ),
    Step(
        id="prescrizione",
        title=Text("Prescrivere che SCMT si attiverà più avanti", "Give the order that SCMT activates later"),
        act=Text("Trasmetti la prescrizione", "Send the order"),
        article="IEAT 21.9",
        by="dispatcher",
        when=needs_prescription,
        say=ORDER,
    ),
)
