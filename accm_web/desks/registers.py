"""The lists on the desks. Each row names an element, says how it stands, and offers the next commands."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from django.utils.timezone import localtime
from django.utils.translation import gettext as _

from accm_web.desks import catalogue, commands, wording
from accm_web.desks.diagram.picture import Picture, is_stopped
from accm_web.desks.wording import Indication
from accm_web.journal.models import Entry, Subject
from accm_web.shifts.live import Scene
from accm_web.ui.wording import say, shift_time
from interlocking import engine
from interlocking.exclusions import marking
from interlocking.facts import Message
from interlocking.plant import names
from interlocking.plant.model import Plant
from procedures import posts
from procedures.trains import where
from procedures.trains.directing import BOARD_FAULTS, PI_FAULTS
from procedures.trains.model import Train
from procedures.world import World

LINE = "*"  # chosen in place of an element: the whole line

# What waits for an answer, and the commands that give it.
REQUESTS = {
    "richiesta-esis": ("esis",),
    "richiesta-inclusione": ("rimuovi-esis",),
    "richiesta-verifica": ("attiva-verifica", "disattiva-verifica"),
    "richiesta-lettere": ("conferma-lettere",),
}
# The commands that lead out of an exclusion.
INCLUDING = {
    "es-dco": ("rimuovi-esdco", "rimuovi-area"),
    "es-is": ("richiedi-inclusione", "rimuovi-esis"),
    "es-is-lettere": ("richiedi-lettere", "conferma-lettere"),
}
KEYS = ("ti", "rimuovi-ti", "richiedi-esis", "richiedi-inclusione")
POINT_KEYS = ("estrai-chiave", "inserisci-chiave")
# Each fault that the instructor can give, and the command that clears it.
REPAIRS = {
    "guasto-controllo": "rendi-controllo",
    "chiave-estratta": "inserisci-chiave",
    "ostacolo": "rimuovi-ostacolo",
    "livello-olio": "ripristina-olio",
    "guasto-manovra": "ripara-manovra",
    "tallonabile": "ripara-intallonabilita",
    "guasto-occupato": "libera",
    "cieco": "disossida",
    "guasto": "ripara-segnale ripara-pl",
    "intermittente": "ripara-segnale",
    "allarme-rtb": "rimuovi-allarme-rtb",
    "guasto-rtb": "ripara-rtb",
    "scollegato": "ripristino-pds",
    "arresto": "ripristino",
    "guasto-terminale": "ripara-terminale ripara-terminale-centrale",
}
ENTRIES_SEARCHED = 20


class Row(NamedTuple):
    element: str
    name: str
    states: Sequence[Indication]
    note: str = ""
    offers: Sequence[commands.Offer] = ()
    key: str = ""


def _row(scene: Scene, element: str, words: Sequence[str], **more: Any) -> Row:
    plant = scene.plant
    states = wording.indications(plant, element, words)
    return Row(element or LINE, wording.full_name(plant, element), states, key=" ".join(words), **more)


def concerns(scene: Scene, element: str) -> bool:
    """A seat in a station sees that station's own; any other seat sees the line's."""
    plant = scene.plant
    if scene.place not in plant.stations or element == engine.WHOLE_LINE or element in plant.stretches:
        return True
    return catalogue.shown_at(plant, element) == catalogue.shown_at(plant, scene.place)


def blind(scene: Scene) -> bool:
    """A stopped PCM tells its terminals nothing (ACCM 9.1.1). The instructor sees the field itself."""
    return scene.role != "instructor" and is_stopped(scene.plant, scene.world.interlocking)


def since(time: float) -> str:
    return _("Since %(time)s") % {"time": shift_time(time)}


def requests(scene: Scene) -> list[Row]:
    found = []
    for element, marks in sorted(scene.world.interlocking.marks.items()):
        for flag, mark in marks.items():
            if flag in REQUESTS and concerns(scene, element):
                offers = commands.offers(scene, element, REQUESTS[flag])
                waiting = _("Waiting for the dispatcher") if scene.role in posts.MAINTAINERS else ""
                note = " · ".join(filter(None, (since(mark.since), waiting)))
                found.append(_row(scene, element, [flag], note=note, offers=offers))
    return found


def exclusions(scene: Scene) -> list[Row]:
    """What is excluded, by whom and since when (ACCM 10.4)."""
    return [
        _row(
            scene,
            each.element,
            [each.kind],
            note=_when_and_by_whom(scene, each),
            offers=commands.possible(scene, each.element, *INCLUDING[each.kind]),
        )
        for each in engine.exclusions(scene.plant, scene.world.interlocking)
        if concerns(scene, each.element)
    ]


def _when_and_by_whom(scene: Scene, exclusion: engine.Exclusion) -> str:
    """The interlocking knows the post and the shift's time; the journal knows the people and the hour."""
    made = _latest(scene, exclusion, marking.SET)
    when = since(exclusion.since) + (f" ({localtime(made.at):%d/%m %H:%M})" if made else "")
    people = {"who": _who(scene, made, "dco")}
    if exclusion.kind == "es-dco":
        return f"{when} · " + _("by %(who)s") % people
    asked = _latest(scene, exclusion, marking.REQUESTED)
    people["asker"] = _who(scene, asked, exclusion.post)
    return f"{when} · " + _("asked by %(asker)s, confirmed by %(who)s") % people


def _latest(scene: Scene, exclusion: engine.Exclusion, event: Message) -> Entry | None:
    """The last entry that told this of the element, up to when it was excluded."""
    element = exclusion.element
    about = Subject.objects.filter(shift=scene.shift, kind=Subject.Kind.ELEMENT, value=element)
    entries = Entry.objects.filter(pk__in=about.values("entry"), time__lte=exclusion.since).order_by(
        "-number"
    )
    for entry in entries[:ENTRIES_SEARCHED]:
        for fact in entry.record.events:
            if (fact.code, fact.data.get("element")) == (event.code, element):
                return entry
    return None


def _who(scene: Scene, entry: Entry | None, post: str) -> str:
    """A zone's exclusion that waited for its points was completed by nobody, so only the post is known."""
    if entry is None or not entry.person:
        return say(posts.title(scene.plant, post))
    return f"{say(posts.title(scene.plant, entry.post.partition(':')[0]))} ({entry.person})"


def keys(scene: Scene) -> list[Row]:
    """The station's TI key, its zones' keys (ACCM 6), and the keys of points released for hand working."""
    plant, station = scene.plant, scene.argument
    if station not in plant.stations:
        return []
    picture = scene.shared(_picture)
    zones = [zone.id for zone in plant.zones.values() if zone.kind == "zona" and zone.station == station]
    found = [
        _row(
            scene,
            each,
            [*picture.words(each) & {"ti", "es-is", "es-dco", *REQUESTS}],
            offers=commands.possible(scene, each, *KEYS),
        )
        for each in (station, *zones)
    ]
    found[0] = found[0]._replace(name=_("TI key"))
    for point in plant.points.values():
        if point.station == station and (
            words := picture.words(point.id) & {"md", "chiave-libera", "chiave-estratta"}
        ):
            found.append(
                _row(scene, point.id, sorted(words), offers=commands.possible(scene, point.id, *POINT_KEYS))
            )
    return found


def _picture(plant: Plant, world: World) -> Picture:
    return Picture(plant, world.interlocking)


def faults(scene: Scene) -> list[Row]:
    """Every fault in force, with its repair."""
    plant, traffic, found = scene.plant, scene.world.traffic, []
    for marked, marks in sorted(scene.world.interlocking.marks.items()):
        element = plant.stretches[marked].ends[0] if marked in plant.stretches else marked
        flags = sorted({"guasto" if flag == "spento" else flag for flag in marks} & REPAIRS.keys())
        if flags and ("scollegato" not in flags or element in plant.stations or len(flags) > 1):
            repairs = " ".join(REPAIRS[flag] for flag in flags).split()
            found.append(_row(scene, element, flags, offers=commands.possible(scene, element, *repairs)))
    for element in sorted({*traffic.pi_faults, *traffic.code_faults}):
        offers = commands.possible(scene, element, "ripara-pi", "ripara-codice")
        found.append(
            _row(scene, element, [], offers=offers)._replace(states=trackside_faults(scene, element))
        )
    for train in traffic.trains.values():
        if train.unit and train.unit.failed:
            found.append(
                train_row(scene, train)._replace(
                    offers=commands.possible(scene, catalogue.train_key(plant, train.number), "ripara-bordo")
                )
            )
    return found


def trackside_faults(scene: Scene, element: str) -> list[Indication]:
    """The faults of a signal's PI and code, which only the instructor knows of."""
    traffic, found = scene.world.traffic, []
    if scene.role == "instructor" and element in traffic.pi_faults:
        found.append(Indication("PI: " + say(PI_FAULTS[traffic.pi_faults[element]]), css="cause"))
    if scene.role == "instructor" and element in traffic.code_faults:
        found.append(
            Indication(_("Wrong code: %(code)s") % {"code": traffic.code_faults[element]}, css="cause")
        )
    return found


def train_row(scene: Scene, train: Train) -> Row:
    plant = scene.plant
    states = []
    if train.destination:
        states.append(Indication(_("for %(station)s") % {"station": plant.stations[train.destination].name}))
    if scene.role == "instructor":
        states += [Indication(_("automatic driver"))] * train.automatic
        failed = train.unit.failed if train.unit else ()
        states += [Indication(say(BOARD_FAULTS.get(each, each)), css="cause") for each in sorted(failed)]
    return Row(
        catalogue.train_key(plant, train.number), _("Train %(number)s") % {"number": train.number}, states
    )


def trains(scene: Scene) -> Iterator[Row]:
    plant, state = scene.plant, scene.world.interlocking
    for train in scene.world.traffic.trains.values():
        note = f"{train.speed:.0f} km/h" if train.speed else _("Stopped")
        if signal := where.standing_at(plant, state, train):
            note = _("Stopped at %(signal)s") % {"signal": names.label(plant, signal)}
        yield train_row(scene, train)._replace(note=f"{note} · {wording.km(where.km(plant, train))}")
