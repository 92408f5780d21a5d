"""The dispatcher's answer to a lost PI or a TRAIN-TRIP, by where the train stands (IEAT 26.8.3, 45.9.1.3)."""

from dataclasses import replace

from interlocking.facts import Fact, Text
from procedures.formulas import ground_fault as formulas
from procedures.guided import blanks, safeguards
from procedures.guided.declare import Say, Step, order_form
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, free_order, line, pending, restarting, stopping, wayside
from procedures.guided.ieat.ground_fault import closed_signal, inquiry, prescriptions
from procedures.guided.ieat.ground_fault.prescriptions import ARTICLE
from procedures.guided.scene import Scene, Test


def _case(test: Test) -> Test:
    return lambda scene: test(scene) and inquiry.regular(scene)


def _in_own_words(scene: Scene) -> bool:
    return stopping.on_route(scene) or not inquiry.regular(scene)


def _ahead(scene: Scene) -> list[Fact]:
    return safeguards.on_track(scene, line.to_next_signal(scene))


def _restart_on_line(scene: Scene) -> list[Fact]:
    prescriptions.lay(scene)
    return restarting.resume(scene)


def _restart_in_own_words(scene: Scene) -> list[Fact]:
    free_order.lay_limit(scene, "ripresa")
    pending.drop(scene, pending.PASSED_RED)
    return restarting.resume(scene)


def _other_rules(scene: Scene) -> Text:
    if not inquiry.regular(scene):
        return Text(
            "Applica le norme per l'indebito superamento di un segnale,"
            " e scrivi qui l'ordine che ne risulta.",
            "Apply the rules for a signal passed at danger, and write the resulting order here.",
        )
    if scene["route_kind"] == "partenza":
        return Text(
            "Il treno è oltre il segnale di partenza: valgono le norme per la sua improvvisa chiusura.",
            "The train is past the starting signal: the rules for its sudden closing apply.",
        )
    return Text(
        "In una località di servizio la ripresa non ha formula: scrivi l'ordine secondo le norme vigenti.",
        "Inside a station the restart has no formula: write the order under the general rules.",
    )


_GO_ON = Text("Autorizzare la ripresa della corsa", "Authorise the restart")
_SEND = Text("Autorizza la ripresa", "Authorise the restart")
_ORDER = Say(
    to="driver",
    formulas=lambda scene: [formulas.OBEY_SIGNAL],
    repeat=(blanks.TRAIN,),
    form=order_form,
    order=True,
    grants=True,
)
_GRANTS = ("ripresa-linea", "ripresa-segnale", "ripresa-norme")

IN_OWN_WORDS = Step(
    id="ripresa-norme",
    title=Text("Ordinare la ripresa secondo le norme vigenti", "Order the restart under the general rules"),
    act=_SEND,
    article=ARTICLE,
    by="dispatcher",
    when=_in_own_words,
    help=_other_rules,
    fields=free_order.words("riprendete la corsa con marcia a vista fino al successivo segnale"),
    derive=free_order.name_limit,
    checks=(free_order.sane_speed,),
    context=(_ahead,),
    say=free_order.ORDER,
    effect=_restart_in_own_words,
)

RUN_ON = Step(
    id="marcia",
    title=Text("Proseguire fino al prossimo segnale", "Run to the next main signal"),
    article="IEAT 26.8.1, 45.9.1.1",
    by="driver",
    when=lambda scene: any(map(scene.did, _GRANTS)),
    help=lambda scene: (
        Text("Rispetta gli ordini ricevuti.", "Obey the orders that you hold.")
        if aboard.protected(scene)
        else Text(
            "Rispetta gli ordini ricevuti, e non superare 50 km/h finché la protezione non si riattiva.",
            "Obey the orders that you hold, and keep to 50 km/h or less until protection is active again.",
        )
    ),
    act=aboard.MOVE_OFF,
    shortcut=aboard.SLOWLY,
    done=lambda scene: bool(scene.get("through")),
)

STEPS = (
    *inquiry.STEPS,
    Step(
        id="ripresa-linea",
        title=_GO_ON,
        act=_SEND,
        article=ARTICLE,
        by="dispatcher",
        when=_case(stopping.on_line),
        help=Text(
            "Le prescrizioni per PL e deviatoi in linea sono ricavate dall'impianto e dai cippi comunicati.",
            "The prescriptions for crossings and line points come from the plant and the posts reported.",
        ),
        fields=(
            Field(
                "position",
                Text(
                    "Si sa se il treno ha già superato quel segnale?",
                    "Is it known if the train has passed it?",
                ),
                "choice",
                {
                    "incerta": Text(
                        "No: prescrivi anche oltre il segnale", "No: prescribe beyond the signal too"
                    ),
                    "accertata": Text("Sì, l'ho accertato", "Yes, I have established it"),
                },
                when=lambda scene: bool(prescriptions.signals_between(scene)),
                truth=lambda scene: "incerta",
            ),
        ),
        derive=prescriptions.counts,
        context=(prescriptions.tell_signals_between, _ahead),
        say=replace(
            _ORDER,
            formulas=prescriptions.lines,
            repeat=(
                blanks.TRAIN,
                Field(
                    "crossing_count",
                    Text("Quanti PL a vista (0 se nessuno)", "Crossings on sight (0 if none)"),
                    "number",
                ),
                Field(
                    "point_count",
                    Text("Quanti deviatoi (0 se nessuno)", "Points to examine (0 if none)"),
                    "number",
                ),
            ),
        ),
        effect=_restart_on_line,
    ),
    Step(
        id="ripresa-segnale",
        title=_GO_ON,
        act=_SEND,
        article=ARTICLE,
        by="dispatcher",
        when=_case(lambda scene: stopping.at_signal(scene) and wayside.is_clear(scene, scene["signal"])),
        context=(_ahead,),
        say=replace(_ORDER, form=lambda scene: ""),
        effect=restarting.resume,
    ),
    IN_OWN_WORDS,
    *closed_signal.STEPS,
    RUN_ON,
)
