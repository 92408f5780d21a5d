"""The AM's part: the findings, the mode that follows, and the formula (ACCM 11.4.1, 11.4.2)."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from interlocking import engine
from interlocking.facts import Fact, Text, message
from procedures.formulas import benestare
from procedures.guided import blanks, steps
from procedures.guided.accm import sighting, stabilised
from procedures.guided.accm.benestare import request, use
from procedures.guided.declare import Say, Step
from procedures.guided.fields import Field
from procedures.guided.scene import Scene, Test

NO_DETECTION = message(
    "benestare.no-detection",
    "ACCM 11.4",
    it="Il {name_it} non dà il controllo. Il controllo elettrico è efficiente solo se lo dà,"
    " e per una comunicazione solo se lo danno entrambi i deviatoi.",
    en="The {name_en} gives no detection. Detection is sound only if it does,"
    " and for a crossover only if both ends do.",
)
CONTRADICTION = message(
    "benestare.contradiction",
    "ACCM 11.4",
    it="Nessuna formula ammette il controllo elettrico efficiente con la parte meccanica inefficiente:"
    " in questo caso il controllo non è utilizzabile.",
    en="No formula has sound detection together with unsound mechanics: the detection cannot be used here.",
)
MODE = message(
    "benestare.mode",
    "ACCM 11.4",
    it="Dagli accertamenti sul {name_it} discende il caso {mode}).",
    en="The findings on {name_en} call for mode {mode}).",
)

_SOUND = {
    "efficiente": Text("efficiente", "sound"),
    "inefficiente": Text("non efficiente", "not sound, or not certain"),
}


def _sound(scene: Scene, name: str) -> bool:
    return scene[name] == "efficiente"


def _mode(scene: Scene) -> str:
    if use.hand_point(scene):
        if not _sound(scene, "rodding"):
            return "d"
        if not _sound(scene, "lock"):
            return "c"
    elif not _sound(scene, "mechanics"):
        return "c"
    return "a" if _sound(scene, "detection") else "b"


def _may_attend(scene: Scene) -> bool:
    """A hand point without its lock, taken at the tip, is either attended or clamped."""
    facing = any(scene["element"] in route.facing for route in use.movements(scene))
    return use.hand_point(scene) and _mode(scene) == "c" and facing


def _ending(scene: Scene) -> str:
    """An electric point is clamped only when run over: never as flank or in the exit zone."""
    if _may_attend(scene):
        return scene["securing"]
    if use.hand_point(scene):
        return "morsa" if _mode(scene) == "d" else "nessuna"
    return "morsa" if _mode(scene) == "c" and use.run_over(scene) else "chiave"


def _undetected(scene: Scene) -> list[str]:
    ends = use.both_ends(scene.plant, scene["element"])
    return [end for end in ends if engine.field_detection(scene.plant, scene.ixl, end) is None]


def _agrees(scene: Scene) -> Iterator[Fact]:
    yield from sighting.agrees(scene)
    if scene["mode"] != "a" and _sound(scene, "detection"):
        yield CONTRADICTION()


def _as_declared(scene: Scene) -> Iterator[Fact]:
    for end in use.vouched(scene):
        wanted = next(filter(None, (use.use_of(route, end) for route in use.movements(scene))), None)
        yield from sighting.lies(scene, end, wanted.position) if wanted else ()
    if scene["mode"] == "a":
        yield from (NO_DETECTION(**scene.named(end)) for end in _undetected(scene))


def _finding(name: str, label: Text, when: Test) -> Field:
    return Field(name, label, "choice", _SOUND, when=when, truth=lambda scene: "efficiente")


FINDINGS = Step(
    id="accertamenti",
    title=Text("Accertare il deviatoio sul posto", "Examine the point on the ground"),
    act=Text("Registra gli accertamenti", "Record the findings"),
    article="ACCM 11.4",
    by="am",
    observe="element",
    help=Text(
        "Dichiara quello che vedi, non quello che è stato chiesto. Il caso del benestare discende da qui.",
        "State what you see, not what was asked for. The mode of the benestare follows from it.",
    ),
    fields=(
        *sighting.fields(),
        _finding(
            "mechanics",
            Text("Tiranteria e fermascambiatura meccanica", "Rodding and mechanical locking"),
            lambda scene: not use.hand_point(scene),
        ),
        _finding("rodding", Text("Tiranteria", "Rodding"), use.hand_point),
        _finding("lock", Text("Fermascambio a chiave", "Key lock"), lambda scene: _sound(scene, "rodding")),
        Field(
            "detection",
            Text("Controllo elettrico", "Electrical detection"),
            "choice",
            _SOUND,
            truth=lambda scene: "inefficiente" if _undetected(scene) else "efficiente",
        ),
        Field(
            "securing",
            Text(
                "Il deviatoio è preso di punta: come lo assicuri?",
                "The point is taken at the tip: how is it secured?",
            ),
            "choice",
            {
                "presenziamento": Text("Lo presenzio", "I will attend it"),
                "morsa": Text(
                    "Con la morsa o il dispositivo di bloccaggio", "With the clamp or the locking device"
                ),
            },
            when=_may_attend,
            truth=lambda scene: "morsa",
        ),
        blanks.confirm(
            "clamped",
            Text(
                "Ho applicato il fermascambio a morsa con il distanziatore, o il dispositivo di bloccaggio",
                "I have fitted the clamp with its spacer, or the locking device",
            ),
            when=lambda scene: _ending(scene) == "morsa",
        ),
    ),
    derive=lambda scene: {"mode": _mode(scene), "ending": _ending(scene)},
    checks=(_agrees, _as_declared),
    effect=lambda scene: [MODE(**scene.named(scene["element"]), mode=scene["mode"])],
)


def _mode_a(scene: Scene) -> bool:
    return scene["mode"] == "a"


def _not_mode_a(scene: Scene) -> bool:
    return scene["mode"] != "a"


def _not_given(scene: Scene) -> bool:
    return not scene.did("benestare")


def _arriving(scene: Scene) -> list[str]:
    """The ends whose detection still reaches the PCM."""
    return scene.lacking(
        (end for end in use.ends(scene) if end not in _undetected(scene)), "controllo-escluso"
    )


def _prepare(id: str, title: Text, verb: str, left: Callable[[Scene], list[str]], when: Test) -> Step:
    return steps.each(id, title, "ACCM 11.4", "am", verb, left, when=when, kept=_not_given)


PREPARATION = (
    _prepare(
        "inserimento-chiave",
        Text("Inserire la chiave nell'unità bloccabile", "Put the key back in the lockable unit"),
        "inserisci-chiave",
        lambda scene: scene.having(use.ends(scene), "chiave-estratta"),
        _mode_a,
    ),
    _prepare(
        "ripristino-controllo",
        Text("Far pervenire il controllo al PCM", "Let the detection reach the PCM"),
        "rendi-controllo",
        lambda scene: scene.having(use.ends(scene), "controllo-escluso"),
        _mode_a,
    ),
    _prepare(
        "ritiro-chiave",
        Text("Ritirare e custodire la chiave", "Take the key and keep it"),
        "estrai-chiave",
        lambda scene: scene.lacking(use.ends(scene), "chiave-estratta"),
        _not_mode_a,
    ),
    _prepare(
        "esclusione-controllo",
        Text("Evitare che il controllo pervenga al PCM", "Keep the detection from reaching the PCM"),
        "escludi-controllo",
        _arriving,
        _not_mode_a,
    ),
)


def _asks_first(scene: Scene) -> bool:
    return _mode_a(scene) or use.hand_point(scene)


INCLUSION_BEFORE, _ = stabilised.inclusion(use.to_include, "ACCM 11.4", _asks_first)
INCLUSION_AFTER = replace(
    INCLUSION_BEFORE,
    id="richiesta-inclusione-percorso",
    when=lambda scene: not _asks_first(scene) and use.run_over(scene),
)


def _declarations(scene: Scene) -> dict[str, bool]:
    mode = scene["mode"]
    if use.hand_point(scene):
        parts = {"tiranteria": mode != "d", "fermascambio": mode in "ab"}
    else:
        parts = {"tiranteria": mode != "c", "fermascambiatura": mode != "c"}
    return {**parts, "controllo elettrico": mode == "a"}


BENESTARE = Step(
    id="benestare",
    title=Text("Concedere il benestare", "Give the benestare"),
    act=Text("Concedi il benestare", "Give the benestare"),
    article="ACCM 11.4",
    by="am",
    checks=(_as_declared,),
    derive=lambda scene: {"signals": "via-libera" if _mode_a(scene) else "via-impedita"},
    say=Say(
        to="dco",
        formulas=lambda scene: [
            (benestare.HAND if use.hand_point(scene) else benestare.ELECTRIC)[scene["mode"]]
        ],
        repeat=(
            *request.REPEATED,
            Field(
                "signals",
                Text("Segnali virtuali", "Virtual signals"),
                "choice",
                {
                    "via-libera": Text("a via libera", "clear"),
                    "via-impedita": Text("a via impedita", "at danger"),
                },
            ),
        ),
        verbal=lambda scene: _mode_a(scene) or scene.world.recorders,
        form=lambda scene: "M.40 MAN",
        grants=True,
        declarations=_declarations,
        holds_keys=_not_mode_a,
    ),
)
