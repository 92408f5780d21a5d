"""Signals of the conventional line as the formulas name them, and what lies around one."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from interlocking.plant import walk
from interlocking.plant.model import Plant, Signal
from procedures import posts
from procedures.guided import blanks
from procedures.guided.fields import Field
from procedures.guided.scene import Scene, Test, always
from procedures.trains.ground import PROCEED

FUNCTIONS = {
    "protezione": Text("di protezione", "di protezione (home)"),
    "partenza": Text("di partenza", "di partenza (starting)"),
    "blocco": Text("PBA", "PBA (automatic block)"),
    "pl": Text("di protezione propria dei PL", "di protezione propria dei PL (level crossing)"),
}
ASPECTS = {
    "via-libera": Text("Via libera", "Clear"),
    "via-impedita": Text("Via impedita, o spento", "Danger, or dark"),
}


def function(signal: Signal) -> str:
    """A key of FUNCTIONS, or nothing for a signal that cannot stop a train."""
    kind = "blocco" if signal.kind == "avviso" and signal.section else signal.kind
    return kind if kind in FUNCTIONS else ""


def in_station(signal: Signal) -> bool:
    return signal.kind in ("protezione", "partenza")


def between(plant: Plant, signal: Signal) -> tuple[str, str]:
    """The stations behind and ahead of a signal on the line."""
    stretch = plant.stretches[signal.stretch]
    behind, ahead = stretch.ends if signal.sender == stretch.ends[0] else stretch.ends[::-1]
    return plant.line_points[behind].station, plant.line_points[ahead].station


def named(plant: Plant, signal: Signal) -> dict[str, str]:
    """The values with which a formula names the signal, and a read-back repeats it."""
    values = {
        "element": signal.id,
        "function": function(signal),
        "signal_number": signal.label,
        "station": signal.station,
        "station_name": plant.stations[signal.station].name,
    }
    return values if in_station(signal) else values | stretch_named(plant, *between(plant, signal))


def stretch_named(plant: Plant, behind: str, ahead: str) -> dict[str, str]:
    return {
        "behind": behind,
        "ahead": ahead,
        "behind_name": plant.stations[behind].name,
        "ahead_name": plant.stations[ahead].name,
    }


def title(plant: Plant, signal: Signal) -> Text:
    """The signal for a list or a caption."""
    values = named(plant, signal)
    if in_station(signal):
        english = "Home" if signal.kind == "protezione" else "Starting"
        return Text(
            f"Segnale di {signal.kind} {signal.label} di {values['station_name']}",
            f"{english} signal {signal.label} at {values['station_name']}",
        )
    if not function(signal):
        label, ahead = signal.label, values["ahead_name"]
        return Text(f"Segnale di avviso {label} di {ahead}", f"Distant signal {label} for {ahead}")
    name = f"PL {signal.label}" if signal.kind == "pl" else f"PBA n° {signal.label}"
    behind, ahead = values["behind_name"], values["ahead_name"]
    return Text(f"{name} tra {behind} e {ahead}", f"{name} between {behind} and {ahead}")


def dispatchers(plant: Plant, signal: Signal) -> tuple[str, ...]:
    """The posts that answer for a train stopped at the signal, the usual one first (IEAT 26.8.1)."""
    if in_station(signal):
        return posts.at_station(plant, signal.station)
    return (posts.on_line(plant, *between(plant, signal)),)


def beyond(scene: Scene, signal: Signal) -> list[str]:
    """The circuits up to the next signal: those of its route if one is set, otherwise of any route."""
    routes = [r for r in scene.plant.routes.values() if r.origin == signal.id and r.kind != "manovra"]
    standing = [route for route in routes if "riposo" not in scene.words(route.id)]
    circuits = list(signal.section) or [walk.circuit(scene.plant, signal.leg)]
    for route in standing or routes:
        line = scene.plant.line_points.get(route.end)
        circuits += [*route.path, *(line.first_section if line else ())]
    return list(dict.fromkeys(circuits))


def _on_line(scene: Scene) -> bool:
    return "behind" in scene.values


# What the receiver repeats of a signal that `named` described.
REPEATED = (
    Field(
        "function", Text("Segnale", "Signal"), "choice", FUNCTIONS, when=lambda scene: bool(scene["function"])
    ),
    Field("signal_number", Text("PBA n°", "PBA no."), when=blanks.value_is("function", "blocco")),
)
AT_STATION = blanks.station("station", Text("Località", "Station"), lambda scene: not _on_line(scene))
BETWEEN = (
    blanks.station("behind", Text("Da", "From"), _on_line),
    blanks.station("ahead", Text("A", "To"), _on_line),
)


MISREAD = message(
    "signal.misread",
    "",
    it="Non è l'aspetto che il {name_it} mostra. Guardalo di nuovo.",
    en="That is not the aspect that {name_en} shows. Look at it again.",
)


def aspect(scene: Scene, signal: str) -> str:
    """A flickering signal counts as being at danger, whatever it shows this instant (IEAT 26.4.2)."""
    return "via-impedita" if scene.flagged(signal, "intermittente") else scene.aspect(signal)


def is_clear(scene: Scene, signal: str) -> bool:
    return aspect(scene, signal) in PROCEED


def _true_aspect(scene: Scene) -> str:
    return "via-libera" if is_clear(scene, scene["signal"]) else "via-impedita"


def aspect_field(when: Test = always) -> Field:
    """What the signal named by the value `signal` shows."""
    label = Text("Aspetto del segnale", "The signal's aspect")
    return Field("aspect", label, "choice", ASPECTS, when=when, truth=_true_aspect)


def aspect_seen(scene: Scene) -> Iterator[Fact]:
    if scene["aspect"] != _true_aspect(scene):
        yield MISREAD(**scene.named(scene["signal"]), field="aspect")
