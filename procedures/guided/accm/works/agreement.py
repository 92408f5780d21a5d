"""What the AM means to do, and the regime that the DCO chooses for it (ACCM 10.2, 10.5, 11.1, 12.1, 12.3)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from interlocking.plant import names
from procedures.formulas import works as formulas
from procedures.guided import blanks, naming, safeguards
from procedures.guided.declare import Say, Step
from procedures.guided.fields import Field
from procedures.guided.scene import Scene, always

ID = "lavori"

ALREADY_OPEN = message(
    "works.already-open",
    "ACCM 10.2",
    it="Sul {name_it} sono già aperti dei lavori: prosegui quella procedura.",
    en="Works are already open on {name_en}: go on with that procedure.",
)
NEEDS_ESIS = message(
    "works.needs-esis",
    "ACCM 10.4, 10.5",
    it="Gli accordi verbali richiedono l'esclusione stabilizzata, che l'AM non può usare."
    " Scegli un altro regime.",
    en="Verbal agreements need the stabilised exclusion, which the AM cannot use. Choose another regime.",
)
INTERCONNECTION = message(
    "works.interconnection",
    "ACCM 4.4",
    it="Il {name_it} appartiene a un'interconnessione: lì si lavora solo in regime di interruzione.",
    en="The {name_en} belongs to an interconnection, where works need an interruption.",
)
ONLY_WITHOUT_ESIS = message(
    "works.only-without-esis",
    "ACCM 12.3",
    it="Questo regime vale solo per un cdb di sezione di blocco su cui non si usa l'esclusione stabilizzata.",
    en="This regime is only for a block section's circuit on which the stabilised exclusion is not used.",
)
NOT_GUARANTEED = message(
    "works.not-guaranteed",
    "ACCM 12.3",
    it="L'occupazione della sezione non è garantita: occorre l'interruzione o il giunto telefonico.",
    en="The section is not sure to stay occupied: an interruption or telephone block is needed.",
)

REGIMES = {
    "accordi": Text("Accordi verbali, con Es/IS", "Verbal agreements, with Es/IS"),
    "interruzione": Text("Interruzione", "Interruption"),
    "intese": Text("Intese verbali, a sezione occupata", "Verbal understanding, section kept occupied"),
    "giunto": Text("Giunto telefonico", "Telephone block (giunto telefonico)"),
}


def on_point(scene: Scene) -> bool:
    return scene["element"] in scene.plant.points


def on_block(scene: Scene) -> bool:
    return not on_point(scene) and bool(scene.plant.circuits[scene["element"]].stretch)


def elements(scene: Scene) -> list[str]:
    """A point whose works may occupy its circuit has that excluded first (ACCM 11.3)."""
    circuit = [scene.plant.points[scene["element"]].circuit] if scene.get("may_occupy") == "si" else []
    return [*circuit, scene["element"]]


def track(scene: Scene) -> list[str]:
    return [scene.plant.points[scene["element"]].circuit if on_point(scene) else scene["element"]]


def _workable(scene: Scene) -> dict[str, Text]:
    plant, place = scene.plant, scene["opener"].partition(":")[2]
    found = (id for id in (*plant.points, *plant.circuits) if place in ("", names.station_of(plant, id)))
    return naming.options(plant, found)


def _derive(scene: Scene) -> dict[str, str]:
    plant, values = scene.plant, naming.about(scene.plant, scene["element"])
    values["am"] = f"am:{values['station']}" if scene["opener"] == "am" else scene["opener"]
    if on_block(scene):
        ends = plant.stretches[plant.circuits[scene["element"]].stretch].ends
        behind, ahead = (plant.stations[plant.line_points[end].station].name for end in ends)
        values |= {"behind_name": behind, "ahead_name": ahead}
    return values


def _first(scene: Scene) -> Iterator[Fact]:
    if any(run.values["element"] == scene["element"] for run in scene.others(ID)):
        yield ALREADY_OPEN(**scene.named(scene["element"]))


AGREEMENT = Step(
    id="accordi",
    title=Text("Prendere accordi con il DCO", "Agree the works with the DCO"),
    act=Text("Trasmetti la richiesta al DCO", "Send the request to the DCO"),
    article="ACCM 10.2",
    by="am",
    help=Text(
        "Serve per ogni lavoro che può pregiudicare la sicurezza, e nei casi dubbi (ACCM 10.1).",
        "It is needed for any work that may affect safety, and whenever in doubt (ACCM 10.1).",
    ),
    fields=(
        Field("element", Text("Ente", "Element"), "choice", _workable),
        Field("work", Text("Lavoro da eseguire", "Work to be done"), truth=lambda scene: "revisione"),
        blanks.yes_or_no(
            "moving_parts",
            Text(
                "Interessa gli organi di manovra o il telaio degli aghi?",
                "Does it touch the drive or the blades?",
            ),
            "no",
            on_point,
        ),
        blanks.yes_or_no(
            "may_occupy", Text("Può occupare il cdb?", "Could it occupy the track circuit?"), "no", on_point
        ),
        blanks.yes_or_no(
            "esis",
            Text(
                "Userai l'esclusione stabilizzata (Es/IS)?", "Will you use the stabilised exclusion (Es/IS)?"
            ),
            "si",
        ),
        blanks.yes_or_no(
            "guaranteed",
            Text("È garantita l'occupazione della sezione?", "Is the section sure to stay occupied?"),
            "si",
            lambda scene: on_block(scene) and scene["esis"] == "no",
        ),
    ),
    derive=_derive,
    checks=(_first,),
    say=Say(to="dco", formulas=lambda scene: [formulas.AGREEMENT], repeat=blanks.ELEMENT, verbal=always),
)


def _against(scene: Scene, regime: str) -> Iterator[Fact]:
    if regime == "interruzione":
        return
    if scene.plant.stations[scene["station"]].kind == "PJ" and not on_block(scene):
        yield INTERCONNECTION(**scene.named(scene["element"]))
    elif regime == "accordi":
        yield from [NEEDS_ESIS()] if scene["esis"] == "no" else ()
    elif not scene.get("guaranteed"):
        yield ONLY_WITHOUT_ESIS()
    elif regime == "intese" and scene["guaranteed"] == "no":
        yield NOT_GUARANTEED()


CHOICE = Step(
    id="regime",
    title=Text("Scegliere il regime dei lavori", "Choose the regime for the works"),
    article="ACCM 10.2",
    by="dco",
    fields=(
        Field(
            "regime",
            Text("Regime", "Regime"),
            "choice",
            REGIMES,
            truth=lambda scene: next(regime for regime in REGIMES if not any(_against(scene, regime))),
        ),
        blanks.yes_or_no(
            "protect",
            Text(
                "Proteggere il binario interrotto con Es/DCO?", "Protect the interrupted track with Es/DCO?"
            ),
            "si",
            blanks.value_is("regime", "interruzione"),
            Text(
                "Le norme dell'interruzione sono locali, e questo strumento non le verifica (ACCM 10.3,"
                " 11.2).",
                "An interruption follows local rules, which this tool does not check (ACCM 10.3, 11.2).",
            ),
        ),
    ),
    checks=(lambda scene: _against(scene, scene["regime"]),),
)

GRANT = Step(
    id="concessione",
    title=Text("Comunicare il regime all'AM", "Tell the AM the regime"),
    article="ACCM 10.2",
    by="dco",
    context=(lambda scene: safeguards.on_track(scene, track(scene)),),
    say=Say(
        to="am",
        formulas=lambda scene: [formulas.REGIME],
        repeat=(*blanks.ELEMENT, Field("regime", Text("Regime", "Regime"), "choice", REGIMES)),
        verbal=blanks.value_is("regime", "accordi", "intese"),
        grants=True,
    ),
)
