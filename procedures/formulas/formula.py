"""A formula is fixed words around `{blanks}` and `{alternatives}`.

An alternative is a name in `choices`: its value picks one of several wordings, which may hold
further blanks. Every other name is a blank, filled with the value as it stands.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from string import Formatter

Values = Mapping[str, str]
Choices = Mapping[str, Values]
GAP = "…"


@dataclass(frozen=True)
class Formula:
    id: str
    article: str
    text: str
    choices: Choices
    example: Values
    prescribed: bool  # False where the rulebook asks for a message but gives no words
    bound: Values = field(default_factory=dict)

    def given(self, **values: str) -> "Formula":
        """The same formula with some blanks settled, for one line of several."""
        return replace(self, bound={**self.bound, **values})

    def fill(self, values: Values) -> str:
        """The sentence. A missing value raises KeyError: nothing is sent with a gap in it."""
        return self._fill(self.text, {**values, **self.bound}, draft=False)

    def draft(self, values: Values) -> str:
        """The sentence so far, with a gap for each value still to come."""
        return self._fill(self.text, {**values, **self.bound}, draft=True)

    def variants(self) -> list[str]:
        """Every combination of the alternatives, with the example's values in the blanks."""
        return [self.fill({**self.example, **picked}) for picked in self._picks(_names(self.text), {})]

    def fixed_words(self) -> list[str]:
        """The runs of words that no value changes, in the text and in each alternative."""
        texts = [self.text, *(text for choice in self.choices.values() for text in choice.values())]
        return [words for text in texts for words, *_ in Formatter().parse(text) if words.strip()]

    def _fill(self, text: str, values: Values, *, draft: bool) -> str:
        parts = []
        for words, name, *_ in Formatter().parse(text):
            parts.append(words)
            if not name:
                continue
            if draft and name not in values:
                parts.append(GAP)
            elif name in self.choices:
                parts.append(self._fill(self.choices[name][values[name]], values, draft=draft))
            else:
                parts.append(values[name])
        return "".join(parts)

    def _picks(self, names: list[str], picked: dict[str, str]) -> Iterator[dict[str, str]]:
        name = next((n for n in names if n in self.choices and n not in picked), None)
        if name is None:
            yield picked
            return
        for key, text in self.choices[name].items():
            yield from self._picks(names + _names(text), {**picked, name: key})


def _names(text: str) -> list[str]:
    return [name for _, name, *_ in Formatter().parse(text) if name]


def either(*words: str) -> dict[str, str]:
    """An alternative between words that stand for themselves."""
    return {word: word for word in words}


DECLARED: dict[str, Formula] = {}


def formula(
    id: str, article: str, text: str, example: Values, *, prescribed: bool = True, **choices: Values
) -> Formula:
    if id in DECLARED:
        raise ValueError(f"formula {id!r} is declared twice")
    declared = DECLARED[id] = Formula(id, article, text, choices, example, prescribed)
    return declared
