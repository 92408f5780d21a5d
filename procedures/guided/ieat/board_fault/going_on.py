"""How a train may go on after a fault on board (IEAT 6.2, 8.3, 21.1, 26, 26.10, 45, 45.11, 47, 48)."""

from collections.abc import Iterator
from dataclasses import replace

from interlocking.facts import Fact, Message, Text, message
from interlocking.plant.model import Signal
from onboard import engine as onboard
from onboard import fits
from procedures.guided import blanks
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, line, pending, restarting
from procedures.guided.scene import Scene
from procedures.trains import where

FUNCTIONS = ("scmt", "ssc", "rsc")


def _ruling(name: str, article: str, *, it: str, en: str) -> Message:
    return message(f"going-on.{name}", article, it=f"Treno {{train}}: {it}.", en=f"Train {{train}}: {en}.")


RULINGS = {
    "non-parte": _ruling(
        "not-from-origin",
        "IEAT 26, 45, 47.1, 48.2",
        it="non può partire dalla stazione di origine con questo guasto",
        en="it may not leave its station of origin with this fault",
    ),
    "fermo": _ruling(
        "no-second-agent",
        "IEAT 8.3, 21.8, 26.10.4",
        it="resta fermo finché non c'è un altro agente in cabina",
        en="it stays where it is until another agent is in the cab",
    ),
    "libera-linea": _ruling(
        "clear-the-line",
        "IEAT 26.10.4, 45.11.4, 47.2",
        it="prosegue con prudenza solo fino alla prima località utile; occorre sostituire il veicolo",
        en="it goes on cautiously to the first suitable station only; the vehicle must be replaced",
    ),
    "sostituzione": _ruling(
        "until-replaced",
        "IEAT 21.1, 40.1, 48.2",
        it="prosegue solo fino alla località dove il veicolo può essere sostituito",
        en="it goes on only as far as a station where the vehicle can be replaced",
    ),
    "secondo-agente": _ruling(
        "second-agent",
        "IEAT 8.3, 21.8, 26.10.4, 45.11.4",
        it="prosegue fino a termine corsa a non più di 50 km/h, con un altro agente in cabina",
        en="it goes on to its destination at 50 km/h or less, with another agent in the cab",
    ),
    "cinquanta": _ruling(
        "fifty",
        "IEAT 26.10.1, 26.10.2, 45.11.1, 47.2",
        it="prosegue a non più di 50 km/h finché è senza protezione, non oltre il termine corsa",
        en="it goes on at 50 km/h or less while unprotected, and no farther than its destination",
    ),
    "a-tratti": _ruling(
        "fifty-farther-on",
        "IEAT 45.11.1, 45.11.3",
        it="per ora resta protetto; dove la linea ha solo il sistema escluso non supera 50 km/h",
        en="it is still protected for now; where the line has only the excluded system, it keeps to 50 km/h",
    ),
    "ssc": _ruling(
        "under-ssc",
        "IEAT 45.11.1, 45.11.2",
        it="prosegue sotto la protezione del SSC",
        en="it goes on under the protection of SSC",
    ),
    "senza-rsc": _ruling(
        "without-rsc",
        "IEAT 6.2",
        it="prosegue come veicolo privo di ripetizione dei segnali",
        en="it goes on as a vehicle without signal repetition",
    ),
    "libero": _ruling(
        "unrestricted",
        "IEAT 8.3, 26.10.3, 45.2, 47.2, 48.2",
        it="prosegue fino a termine corsa senza restrizioni",
        en="it goes on to its destination without restriction",
    ),
}
STAYS = ("non-parte", "fermo")
SHORTENED = ("libera-linea", "sostituzione")
UNLIMITED = ("libero", "ssc", "senza-rsc")


def _unit(scene: Scene) -> onboard.Unit:
    return pending.after_reset(aboard.unit(scene))


def excluded(scene: Scene) -> str:
    """What the fault has put out of use, as the formulas name it; nothing if all three functions remain."""
    unit, kind = aboard.unit(scene), scene["fault"].removeprefix("attivazione-")
    if fits.rsc_alone(unit):
        return "RSC" if {"rsc", "totale"} & {*unit.failed} else ""
    if unit.isolated or {"totale", "monitor"} & {*unit.failed}:
        return "SSB"
    assumed = scene["fault"] != kind
    return kind.upper() if kind in FUNCTIONS and (assumed or kind in unit.failed) else ""


def _guard(scene: Scene) -> frozenset[str]:
    written_off = excluded(scene) == "SSB" or scene["fault"].startswith("attivazione")
    return frozenset() if written_off else onboard.active(_unit(scene)) - {"rsc"}


def _no_speed_shown(scene: Scene) -> bool:
    """With SCMT alone, the monitor stands in for the speedometer (IEAT 26.10.3)."""
    unit = aboard.unit(scene)
    return excluded(scene) == "SSB" or ("tachimetro" in unit.failed and unit.equipment.fit != "scmt")


def _needs_second_agent(scene: Scene) -> bool:
    unwatched = excluded(scene) == "SSB" or "vigilante" in _unit(scene).excluded
    return unwatched and not _guard(scene) and not _bars_departure(scene)


def _at_origin(scene: Scene) -> bool:
    return scene.get("at_origin") == "si"


def _bars_departure(scene: Scene) -> bool:
    """Baseline 3 may leave with a function out that the line ahead does not use (IEAT 45)."""
    kind, failed = scene["fault"], aboard.unit(scene).failed
    if not _at_origin(scene) or kind not in failed:
        return False
    if kind == "registratore":
        return scene.get("other_recorder") != "si"
    if kind in FUNCTIONS and aboard.baseline3(scene):
        return any(aboard.uses(scene, kind, signal) for signal in _to_destination(scene))
    return True


def _to_destination(scene: Scene) -> Iterator[Signal]:
    for signal in line.signals_ahead(scene):
        yield signal
        if (signal.station, signal.kind) == (scene.train.destination, "protezione"):
            return


def _unprotected_ahead(scene: Scene) -> bool:
    """Short of its destination, some track has no protection but the one that is excluded."""
    tracks = (scene.plant.tracks[signal.leg.track] for signal in _to_destination(scene))
    return any({*track.protection} == {excluded(scene).lower()} for track in tracks)


def ruling(scene: Scene) -> str:
    """A key of RULINGS. The most restrictive that applies comes first."""
    kind, guard = scene["fault"], _guard(scene)
    if _bars_departure(scene):
        return "non-parte"
    if _needs_second_agent(scene) and scene["second_agent"] == "no":
        return "fermo"
    if _no_speed_shown(scene) and scene["auxiliary"] == "no":
        return "libera-linea"
    if _needs_second_agent(scene):
        return "secondo-agente" if scene["communicating"] == "si" else "sostituzione"
    if kind == "registratore":
        return "sostituzione" if _at_origin(scene) and kind in aboard.unit(scene).failed else "libero"
    if fits.rsc_alone(aboard.unit(scene)) and kind != "tachimetro":
        return "senza-rsc" if excluded(scene) else "libero"
    if not guard and (excluded(scene) or kind == "tachimetro"):
        return "cinquanta"
    if _unprotected_ahead(scene):
        return "a-tratti"
    return "ssc" if excluded(scene) and "ssc" in guard else "libero"


def told(scene: Scene) -> Fact:
    return RULINGS[scene["ruling"]](train=scene["train"])


def derive(scene: Scene) -> dict[str, str]:
    found = ruling(scene)
    words = RULINGS[found].text.it.partition(": ")[2].removesuffix(".")
    return {"ruling": found, "limitation": words, "excluded": excluded(scene)}


def _not_yet_moved(scene: Scene) -> str:
    in_station = where.station_at(scene.plant, scene.train)
    return "si" if in_station and scene.train.odometer == 0 and not scene.train.passed else "no"


def _second_agent_present(scene: Scene) -> bool:
    return _needs_second_agent(scene) and scene["second_agent"] == "si"


FIELDS = (
    Field(
        "at_origin",
        Text(
            "Il treno deve ancora partire dalla stazione di origine?",
            "Has the train yet to leave its origin?",
        ),
        "choice",
        blanks.YES_NO,
        when=lambda scene: bool(where.station_at(scene.plant, scene.train)),
        known=_not_yet_moved,
    ),
    blanks.yes_or_no(
        "other_recorder",
        Text(
            "Nel convoglio c'è un altro registratore efficiente?", "Has the train another working recorder?"
        ),
        "si",
        lambda scene: scene["fault"] == "registratore" and _at_origin(scene),
    ),
    blanks.yes_or_no(
        "auxiliary",
        Text("Un dispositivo ausiliario mostra la velocità?", "Does an auxiliary device show the speed?"),
        "si",
        lambda scene: _no_speed_shown(scene) and not _bars_departure(scene),
    ),
    blanks.yes_or_no(
        "second_agent",
        Text("C'è un altro agente in cabina?", "Is another agent in the cab?"),
        "si",
        _needs_second_agent,
        restarting.WATCHES,
    ),
    replace(restarting.AGENT, when=_second_agent_present),
    blanks.yes_or_no(
        "communicating",
        Text(
            "La cabina comunica con il resto del convoglio?",
            "Does the cab connect with the rest of the train?",
        ),
        "si",
        _second_agent_present,
    ),
)
