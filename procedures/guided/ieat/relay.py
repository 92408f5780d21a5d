"""Passing on, from station to station, that a train runs with a function excluded (IEAT 45.4.1)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from procedures import posts
from procedures.formulas import board_fault as formulas
from procedures.guided import blanks, progress
from procedures.guided.declare import Procedure, Say, Step
from procedures.guided.fields import Field
from procedures.guided.ieat import aboard, line
from procedures.guided.scene import Scene

ID = "avviso-esclusione"
ARTICLE = "IEAT 26.4.1, 45.4.1"

DUE = message(
    "relay.due",
    ARTICLE,
    it="Va avvisato {it} che il treno {train} circola con {excluded} escluso.",
    en="{en} must be told that train {train} is running with {excluded} excluded.",
)
CONFIRMED = message(
    "relay.confirmed",
    ARTICLE,
    it="{it} ha confermato che il treno {train} circola con {excluded} escluso.",
    en="{en} has confirmed that train {train} is running with {excluded} excluded.",
)
NOBODY = message(
    "relay.nobody",
    ARTICLE,
    it="Fino a {place} il treno non incontra località di altri dirigenti: non c'è nessuno da avvisare.",
    en="As far as {place} the train meets no other dispatcher's station: there is nobody to tell.",
)

EXCLUDED = Field(
    "excluded",
    Text("Che cosa è escluso", "What is excluded"),
    "choice",
    {"SSB": Text("Tutto il SSB", "The whole unit (SSB)"), "SCMT": "SCMT", "SSC": "SSC", "RSC": "RSC"},
)
UNTIL = blanks.station("until", Text("Fino a", "As far as"))


def _chain(scene: Scene, giver: str, first: str, until: str) -> list[str]:
    """The posts after `giver` that work the stations from `first` to `until`, each once in a row."""
    stations = list(line.stations_ahead(scene))
    start = stations.index(first) if first in stations else 0
    chain = [giver]
    for station in stations[start : stations.index(until) + 1] if until in stations else ():
        if (post := posts.at_station(scene.plant, station)[0]) != chain[-1]:
            chain.append(post)
    return chain[1:]


def _leg(giver: str, chain: list[str]) -> dict[str, str]:
    return {"giver": giver, "next": chain[0], "later": "\n".join(chain[1:])}


def _about(scene: Scene) -> dict[str, str]:
    title = posts.title(scene.plant, scene["next"])
    return {"train": scene["train"], "excluded": scene["excluded"], "post": scene["next"]} | {
        "it": title.it,
        "en": title.en,
    }


def begin(scene: Scene, excluded: str, until: str, first: str = "") -> list[Fact]:
    """Open the relay from the scene's dispatcher as a run of its own, so that it never delays the train."""
    chain = _chain(scene, scene["dispatcher"], first, until)
    if not chain:
        return []
    values = {"train": scene["train"], "excluded": excluded, "until": until}
    values |= {"until_name": scene.plant.stations[until].name, **_leg(scene["dispatcher"], chain)}
    _, opened = progress.open_run(scene.world, RELAY, values)
    return [DUE(**_about(scene.given(**values))), opened]


def _by_hand(scene: Scene) -> bool:
    return scene.run is None


def _derive(scene: Scene) -> dict[str, str]:
    if scene.run or not aboard.running(scene):
        return {}
    giver = scene["opener"]
    own = (s for s in line.stations_ahead(scene) if giver in posts.at_station(scene.plant, s))
    chain = _chain(scene, giver, next(own, ""), scene["until"])
    return {"until_name": scene.plant.stations[scene["until"]].name} | (_leg(giver, chain) if chain else {})


def _somebody(scene: Scene) -> Iterator[Fact]:
    if not scene.get("next"):
        yield NOBODY(place=scene["until_name"])


def _pass_on(scene: Scene) -> list[Fact]:
    """The post that confirmed now owes the same notice to the one after it."""
    assert scene.run is not None
    events = [CONFIRMED(**_about(scene))]
    if scene["later"]:
        scene.values.update(_leg(scene["next"], scene["later"].split("\n")))
        scene.run.done.clear()
        events.append(DUE(**_about(scene)))
    return events


_REPEATED = (blanks.TRAIN, EXCLUDED, UNTIL)

RELAY = Procedure(
    id=ID,
    title=Text("Avviso alle località successive", "Notice to the stations ahead"),
    summary=Text(
        "Un treno viaggia con SCMT, SSC o RSC escluso, o in blocco telefonico: chi lo riceverà deve saperlo.",
        "A train is running with SCMT, SSC or RSC excluded, or under telephone block: those ahead must know.",
    ),
    article=ARTICLE,
    railway="convenzionale",
    roles=("dco", "dm"),
    parties={"giver": lambda scene: scene["giver"], "next": lambda scene: scene["next"]},
    steps=(
        Step(
            id="avviso",
            title=Text("Avvisare a voce la località successiva", "Tell the next station by word"),
            act=Text("Dai l'avviso", "Give the notice"),
            article=ARTICLE,
            by="giver",
            fields=(
                Field("train", aboard.TRAIN.label, "train", when=_by_hand, known=aboard.TRAIN.known),
                Field("excluded", EXCLUDED.label, "choice", EXCLUDED.options, when=_by_hand),
                Field(
                    "until",
                    UNTIL.label,
                    "choice",
                    line.stations_ahead,
                    when=lambda scene: _by_hand(scene) and aboard.running(scene),
                ),
            ),
            derive=_derive,
            checks=(aboard.in_turn(aboard.exists, _somebody),),
            say=Say(
                to="next",
                formulas=lambda scene: [formulas.RELAY],
                repeat=_REPEATED,
                verbal=lambda scene: True,
            ),
        ),
        Step(
            id="inteso",
            title=Text("Confermare con comunicazione registrata", "Confirm by registered communication"),
            act=Text("Trasmetti la conferma", "Send the confirmation"),
            article="IEAT 45.4.1",
            by="next",
            say=Say(to="giver", formulas=lambda scene: [formulas.RELAY_UNDERSTOOD], repeat=_REPEATED),
            effect=_pass_on,
            again=lambda scene: not scene.did("avviso"),
        ),
    ),
)

PROCEDURES = (RELAY,)
