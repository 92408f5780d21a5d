"""What the QLv shows of a state: each element's words, and the colour of each piece of track."""

from collections.abc import Callable, Iterator
from functools import lru_cache

from accm_web.desks import catalogue, wording
from accm_web.desks.diagram import shapes
from accm_web.desks.wording import Indication
from interlocking import engine
from interlocking.plant.model import Leg, Plant
from interlocking.state import WHOLE_LINE, State


def is_stopped(plant: Plant, state: State) -> bool:
    return "arresto" in engine.words(plant, state, WHOLE_LINE)


@lru_cache(maxsize=64)
def _at_rest(plant: Plant) -> dict[str, tuple[str, frozenset[str]]]:
    """The station and the words of each circuit and point, which only a mark or a movement there changes."""
    rest = engine.new_state(plant)
    return {
        each.id: (each.station, engine.words(plant, rest, each.id))
        for group in (plant.circuits, plant.points)
        for each in group.values()
    }


@lru_cache(maxsize=64)
def _between_pde(plant: Plant) -> frozenset[str]:
    """On a stretch with PdE, the other line signals have a symbol and no aspect (ACCM 5.2)."""
    on_line = [signal for signal in plant.signals.values() if signal.section]
    stretches = {signal.stretch for signal in on_line if signal.pde}
    return frozenset(signal.id for signal in on_line if signal.stretch in stretches and not signal.pde)


class Picture:
    """`truth` adds the faults on the ground that only the instructor knows of."""

    def __init__(self, plant: Plant, state: State, truth: bool = False) -> None:
        self.plant, self.state, self.truth = plant, state, truth
        self.stopped = is_stopped(plant, state)
        self._blank = self.stopped and not truth
        self._busy = {plant.routes[route].station for route in state.movements}
        self._words: dict[str, frozenset[str]] = {}
        self._routed = dict(self._routed_tracks())

    def words(self, element: str) -> frozenset[str]:
        if element not in self._words:
            self._words[element] = self._read(element)
        return self._words[element]

    def _read(self, element: str) -> frozenset[str]:
        if self._blank and element != WHOLE_LINE:  # a stopped PCM shows nothing (ACCM 9.1.1)
            return frozenset()
        marks, rest = self.state.marks.get(element, {}), _at_rest(self.plant).get(element)
        if rest and not marks and rest[0] not in self._busy:
            return rest[1]
        words = engine.words(self.plant, self.state, element)
        if element in _between_pde(self.plant):
            words = words.difference(shapes.GLYPHS, ["spento"]) | {wording.STATIC}
        return words.union(wording.CAUSES.keys() & marks) if self.truth else words

    def _routed_tracks(self) -> Iterator[tuple[str, str]]:
        """Green when registered and white when locked; a shunting route is white at once (ACCM 5.1)."""
        for movement in () if self._blank else self.state.movements.values():
            colour = "registered" if movement.for_train and movement.phase == "registrato" else "locked"
            for leg in self.plant.routes[movement.route].legs:
                if self.plant.tracks[leg.track].circuit in movement.held:
                    yield leg.track, colour

    def track(self, track: str) -> str:
        words = self.words(self.plant.tracks[track].circuit)
        if "occupato" in words:
            return "occupied-aside" if self._is_aside(track, self.position) else "occupied"
        if "ossidato" in words or "non-occupato" in words:
            return "oxidised" if "ossidato" in words else "missed"
        if track in self._routed:
            return self._routed[track]
        return "exit" if "uscita" in words and not self._is_aside(track, self._wanted) else "free"

    def _wanted(self, point: str) -> str:
        """Where an exit zone wants a point, whether or not it is detected there."""
        wishes = (self.plant.routes[route].exit_points.get(point) for route in self.state.movements)
        return next(filter(None, wishes), self.position(point))

    def _is_aside(self, track: str, position_of: Callable[[str], str]) -> bool:
        """It is the leg that a point is not set for."""
        for leg in (Leg(track, True), Leg(track, False)):
            point = self.plant.point_after.get(leg)
            if point and (position := position_of(point)):
                found = self.plant.points[point]
                if leg.reverse() == (found.reverse if position == "normale" else found.normal):
                    return True
        return False

    def position(self, point: str) -> str:
        words = self.words(point)
        return "normale" if "normale" in words else "rovescia" if "rovescia" in words else ""

    def bands(self) -> Iterator[tuple[str, tuple[str, ...]]]:
        """Runs of circuits that are out of ordinary service."""
        for element in sorted(self.state.marks):
            if stretch := self.plant.stretches.get(element):
                circuits, words = stretch.circuits, self.words(stretch.ends[0])
            elif zone := self.plant.zones.get(element):
                circuits, words = zone.circuits, self.words(element)
            elif element in self.plant.circuits:
                circuits, words = (element,), self.words(element)
            else:
                continue
            if words & {"es-dco", "es-is", "fs", "interruzione"}:
                is_area = element in self.plant.zones and self.plant.zones[element].kind == "area"
                yield "area" if is_area else "excluded", circuits
            if "rtv" in words:
                yield "rtv", circuits

    def badges(self, element: str) -> list[Indication]:
        flagged = self.words(element) & wording.BADGED
        found = wording.indications(self.plant, element, flagged) if flagged else ()
        return [each for each in found if each.badge]

    def troubled(self) -> set[str]:
        """The stations with something abnormal on their own diagram."""
        return {catalogue.shown_at(self.plant, element) for element in self.abnormal()}

    def abnormal(self) -> list[str]:
        """The elements with an alarm, no detection, or a badge that is more than a mode of working."""
        stretches = self.plant.stretches
        alarmed = set() if self._blank else {alarm.element for alarm in engine.alarms(self.plant, self.state)}
        marked = [
            end
            for each in self.state.marks
            for end in (stretches[each].ends if each in stretches else [each])
        ]
        return [
            element
            for element in sorted(filter(None, marked))
            if element in alarmed
            or any(each.css != "regime" for each in self.badges(element))
            or "senza-controllo" in self.words(element)
        ]
