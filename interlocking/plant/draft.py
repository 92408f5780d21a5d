"""A plant while it is being put together, with the problems found so far."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import islice
from typing import Any

from interlocking.facts import Text
from interlocking.plant import mistakes
from interlocking.plant.model import XY, Caption, Leg, Plant, Track
from interlocking.plant.problems import PlantError, Problem, Wording, suggestion
from interlocking.plant.spec import Balises, Equipment, PlantFile

MAX_ELEMENTS = 100_000
_SUGGESTIONS_UP_TO = 30  # problems; past that the file is too broken for guesses to be worth their time

Joint = tuple[str, str | XY]  # its station or stretch, and its name or place there


class Draft:
    """The tables of `plant` are filled in place; nobody else sees it until it is whole."""

    def __init__(self, file: PlantFile, problems: list[Problem], left_out: set[str]) -> None:
        self.file = file
        self.problems = problems
        self.left_out = left_out
        self.plant = Plant(
            id=file.id,
            name=file.name,
            note=file.note,
            railway=file.railway,
            order_form=file.order_form,
            settings=file.settings,
            stations={},
            tracks={},
            circuits={},
            points={},
            signals={},
            line_points={},
            stretches={},
            routes={},
            zones={},
            crossings={},
            slowdowns={},
            joins={},
            point_after={},
            signals_at={},
        )
        self.leaving: defaultdict[Joint, list[Leg]] = defaultdict(list)
        self.captions: list[Caption] = []
        self._claimed: dict[str, int] = {}

    def report(self, line: int, element: str, text: Text) -> None:
        self.problems.append(Problem(line, element, text))

    def unknown(self, line: int, element: str, what: Wording, name: str, known: Iterable[str]) -> None:
        """Report a reference to nothing, unless it names something already reported as faulty."""
        if self.left_out.isdisjoint([name, *name.split(".")]):
            hint = suggestion(name, islice(known, 2000)) if len(self.problems) < _SUGGESTIONS_UP_TO else ""
            self.report(line, element, what(name[:60], hint))

    def claim(self, name: str, line: int) -> None:
        """Reserve an id. People type ids in any case, so case does not tell two apart."""
        if self.taken(name):
            self.report(line, name, mistakes.ID_TAKEN(self.line_of(name)))
        self._claimed.setdefault(name.casefold(), line)
        if len(self._claimed) + len(self.problems) > MAX_ELEMENTS:
            self.report(line, name, mistakes.TOO_MANY_ELEMENTS(MAX_ELEMENTS))
            raise PlantError(self.problems)

    def taken(self, name: str) -> bool:
        return name.casefold() in self._claimed

    def line_of(self, name: str) -> int:
        return self._claimed.get(name.casefold(), 0)

    def lay(self, track: Track, start: Joint | None, end: Joint | None) -> None:
        """Add a track; an end without a joint is on a point."""
        self.plant.tracks[track.id] = track
        for joint, forward in ((start, True), (end, False)):
            if joint:
                self.leaving[joint].append(Leg(track.id, forward))

    def equipment(self, *parts: Equipment) -> dict[str, Any]:
        """The fields of a Track, each from the first of `parts` that gives it."""
        block = "radio" if self.file.railway == "av" else "nessuno"
        usual = Equipment(speed=100, gradient=0.0, protection=[], block=block)  # type: ignore[arg-type]
        fields = _first_given(("speed", "gradient", "protection", "block"), [*parts, self.file, usual])
        speed, *higher = fields["speed"] if isinstance(fields["speed"], list) else [fields["speed"]]
        return fields | {
            "speed": speed,
            "higher_ranks": tuple(higher),
            "protection": frozenset(fields["protection"]),
        }


def balises(*parts: Balises | None) -> dict[str, Any]:
    """The fields of a Signal that describe its PI and its speeds."""
    keys = ("release_speed", "pi_offset", "second_pi", "caution_speed")
    return _first_given(keys, [part for part in parts if part])


def label_of(name: str, given: str, prefix: str = "") -> str:
    return given or name.removeprefix(prefix) or name


def _first_given(keys: tuple[str, ...], parts: list[Any]) -> dict[str, Any]:
    return {
        key: value for part in reversed(parts) for key in keys if (value := getattr(part, key)) is not None
    }
