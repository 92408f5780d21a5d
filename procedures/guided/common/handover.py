"""A change of operator: what is open and what is excluded is read out, and accepted by the next person."""

from collections.abc import Iterator

from interlocking import engine
from interlocking.facts import Fact, Text, message
from interlocking.plant import names
from interlocking.terms import TERMS
from procedures.actions import Actor
from procedures.formulas import handover
from procedures.guided import catalogue, naming, progress
from procedures.guided.declare import Procedure, Say, Step
from procedures.guided.fields import Field
from procedures.guided.scene import Scene
from procedures.state import World

ID = "consegna"

OUTDATED = message(
    "handover.outdated",
    "",
    it="Procedure aperte o esclusioni sono cambiate prima dell'accettazione: ripeti la consegna.",
    en="The open procedures or the exclusions changed before they were accepted: hand over again.",
)
ALREADY_OPEN = message(
    "handover.already-open",
    "",
    it="La consegna di questo posto attende già chi subentra.",
    en="This post's handover is already waiting for the next operator.",
)
HANDED = message(
    "handover.accepted",
    "",
    it="{incoming} subentra a {outgoing}.",
    en="{incoming} takes over from {outgoing}.",
)
RELIEVED = message(
    "handover.relieved",
    "",
    it="Hai consegnato questo posto a {incoming}. Per riprenderlo occorre una nuova consegna.",
    en="You have handed this post to {incoming}. Taking it back needs another handover.",
)


def _open(scene: Scene) -> list[str]:
    holder, found = Actor.at(scene["opener"]), []
    for run in scene.world.runs.values():
        other, procedure = (
            progress.scene_of(scene.plant, scene.world, run),
            catalogue.procedures()[run.procedure],
        )
        if run.procedure != ID and any(map(holder.holds, progress.posts_of(other, procedure))):
            title = " · ".join(filter(None, (procedure.title.it, progress.subject(other))))
            found.append(f"{title}: {procedure.step(run.step).title.it}")
    return found


def _excluded(scene: Scene) -> list[str]:
    holder, plant = Actor.at(scene["opener"]), scene.plant
    return [
        f"{TERMS[entry.kind].it} su {naming.element(plant, entry.element).it}"
        for entry in engine.exclusions(plant, scene.ixl)
        if holder.role != "driver" and holder.place in ("", names.station_of(plant, entry.element))
    ]


def _derive(scene: Scene) -> dict[str, str]:
    runs, excluded = _open(scene), _excluded(scene)
    return {
        "open_count": str(len(runs)),
        "excluded_count": str(len(excluded)),
        "items": "".join(f"\n{line}" for line in (*runs, *excluded, scene.get("notes")) if line),
    }


def _first(scene: Scene) -> Iterator[Fact]:
    if any(run.values["opener"] == scene["opener"] for run in scene.others(ID)):
        yield ALREADY_OPEN()


def _outdated(scene: Scene, event: Fact) -> Fact | None:
    return OUTDATED() if not scene.did(ID) and _derive(scene)["items"] != scene["items"] else None


def _mark(post: str, name: str) -> str:
    return f"{ID}:{post}:{name}"


def _relieve(scene: Scene) -> list[Fact]:
    """Someone who took over by telephone is not in the product, so the seat stays with its holder."""
    assert scene.run is not None
    outgoing, incoming = scene.run.exchanged[-1].sender, scene.run.exchanged[-1].receiver
    if not incoming.transcribed:
        scene.world.marks[_mark(outgoing.post, outgoing.name)] = incoming.name
        scene.world.marks.pop(_mark(outgoing.post, incoming.name), None)
    return [HANDED(incoming=incoming.name, outgoing=outgoing.name)]


def relieved(world: World, actor: Actor) -> list[Fact]:
    """A warning for whoever acts at a post that they have handed over."""
    incoming = world.marks.get(_mark(actor.post, actor.name))
    return [RELIEVED(incoming=incoming)] if incoming else []


HANDOVER = Procedure(
    id=ID,
    title=Text("Consegna del posto", "Handover of the post"),
    summary=Text(
        "Il turno finisce, e un'altra persona prende il tuo posto.",
        "Your turn of duty ends, and someone else takes your post.",
    ),
    article="",
    railway="",
    roles=("dco", "dm", "ag", "am", "am-centrale", "driver"),
    parties={"post": lambda scene: scene["opener"]},
    steps=(
        Step(
            id=ID,
            title=Text("Consegnare il posto", "Hand the post over"),
            article="",
            by="post",
            help=Text(
                "Chi subentra entra con il proprio nome, legge l'elenco e lo accetta ripetendone i totali.",
                "The next operator signs in, reads the list, and accepts it by repeating its totals.",
            ),
            fields=(
                Field("notes", Text("Altre consegne", "Anything else to pass on"), "lines", optional=True),
            ),
            derive=_derive,
            checks=(_first,),
            say=Say(
                to="post",
                formulas=lambda scene: [handover.HANDOVER],
                repeat=(
                    Field("open_count", Text("Procedure aperte", "Open procedures"), "number"),
                    Field("excluded_count", Text("Esclusioni in atto", "Exclusions in force"), "number"),
                ),
                two_people=True,
            ),
            effect=_relieve,
        ),
    ),
    voided_by=_outdated,
)

PROCEDURES = (HANDOVER,)
