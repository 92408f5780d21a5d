"""Reading the YAML files that people write: any usual encoding, line numbers, and firm limits.

Plain scalars are typed as in YAML 1.2, so `no`, `010` and `8:05` stay the text that was typed.
Keys are always text.
"""

import codecs
import re
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from interlocking.facts import Text

MAX_BYTES = 8_000_000
MAX_DEPTH = 20
MAX_ALIASES = 1_000
MAX_VALUES = 750_000  # counted with every alias expanded

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NUMBER = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})(\.[0-9]+)?")
_STRAY = re.compile("[\udc80-\udcff]+")
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}


class ReadError(ValueError):
    """The file cannot be read at all. `line` is 0 when the fault has no place."""

    def __init__(self, line: int = 0, *, it: str, en: str) -> None:
        super().__init__(f"line {line}: {en}" if line else en)
        self.text = Text(it, en)
        self.reason = en
        self.line = line


class Map(dict[str, Any]):
    """A mapping that knows where it began, and the line of each key."""

    def __init__(self, line: int) -> None:
        self.line = line
        self.lines: dict[str, int] = {}


class Seq(list[Any]):
    """A list that knows where it began, and the line of each item."""

    def __init__(self, line: int) -> None:
        self.line = line
        self.lines: list[int] = []


class Duplicate(NamedTuple):
    key: str
    line: int
    first_line: int


def read_bytes(path: Path) -> bytes:
    """Never loads much more than the limit, which `decode` then enforces."""
    with path.open("rb") as file:
        return file.read(MAX_BYTES + 1)


def read(path: Path) -> str:
    try:
        return decode(read_bytes(path))
    except OSError as error:
        cause = error.strerror
        raise ReadError(it=f"file non leggibile: {cause}", en=f"cannot read the file: {cause}") from None


def decode(data: bytes) -> str:
    """UTF-8, UTF-16 or Windows-1252, with or without a BOM; every line ends in a bare newline."""
    _check_size(len(data))
    try:
        if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            text = data.decode("utf-16")
        elif b"\0" in data[:2]:
            text = data.decode("utf-16-be" if data[0] == 0 else "utf-16-le")
        else:
            text = _eight_bit(data.removeprefix(codecs.BOM_UTF8))
    except UnicodeDecodeError:
        raise ReadError(
            it="il file non è un testo in UTF-8, UTF-16 o Windows-1252",
            en="the file is not text in UTF-8, UTF-16 or Windows-1252",
        ) from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _eight_bit(data: bytes) -> str:
    """UTF-8 or Windows-1252. In a file that is mostly UTF-8, only the stray bytes are Windows-1252."""
    try:
        return data.decode()
    except UnicodeDecodeError:
        sound = data.decode(errors="ignore")
    accents, strays = len(sound) - len(sound.encode("ascii", "ignore")), len(data) - len(sound.encode())
    if accents < strays:
        return data.decode("cp1252")
    escaped = data.decode(errors="surrogateescape")
    return _STRAY.sub(lambda stray: stray[0].encode(errors="surrogateescape").decode("cp1252"), escaped)


def load_yaml(text: str, duplicates: list[Duplicate] | None = None, *, as_text: bool = False) -> Any:
    """One document, as `Map`, `Seq` and scalars; with `as_text`, every scalar stays as it was typed.

    A key given twice is an error, unless the caller passes a list to collect them in.
    """
    _check_size(len(text))
    try:
        return _Builder(text.replace("\N{NO-BREAK SPACE}", " "), duplicates, as_text).document()
    except yaml.MarkedYAMLError as error:
        raise _malformed(text, error) from None
    except (yaml.YAMLError, UnicodeError):
        raise ReadError(
            it="YAML non valido: contiene caratteri che non sono testo",
            en="not valid YAML: it holds characters that are not text",
        ) from None


def _malformed(text: str, error: yaml.MarkedYAMLError) -> ReadError:
    line = error.problem_mark.line + 1 if error.problem_mark else 0
    if any(re.match(" *\t", each) for each in text.split("\n", line)[line - 1 : line]):
        return ReadError(
            line, it="rientra con gli spazi, non con le tabulazioni", en="indent with spaces, not tabs"
        )
    begun = error.context_mark
    cause = f"{error.problem} ({error.context} from line {begun.line + 1})" if begun else error.problem
    return ReadError(line, it=f"YAML non valido: {cause}", en=f"not valid YAML: {cause}")


def _past_limit(line: int, *, it: str, en: str) -> ReadError:
    return ReadError(line, it=f"il file supera il limite di {it}", en=f"the file passes the limit of {en}")


def _check_size(size: int) -> None:
    if size > MAX_BYTES:
        limit = f"{MAX_BYTES // 1_000_000} MB"
        raise _past_limit(0, it=limit, en=limit)


def _typed(text: str) -> Any:
    if number := _NUMBER.fullmatch(text):
        return float(text) if number[2] else int(text)
    return _WORDS.get(text.lower(), text)


class _Builder:
    """Builds values from the parser's events, so that a limit stops the reading as it is passed."""

    def __init__(self, text: str, duplicates: list[Duplicate] | None, as_text: bool) -> None:
        self.as_text = as_text
        self.events = yaml.parse(text, Loader=_LOADER)
        self.duplicates = duplicates
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # value, size, height
        self.values = 0
        self.aliases = 0

    def document(self) -> Any:
        found: list[Any] = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                if found:
                    raise ReadError(
                        _line(event),
                        it="il file contiene più di un documento YAML",
                        en="the file holds more than one YAML document",
                    )
                found.append(self.value(event, 0)[0])
        return found[0] if found else None

    def value(self, event: Any, depth: int) -> tuple[Any, int]:
        """The value that starts at `event`, and how many levels it has."""
        before, line = self.values, _line(event)
        if isinstance(event, yaml.AliasEvent):
            value, size, height = self.alias(event)
        elif event.tag not in (None, "!"):
            tag = event.tag[:60]
            raise ReadError(line, it=f"tag YAML non ammesso: {tag}", en=f"YAML tags are not allowed: {tag}")
        elif isinstance(event, yaml.ScalarEvent):
            value, size, height = event.value if event.style or self.as_text else _typed(event.value), 1, 0
        else:
            value, size, height = None, 1, 1
        self.values += size
        if self.values > MAX_VALUES:
            raise _past_limit(
                line,
                it=f"{MAX_VALUES} valori, espansi gli alias",
                en=f"{MAX_VALUES} values, aliases expanded",
            )
        if depth + height > MAX_DEPTH:
            raise _past_limit(line, it=f"{MAX_DEPTH} livelli", en=f"{MAX_DEPTH} levels of nesting")
        if isinstance(event, yaml.SequenceStartEvent):
            value, height = self.sequence(line, depth + 1)
        elif isinstance(event, yaml.MappingStartEvent):
            value, height = self.mapping(line, depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.values - before, height)
        return value, height

    def alias(self, event: Any) -> tuple[Any, int, int]:
        self.aliases += 1
        if self.aliases > MAX_ALIASES:
            raise _past_limit(_line(event), it=f"{MAX_ALIASES} alias", en=f"{MAX_ALIASES} aliases")
        if event.anchor not in self.anchors:
            raise ReadError(
                _line(event),
                it=f"l'alias *{event.anchor} non è preceduto da un'ancora completa",
                en=f"the alias *{event.anchor} has no complete anchor before it",
            )
        return self.anchors[event.anchor]

    def sequence(self, line: int, depth: int) -> tuple[Seq, int]:
        items, tallest = Seq(line), 0
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            item, height = self.value(event, depth)
            tallest = max(tallest, height)
            items.append(item)
            items.lines.append(_line(event))
        return items, tallest + 1

    def mapping(self, line: int, depth: int) -> tuple[Map, int]:
        entries, tallest, merged = Map(line), 0, []
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key_line = _line(event)
            if not isinstance(event, yaml.ScalarEvent):
                raise ReadError(key_line, it="una chiave deve essere un testo", en="a key must be plain text")
            key = event.value.strip()
            value, height = self.value(next(self.events), depth)
            tallest = max(tallest, height)
            if key == "<<":
                merged += value if isinstance(value, Seq) else [value]
            elif key not in entries:
                entries[key], entries.lines[key] = value, key_line
            elif self.duplicates is None:
                raise ReadError(
                    key_line,
                    it=f"{key} compare due volte (la prima alla riga {entries.lines[key]})",
                    en=f"{key} is given twice (first on line {entries.lines[key]})",
                )
            else:
                self.duplicates.append(Duplicate(key, key_line, entries.lines[key]))
        for other in merged:
            if not isinstance(other, Map):
                raise ReadError(line, it="<< unisce solo insiemi di chiavi", en="<< merges mappings only")
            for key in other:
                if key not in entries:
                    entries[key], entries.lines[key] = other[key], other.lines[key]
        return entries, tallest + 1


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
