"""Reading the words of a command as people type them."""

import re
from collections.abc import Collection

from interlocking.engine import CommandError
from interlocking.facts import message
from interlocking.plant import names
from interlocking.plant.model import Plant
from procedures.typed import train_number

LONGEST = 300  # characters
QUOTED = 40  # characters of a bad word that a message repeats

TOO_LONG = message(
    "trains.too-long",
    "",
    it="Il comando supera i {most} caratteri: accorciarlo",
    en="The command is longer than {most} characters: shorten it",
)
NOT_ONE_OF = message(
    "trains.not-one-of",
    "",
    it="«{text}» non è previsto qui. Sono previsti: {choices}",
    en='"{text}" is not expected here. Use one of: {choices}',
)
NOT_A_NUMBER = message(
    "trains.not-a-number",
    "",
    it="{name} vuole un numero intero da {least} a {most}, non «{text}»",
    en='{name} takes a whole number from {least} to {most}, not "{text}"',
)
NOT_A_TRAIN = message(
    "trains.not-a-train-number",
    "",
    it="«{text}» non è un numero di treno: usare da una a sei cifre, ed eventualmente «bis»",
    en='"{text}" is no train number: use one to six digits, and "bis" if need be',
)
NO_SUCH_SIGNAL = message(
    "trains.no-such-signal",
    "",
    it="«{text}» non individua un segnale di questo impianto: scriverne il nome intero, come {example}",
    en='"{text}" does not name one signal of this plant: write its full name, such as {example}',
)
USAGE = message("trains.usage", "", it="Il comando si scrive: {usage}", en="Write the command as: {usage}")


def words(text: str) -> list[str]:
    if len(text) > LONGEST:
        raise CommandError(TOO_LONG(most=str(LONGEST)))
    return re.sub(r"\s*=\s*", "=", text).split() or [""]


def one_of(text: str, choices: Collection[str]) -> str:
    if text.lower() not in choices:
        raise CommandError(NOT_ONE_OF(text=text[:QUOTED], choices=", ".join(choices)))
    return text.lower()


def number(name: str, text: str, least: int, most: int) -> int:
    digits = re.fullmatch(r"([+-]?[0-9]{1,7})(?:[.,]0*)?(?:%|m|km/h)?", text.lower())
    if not digits or not least <= int(digits[1]) <= most:
        raise CommandError(NOT_A_NUMBER(name=name, text=text[:QUOTED], least=str(least), most=str(most)))
    return int(digits[1])


def with_train_number(given: list[str]) -> list[str]:
    """The words with the first read as a train's number, which takes two for `1016 bis`."""
    for taken in (2, 1):
        found = train_number(" ".join(given[:taken]))
        if found and (taken == 1 or (given[1:2] and given[1].isalpha())):
            return [found, *given[taken:]]
    raise CommandError(NOT_A_TRAIN(text=given[0][:QUOTED]))


def signal(plant: Plant, text: str, *, or_slowdown: bool = False) -> str:
    found = names.find(plant, text)
    if found is None or not (found in plant.signals or (or_slowdown and found in plant.slowdowns)):
        raise CommandError(NO_SUCH_SIGNAL(text=text[:QUOTED], example=next(iter(plant.signals), "P1")))
    return found


def station(plant: Plant, text: str) -> str:
    found = names.find(plant, text)
    if found is None or found not in plant.stations:
        raise CommandError(NOT_ONE_OF(text=text[:QUOTED], choices=", ".join(plant.stations)))
    return found
