"""One form builder for every guided step. The engine reads and judges the values; this only lays them out."""

import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from django.http import QueryDict
from django.utils import timezone

from interlocking.facts import Fact, Text
from procedures.actions import Counterpart
from procedures.guided import turns
from procedures.guided.declare import Step
from procedures.guided.fields import YES, Field
from procedures.guided.scene import Scene

PREFIX = "f-"  # keeps a procedure's names apart from those of the page
MOST_BUTTONS = 8  # more choices than this become a drop-down list
EXAMPLES = {"km": "12+350", "time": "08:05"}


@dataclass
class Blank:
    """A field as the page shows it. One that is not asked keeps its place, empty and hidden."""

    field: Field
    asked: bool
    value: str
    choices: dict[str, Text]
    prefill: str
    problems: list[Fact]

    @property
    def name(self) -> str:
        return PREFIX + self.field.name

    @property
    def widget(self) -> str:
        if self.field.kind == "choice":
            return "radio" if len(self.choices) <= MOST_BUTTONS else "select"
        return self.field.kind if self.field.kind in ("tick", "lines") else "text"

    @property
    def shape(self) -> int:
        """Changes only when the field must be drawn again, so that typing elsewhere leaves it alone."""
        return zlib.crc32(repr((self.asked, self.choices, self.prefill)).encode())

    @property
    def example(self) -> str:
        return EXAMPLES.get(self.field.kind, "")

    @property
    def ticked(self) -> bool:
        return self.value == YES


@dataclass
class StepForm:
    blanks: list[Blank]
    sentence: list[str]
    problems: list[Fact]  # those that belong to no field
    phone: Counterpart | None = None
    station: str = ""  # where its values so far place it, for the diagram


def typed_values(data: QueryDict) -> dict[str, str]:
    return {name.removeprefix(PREFIX): str(data[name]) for name in data if name.startswith(PREFIX)}


def counterpart(data: QueryDict) -> Counterpart | None:
    """Where the telephone is only one way of answering, leaving its fields empty answers in person."""
    name, number = data.get("phone_name", ""), data.get("phone_number", "")
    if "phone_name" not in data or ("phone_optional" in data and not (name + number).strip()):
        return None
    return Counterpart(name, number)


def build(
    scene: Scene,
    step: Step,
    typed: Mapping[str, str] | None = None,
    problems: Sequence[Fact] = (),
    phone: Counterpart | None = None,
) -> StepForm:
    """The step's own form, with the sentence that its readable values make so far."""
    blanks, scene = _blanks(scene, step.fields, typed or {}, problems, prefilled=True)
    scene = turns.derived(scene, step)
    return StepForm(blanks, turns.draft(scene, step), _general(blanks, problems), phone, scene.get("station"))


def build_read_back(
    scene: Scene,
    step: Step,
    typed: Mapping[str, str] | None = None,
    problems: Sequence[Fact] = (),
    phone: Counterpart | None = None,
) -> StepForm:
    """The values to repeat. None is ever prefilled."""
    fields = [field for field in step.say.repeat if field.asked(scene)] if step.say else []
    blanks, _ = _blanks(scene, fields, typed or {}, problems, prefilled=False)
    return StepForm(blanks, [], _general(blanks, problems), phone)


def _blanks(
    scene: Scene,
    fields: Sequence[Field],
    typed: Mapping[str, str],
    problems: Sequence[Fact],
    *,
    prefilled: bool,
) -> tuple[list[Blank], Scene]:
    blanks = []
    for field in fields:
        if not field.asked(scene):
            blanks.append(Blank(field, False, "", {}, "", []))
            continue
        prefill, choices = field.prefill(scene) if prefilled else "", field.choices(scene)
        hour = f"{timezone.localtime():%H:%M}" if prefilled and field.now and field.name not in typed else ""
        value = typed.get(field.name) or hour or prefill
        if field.kind == "choice" and value not in choices:
            value = prefill
        own = [fact for fact in problems if fact.data.get("field") == field.name]
        blanks.append(Blank(field, True, value, choices, prefill, own))
        read = field.read(scene, value)
        if prefilled and isinstance(read, str):
            scene = scene.given(**{field.name: read})
    return blanks, scene


def _general(blanks: list[Blank], problems: Sequence[Fact]) -> list[Fact]:
    placed = [fact for blank in blanks for fact in blank.problems]
    return [fact for fact in problems if fact not in placed]
