"""The blanks of a guided form, and the reading of what was typed into them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from interlocking.facts import Fact, Text, message
from procedures import typed
from procedures.guided.scene import NotYetKnownError, Scene, Test, always

Kind = Literal["text", "lines", "train", "km", "time", "number", "choice", "tick"]
Options = Mapping[str, Text | str]

MAX_TEXT = 80
MAX_LINE = 1000
MAX_LINES = 20
YES = "si"

MISSING = message("field.missing", "", it="{it}: manca il valore.", en="{en}: a value is needed.")
UNTICKED = message(
    "field.unticked", "", it="Per proseguire occorre confermare: {it}.", en="To go on, confirm: {en}."
)
TOO_LONG = message(
    "field.too-long",
    "",
    it="{it}: troppo lungo. Il limite è di {lines} righe da {length} caratteri.",
    en="{en}: too long. The limit is {lines} line(s) of {length} characters.",
)
UNREADABLE = message(
    "field.unreadable",
    "",
    it="{it}: «{typed}» non è leggibile. Scrivi per esempio {example}.",
    en="{en}: “{typed}” cannot be read. Write, for example, {example}.",
)
NOT_OFFERED = message(
    "field.not-offered",
    "",
    it="{it}: «{typed}» non è tra le scelte possibili in questo momento.",
    en="{en}: “{typed}” is not one of the choices open now.",
)

_READERS: dict[Kind, tuple[Callable[[str], str | None], str]] = {
    "train": (typed.train_number, "9514, 1016 bis"),
    "km": (typed.kilometre, "12+350"),
    "time": (typed.clock_time, "08:05"),
    "number": (typed.whole_number, "30"),
}


@dataclass(frozen=True)
class Field:
    """One blank.

    `known` prefills what the state knows. `truth` is the right answer to what the person must
    observe: it is never shown in the form, and serves whoever plays an empty seat.
    """

    name: str
    label: Text
    kind: Kind = "text"
    options: Options | Callable[[Scene], Options] | None = None
    when: Test = always
    optional: bool = False
    hint: Text | None = None
    known: Callable[[Scene], str] | None = None
    truth: Callable[[Scene], str] | None = None
    now: bool = False  # a time that the page prefills from the clock on the wall, which engines lack

    def asked(self, scene: Scene) -> bool:
        try:
            return self.when(scene)
        except NotYetKnownError:
            return False

    def choices(self, scene: Scene) -> dict[str, Text]:
        try:
            options = self.options(scene) if callable(self.options) else self.options or {}
        except NotYetKnownError:
            return {}
        return {key: Text(text, text) if isinstance(text, str) else text for key, text in options.items()}

    def prefill(self, scene: Scene) -> str:
        try:
            return self.known(scene) if self.known else ""
        except NotYetKnownError:
            return ""

    def read(self, scene: Scene, raw: str) -> str | Fact:
        """The value in its one spelling, or what is wrong with it."""
        about = {"field": self.name, "it": self.label.it, "en": self.label.en}
        lines, length = (MAX_LINES, MAX_LINE) if self.kind == "lines" else (1, MAX_TEXT)
        too_long = TOO_LONG(**about, lines=str(lines), length=str(length))
        if len(raw) > 4 * lines * length:
            return too_long
        parts = [typed.tidy(part) for part in (raw.splitlines() if self.kind == "lines" else [raw])]
        parts = [part for part in parts if part]
        if len(parts) > lines or any(len(part) > length for part in parts):
            return too_long
        text = "\n".join(parts)
        if self.kind == "tick":
            ticked = typed.fold(text) in (YES, "yes", "true", "on")
            return YES if ticked else "" if self.optional else UNTICKED(**about)
        if not text:
            return "" if self.optional else MISSING(**about)
        if self.kind == "choice":
            return self._pick(scene, text) or NOT_OFFERED(**about, typed=text)
        if self.kind in _READERS:
            reader, example = _READERS[self.kind]
            return reader(text) or UNREADABLE(**about, typed=text, example=example)
        return text

    def shown(self, scene: Scene, value: str) -> str:
        """A value as it is said, which is in Italian."""
        choice = self.choices(scene).get(value)
        return choice.it if choice else value

    def _pick(self, scene: Scene, text: str) -> str | None:
        choices, wanted = self.choices(scene), typed.fold(text)
        if text in choices:
            return text
        names = {key: map(typed.fold, (key, label.it, label.en)) for key, label in choices.items()}
        return next((key for key, spellings in names.items() if wanted in spellings), None)


def read_form(fields: Sequence[Field], scene: Scene, raw: Mapping[str, str]) -> tuple[Scene, list[Fact]]:
    """Read the fields in order, so that each sees the values before it. One left out takes its prefill."""
    problems = []
    for field in fields:
        if not field.asked(scene):
            continue
        value = field.read(scene, raw[field.name] if field.name in raw else field.prefill(scene))
        if isinstance(value, Fact):
            problems.append(value)
        else:
            scene = scene.given(**{field.name: value})
    return scene, problems
