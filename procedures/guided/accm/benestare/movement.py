"""The DCO's part, by mode and by the point's role: a, b1 to b3 and c1 to c3 (ACCM 11.4.1, 11.4.2)."""

from collections.abc import Iterator
from dataclasses import dataclass

from interlocking import engine
from interlocking.facts import Fact, Text, message
from interlocking.plant.model import Route
from procedures.actions import Interlock
from procedures.guided import steps
from procedures.guided.accm import stabilised
from procedures.guided.accm.benestare import use
from procedures.guided.declare import Step
from procedures.guided.scene import Scene

NO_INDEPENDENCE = message(
    "benestare.no-independence",
    "ACCM 11.4",
    it="Con la parte meccanica inefficiente,"
    " le indipendenze che il {name_it} garantisce di norma non sono realizzate.",
    en="With its mechanics unsound, {name_en} does not give the independence that it normally does.",
)

_CLEAR = {"via-libera", "giallo"}
_AT_DANGER = {"via-impedita", "spento"}


def _powered(scene: Scene) -> list[str]:
    return scene.lacking(use.path_ends(scene), "disalimentato")


_, INCLUDE = stabilised.inclusion(use.to_include, "ACCM 11.4", lambda scene: bool(use.to_include(scene)))

DISAL = Step(
    id="disal",
    title=Text("Disalimentare il deviatoio (Disal)", "Cut the point's power (Disal)"),
    article="ACCM 11.4.1",
    by="dco",
    when=lambda scene: scene["mode"] != "a" and use.run_over(scene) and not use.hand_point(scene),
    context=(steps.target(_powered),),
    command=lambda scene: Interlock(f"disal {_powered(scene)[0]}"),
    done=lambda scene: not _powered(scene),
    kept=lambda scene: not Movement("route").entered(scene),
)


def entered_key(route: str) -> str:
    return f"entered:{route}"


@dataclass(frozen=True)
class Movement:
    """The steps of one movement, whose route is the value `key`."""

    key: str

    def route(self, scene: Scene) -> Route:
        return scene.plant.routes[scene[self.key]]

    def applies(self, scene: Scene) -> bool:
        return bool(scene.get(self.key))

    def entered(self, scene: Scene) -> bool:
        return bool(scene.get(entered_key(scene[self.key])))

    def rescues(self, scene: Scene) -> list[tuple[str, str]]:
        """Each end with the function that it needs: none in mode a."""
        if not self.applies(scene) or scene["mode"] == "a":
            return []
        found = filter(None, (use.use_of(self.route(scene), end) for end in use.ends(scene)))
        tx = "txfd" if use.hand_point(scene) else "txdev"
        return [(used.point, "tcl" if used.role == "laterale" else tx) for used in found]

    def wanting(self, scene: Scene, function: str) -> list[str]:
        ends = [end for end, needed in self.rescues(scene) if needed == function]
        return [] if self.entered(scene) else scene.lacking(ends, function)

    def unchecked(self, scene: Scene) -> list[str]:
        return scene.lacking(self.wanting(scene, "txdev") + self.wanting(scene, "txfd"), "accertato")

    def shows_its_aspect(self, scene: Scene) -> bool:
        """Another fault on the route may make the aspect more restrictive than the benestare alone would."""
        aspect = scene.aspect(self.route(scene).origin)
        if any(function != "tcl" for _, function in self.rescues(scene)):
            return aspect not in _CLEAR | _AT_DANGER
        return aspect not in _AT_DANGER

    def why_not(self, scene: Scene) -> list[Fact]:
        return engine.why_closed(scene.plant, scene.ixl, self.route(scene).origin)

    def steps(self, suffix: str) -> Iterator[Step]:
        def waiting(scene: Scene) -> bool:
            return not self.entered(scene)

        yield Step(
            id=f"itinerario{suffix}",
            title=Text("Comandare l'itinerario di partenza", "Set the departure route")
            if suffix
            else Text("Comandare l'itinerario", "Set the route"),
            article="ACCM 11.4",
            by="dco",
            when=self.applies,
            context=(steps.target(lambda scene: [self.route(scene).id]),),
            command=lambda scene: Interlock(f"itinerario {self.route(scene).id}"),
            done=lambda scene: self.entered(scene) or "riposo" not in scene.words(self.route(scene).id),
            kept=waiting,
        )
        yield Step(
            id=f"accertamento{suffix}",
            title=Text("Confermare gli accertamenti sul TO", "Confirm the checks at the terminal"),
            article="ACCM 7.1",
            by="dco",
            when=lambda scene: any(function != "tcl" for _, function in self.rescues(scene)),
            context=(steps.target(self.unchecked),),
            command=lambda scene: Interlock(f"accerta {self.unchecked(scene)[0]}"),
            done=lambda scene: not self.unchecked(scene),
            kept=waiting,
        )
        for function, name, article in (
            ("txdev", "TxDev", "11.4.1"),
            ("txfd", "TxFd", "11.4.2"),
            ("tcl", "Tcl", "11.4.1"),
        ):
            if not (suffix and function == "txfd"):  # a hand point's benestare never covers two movements
                yield self._rescue(
                    function, suffix, Text(f"Attivare {name}", f"Apply {name}"), f"ACCM {article}"
                )
        yield Step(
            id=f"segnale{suffix}",
            title=Text("Il segnale assume l'aspetto previsto", "The signal shows its aspect"),
            article="ACCM 11.4",
            by="dco",
            when=self.applies,
            context=(self.why_not,),
            done=lambda scene: self.entered(scene) or self.shows_its_aspect(scene),
            kept=waiting,
        )
        yield Step(
            id=f"movimento{suffix}",
            title=Text("Il treno impegna l'itinerario", "The train enters the route"),
            article="ACCM 11.4",
            by="dco",
            help=Text(
                "Con questo movimento il benestare si esaurisce: per il prossimo treno ne serve un altro.",
                "This movement uses the benestare up: the next train needs another.",
            ),
            when=self.applies,
            done=self.entered,
        )

    def _rescue(self, function: str, suffix: str, title: Text, article: str) -> Step:
        return Step(
            id=f"{function}{suffix}",
            title=title,
            article=article,
            by="dco",
            when=lambda scene: any(needed == function for _, needed in self.rescues(scene)),
            context=(steps.target(lambda scene: self.wanting(scene, function)), _independence),
            command=lambda scene: Interlock(f"{function} {self.wanting(scene, function)[0]}"),
            done=lambda scene: not self.wanting(scene, function),
            kept=lambda scene: not self.entered(scene),
        )


def _independence(scene: Scene) -> Iterator[Fact]:
    """Case c3, and the end of a crossover that is not run over."""
    protects = scene["use"] == "laterale" or scene.plant.points[scene["element"]].partner
    if scene["mode"] == "c" and protects and not use.hand_point(scene):
        yield NO_INDEPENDENCE(**scene.named(scene["element"]))


def case(scene: Scene) -> str:
    """The article's name for what the DCO does: a, b1, c3."""
    mode = scene["mode"]
    if mode == "a" or use.hand_point(scene):
        return mode
    return mode + ("1" if use.run_over(scene) else "2" if scene["use"] == "uscita" else "3")


STEPS = (INCLUDE, DISAL, *Movement("route").steps(""), *Movement("then").steps("-partenza"))
