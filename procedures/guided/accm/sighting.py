"""Stating how a point lies on the ground: twice over, with no default, and in agreement with the plant."""

from collections.abc import Iterator

from interlocking import engine
from interlocking.facts import Fact, Text, message
from procedures.guided.fields import Field
from procedures.guided.scene import Scene, Test, always

NOT_REQUESTED = message(
    "sighting.not-as-requested",
    "ACCM 7.1, 11.4",
    it="Il deviatoio serve in posizione {wanted}, e lo dichiari {seen}. Va manovrato,"
    " e poi guardato di nuovo.",
    en="The point is wanted {wanted}, and you state {seen}. It must be moved, and then looked at again.",
)
WRONG_SIDE = message(
    "sighting.side",
    "ACCM 11.4",
    it="Su questo deviatoio la posizione {seen} non porta a {side}. Torna a guardare gli aghi, dalla punta.",
    en="On this point, {seen} does not lead to the {side}. Look at the blades again, from the tip.",
)
LIES_OTHERWISE = message(
    "sighting.lies-otherwise",
    "ACCM 7.1, 11.4",
    it="Il {name_it} non risulta in posizione {wanted}. Non si può proseguire finché non lo è:"
    " lo manovra l'AM se è in Es/IS, altrimenti il DCO.",
    en="The {name_en} does not lie {wanted}. Nothing can follow until it does:"
    " the AM throws it if it is under Es/IS, otherwise the DCO.",
)

POSITIONS = {
    "normale": Text("normale", "normale (normal)"),
    "rovescia": Text("rovescia", "rovescia (reverse)"),
}
SIDES = {"sinistra": Text("sinistra", "sinistra (left)"), "destra": Text("destra", "destra (right)")}


def true_position(scene: Scene) -> str:
    return engine.ground_position(scene.plant, scene.ixl, scene["element"]) or ""


def _true_side(scene: Scene) -> str:
    position = engine.ground_position(scene.plant, scene.ixl, scene["element"])
    return scene.plant.points[scene["element"]].side(position) if position else ""


def fields(when: Test = always) -> tuple[Field, Field]:
    return (
        Field(
            "seen_position",
            Text("Posizione vista", "Position seen"),
            "choice",
            POSITIONS,
            when,
            truth=true_position,
        ),
        Field(
            "seen_side",
            Text("Dalla punta, porta a", "From the tip, it leads"),
            "choice",
            SIDES,
            when,
            truth=_true_side,
        ),
    )


def agrees(scene: Scene) -> Iterator[Fact]:
    """What was seen is the value `position`, and its side fits the plant's geometry."""
    seen = scene["seen_position"]
    if seen != scene["position"]:
        yield NOT_REQUESTED(wanted=scene["position"], seen=seen)
    if scene["seen_side"] != scene.plant.points[scene["element"]].side(
        "normale" if seen == "normale" else "rovescia"
    ):
        yield WRONG_SIDE(seen=seen, side=scene["seen_side"])


def lies(scene: Scene, point: str, wanted: str) -> Iterator[Fact]:
    if engine.ground_position(scene.plant, scene.ixl, point) != wanted:
        yield LIES_OTHERWISE(**scene.named(point), wanted=wanted)


def confirmed(scene: Scene) -> Iterator[Fact]:
    yield from list(agrees(scene)) or lies(scene, scene["element"], scene["position"])
