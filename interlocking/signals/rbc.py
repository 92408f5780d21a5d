"""The Radio Block Centre: the authority that a train gets beyond each virtual signal (ACCM 1, 7.2.5)."""

from typing import Literal

from msgspec import Struct

from interlocking.facts import Fact, message
from interlocking.line import pde
from interlocking.movements.forming import CIRCUIT_EXCLUDED, OCCUPIED, circuit_lack
from interlocking.movements.holds import starting_at
from interlocking.plant.model import Signal
from interlocking.scene import Scene
from interlocking.signals.adjacency import circuits_beside
from interlocking.signals.aspects import CLEAR, DANGER, aspect_of, shown
from interlocking.signals.lacks import ZONE, line_signal_lacks

HOT_BOX = message(
    "lack.rtb-alarm",
    "ACCM 1",
    it="Allarme RTB sul binario che arriva in {element}: RBC arresta il treno al segnale di protezione.",
    en="RTB alarm on the track arriving at {element}: the RBC stops the train at the protection signal.",
)

PASSED_ON_SIGHT = frozenset({OCCUPIED.code, CIRCUIT_EXCLUDED.code, ZONE.code})


class Authority(Struct, frozen=True):
    """Full Supervision, On Sight or none, up to the next signal. `speed` is 0 where the RBC sets no limit."""

    kind: Literal["full", "on-sight", "none"]
    speed: int = 0


def departure_line(s: Scene, signal: Signal) -> str:
    """The line point for which a train route from this signal is commanded."""
    movement = starting_at(s, signal.id)
    return s.tables.plans[movement.route].line_point if movement and movement.mode == "treno" else ""


def tract_lacks(s: Scene, signal: Signal) -> list[Fact]:
    """What gives a PdS's signal its red border: the way is not clear to the first PdE (ACCM 5.2)."""
    end = departure_line(s, signal) if s.tables.pde_stretches else ""
    if not end or s.plant.line_points[end].stretch not in s.tables.pde_stretches:
        return []
    return [circuit_lack(s, c) for c in pde.blocked(s, pde.first_tract(s, end))] + pde.held_back(s, end, end)


def withheld(s: Scene, signal: Signal) -> list[Fact]:
    """Why the RBC gives no authority even past an open signal."""
    found = tract_lacks(s, signal)
    if signal.kind == "protezione" and s.has(signal.stretch, "allarme-rtb"):
        found.append(HOT_BOX(element=s.tables.far_end[signal.sender]))
    return found


def authority(s: Scene, signal: Signal) -> Authority:
    aspect, settings = aspect_of(shown(s, signal.id)), s.tables.settings
    if aspect == "spento" or withheld(s, signal) or (aspect == DANGER and not _automatic_on_sight(s, signal)):
        return Authority("none")
    # A PdE's signal is white for its whole tract, but only the faulty section is run on sight (S8).
    farther_on = aspect == "bianco" and signal.section and not any(map(s.occupied, signal.section))
    if aspect not in (CLEAR, "giallo") and not farther_on:
        return Authority("on-sight", int(settings.on_sight_speed))
    limits = [settings.restricted_speed] if aspect == "giallo" else []
    if _beside_work(s, signal):
        limits.append(settings.adjacent_speed)
    return Authority("full", int(min(limits, default=0)))


def _automatic_on_sight(s: Scene, signal: Signal) -> bool:
    """ACCM 7.2.5 a: an occupied section after the first, though never past a PdE."""
    if not signal.section or pde.active(s, signal):
        return False
    lacking = line_signal_lacks(s, signal)
    return all(f.code in PASSED_ON_SIGHT and not s.has(f.data["element"], "ossidato") for f in lacking)


def _beside_work(s: Scene, signal: Signal) -> bool:
    """The slowing on the adjacent track of sheets T1, T2, U1, U2 and U3."""
    movement = None if signal.section else starting_at(s, signal.id)
    stretch = s.tables.plans[movement.route].stretch if movement else signal.stretch
    if stretch and any(s.has(other, "rtv") for other in s.plant.stretches[stretch].adjacent):
        return True
    if movement is None:
        return False
    return any(
        s.has(circuit, "rtv")
        or any(
            s.excluded(zone)
            for zone in s.tables.zones_of.get(circuit, ()) + s.tables.areas_of.get(circuit, ())
        )
        for circuit in circuits_beside(s.plant, movement.route)
    )
