"""The electronic keys: a zone's, and the TI key that then keeps other zones from being excluded (ACCM 6)."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from procedures.actions import Interlock
from procedures.guided import blanks, naming
from procedures.guided.accm import stabilised
from procedures.guided.declare import Procedure, Step
from procedures.guided.scene import Scene

ALREADY_OPEN = message(
    "keys.already-open",
    "ACCM 6",
    it="Questa chiave è già in uso in un'altra procedura aperta: prosegui quella.",
    en="This key is already in use in another open procedure: go on with that one.",
)

_INSERTED = blanks.confirm(
    "inserted",
    Text(
        "Ho inserito la chiave elettronica e verificato la stringa di comando",
        "I have inserted the electronic key and checked the command string",
    ),
)
_KEPT = blanks.confirm(
    "kept", Text("Ho estratto la chiave e la custodisco", "I have taken the key out and keep it")
)
_CHECKED = blanks.confirm(
    "checked", Text("Ho verificato l'esito sul monitor", "I have checked the result on the monitor")
)
_STORED = blanks.confirm(
    "stored",
    Text("Ho estratto la chiave e l'ho riposta nel contenitore", "I have put the key back in its box"),
)


def _place(scene: Scene) -> str:
    return scene["opener"].partition(":")[2]


def _am(scene: Scene) -> str:
    return f"am:{scene['station']}" if scene["opener"] == "am" else scene["opener"]


def _zones(scene: Scene) -> dict[str, Text]:
    zones = (
        z.id for z in scene.plant.zones.values() if z.kind == "zona" and _place(scene) in ("", z.station)
    )
    return naming.options(scene.plant, zones)


def _stations(scene: Scene) -> dict[str, str]:
    worked = {zone.station for zone in scene.plant.zones.values()}
    return {
        id: name for id, name in blanks.stations(scene).items() if id in worked and _place(scene) in ("", id)
    }


def _free(scene: Scene, procedure: str, key: str) -> Iterator[Fact]:
    if any(run.values[key] == scene[key] for run in scene.others(procedure)):
        yield ALREADY_OPEN()


def _zone(scene: Scene) -> list[str]:
    return [scene["element"]]


def _put_away(article: str) -> Step:
    return Step(
        id="custodia",
        title=Text("Riporre la chiave", "Put the key away"),
        article=article,
        by="am",
        fields=(_CHECKED, _STORED),
    )


ZONE_KEY = Procedure(
    id="chiave-zona",
    title=Text("Chiave di zona", "Zone key"),
    summary=Text(
        "L'AM deve lavorare in una zona del piazzale, e la vuole esclusa dalla circolazione.",
        "The maintainer has to work in a zone of the station, and wants it closed to traffic.",
    ),
    article="ACCM 6.2",
    railway="av",
    roles=("am", "am-centrale"),
    parties={"am": _am, "dco": lambda scene: "dco"},
    steps=(
        Step(
            id="chiave",
            title=Text("Inserire la chiave di zona", "Insert the zone's key"),
            article="ACCM 6.2.1",
            by="am",
            fields=(blanks.one_of("element", Text("Zona", "Zone"), _zones), _INSERTED),
            derive=lambda scene: naming.about(scene.plant, scene["element"]),
            checks=(lambda scene: _free(scene, "chiave-zona", "element"),),
        ),
        *stabilised.exclusion(_zone, "ACCM 6.2.1"),
        Step(
            id="verifica",
            title=Text(
                "Verificare l'esclusione e custodire la chiave", "Check the exclusion and keep the key"
            ),
            article="ACCM 6.2.1",
            by="am",
            fields=(stabilised.SEEN, _KEPT),
        ),
        Step(
            id="restituzione",
            title=Text(
                "A lavori ultimati, inserire di nuovo la chiave", "When the works end, insert the key again"
            ),
            act=Text("Restituisci la zona", "Hand the zone back"),
            article="ACCM 6.2.2",
            by="am",
            fields=(_INSERTED,),
        ),
        *stabilised.inclusion(_zone, "ACCM 6.2.2"),
        _put_away("ACCM 6.2.2"),
    ),
    authorised=lambda scene: (
        scene.did("verifica") and not scene.did("restituzione") and "es-is" in scene.words(scene["element"])
    ),
)

TI_KEY = Procedure(
    id="chiave-ti",
    title=Text("Chiave TI", "TI key"),
    summary=Text(
        "Le zone richieste sono escluse,"
        " e il titolare dell'interruzione deve impedire altre esclusioni e gli invii.",
        "The zones asked for are excluded, and the holder of the interruption must bar any more,"
        " and any trolleys.",
    ),
    article="ACCM 6.1",
    railway="av",
    roles=("am", "am-centrale"),
    parties={"am": _am},
    steps=(
        Step(
            id="inibizione",
            title=Text("Attivare l'inibizione TI", "Switch the TI inhibition on"),
            article="ACCM 6.1.1",
            by="am",
            help=Text("Si attiva dopo aver escluso le zone.", "It comes after the zones have been excluded."),
            fields=(blanks.one_of("station", blanks.STATION.label, _stations), _INSERTED),
            checks=(lambda scene: _free(scene, "chiave-ti", "station"),),
            command=lambda scene: Interlock(f"ti {scene['station']}"),
        ),
        Step(
            id="verifica",
            title=Text(
                "Verificare l'inibizione e custodire la chiave", "Check the inhibition and keep the key"
            ),
            article="ACCM 6.1.1",
            by="am",
            fields=(_CHECKED, _KEPT),
        ),
        Step(
            id="disattivazione",
            title=Text("Disattivare l'inibizione TI", "Switch the TI inhibition off"),
            article="ACCM 6.1.2",
            by="am",
            help=Text(
                "Al termine delle operazioni, o per escludere altre zone.",
                "At the end of the operations, or to exclude further zones.",
            ),
            fields=(_INSERTED,),
            command=lambda scene: Interlock(f"rimuovi-ti {scene['station']}"),
            done=lambda scene: "ti" not in scene.words(scene["station"]),
        ),
        _put_away("ACCM 6.1.2"),
    ),
)

PROCEDURES = (ZONE_KEY, TI_KEY)
