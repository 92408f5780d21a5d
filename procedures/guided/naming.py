"""Elements as people name them in a list or in a message."""

from collections.abc import Iterable

from interlocking.facts import Text
from interlocking.plant import mentions, names
from interlocking.plant.model import Plant

_KINDS = mentions.NOUNS | {"point": Text("deviatoio n°", "point no.")}


def element(plant: Plant, id: str) -> Text:
    kind, label = _KINDS.get(names.kind_of(plant, id)), names.label(plant, id)
    if kind is None:
        return Text(label, label)
    if id in plant.slowdowns:
        return Text(f"{kind.it} {label}", f"{kind.en} {label}")
    station = plant.stations[names.station_of(plant, id)].name
    return Text(f"{kind.it} {label} di {station}", f"{kind.en} {label} at {station}")


def brief(plant: Plant, id: str) -> str:
    """For a caption, in either language: a bare number would not say what it numbers."""
    prefix = {"point": "dev. ", "circuit": "cdb "}.get(names.kind_of(plant, id), "")
    return prefix + names.label(plant, id)


def options(plant: Plant, ids: Iterable[str]) -> dict[str, Text]:
    return {id: capitalised(element(plant, id)) for id in ids}


def capitalised(text: Text) -> Text:
    return Text(*(words[:1].upper() + words[1:] for words in (text.it, text.en)))


def stopped_route(plant: Plant, route: str, cause: str) -> Text:
    name, why = plant.routes[route].label, element(plant, cause)
    return Text(f"L'itinerario {name} è fermo per il {why.it}.", f"Route {name} has stopped for {why.en}.")


def about(plant: Plant, id: str) -> dict[str, str]:
    """The values that place a run at an element, name it in a sentence, and let it be read back."""
    station = names.station_of(plant, id)
    return {
        "element": id,
        "label": names.label(plant, id),
        "object": element(plant, id).it,
        "station": station,
        "station_name": plant.stations[station].name,
    }
