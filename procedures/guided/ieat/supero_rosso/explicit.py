"""The driver's request and the dispatcher's authorisation, in cases a to d (IEAT 26.5.1)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from procedures import posts
from procedures.formulas import supero_rosso as formulas
from procedures.formulas.formula import Formula
from procedures.guided import blanks
from procedures.guided.declare import Procedure, Say, Situation, Step, order_form
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, wayside
from procedures.guided.ieat.supero_rosso import cases, passing
from procedures.guided.scene import NotYetKnownError, Scene

MISREAD = message(
    "supero-rosso.misread",
    "IEAT 26.5.1",
    it="L'aspetto che riferisci non è quello che il {name_it} mostra. Guardalo di nuovo.",
    en="The aspect that you report is not the one that {name_en} shows. Look at it again.",
)
NOT_NEEDED = message(
    "supero-rosso.not-needed",
    "IEAT 26.5.4",
    it="Qui l'operazione di Supero Rosso non va effettuata, e quindi non si chiede ({article})."
    " Se il segnale impone l'arresto, attendi la prescrizione di movimento.",
    en="The Supero Rosso operation is not to be made here, so it is not requested ({article})."
    " If the signal orders a stop, wait for the movement order.",
)
NEEDS_ORDER = message(
    "supero-rosso.needs-order",
    "IEAT 26.5.2",
    it="Con questo aspetto non si chiede il Supero Rosso. Attendi la prescrizione di movimento,"
    " o la comunicazione registrata a un segnale permissivo: l'autorizzazione vi è implicita.",
    en="Supero Rosso is not requested with this aspect. Wait for the movement order,"
    " or the registered communication at a permissive signal: the authorisation is implicit in it.",
)


def _signal_ahead(scene: Scene) -> str:
    if (signal := aboard.standing_at(scene)) is None:
        raise NotYetKnownError("element")
    return signal


def _dispatchers(scene: Scene) -> dict[str, Text]:
    """Only in case a may an AG answer, at its own station."""
    signal = scene.plant.signals[_signal_ahead(scene)]
    case_a = cases.case(signal, cases.sight(wayside.aspect(scene, signal.id))) == "a"
    found = (post for post in wayside.dispatchers(scene.plant, signal) if case_a or not post.startswith("ag"))
    return {post: posts.title(scene.plant, post) for post in found}


def _derive(scene: Scene) -> dict[str, str]:
    values = cases.describe(scene)
    if values and not scene.get("dispatcher"):
        values["dispatcher"] = next(iter(_dispatchers(scene)))
    return values | {"needed": "si"}


def _may_be_asked(scene: Scene) -> Iterator[Fact]:
    if unmet := list(cases.stopped(scene)):
        yield from unmet
        return
    need = cases.need(scene, cases.signal_of(scene))
    if scene["seen"] != scene["shown"]:
        yield MISREAD(**scene.named(scene["element"]), field="seen")
    elif not need.needed:
        yield NOT_NEEDED(article=need.article)
        yield Fact(*need.why)
    elif scene["case"] == cases.IMPLICIT:
        yield NEEDS_ORDER()


def _request(scene: Scene) -> list[Formula]:
    """None until the driver has read the signal, since its words would give the aspect away."""
    return [formulas.REQUEST[scene["case"]]] if scene["seen"] == scene["shown"] else []


def _situations(scene: Scene) -> Iterator[Situation]:
    for there in cases.waiting_trains(scene):
        if there["case"] != cases.IMPLICIT and cases.need(there, cases.signal_of(there)).needed:
            signal = wayside.title(scene.plant, cases.signal_of(there))
            text = Text(
                f"{signal.it}: il treno {there['train']} è fermo, e per superarlo serve il Supero Rosso.",
                f"{signal.en}: train {there['train']} is standing there, and needs Supero Rosso to pass.",
            )
            yield Situation(text, (aboard.driver(there),), {"train": there["train"]})


_REPEATED = (
    blanks.TRAIN,
    *wayside.REPEATED,
    blanks.station("station", Text("Località", "Station"), lambda scene: scene["case"] != "b"),
    *(blanks.station(end.name, end.label, blanks.value_is("case", "b")) for end in wayside.BETWEEN),
    Field(
        "crossing_count",
        Text("Numero di PL", "Number of crossings"),
        "number",
        when=blanks.value_is("case", "b"),
    ),
)

SUPERO_ROSSO = Procedure(
    id="supero-rosso",
    title=Text("Supero Rosso", "Supero Rosso"),
    summary=Text(
        "Il treno è fermo a un segnale che non va a via libera, e deve superarlo.",
        "The train is stopped at a signal that will not clear, and has to pass it.",
    ),
    article="IEAT 26.5",
    railway="convenzionale",
    roles=("driver",),
    heard_by=("dco", "dm", "ag"),
    parties={"driver": aboard.driver, "dispatcher": lambda scene: scene["dispatcher"]},
    steps=(
        Step(
            id="richiesta",
            title=Text("Chiedere il Supero Rosso", "Request Supero Rosso"),
            act=Text("Trasmetti la richiesta", "Send the request"),
            article="IEAT 26.5.1",
            by="driver",
            help=Text(
                "Guarda il segnale e riferisci quello che mostra: la formula dipende dal suo aspetto.",
                "Look at the signal and report what it shows: the formula depends on its aspect.",
            ),
            fields=(
                aboard.TRAIN,
                Field(
                    "seen",
                    Text("Che cosa mostra il segnale?", "What does the signal show?"),
                    "choice",
                    cases.SIGHTS,
                    truth=lambda scene: cases.sight(wayside.aspect(scene, _signal_ahead(scene))),
                ),
                Field(
                    "dispatcher",
                    Text("Destinatario", "Send to"),
                    "choice",
                    _dispatchers,
                    when=lambda scene: len(_dispatchers(scene)) > 1,
                    known=lambda scene: _listener(scene) or next(iter(_dispatchers(scene))),
                ),
            ),
            derive=_derive,
            checks=(_may_be_asked,),
            say=Say(to="dispatcher", formulas=_request, repeat=_REPEATED),
        ),
        Step(
            id=passing.GRANT,
            title=Text("Autorizzare il Supero Rosso", "Authorise Supero Rosso"),
            act=Text("Autorizza il Supero Rosso", "Authorise Supero Rosso"),
            article="IEAT 26.5.1",
            by="dispatcher",
            fields=(cases.CROSSINGS_SEEN,),
            checks=(cases.stopped,),
            context=(cases.lies_ahead,),
            say=Say(
                to="driver",
                formulas=lambda scene: [formulas.AUTHORISATION[scene["case"]]],
                repeat=_REPEATED,
                form=order_form,
                grants=True,
            ),
            effect=passing.permit,
        ),
        *passing.STEPS,
    ),
    branch=lambda scene: scene["case"],
    situations=_situations,
    claims=lambda scene: wayside.beyond(scene, cases.signal_of(scene)),
    remember=passing.remember,
    voided_by=passing.voided,
    broken_by=passing.broken,
    closing=passing.withdraw,
)


def _listener(scene: Scene) -> str:
    """The opener's own post, when a dispatcher is transcribing the request."""
    return scene.get("opener") if scene.get("opener") in _dispatchers(scene) else ""


PROCEDURES = (SUPERO_ROSSO,)
