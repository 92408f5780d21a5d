"""What each signal shows (ACCM 5.2), and the announcement of every change.

A signal has one indication. Where that is a lit letter, its aspect for trains stays via impedita.
"""

from interlocking.facts import message
from interlocking.line import pde
from interlocking.line.status import sends
from interlocking.movements.holds import holders, starting_at
from interlocking.plant.model import Signal
from interlocking.points.detection import proven
from interlocking.scene import Scene
from interlocking.signals.lacks import FIRST_LEVEL, line_signal_lacks, route_lacks, unlit_by_hand_points
from interlocking.state import Movement, State
from interlocking.terms import worded

ASPECT = message("signal.aspect", "ACCM 5.2", it="Segnale {element}: {it}.", en="Signal {element}: {en}.")
LETTER_LIT = message(
    "signal.letter-lit",
    "ACCM 4.2",
    it="Segnale {element}: accesa la {it}.",
    en="Signal {element}: the {en} is lit.",
)
LETTER_OFF = message(
    "signal.letter-off",
    "ACCM 4.2",
    it="Segnale {element}: spenta la {it}.",
    en="Signal {element}: the {en} is off.",
)

DANGER = "via-impedita"
CLEAR = "via-libera"
ASPECTS = (
    DANGER,
    CLEAR,
    "giallo",
    "avanzamento-fisso",
    "avanzamento-lampeggiante",
    "avvio-fisso",
    "avvio-lampeggiante",
    "bianco",
    "spento",
    "rosso-giallo-giallo",
)
# Each indication that is more than an aspect, with the aspect that it goes with.
LETTERS = {
    "v-fissa": DANGER,
    "v-lampeggiante": DANGER,
    "l-fissa": DANGER,
    "manovrabilita-lampeggiante": CLEAR,
}


def shown(s: Scene, signal: str) -> str:
    """The indication last announced, which between calls is the present one."""
    return s.state.aspects.get(signal) or _at_rest(s, signal)


def aspect_of(indication: str) -> str:
    return LETTERS.get(indication, indication)


def _at_rest(s: Scene, signal: str) -> str:
    known = s.tables.rest_aspects
    if signal not in known:
        known[signal] = indication(Scene(s.plant, State()), s.plant.signals[signal])
    return known[signal]


def announce(s: Scene, signal: str) -> None:
    before, now = shown(s, signal), indication(s, s.plant.signals[signal])
    if now == before:
        return
    if now == _at_rest(s, signal):
        del s.state.aspects[signal]
    else:
        s.state.aspects[signal] = now
    if before in LETTERS:
        s.tell(LETTER_OFF(element=signal, letter=before, **worded(before)))
    if aspect_of(now) != aspect_of(before):
        s.tell(ASPECT(element=signal, aspect=aspect_of(now), **worded(aspect_of(now))))
    if now in LETTERS:
        s.tell(LETTER_LIT(element=signal, letter=now, **worded(now)))
    if s.plant.railway == "convenzionale":
        s.touch(signal)  # the signal before it repeats it


def indication(s: Scene, signal: Signal) -> str:
    own = _own(s, signal)
    if s.plant.railway == "convenzionale" and own == CLEAR and (following := _following(s, signal)):
        return CLEAR if _own(s, s.plant.signals[following]) in (CLEAR, "giallo") else "giallo"
    return own


def _following(s: Scene, signal: Signal) -> str:
    """The signal of which a light signal gives warning."""
    if signal.kind in ("avviso", "blocco"):
        return signal.following
    movement = starting_at(s, signal.id)
    if movement is None or not movement.for_train:
        return ""
    end = s.plant.routes[movement.route].end
    return end if end in s.plant.signals else s.tables.block_signals.get(end, ("",))[0]


def _own(s: Scene, signal: Signal) -> str:
    if signal.kind in ("avviso", "blocco", "pl"):
        found = _on_line(s, signal)
    else:
        movement = starting_at(s, signal.id)
        found = _for_movement(s, movement) if movement and ready(s, movement) else DANGER
    return "spento" if found == DANGER and s.has(signal.id, "spento") else found


def _on_line(s: Scene, signal: Signal) -> str:
    if not sends(s, signal.sender) or s.has(signal.id, "spento"):
        return "spento"
    if line_signal_lacks(s, signal):
        return DANGER if signal.section or signal.kind == "pl" else "giallo"
    if any(s.occupied(circuit) for circuit in pde.guarded(s, signal)):
        return "bianco" if s.plant.railway == "av" else DANGER
    return "giallo" if s.has(signal.id, "tb-avviso") else CLEAR


def ready(s: Scene, movement: Movement) -> bool:
    return movement.phase == "po-bloccato" and movement.commanded and not route_lacks(s, movement)


def _for_movement(s: Scene, movement: Movement) -> str:
    rescues, mode = movement.rescues, movement.mode
    if mode == "invio":
        return "l-fissa"
    if mode == "manovra":
        return "manovrabilita-lampeggiante" if rescues else CLEAR
    if not rescues:
        return "v-fissa" if mode == "itv" else CLEAR
    second_level = "txdev2l" in rescues or "txfd2l" in rescues
    first_level = not FIRST_LEVEL.isdisjoint(rescues)
    if mode == "itv":
        return DANGER if second_level else "v-lampeggiante" if first_level else "v-fissa"
    degraded = "avvio" if s.plant.routes[movement.route].kind == "partenza" else "avanzamento"
    if second_level:
        return DANGER if unlit_by_hand_points(s, movement) else f"{degraded}-lampeggiante"
    if first_level:
        return f"{degraded}-fisso"
    if "txbl" in rescues:
        return "bianco" if s.plant.railway == "av" else "avvio-fisso"
    if "ricevi-ingombro" in rescues:
        return "rosso-giallo-giallo"
    return "giallo" if "tbcbu" in rescues else CLEAR


def blue(s: Scene, point: str) -> bool:
    """ACCM S2/2, S3/2: at the second level each sound electric point of the path shows its blue signal."""
    return s.plant.points[point].drive != "a-mano" and any(
        ("txdev2l" in movement.rescues or "txfd2l" in movement.rescues)
        and proven(s, point, need.position)
        and ready(s, movement)
        for movement, need in holders(s, point, "percorso")
    )
