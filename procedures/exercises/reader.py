"""From a scenario file with an `exercise` to an `Exercise`."""

from pathlib import Path

from interlocking.facts import Text
from interlocking.reading import Map
from procedures import posts
from procedures.actions import Begin, Direct, Drive, Interlock, Recorders
from procedures.exercises.model import Cue, Exercise
from procedures.guided import catalogue
from procedures.scenarios import shapes
from procedures.scenarios.model import Act, Check, ScenarioError
from procedures.scenarios.plant_terms import PlantTerms
from procedures.scenarios.reader import checks_of, plant_of

LONGEST_SECONDS = 3600
_KEYS = ("title", "briefing", "lesson", "rule", "minutes", "seats", "setup", "script", "ignore", "goal")
_BESIDE = ("at", "when", "why")
_ROLES = (*posts.DISPATCHERS, *posts.MAINTAINERS, "driver")


def read_exercise(top: Map, path: Path) -> Exercise:
    shapes.only(top, ("plant", "exercise"))
    entries = shapes.mapping(top, "exercise", "{title: ..., seats: [dco]}")
    shapes.only(entries, _KEYS)
    terms = PlantTerms(plant_of(top, path.parent))
    setup, script = (
        tuple(_cue(step, terms, beside) for step in shapes.mappings(entries, key)) if key in entries else ()
        for key, beside in (("setup", ()), ("script", _BESIDE))
    )
    return Exercise(
        id=path.stem.lstrip("0123456789-") or path.stem,
        line=entries.line,
        title=bilingual(entries, "title"),
        briefing=bilingual(entries, "briefing"),
        lesson=bilingual(entries, "lesson"),
        rule=", ".join(shapes.texts(entries, "rule")) if "rule" in entries else "",
        minutes=round(shapes.number(entries, "minutes", LONGEST_SECONDS / 60, "minutes")),
        plant=terms.plant,
        seats=tuple(_seat(entries, post, terms) for post in shapes.texts(entries, "seats")),
        setup=setup,
        script=script,
        ignore=_procedures(entries, "ignore") if "ignore" in entries else (),
        goal=_checks(entries, "goal", terms),
    )


def bilingual(entries: Map, key: str) -> Text:
    both = shapes.mapping(entries, key, "{it: ..., en: ...}")
    shapes.only(both, ("it", "en"))
    return Text(shapes.text(both, "it"), shapes.text(both, "en"))


def _procedures(entries: Map, key: str) -> tuple[str, ...]:
    names = tuple(name.lower() for name in shapes.texts(entries, key))
    for name in names:
        if name not in catalogue.procedures():
            raise shapes.fault(entries, key, shapes.unknown("procedure", name, catalogue.procedures()))
    return names


def _seat(entries: Map, post: str, terms: PlantTerms) -> str:
    role = post.partition(":")[0].strip().lower()
    if role not in _ROLES:
        raise shapes.fault(entries, "seats", shapes.unknown("seat", post, _ROLES))
    try:
        return terms.actor(entries, post).post
    except ScenarioError as error:
        raise shapes.fault(entries, "seats", error.problems[0][1]) from None


def _checks(entries: Map, key: str, terms: PlantTerms) -> tuple[Check, ...]:
    checks = shapes.mapping(entries, key, "{see: {benestare: conclusa}}")
    shapes.only(checks, ("see", "not", "said", "event", "no-event"))
    return tuple(check for kind in checks for check in checks_of(checks, kind, terms))


def _cue(step: Map, terms: PlantTerms, beside: tuple[str, ...]) -> Cue:
    keys = [key for key in step if key not in beside]
    if len(keys) != 1 or keys[0] in shapes.COMMON_KEYS:
        allowed = f", and may have {', '.join(beside)}" if beside else " and nothing else"
        raise ScenarioError((step.line, f"this step takes one command{allowed}"))
    move = terms.move(step, keys[0])
    if not isinstance(move, Act) or not isinstance(
        move.action, Interlock | Drive | Direct | Recorders | Begin
    ):
        raise shapes.fault(
            step, keys[0], "an exercise gives commands and begins procedures; their steps follow"
        )
    duty = bool(beside) and move.actor.role != "instructor"
    return Cue(
        line=step.line,
        post=move.actor.post,
        action=move.action,
        at=shapes.number(step, "at", LONGEST_SECONDS, "seconds") if "at" in step else 0.0,
        when=_checks(step, "when", terms) if "when" in step else (),
        why=bilingual(step, "why") if duty or "why" in step else None,
    )
