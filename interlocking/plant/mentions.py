"""A fact worded with its elements as people name them.

`Fact.data` holds ids, which journals are filtered by. A reader gets "point 3 at PM Piacenza" for `PIA.dv3`:
the noun is added unless the wording already has one, and a place is said once in a sentence.
"""

import re
from functools import lru_cache
from string import Formatter

from interlocking.facts import CATALOGUE, Fact, Text
from interlocking.plant import names
from interlocking.plant.model import Plant

NAMING = ("element", "other", "route", "signal", "station", "points", "circuits")  # the keys that hold ids
NOUNS = {
    "point": Text("deviatoio", "point"),
    "circuit": Text("cdb", "track circuit"),
    "signal": Text("segnale", "signal"),
    "zone": Text("zona", "zone"),
    "route": Text("itinerario", "route"),
    "line-point": Text("punto di linea", "line point"),
    "crossing": Text("passaggio a livello", "level crossing"),
    "slowdown": Text("rallentamento", "slowdown"),
}
_SHUNTING = {"manovra": Text("istradamento", "shunting route"), "area": Text("area", "area")}
_ROLES = {
    role: Text(role, en) for role, en in (("percorso", "path"), ("laterale", "flank"), ("uscita", "exit"))
}
_AT_STATION, _ON_STRETCH = Text(" di {}", " at {}"), Text(" della tratta {}", " on stretch {}")

# How a wording ends when it has just said what the element is.
_NOUN_SAID = re.compile(
    r"(?:(?:deviatoio|cdb|segnale|zona|area|itinerario|stazionamento|passaggio|tratto|movimento degradato)"
    r"(?: di (?:punto finale|2° livello|\w+)| laterale| basso| esclusa| a livello)?"
    r"|point|circuit|signal|zone|area|route|crossing|station track|di invio|movement) $",
    re.IGNORECASE,
)
_TRAIN_SAID = re.compile(r"\b(?:treno|train) $", re.IGNORECASE)
_PREPOSITION = re.compile(r"\b(di|a|da|in|su) $", re.IGNORECASE)
_JOINED = {"di": "de", "in": "ne", "Di": "De", "In": "Ne"}
_HEADLINE = re.compile(r":| a riposo| \w+ato\b")  # what follows the subject of a sentence with no verb


def say(plant: Plant, fact: Fact, language: str) -> str:
    if fact.code not in CATALOGUE or fact.data.keys().isdisjoint(NAMING):
        return fact.say(language)
    try:
        return _say(plant, CATALOGUE[fact.code].text.get(language), tuple(fact.data.items()), language)
    except KeyError:  # stored by another release, with other data
        return fact.say(language)


@lru_cache(maxsize=4096)
def _say(plant: Plant, wording: str, data: tuple[tuple[str, str], ...], language: str) -> str:
    values, parts, said = dict(data), list(Formatter().parse(wording)), ""
    known, places = names.every(plant), set()
    for at, (literal, key, _, _) in enumerate(parts):
        said += literal
        value = values[key] if key else ""
        elements = value.split(", ")
        if key not in NAMING or _TRAIN_SAID.search(said) or not all(each in known for each in elements):
            said += _ROLES[value].get(language) if key == "role" and value in _ROLES else value
            continue
        if len(elements) == 1 and not _NOUN_SAID.search(said):
            following = parts[at + 1][0] if at + 1 < len(parts) else ""
            said = _with_noun(said, _noun(plant, value, language), following, language)
        said += ", ".join(names.label(plant, each) for each in elements)
        if (place := _place(plant, elements[-1], language)) not in places:
            said += place
            places.add(place)
    return said


def _noun(plant: Plant, element: str, language: str) -> str:
    finer = plant.routes.get(element) or plant.zones.get(element)
    noun = _SHUNTING.get(finer.kind if finer else "") or NOUNS.get(names.kind_of(plant, element))
    return noun.get(language) if noun else ""


def _with_noun(said: str, noun: str, following: str, language: str) -> str:
    if not noun:
        return said
    if language.startswith("it") and (said or not _HEADLINE.match(following)):
        article = "l'" if noun[0] in "aeiou" else "la " if noun == "zona" else "il "
        if before := _PREPOSITION.search(said):  # "da il" is "dal"
            said = said[: before.start()] + _JOINED.get(before[1], before[1])
            article = "l " if article == "il " else f"l{article}"
        noun = article + noun
    return f"{said}{noun if said else noun.capitalize()} "


def _place(plant: Plant, element: str, language: str) -> str:
    """What the first part of an id stands for, unless the label says it already."""
    prefix, dot, _ = element.partition(".")
    if dot and prefix in plant.stations:
        return _AT_STATION.get(language).format(plant.stations[prefix].name)
    if dot and prefix in plant.stretches and prefix not in names.label(plant, element):
        return _ON_STRETCH.get(language).format(prefix)
    return ""
