"""Reading a step of a guided procedure: `begin`, `step`, `read-back` or `revoke`, with its values."""

from collections.abc import Iterable

from interlocking.plant.model import Plant
from interlocking.reading import Map
from procedures.actions import Begin, Counterpart, Revoke, Take
from procedures.guided import catalogue, runner
from procedures.guided.declare import Step
from procedures.guided.fields import Field
from procedures.scenarios import shapes
from procedures.scenarios.model import Repeat

VERBS = ("begin", "step", "read-back", "revoke")
EXTRAS = ("phone", "run")  # written beside the verb or beside the actor


def action(plant: Plant, step: Map, key: str) -> Begin | Take | Repeat | Revoke:
    entries = shapes.mapping(step, key, "{begin: benestare}")
    verbs = [verb for verb in VERBS if verb in entries]
    if len(verbs) != 1:
        raise shapes.fault(step, key, f"a guided step has exactly one of {', '.join(VERBS)}")
    phone = _phone(entries if "phone" in entries else step)
    run = _run(entries if "run" in entries else step)
    procedures = catalogue.procedures()
    steps = [each for procedure in procedures.values() for each in procedure.steps]
    if verbs == ["begin"]:
        offered = [name for name, procedure in procedures.items() if runner.available(plant, procedure)]
        name = _one_of(entries, "begin", "procedure", offered)
        return Begin(name, _values(entries, procedures[name].steps[0].fields, "begin"), phone)
    if verbs == ["step"]:
        name = _one_of(entries, "step", "step", {each.id for each in steps})
        fields = [field for each in steps if each.id == name for field in each.fields]
        return Take(run, name, _values(entries, fields, "step"), phone)
    shapes.only(entries, (*verbs, *EXTRAS))
    if verbs == ["revoke"]:
        return Revoke(run, _value(entries, "revoke"))
    return Repeat(run, _repeated(entries, steps), phone)


def _one_of(entries: Map, key: str, what: str, known: Iterable[str]) -> str:
    name = shapes.text(entries, key).lower()
    if name not in known:
        raise shapes.fault(entries, key, shapes.unknown(what, name, known))
    return name


def _repeated(entries: Map, steps: list[Step]) -> dict[str, str]:
    if shapes.FLAGS.get(str(entries["read-back"]).lower()):
        return {}
    values = shapes.mapping(entries, "read-back", "{train: 9514}, or true")
    return _values(values, [field for step in steps if step.say for field in step.say.repeat], "")


def _values(entries: Map, fields: Iterable[Field], verb: str) -> dict[str, str]:
    known = {field.name for field in fields}
    given = [key for key in entries if key not in (verb, *EXTRAS)]
    for key in given:
        if key not in known:
            raise shapes.fault(entries, key, shapes.unknown("value", key, known))
    return {key: _value(entries, key) for key in given}


def _value(entries: Map, key: str) -> str:
    """As it would be typed into the form. A list is one item a line; the form judges what is left empty."""
    value = entries[key]
    return value if isinstance(value, str) else "\n".join(shapes.texts(entries, key))


def _phone(entries: Map) -> Counterpart | None:
    if "phone" not in entries:
        return None
    phone = shapes.mapping(entries, "phone", "{name: AM di turno, number: 7/42}")
    shapes.only(phone, ("name", "number"))
    return Counterpart(*(_value(phone, key) if key in phone else "" for key in ("name", "number")))


def _run(entries: Map) -> str:
    if "run" not in entries:
        return ""
    run = shapes.text(entries, "run")
    return run if run.isdecimal() else _one_of(entries, "run", "procedure", catalogue.procedures())
