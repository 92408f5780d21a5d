"""Turning parsed YAML into the types of `spec`, going on past each mistake.

msgspec stops at the first error and knows no lines, so this walks its description of the types.
A bad optional value falls back to its default; an element that lacks something it needs is left out.
"""

import re
from functools import cache
from typing import Any

from msgspec import inspect as types

from interlocking.plant.problems import Problem, suggestion
from interlocking.plant.spec import PlantFile
from interlocking.reading import Map, Seq

_BAD: Any = object()
_NOTHING = ("", "~", "null")
_TRUTH = {"true": True, "yes": True, "false": False, "no": False}
# Stand-ins for a faulty heading, so that the rest of the file is still checked.
_HEADING = {"format": 1, "id": "plant", "name": "", "railway": "av"}
_KILOMETRE = re.compile(r"(\d{1,6})\s*\+\s*(\d{3})")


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

    def fail(self, line: int, element: str, key: str, message: str) -> Any:
        self.problems.append(Problem(line, element, f"{key} {message}".strip()))
        return _BAD

    def shape(self, value: Any, kind: types.Type, line: int, element: str, key: str) -> Any:
        place = (line, element, key)
        if isinstance(kind, types.UnionType):
            kind = next((each for each in kind.types if _fits(value, each)), kind.types[0])
        if isinstance(kind, types.StructType | types.DictType):
            if not isinstance(value, Map):
                return self.fail(*place, "must be a mapping of keys to values")
            if isinstance(kind, types.StructType):
                return self.struct(value, kind, line, element)
            return self.entries(value, kind, place)
        if isinstance(kind, types.ListType | types.TupleType):
            return self.items(value, kind, place)
        try:
            return _scalar(value, kind)
        except ValueError as error:
            found = "a list or mapping" if isinstance(value, Map | Seq) else value or "empty"
            return self.fail(*place, f"must be {error}, not {str(found)[:60]}")

    def struct(self, value: Map, kind: types.StructType, line: int, element: str) -> Any:
        fields = {each.name: each for each in kind.fields if each.name != "source_line"}
        shaped = dict(_HEADING) if kind.cls is PlantFile else {}
        given = set()
        for typed, item in value.items():
            key, at = typed.lower(), value.lines[typed]
            if key not in fields:
                self.fail(at, element, "", f"unknown key {typed[:60]}{suggestion(key, fields)}")
            elif key in given:
                self.fail(at, element, key, "is given twice")
            elif item not in _NOTHING:
                given.add(key)
                if (result := self.shape(item, fields[key].type, at, element, key)) is not _BAD:
                    shaped[key] = result
        required = [name for name, each in fields.items() if each.required]
        for name in required:
            if name not in given:
                self.fail(line, element, name, "is missing")
        return kind.cls(source_line=line, **shaped) if all(name in shaped for name in required) else _BAD

    def entries(self, value: Map, kind: types.DictType, place: tuple[int, str, str]) -> Any:
        if not self.sized(value, kind, place):
            return _BAD
        shaped = {}
        for name, item in value.items():
            line = value.lines[name]
            self.shape(name, kind.key_type, line, name[:60], "the id")
            result = self.shape(item, kind.value_type, line, name[:60], "")
            if result is _BAD:
                self.left_out.add(name)
            else:
                shaped[name] = result
        return shaped

    def items(self, value: Any, kind: types.ListType | types.TupleType, place: tuple[int, str, str]) -> Any:
        if isinstance(kind, types.TupleType):
            if not isinstance(value, Seq) or len(value) != len(kind.item_types):
                return self.fail(*place, "must be a pair of numbers, such as [120, 60]")
            kinds = list(kind.item_types)
        elif not isinstance(value, Seq):
            return self.fail(*place, "must be a list")
        elif not self.sized(value, kind, place):
            return _BAD
        else:
            kinds = [kind.item_type] * len(value)
        shaped = [self.shape(*each, *place[1:]) for each in zip(value, kinds, value.lines, strict=True)]
        good = [item for item in shaped if item is not _BAD]
        if isinstance(kind, types.TupleType):
            return tuple(good) if len(good) == len(shaped) else _BAD
        return _BAD if kind.min_length and len(good) < len(shaped) else good

    def sized(self, value: Map | Seq, kind: Any, place: tuple[int, str, str]) -> bool:
        if kind.min_length and len(value) < kind.min_length:
            self.fail(*place, f"needs {kind.min_length} or more entries")
        elif kind.max_length and len(value) > kind.max_length:
            self.fail(*place, f"has more than the limit of {kind.max_length} entries")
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
    """The value as `kind` wants it; otherwise ValueError, saying what is wanted."""
    text = "" if isinstance(value, Map | Seq) else value.strip()
    if isinstance(kind, types.LiteralType):
        for choice in kind.values:
            if str(choice).casefold() == text.casefold():
                return choice
        raise ValueError(" or ".join(map(str, kind.values)))
    if isinstance(kind, types.BoolType):
        if text.lower() not in _TRUTH:
            raise ValueError("true or false")
        return _TRUTH[text.lower()]
    if isinstance(kind, types.IntType | types.FloatType):
        return _number(text, kind)
    assert isinstance(kind, types.StrType)
    if isinstance(value, Map | Seq):
        raise ValueError("text")
    if kind.max_length and len(text) > kind.max_length:
        raise ValueError(f"at most {kind.max_length} characters long")
    if kind.pattern and not re.fullmatch(kind.pattern, text):
        raise ValueError("a name of letters, digits, dots and dashes")
    return text


def _number(text: str, kind: types.IntType | types.FloatType) -> float:
    whole = isinstance(kind, types.IntType)
    wanted = "a whole number" if whole else "a number"
    if kind.ge is not None:
        wanted += f" from {kind.ge:.10g}" + (f" to {kind.le:.10g}" if kind.le is not None else "")
    if kilometre := _KILOMETRE.fullmatch(text):
        text = ".".join(kilometre.groups())
    try:
        number = float(text.replace(",", "."))
    except ValueError:
        raise ValueError(wanted) from None
    low, high = -1e9 if kind.ge is None else kind.ge, 1e9 if kind.le is None else kind.le
    if not low <= number <= high or (whole and not number.is_integer()):
        raise ValueError(wanted)
    return int(number) if whole else number
