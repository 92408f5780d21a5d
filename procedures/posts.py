"""Posts: their names, and which one a message must go to."""

from interlocking.facts import Text
from interlocking.plant.model import Plant

DISPATCHERS = ("dco", "dm", "ag")
MAINTAINERS = ("am", "am-centrale")

_TITLES = {
    "dco": Text("DCO", "DCO"),
    "dm": Text("DM", "DM"),
    "ag": Text("AG", "AG"),
    "am": Text("AM", "AM"),
    "am-centrale": Text("AM del posto centrale", "AM at the central post"),
    "driver": Text("Agente di condotta", "Driver"),
    "referente": Text("Referente dell'impresa", "The operator's referente"),
    "instructor": Text("Istruttore", "Instructor"),
    "auditor": Text("Revisore", "Auditor"),
}


def title(plant: Plant, post: str) -> Text:
    role, _, place = post.partition(":")
    name = _TITLES.get(role, Text(role, role))
    if not place:
        return name
    if role == "driver":
        return Text(f"{name.it} del treno {place}", f"{name.en} of train {place}")
    station = plant.stations[place].name if place in plant.stations else place
    return Text(f"{name.it} di {station}", f"{name.en} at {station}")


def at_station(plant: Plant, station: str) -> tuple[str, ...]:
    """Who answers for a station's signals and routes, the usual post first (IEAT 26.8.1)."""
    control = plant.stations[station].control
    if control == "telecomando":
        return ("dco",)
    return (f"dm:{station}", f"ag:{station}") if control == "locale" else (f"dm:{station}",)


def on_line(plant: Plant, behind: str, ahead: str) -> str:
    """Who answers between two stations: the next DM, or the DCO under remote control (IEAT 26.8.1)."""
    ends = [plant.stations[station] for station in (ahead, behind) if station in plant.stations]
    if any(station.control == "telecomando" for station in ends):
        return "dco"
    return f"dm:{ends[0].id}"
