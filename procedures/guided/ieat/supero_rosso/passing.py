"""What follows an authorisation, explicit or implicit: SR, then the signal (IEAT 26.5.3)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from onboard.supero_rosso import LIT_FOR
from procedures.guided.declare import Step
from procedures.guided.ieat import aboard
from procedures.guided.ieat.supero_rosso import cases
from procedures.guided.scene import Scene
from procedures.trains import engine as trains
from procedures.trains import physics, where

ASPECT_CHANGED = message(
    "supero-rosso.aspect-changed",
    "IEAT 26.5.1",
    it="Il {name_it} ha cambiato aspetto: quanto comunicato non vale più. Rispetta la nuova indicazione.",
    en="The {name_en} has changed its aspect: what was sent no longer holds. Obey the new indication.",
)
TOO_EARLY = message(
    "supero-rosso.passed-early",
    "IEAT 26.5.1",
    it="Il treno {train} ha superato il {name_it} prima che l'autorizzazione fosse ripetuta.",
    en="Train {train} passed {name_en} before the authorisation was read back.",
)
TRIPPED = message(
    "supero-rosso.tripped",
    "IEAT 26.5.3",
    it="TRAIN-TRIP: il treno {train} ha impegnato il segnale senza il pulsante SR acceso.",
    en="TRAIN-TRIP: train {train} reached the signal without the SR button lit.",
)
TOO_LATE = message(
    "supero-rosso.too-late",
    "IEAT 26.5.3",
    it="SR si spegnerebbe prima che il treno arrivi al segnale. Premilo di nuovo, e parti subito.",
    en="SR would go out before the train reached the signal. Press it again, and move off at once.",
)

SPARE_SECONDS = 1.5
GRANT = "autorizzazione"  # the id of the step that authorises, in both procedures


def permit(scene: Scene) -> list[Fact]:
    trains.permit(scene.world.traffic, scene["train"], scene["element"])
    return []


def withdraw(scene: Scene) -> None:
    if not scene.get("passed"):
        trains.withdraw(scene.world.traffic, scene["train"], scene["element"])


def remember(scene: Scene, event: Fact) -> dict[str, str]:
    if aboard.happened(scene, event, "train.passed-signal") and event.data["element"] == scene["element"]:
        return {"passed": "si"}
    return {"stabilised": "si"} if aboard.happened(scene, event, "ssb.sr-stabilised") else {}


def voided(scene: Scene, event: Fact) -> Fact | None:
    """The signal also returns to danger as the train passes it, which changes nothing."""
    if event.code != "signal.aspect" or event.data["element"] != scene["element"]:
        return None
    flickers = scene.flagged(scene["element"], "intermittente") and scene["shown"] == "via-impedita"
    same = flickers or cases.sight(event.data["aspect"]) == scene["shown"]
    if same or not aboard.short_of(scene, scene["element"]):
        return None
    return ASPECT_CHANGED(**scene.named(scene["element"]))


def broken(scene: Scene, event: Fact) -> Fact | None:
    if scene.get("passed") and not scene.did(GRANT):
        return TOO_EARLY(train=scene["train"], **scene.named(scene["element"]))
    return TRIPPED(train=scene["train"]) if aboard.happened(scene, event, "ssb.trip") else None


def _needed(scene: Scene) -> bool:
    """A unit that has been isolated since has no button to press."""
    return scene["needed"] == "si" and aboard.switched_in(scene)


def _past_the_pi(scene: Scene) -> bool:
    """The PI may lie beyond the signal, so the button still matters until the unit has answered it."""
    answered = scene.get("stabilised") or not _needed(scene) or not aboard.shows(scene, "sr")
    postponed = cases.signal_of(scene).pi_offset > 0 and _needed(scene)
    return bool(scene.get("passed") and (scene.get("stabilised") if postponed else answered))


def _in_time(scene: Scene) -> Iterator[Fact]:
    """The step's button must not drive a train into a TRAIN-TRIP that a fresh SR would avoid."""
    train, ahead = scene.train, where.signal_ahead(scene.plant, scene.ixl, scene.train)
    until = train.unit.sr.lit_until if train.unit else None
    if until and ahead and ahead[0] == scene["element"] and not train.speed:
        needed = physics.seconds_from_rest(train, ahead[1] + cases.signal_of(scene).pi_offset) + SPARE_SECONDS
        if until - scene.world.time < needed <= LIT_FOR - SPARE_SECONDS:
            yield TOO_LATE()


STEPS = (
    Step(
        id="sr",
        title=Text("Premere SR", "Press SR"),
        article="IEAT 26.5.3",
        by="driver",
        help=Text(
            "Premilo poco prima del segnale, a non più di 30 km/h. Vale 12 secondi, e si può ripetere:"
            " subito dopo, parti.",
            "Press it just short of the signal, at 30 km/h or less. It lasts 12 seconds,"
            " and may be repeated. Move off straight afterwards.",
        ),
        when=_needed,
        command=aboard.command("premi SR"),
        done=lambda scene: bool(scene.get("stabilised")) or aboard.shows(scene, "sr") or _past_the_pi(scene),
        kept=lambda scene: True,
    ),
    Step(
        id="superamento",
        title=Text("Superare il segnale", "Pass the signal"),
        article="IEAT 26.5.3",
        by="driver",
        help=Text(
            "Dai trazione dalla cabina e supera il segnale a non più di 30 km/h. Se SR si spegne prima,"
            " premilo di nuovo.",
            "Apply traction in the cab and pass the signal at 30 km/h or less. If SR goes out first,"
            " press it again.",
        ),
        act=aboard.MOVE_OFF,
        checks=(_in_time,),
        shortcut=aboard.SLOWLY,
        done=_past_the_pi,
    ),
)
