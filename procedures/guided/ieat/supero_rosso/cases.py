"""Which case of IEAT 26.5.1 a stopped train is in, and whether it needs the operation at all (26.5.4)."""

from collections.abc import Iterator

from interlocking import engine
from interlocking.facts import Fact, Text, message
from interlocking.plant.model import Signal
from onboard import engine as onboard
from onboard import fits, supero_rosso
from procedures.guided import blanks, safeguards
from procedures.guided.ieat import aboard, pending, wayside
from procedures.guided.scene import Scene
from procedures.trains import trackside

IMPLICIT = "implicita"
PROCEDURES_OF_IT = ("supero-rosso", "superamento-segnale", "binario-ingombro")

NOT_STOPPED = message(
    "supero-rosso.not-stopped",
    "IEAT 26.5.1",
    it="Il treno {train} non è fermo a un segnale. Deve prima arrestarsi davanti al segnale.",
    en="Train {train} is not standing at a signal. It must first stop in front of the signal.",
)
ALREADY_OPEN = message(
    "supero-rosso.already-open",
    "IEAT 26.5.1",
    it="Per il treno {train} è già aperta una procedura a questo segnale: prosegui quella.",
    en="A procedure is already open for train {train} at this signal: go on with that one.",
)
CROSSING_CLOSED = message(
    "supero-rosso.crossing-closed",
    "",
    it="Oltre il segnale c'è il passaggio a livello {label}, al km {km}: risulta chiuso.",
    en="Level crossing {label} lies beyond the signal, at km {km}: it is closed.",
)
CROSSING_OPEN = message(
    "supero-rosso.crossing-open",
    "",
    it="Oltre il segnale c'è il passaggio a livello {label}, al km {km}: NON risulta chiuso.",
    en="Level crossing {label} lies beyond the signal, at km {km}: it is NOT closed.",
)
NO_CROSSING = message(
    "supero-rosso.no-crossing",
    "",
    it="Tra questo segnale e il successivo non ci sono passaggi a livello.",
    en="No level crossing lies between this signal and the next.",
)

# What the driver may report, each with the interlocking's aspects that look like it.
SIGHTS = {
    "avanzamento": Text(
        "Via impedita, con segnale di avanzamento a luci fisse", "Danger, with a steady avanzamento"
    ),
    "avvio": Text("Via impedita, con segnale di avvio a luci fisse", "Danger, with a steady avvio"),
    "lampeggiante": Text(
        "Via impedita, con avanzamento o avvio lampeggiante", "Danger, with a flashing avanzamento or avvio"
    ),
    "via-impedita": Text("Via impedita, senza altre indicazioni", "Danger, and nothing else"),
    "spento": Text("Spento", "Dark"),
    "rosso-giallo-giallo": Text("Rosso-giallo-giallo", "Red-yellow-yellow"),
    "via-libera": Text("Via libera, con codice 75 a bordo", "Clear, with code 75 on board"),
}


def sight(aspect: str) -> str:
    """The interlocking's aspect as a key of SIGHTS."""
    if aspect.endswith("-lampeggiante") and aspect.startswith(("avanzamento", "avvio")):
        return "lampeggiante"
    plain = aspect.removesuffix("-fisso")
    return plain if plain in SIGHTS else "via-libera"


def case(signal: Signal, seen: str) -> str:
    """A letter of 26.5.1, or IMPLICIT where only a movement order lets the train on (26.5.2)."""
    if signal.pl_kind == "40b":
        return "b"
    return {"avanzamento": "a", "avvio": "a", "rosso-giallo-giallo": "c", "via-libera": "d"}.get(
        seen, IMPLICIT
    )


def need(scene: Scene, signal: Signal) -> supero_rosso.Need:
    unit, track = aboard.unit(scene), scene.plant.tracks[signal.leg.track]
    return supero_rosso.needed(
        fit=unit.equipment.fit,
        protection=track.protection,
        block=track.block,
        excluded=onboard.excluded(unit) if aboard.switched_in(scene) else fits.functions(unit.equipment.fit),
        active=onboard.active(unit),
        signal_kind=wayside.function(signal),
        pl_kind=signal.pl_kind,
        aspect=wayside.aspect(scene, signal.id),
        code=trackside.code_before(scene.plant, scene.ixl, scene.world.traffic, signal.id),
    )


def signal_of(scene: Scene) -> Signal:
    return scene.plant.signals[scene["element"]]


def describe(scene: Scene) -> dict[str, str]:
    """The signal at which the train really stands, and its case. Empty if it stands at none."""
    at = aboard.standing_at(scene)
    if at is None:
        return {}
    signal, seen = scene.plant.signals[at], sight(wayside.aspect(scene, at))
    return {
        **wayside.named(scene.plant, signal),
        "shown": seen,
        "light": seen,
        "case": case(signal, seen),
        "crossing_count": str(len(signal.crossings)),
    }


def stopped(scene: Scene) -> Iterator[Fact]:
    if missing := list(aboard.exists(scene)):
        yield from missing
    elif aboard.standing_at(scene) is None or aboard.standing_at(scene) != scene.get("element"):
        yield NOT_STOPPED(train=scene["train"])
    elif aboard.busy(scene, scene["train"], *PROCEDURES_OF_IT):
        yield ALREADY_OPEN(train=scene["train"])


def waiting_trains(scene: Scene) -> Iterator[Scene]:
    """A scene for each train that stands at a signal with no procedure open for it, nor a fault to report."""
    for number in scene.world.traffic.trains:
        there = scene.given(train=number)
        unreported = any(not aboard.busy(scene, number, topic) for topic in pending.stopped_by(there))
        if (
            not unreported
            and not aboard.busy(scene, number, *PROCEDURES_OF_IT)
            and (values := describe(there))
        ):
            yield there.given(**values)


def _open_crossings(scene: Scene) -> list[str]:
    signal = scene.plant.signals.get(aboard.standing_at(scene) or "")
    return [id for id in signal.crossings if not scene.flagged(id, "chiuso")] if signal else []


CROSSINGS_SEEN = blanks.confirm(
    "crossings",
    Text(
        "Oltre il segnale c'è un passaggio a livello non chiuso: ho disposto le cautele per attraversarlo",
        "A level crossing beyond the signal is not closed: I have arranged the cautions for running over it",
    ),
    lambda scene: bool(_open_crossings(scene)),
)


def lies_ahead(scene: Scene) -> Iterator[Fact]:
    """Why the signal is not clearing, and the crossings, trains and authorities beyond it."""
    signal = signal_of(scene)
    yield from engine.why_closed(scene.plant, scene.ixl, signal.id)
    for crossing in (scene.plant.crossings[id] for id in signal.crossings):
        beyond = CROSSING_OPEN if crossing.id in _open_crossings(scene) else CROSSING_CLOSED
        yield beyond(label=crossing.label, km=f"{crossing.km:.3f}".replace(".", "+"))
    if not signal.crossings:
        yield NO_CROSSING()
    yield from safeguards.on_track(scene, wayside.beyond(scene, signal))
