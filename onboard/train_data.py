"""Entering the train's data: its words, ranges and rounding (IEAT 19)."""

import re

from msgspec import structs

from onboard import settings
from onboard.inputs import TrainData
from onboard.messages import CommandError, message
from onboard.outputs import Event

RANGES = {
    "pmf": (45, 160),
    "lunghezza": settings.LENGTHS,
    "vmax": settings.TOP_SPEEDS,
    "agenti": (1, 2),
    "massa": (20, 2000),
}
CHOICES = {
    "locomotiva": ("testa", "composizione"),
    "freno": ("P", "G"),
    "treno": ("viaggiatori", "merci"),
    "rango": ("A", "B", "C", "P"),
    "rallentamento": ("treno", "locomotiva"),
}
LENGTH_STEP = 25
CONVENTIONAL_LENGTH = {"P": 650, "G": 1000}

Values = dict[str, int | str]

UNKNOWN = message(
    "data-unknown",
    "IEAT 19.2",
    it="«{text}» non è un dato treno: scrivere nome=valore, con uno tra {names}",
    en='"{text}" is no train datum: write name=value, with one of {names}',
)
NOT_A_NUMBER = message(
    "data-not-a-number",
    "IEAT 19.2",
    it="Il dato {name} vuole un numero intero, non «{value}»",
    en='{name} takes a whole number, not "{value}"',
)
NOT_A_CHOICE = message(
    "data-not-a-choice",
    "IEAT 19.2",
    it="Il dato {name} vuole uno tra {choices}, non «{value}»",
    en='{name} takes one of {choices}, not "{value}"',
)
OUT_OF_RANGE = message(
    "data-out-of-range",
    "IEAT 19.2",
    it="Il dato {name} va da {least} a {most}: correggere {value}",
    en="{name} runs from {least} to {most}: correct {value}",
)


def parse(text: str) -> Values:
    """Read `name=value` pairs. `lunghezza=convenzionale` stands for 650 or 1000 m by the type of brake."""
    values: Values = {}
    for pair in re.sub(r" ?= ?", "=", text).split():
        name, _, value = pair.partition("=")
        if name in CHOICES:
            chosen = [choice for choice in CHOICES[name] if choice.lower() == value]
            if not chosen:
                raise CommandError(NOT_A_CHOICE(name=name, value=value, choices=", ".join(CHOICES[name])))
            values[name] = chosen[0]
        elif name not in RANGES:
            raise CommandError(UNKNOWN(text=pair, names=", ".join([*RANGES, *CHOICES])))
        elif pair == "lunghezza=convenzionale":
            values[name] = value
        elif re.fullmatch(r"-?[0-9]{1,9}%?", value):
            values[name] = int(value.rstrip("%"))
        else:
            raise CommandError(NOT_A_NUMBER(name=name, value=value))
    return values


def unmet(values: Values) -> list[Event]:
    return [
        OUT_OF_RANGE(name=name, value=str(value), least=str(least), most=str(most))
        for name, (least, most) in RANGES.items()
        if isinstance(value := values.get(name), int) and not least <= value <= most
    ]


def entered(data: TrainData, values: Values) -> TrainData:
    """The data with these values changed, the length rounded up to the next 25 m."""
    length = values.get("lunghezza", data.lunghezza)
    if isinstance(length, str):
        length = CONVENTIONAL_LENGTH[str(values.get("freno", data.freno))]
    return structs.replace(data, **{**values, "lunghezza": -(-length // LENGTH_STEP) * LENGTH_STEP})
