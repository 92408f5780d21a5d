"""What a procedure's rules are given to look at."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace

from interlocking import engine
from interlocking.facts import Fact
from interlocking.plant.model import Plant
from procedures.actions import Actor
from procedures.guided import naming
from procedures.state import Run, World
from procedures.trains.engine import Train


class NotYetKnownError(KeyError):
    """A rule asked for a value that the form does not hold yet."""


@dataclass(frozen=True)
class Scene:
    """The railway now, and the values of one procedure so far."""

    plant: Plant
    world: World
    values: dict[str, str] = field(default_factory=dict)
    run: Run | None = None  # None while the first step is being filled in
    actor: Actor | None = None  # who is taking a step, in its checks and `derive`

    def __getitem__(self, name: str) -> str:
        try:
            return self.values[name]
        except KeyError:
            raise NotYetKnownError(name) from None

    def get(self, name: str) -> str:
        return self.values.get(name, "")

    def given(self, **values: str) -> "Scene":
        return replace(self, values={**self.values, **values})

    def did(self, step: str) -> bool:
        return self.run is not None and step in self.run.done

    @property
    def ixl(self) -> engine.State:
        return self.world.interlocking

    @property
    def train(self) -> Train:
        """The running train that the value `train` names."""
        train = self.world.traffic.trains.get(self["train"])
        if train is None:
            raise NotYetKnownError("train")
        return train

    def named(self, element: str) -> dict[str, str]:
        """What a message needs to be filed under an element, and to call it as people do."""
        name = naming.element(self.plant, element)
        return {"element": element, "name_it": name.it, "name_en": name.en}

    def flagged(self, element: str, flag: str) -> bool:
        """The interlocking's own record, for what no state word shows."""
        return flag in self.ixl.marks.get(element, ())

    def having(self, elements: Iterable[str], word: str) -> list[str]:
        return [element for element in elements if word in self.words(element)]

    def lacking(self, elements: Iterable[str], word: str) -> list[str]:
        return [element for element in elements if word not in self.words(element)]

    def others(self, *procedures: str) -> list[Run]:
        """The open runs of these procedures, apart from this one."""
        return [
            run for run in self.world.runs.values() if run.procedure in procedures and run is not self.run
        ]

    def words(self, element: str) -> frozenset[str]:
        return engine.words(self.plant, self.ixl, element)

    def aspect(self, signal: str) -> str:
        return engine.aspect(self.plant, self.ixl, signal)


Test = Callable[[Scene], bool]
Rule = Callable[[Scene], Iterable[Fact]]


def always(scene: Scene) -> bool:
    return True


def never(scene: Scene) -> bool:
    return False
