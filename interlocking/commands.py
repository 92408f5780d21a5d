"""The table of every command: reading one from text, judging it, and listing those of an element."""

from collections import defaultdict
from difflib import get_close_matches

from msgspec import Struct

from interlocking import posts
from interlocking.display import alarms
from interlocking.exclusions import elements, letters, marking, ti, zones
from interlocking.facts import Fact, Text, message
from interlocking.faults import field, outages
from interlocking.faults import points as point_faults
from interlocking.line import block, junctions, pde, rtb, rtv, service
from interlocking.movements import cancelling, setting, shunting
from interlocking.plant import names
from interlocking.plant.model import Plant
from interlocking.points import hand, md, power, throwing
from interlocking.rescue import distant, throws
from interlocking.rescue import line as line_rescue
from interlocking.rescue import points as point_rescue
from interlocking.rescue import station as station_rescue
from interlocking.rules import Command, Row
from interlocking.scene import Scene
from interlocking.signals import closures
from interlocking.state import WHOLE_LINE, Post
from interlocking.terms import TERMS

EMPTY = message(
    "command.empty",
    "",
    it="Scrivi un comando, per esempio «itinerario» e il suo nome.",
    en="Type a command, such as “itinerario” and the route's name.",
)
TOO_LONG = message(
    "command.too-long",
    "",
    it="Un comando non supera {most} caratteri.",
    en="A command has at most {most} characters.",
)
UNKNOWN = message("command.unknown", "", it="Comando sconosciuto: «{text}».", en="Unknown command “{text}”.")
MISSPELT = message(
    "command.misspelt",
    "",
    it="Comando sconosciuto: «{text}». Forse «{guess}»?",
    en="Unknown command “{text}”. Did you mean “{guess}”?",
)
NO_TARGET = message(
    "command.no-element",
    "",
    it="Dopo «{name}» indica l'ente a cui si riferisce.",
    en="After “{name}”, name the element that it is for.",
)
UNKNOWN_ELEMENT = message(
    "command.unknown-element",
    "",
    it="Ente sconosciuto: «{text}». Se più località ne hanno uno con questo nome, "
    "premetti la sigla e un punto.",
    en="Unknown element “{text}”. If several stations have one of that name, "
    "put the station's code and a dot first.",
)
BAD_OPTION = message(
    "command.bad-option",
    "",
    it="«{name}» deve finire con una di queste parole: {choices}.",
    en="“{name}” must end in one of these words: {choices}.",
)
WRONG_ELEMENT = message(
    "command.wrong-element",
    "",
    it="«{name}» non si applica a {element} da questa postazione.",
    en="“{name}” does not apply to {element} from this post.",
)
WRONG_POST = message(
    "command.wrong-post",
    "ACCM 3",
    it="«{name}» non è un comando di questa postazione.",
    en="“{name}” is not a command of this post.",
)

LONGEST = 200
QUOTED = 40

_SHEETS = (
    setting,
    shunting,
    cancelling,
    throwing,
    throws,
    power,
    md,
    hand,
    point_rescue,
    station_rescue,
    line_rescue,
    distant,
    marking,
    elements,
    letters,
    zones,
    ti,
    block,
    service,
    rtv,
    junctions,
    pde,
    rtb,
    closures,
    posts,
    alarms,
    point_faults,
    field,
    outages,
)
ROWS: tuple[Row, ...] = tuple(row for sheet in _SHEETS for row in sheet.ROWS)
_BY_KEY = {(row.name, sort, post): row for row in ROWS for sort in row.on for post in row.posts}
_BY_NAME: defaultdict[str, list[Row]] = defaultdict(list)
for _row in ROWS:
    _BY_NAME[_row.name].append(_row)
# The rulebook's own spellings.
_ALIASES = {
    "es/dco": "esdco",
    "es/is": "esis",
    "txdev/2°l": "txdev2l",
    "txfd/2°l": "txfd2l",
    "tbcbr": "tb-avviso",
}


class CommandError(ValueError):
    """The text is not a command. That is not a refusal, which is a command that cannot be carried out."""

    def __init__(self, fact: Fact) -> None:
        super().__init__(fact.say("en"))
        self.fact = fact


class Verdict(Struct):
    unmet: list[Fact] = []  # d'impianto: any of these refuses the command
    warnings: list[Fact] = []  # per norma: the person must give a reason
    heavy: bool = False  # it wants the TFR's confirmation
    override: bool = False  # it is a rescue function


class Offer(Struct, frozen=True):
    command: Command
    label: Text
    verdict: Verdict


def parse(plant: Plant, post: Post, text: str, station: str = "") -> Command:
    """NAME [ELEMENT] [WORD], in any case and spacing. A post in a station may use its local names."""
    if len(text) > LONGEST:
        raise CommandError(TOO_LONG(most=str(LONGEST)))
    if not text.strip():
        raise CommandError(EMPTY())
    typed, *rest = text.split()
    name = _ALIASES.get(typed.lower(), typed.lower())
    if name not in _BY_NAME:
        guesses = get_close_matches(name, sorted({row.name for row in ROWS if post in row.posts}), 1)
        raise CommandError(
            MISSPELT(text=typed[:QUOTED], guess=guesses[0]) if guesses else UNKNOWN(text=typed[:QUOTED])
        )
    rows = _BY_NAME[name]
    option = _take_option(plant, rows, rest, station)
    if not rest:
        sorts = {sort for row in rows for sort in row.on}
        if station and "pds" in sorts:
            return Command(name, station, option)
        if "linea" not in sorts:
            raise CommandError(NO_TARGET(name=name))
        return Command(name, WHOLE_LINE, option)
    target = names.find(plant, " ".join(rest), station)
    if target is None:
        raise CommandError(UNKNOWN_ELEMENT(text=" ".join(rest)[:QUOTED]))
    return Command(name, target, option)


def _take_option(plant: Plant, rows: list[Row], words: list[str], station: str) -> str:
    options = dict.fromkeys(option for row in rows for option in row.options)
    if words and words[-1].lower() in options:
        return words.pop().lower()
    if "" not in options:
        raise CommandError(BAD_OPTION(name=rows[0].name, choices=", ".join(options)))
    if (
        rows[0].names_route
        and len(words) > 1
        and (route := names.find(plant, words[-1], station)) in plant.routes
    ):
        words.pop()
        return str(route)
    return ""


def row_for(s: Scene, c: Command) -> Row | None:
    return _BY_KEY.get((c.name, s.tables.sort.get(c.target, ""), s.post))


def judge(s: Scene, row: Row | None, c: Command) -> Verdict:
    """Every unmet condition, not only the first. Nothing is changed."""
    if row is None:
        own = any(s.post in each.posts for each in _BY_NAME.get(c.name, ()))
        return Verdict(
            [WRONG_ELEMENT(name=c.name, element=c.target or s.plant.name) if own else WRONG_POST(name=c.name)]
        )
    if c.option not in row.options and not (row.names_route and c.option in s.plant.routes):
        return Verdict([BAD_OPTION(name=c.name, choices=", ".join(filter(None, row.options)) or c.target)])
    unmet = posts.barred(s, row, c)
    if unmet == [posts.PCM_STOPPED()]:  # it knows nothing else of the plant (ACCM 9.1.1)
        return Verdict(s.cite(unmet))
    for condition in row.conditions:
        unmet += condition(s, c)
    warnings = [] if unmet else [fact for warning in row.warnings for fact in warning(s, c)]
    heavy = row.heavy and not row.light and s.post != "field"
    return Verdict(s.cite(unmet), s.cite(warnings), heavy, row.override or c.option == "tb")


def offers(s: Scene, element: str) -> list[Offer]:
    sort = s.tables.sort.get(element)
    return [
        Offer(command, label(row, option), judge(s, row, command))
        for row in ROWS
        if sort in row.on and s.post in row.posts
        for option in row.options
        if (command := Command(row.name, element, option))
        and (row.offered is None or row.offered(s, command))
    ]


def label(row: Row, option: str) -> Text:
    if not option:
        return row.label
    term = TERMS.get(option) or alarms.FAMILIES[option]
    return Text(f"{row.label.it}: {term.it}", f"{row.label.en}: {term.en}")
