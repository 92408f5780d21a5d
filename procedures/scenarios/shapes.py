"""Taking one value of the expected shape out of a scenario file, or saying what was wanted."""

from collections.abc import Iterable
from difflib import get_close_matches

from interlocking.reading import Map, Seq
from procedures.scenarios.model import ScenarioError

CHECKS = ("see", "not", "said", "event", "no-event", "finding", "no-finding")
FLAGS = {"true": True, "yes": True, "false": False, "no": False}
COMMON_KEYS = ("wait", *CHECKS)


def fault(entries: Map, key: str, cause: str) -> ScenarioError:
    return ScenarioError((entries.lines.get(key, entries.line), cause))


def unknown(what: str, typed: str, known: Iterable[str]) -> str:
    """Name the choices when they are few, and the nearest when they are many."""
    choices = sorted(known)
    if 0 < len(choices) <= 30:
        return f"unknown {what} '{typed}' (choose from {', '.join(choices)})"
    nearest = get_close_matches(typed[:80], choices, 3)
    return f"unknown {what} '{typed}'" + (f" (did you mean {' or '.join(nearest)}?)" if nearest else "")


def any_case(entries: Map) -> Map:
    """The mapping with its keys in lower case. A place after a colon stays as it was typed."""
    lowered = Map(entries.line)
    for typed, value in entries.items():
        word, colon, place = typed.partition(":")
        if (key := word.lower() + colon + place) in lowered:
            raise fault(entries, typed, f"{key} is given twice (first on line {lowered.lines[key]})")
        lowered[key], lowered.lines[key] = value, entries.lines[typed]
    return lowered


def only(entries: Map, keys: Iterable[str]) -> None:
    for key in entries:
        if key not in keys:
            raise fault(entries, key, unknown("key", key, keys))


def mapping(entries: Map, key: str, example: str) -> Map:
    value = entries.get(key)
    if not isinstance(value, Map) or not value:
        raise fault(entries, key, f"'{key}' takes a mapping, such as {example}")
    return value


def mappings(entries: Map, key: str) -> list[Map]:
    items = entries.get(key)
    if not isinstance(items, Seq) or not items:
        raise fault(entries, key, f"'{key}' must be a list with at least one item")
    for item, line in zip(items, items.lines, strict=True):
        if not isinstance(item, Map) or not item:
            raise ScenarioError((line, f"each item of '{key}' must be a mapping of the form 'key: value'"))
    return list(map(any_case, items))


def texts(entries: Map, key: str) -> tuple[str, ...]:
    """One scalar or a list of them, each with its spaces tidied."""
    value = entries.get(key)
    items = value if isinstance(value, Seq) else [value]
    if not items or not all(isinstance(item, str) and item.strip() for item in items):
        raise fault(entries, key, f"'{key}' needs a value written as plain text")
    return tuple(" ".join(str(item).split()) for item in items)


def text(entries: Map, key: str) -> str:
    if isinstance(entries.get(key), Seq):
        raise fault(entries, key, f"'{key}' takes one value, not a list")
    return texts(entries, key)[0]


def words(entries: Map, key: str, known: frozenset[str]) -> tuple[str, ...]:
    given = tuple(word.lower() for word in texts(entries, key))
    for word in given:
        if word not in known:
            raise fault(entries, key, f"{key}: {unknown('state word', word, known)}")
    return given


def flag(entries: Map, key: str) -> bool:
    value = FLAGS.get(text(entries, key).lower())
    if value is None:
        raise fault(entries, key, f"'{key}' is true or false")
    return value


def number(entries: Map, key: str, limit: float, unit: str) -> float:
    try:
        value = float(text(entries, key).replace(",", "."))
    except ValueError:
        value = -1
    if not 0 <= value <= limit:
        raise fault(entries, key, f"'{key}' takes a number from 0 to {limit:g} {unit}")
    return value
