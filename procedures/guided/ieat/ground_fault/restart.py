"""The dispatcher's answer to a lost PI or a TRAIN-TRIP, by where the train stands (IEAT 26.8.3, 45.9.1.3)."""

from collections.abc import Iterator
from dataclasses import replace

from interlocking.facts import Fact, Text
from procedures.formulas import ground_fault as formulas
from procedures.guided import blanks, safeguards
from procedures.guided.declare import Say, Step, order_form
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, free_order, line, pending, restarting, stopping, wayside
from procedures.guided.ieat.ground_fault import prescriptions
from procedures.guided.ieat.ground_fault.prescriptions import ARTICLE
from procedures.guided.scene import Scene, Test

_regular = blanks.value_is("passed_red", "no")


def _case(test: Test) -> Test:
    return lambda scene: test(scene) and _regular(scene)


def _clear(scene: Scene) -> bool:
    return wayside.is_clear(scene, scene["signal"])


def _closed(scene: Scene, *, own_initiative: bool) -> bool:
    """Only a crossing signal of article 41 is passed without anybody's word."""
    if not stopping.at_signal(scene) or scene.did("ripresa-segnale") or _clear(scene):
        return False
    return _regular(scene) and own_initiative == (scene.plant.signals[scene["signal"]].pl_kind == "41")


def _in_own_words(scene: Scene) -> bool:
    return stopping.on_route(scene) or not _regular(scene)


def _truthful(scene: Scene) -> Iterator[Fact]:
    return restarting.no_red_passed(scene) if _regular(scene) else iter(())


def _ahead(scene: Scene) -> list[Fact]:
    return safeguards.on_track(scene, line.to_next_signal(scene))


def _restart_on_line(scene: Scene) -> list[Fact]:
    prescriptions.lay(scene)
    return restarting.resume(scene)


def _restart_in_own_words(scene: Scene) -> list[Fact]:
    free_order.lay_limit(scene, "ripresa")
    pending.drop(scene, pending.PASSED_RED)
    return restarting.resume(scene)


def _leave_to_other_rules(scene: Scene) -> list[Fact]:
    pending.drop(scene, *pending.STOPS)
    return restarting.resume(scene)


def _other_rules(scene: Scene) -> Text:
    if not _regular(scene):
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


def _how_to_pass(scene: Scene) -> Text:
    if scene.plant.signals[scene["signal"]].pl_kind == "40b":
        return Text(
            "L'agente di condotta chiede il Supero Rosso,"
            " poi riparte con marcia a vista specifica ai PL protetti.",
            "The driver requests Supero Rosso, then goes on, on sight over the crossings that it protects.",
        )
    return Text(
        "Se il segnale si apre, la ripresa si autorizza qui. Altrimenti serve la procedura per superarlo,"
        " che trovi tra le cose da fare.",
        "If the signal clears, the restart is authorised here. Otherwise it takes the procedure for passing"
        " it, which is in the to-do list.",
    )


_GO_ON = Text("Autorizzare la ripresa della corsa", "Authorise the restart")
_SEND = Text("Autorizza la ripresa", "Authorise the restart")
_ASPECT = wayside.aspect_field()
_ORDER = Say(
    to="driver",
    formulas=lambda scene: [formulas.OBEY_SIGNAL],
    repeat=(blanks.TRAIN,),
    form=order_form,
    order=True,
    grants=True,
)
_GRANTS = ("ripresa-linea", "ripresa-segnale", "ripresa-norme")

STEPS = (
    Step(
        id="accertamento",
        title=Text("Escludere un indebito superamento", "Rule out a signal passed at danger"),
        act=Text("Registra l'accertamento", "Record the check"),
        article=ARTICLE,
        by="dispatcher",
        help=Text(
            "Confronta il punto di arresto con i segnali e gli itinerari, per quanto ti è possibile.",
            "Compare where the train stopped with the signals and routes, as far as you can.",
        ),
        fields=(
            Field(
                "passed_red",
                Text(
                    "Il treno ha superato indebitamente un segnale a via impedita?",
                    "Did the train pass a signal at danger without authority?",
                ),
                "choice",
                blanks.YES_NO,
                truth=lambda scene: "si" if pending.get(scene, pending.PASSED_RED) else "no",
            ),
            Field(
                "ask_aspect",
                Text(
                    "Chiedi all'agente di condotta l'aspetto del segnale",
                    "Ask the driver what the signal shows",
                ),
                "tick",
                when=stopping.at_signal,
                optional=True,
            ),
        ),
        checks=(_truthful,),
    ),
    Step(
        id="aspetto",
        title=Text("Dire a voce l'aspetto del segnale", "Say what the signal shows"),
        article="IEAT 26.8.1, 26.8.2",
        by="driver",
        when=lambda scene: bool(scene.get("ask_aspect")),
        fields=(_ASPECT,),
        checks=(wayside.aspect_seen,),
        say=Say(
            to="dispatcher",
            formulas=lambda scene: [formulas.ASPECT],
            repeat=(_ASPECT,),
            verbal=lambda scene: True,
        ),
    ),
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
        when=_case(lambda scene: stopping.at_signal(scene) and _clear(scene)),
        context=(_ahead,),
        say=replace(_ORDER, form=lambda scene: ""),
        effect=restarting.resume,
    ),
    Step(
        id="ripresa-norme",
        title=Text(
            "Ordinare la ripresa secondo le norme vigenti", "Order the restart under the general rules"
        ),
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
    ),
    Step(
        id="segnale-chiuso",
        title=Text("Il segnale è a via impedita", "The signal is at danger"),
        article=ARTICLE,
        by="dispatcher",
        when=lambda scene: _closed(scene, own_initiative=False),
        help=_how_to_pass,
        done=lambda scene: scene["signal"] in scene.train.permits or scene.train.passed == scene["signal"],
        effect=_leave_to_other_rules,
    ),
    Step(
        id="iniziativa",
        title=Text("Ripartire di iniziativa, a vista ai PL", "Go on unbidden, on sight over the crossings"),
        article=ARTICLE,
        by="driver",
        when=lambda scene: _closed(scene, own_initiative=True),
        help=Text(
            "Questo segnale non impone l'arresto: fai marcia a vista specifica ai PL che protegge.",
            "This signal does not order a stop: run on sight over the crossings that it protects.",
        ),
        effect=_leave_to_other_rules,
    ),
    Step(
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
                "Obey the orders that you hold,"
                " and keep to 50 km/h or less until protection is active again.",
            )
        ),
        act=aboard.MOVE_OFF,
        shortcut=aboard.SLOWLY,
        done=lambda scene: bool(scene.get("through")),
    ),
)
