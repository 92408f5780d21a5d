"""Turning parsed YAML into the types of `spec`, going on past each mistake.

msgspec stops at the first error and knows no lines, so this walks its description of the types.
A bad optional value falls back to its default; an element that lacks something it needs is left out.
"""

import math
import re
from functools import cache
from typing import Any

from msgspec import inspect as types

from interlocking.facts import Text
from interlocking.plant import mistakes
from interlocking.plant.problems import Problem, Wording, suggestion
from interlocking.plant.spec import PlantFile
from interlocking.reading import Map, Seq

_BAD: Any = object()
_NOTHING = ("", "~", "null")
_TRUTH = {"true": True, "yes": True, "false": False, "no": False}
# Stand-ins for a faulty heading, so that the rest of the file is still checked.
_HEADING = {"format": 1, "id": "plant", "name": "", "railway": "av"}
_KILOMETRE = re.compile(r"(\d{1,6})\s*\+\s*(\d{3})")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")

Place = tuple[int, str, str | Text]  # line, element, key


class _UnfitError(Exception):
    """Its argument says what was wanted."""


@cache
def _root() -> types.Type:
    return types.type_info(PlantFile)


class Shaper:
    def __init__(self) -> None:
        self.problems: list[Problem] = []
        self.left_out: set[str] = set()

    def plant(self, data: Map) -> PlantFile | None:
        shaped = self.shape(data, _root(), data.line, "", "")
        return None if shaped is _BAD else shaped

    def fail(self, line: int, element: str, key: str | Text, wording: Wording, *values: object) -> Any:
        self.problems.append(Problem(line, element, wording(key, *values)))
        return _BAD

    def shape(self, value: Any, kind: types.Type, line: int, element: str, key: str | Text) -> Any:
        place = (line, element, key)
        if isinstance(kind, types.UnionType):
            kind = next((each for each in kind.types if _fits(value, each)), kind.types[0])
        if isinstance(kind, types.StructType | types.DictType):
            if not isinstance(value, Map):
                return self.fail(*place, mistakes.MUST_BE, mistakes.A_MAPPING)
            if isinstance(kind, types.StructType):
                return self.struct(value, kind, line, element)
            return self.entries(value, kind, place)
        if isinstance(kind, types.ListType | types.TupleType):
            return self.items(value, kind, place)
        try:
            return _scalar(value, kind)
        except _UnfitError as error:
            found = mistakes.A_COLLECTION if isinstance(value, Map | Seq) else value[:60] or mistakes.EMPTY
            return self.fail(*place, mistakes.MUST_BE_NOT, error.args[0], found)

    def struct(self, value: Map, kind: types.StructType, line: int, element: str) -> Any:
        fields = {each.name: each for each in kind.fields if each.name != "source_line"}
        shaped = dict(_HEADING) if kind.cls is PlantFile else {}
        given = set()
        for typed, item in value.items():
            key, at = typed.lower(), value.lines[typed]
            if key not in fields:
                self.fail(at, element, typed[:60], mistakes.UNKNOWN_KEY, suggestion(key, fields))
            elif key in given:
                self.fail(at, element, key, mistakes.REPEATED_KEY)
            elif item not in _NOTHING:
                given.add(key)
                if (result := self.shape(item, fields[key].type, at, element, key)) is not _BAD:
                    shaped[key] = result
        required = [name for name, each in fields.items() if each.required]
        for name in required:
            if name not in given:
                self.fail(line, element, name, mistakes.MISSING)
        return kind.cls(source_line=line, **shaped) if all(name in shaped for name in required) else _BAD

    def entries(self, value: Map, kind: types.DictType, place: Place) -> Any:
        if not self.sized(value, kind, place):
            return _BAD
        shaped = {}
        for name, item in value.items():
            line = value.lines[name]
            self.shape(name, kind.key_type, line, name[:60], mistakes.THE_ID)
            result = self.shape(item, kind.value_type, line, name[:60], "")
            if result is _BAD:
                self.left_out.add(name)
            else:
                shaped[name] = result
        return shaped

    def items(self, value: Any, kind: types.ListType | types.TupleType, place: Place) -> Any:
        if isinstance(kind, types.TupleType):
            if not isinstance(value, Seq) or len(value) != len(kind.item_types):
                return self.fail(*place, mistakes.MUST_BE, mistakes.A_PAIR)
            kinds = list(kind.item_types)
        elif not isinstance(value, Seq):
            return self.fail(*place, mistakes.MUST_BE, mistakes.A_LIST)
        elif not self.sized(value, kind, place):
            return _BAD
        else:
            kinds = [kind.item_type] * len(value)
        shaped = [self.shape(*each, *place[1:]) for each in zip(value, kinds, value.lines, strict=True)]
        good = [item for item in shaped if item is not _BAD]
        if isinstance(kind, types.TupleType):
            return tuple(good) if len(good) == len(shaped) else _BAD
        return _BAD if kind.min_length and len(good) < len(shaped) else good

    def sized(self, value: Map | Seq, kind: Any, place: Place) -> bool:
        if kind.min_length and len(value) < kind.min_length:
            self.fail(*place, mistakes.TOO_FEW, kind.min_length)
        elif kind.max_length and len(value) > kind.max_length:
            self.fail(*place, mistakes.TOO_MANY, kind.max_length)
        else:
            return True
        return False


def _fits(value: Any, kind: types.Type) -> bool:
    if isinstance(kind, types.StructType | types.DictType):
        return isinstance(value, Map)
    if isinstance(kind, types.ListType | types.TupleType):
        return isinstance(value, Seq)
    return not isinstance(value, Map | Seq) and not isinstance(kind, types.NoneType)


def _scalar(value: Any, kind: types.Type) -> Any:
    text = "" if isinstance(value, Map | Seq) else _CONTROL.sub(" ", value).strip()
    if isinstance(kind, types.LiteralType):
        for choice in kind.values:
            if str(choice).casefold() == text.casefold():
                return choice
        choices = list(map(str, kind.values))
        raise _UnfitError(Text(" o ".join(choices), " or ".join(choices)))
    if isinstance(kind, types.BoolType):
        if text.lower() not in _TRUTH:
            raise _UnfitError(mistakes.A_TRUTH)
        return _TRUTH[text.lower()]
    if isinstance(kind, types.IntType | types.FloatType):
        return _number(text, kind)
    assert isinstance(kind, types.StrType)
    if isinstance(value, Map | Seq):
        raise _UnfitError(mistakes.A_TEXT)
    if kind.max_length and len(text) > kind.max_length:
        raise _UnfitError(mistakes.A_SHORT_TEXT(kind.max_length))
    if kind.pattern and not re.fullmatch(kind.pattern, text):
        raise _UnfitError(mistakes.A_NAME)
    return text


def _number(text: str, kind: types.IntType | types.FloatType) -> float:
    whole = isinstance(kind, types.IntType)
    if kilometre := _KILOMETRE.fullmatch(text):
        text = ".".join(kilometre.groups())
    try:
        number = float(text.replace(",", "."))
    except ValueError:
        number = math.nan
    low, high = -1e9 if kind.ge is None else kind.ge, 1e9 if kind.le is None else kind.le
    if not low <= number <= high or (whole and not number.is_integer()):
        wanted = mistakes.A_WHOLE_NUMBER if whole else mistakes.A_NUMBER
        if kind.ge is not None:
            wanted = (mistakes.AT_LEAST if kind.le is None else mistakes.BETWEEN)(wanted, low, high)
        raise _UnfitError(wanted)
    return int(number) if whole else number
