"""The two halves of an Es/IS: the AM's timed request, and the DCO's command (ACCM 4.4, 4.6)."""

from collections.abc import Callable

from interlocking.facts import Text
from procedures.guided import blanks, steps
from procedures.guided.declare import Step
from procedures.guided.scene import Scene, Test, always

Elements = Callable[[Scene], list[str]]

SEEN = blanks.confirm(
    "stabilised",
    Text("Vedo l'esclusione stabilizzata sul terminale", "I see the stabilised exclusion on the terminal"),
)
_TIMED = Text(
    "La richiesta è a tempo: se scade prima della conferma del DCO, questo passo torna a te.",
    "The request is timed: if it lapses before the DCO confirms, this step comes back to you.",
)


def exclusion(elements: Elements, article: str, when: Test = always) -> tuple[Step, Step]:
    """Both stay due until the AM has taken the step `verifica`."""

    def included(scene: Scene) -> list[str]:
        return scene.lacking(elements(scene), "es-is")

    def unverified(scene: Scene) -> bool:
        return not scene.did("verifica")

    return (
        steps.each(
            "richiesta-esis",
            Text("Chiedere l'esclusione stabilizzata", "Ask for the stabilised exclusion"),
            article,
            "am",
            "richiedi-esis",
            lambda scene: scene.lacking(included(scene), "richiesta-esis"),
            help=_TIMED,
            when=when,
            kept=unverified,
        ),
        steps.each(
            "esis",
            Text("Confermare l'esclusione (Es/IS)", "Confirm the exclusion (Es/IS)"),
            article,
            "dco",
            "esis",
            included,
            when=when,
            kept=unverified,
        ),
    )


def inclusion(elements: Elements, article: str, when: Test = always) -> tuple[Step, Step]:
    def excluded(scene: Scene) -> list[str]:
        return scene.having(reversed(elements(scene)), "es-is")

    return (
        steps.each(
            "richiesta-inclusione",
            Text("Chiedere la rimozione dell'Es/IS", "Ask for the Es/IS to be removed"),
            article,
            "am",
            "richiedi-inclusione",
            lambda scene: scene.lacking(excluded(scene), "richiesta-inclusione"),
            help=_TIMED,
            when=when,
            kept=always,
        ),
        steps.each(
            "inclusione",
            Text("Rimuovere l'Es/IS", "Remove the Es/IS"),
            article,
            "dco",
            "rimuovi-esis",
            excluded,
            when=when,
        ),
    )
