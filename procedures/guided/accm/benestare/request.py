"""The DCO's verbal request (ACCM 11.4)."""

from collections.abc import Iterator

from interlocking import engine
from interlocking.facts import Fact, Text, message
from interlocking.plant import names
from interlocking.plant.model import Plant, Route
from procedures.formulas import benestare
from procedures.guided import blanks
from procedures.guided.accm import sighting
from procedures.guided.accm.benestare import use
from procedures.guided.declare import Say, Situation, Step
from procedures.guided.fields import Field
from procedures.guided.scene import Scene, always
from procedures.trains import where

ALREADY_OPEN = message(
    "benestare.already-open",
    "ACCM 11.4",
    it="Per il {name_it} è già aperto il benestare del treno {train}."
    " Ogni benestare vale per un solo movimento:"
    " attendi che sia concluso, o revocalo.",
    en="The benestare for train {train} is still open on {name_en}. Each covers one movement:"
    " wait until it is completed, or revoke it.",
)

ROLES = {
    "percorso": Text("percorso", "on the path"),
    "uscita": Text("in zona di uscita", "in the exit zone"),
    "laterale": Text("laterale", "flank protection"),
}

REPEATED = (
    blanks.TRAIN,
    Field("point_number", Text("Deviatoio n°", "Point no.")),
    Field("position", Text("Posizione", "Position"), "choice", sighting.POSITIONS),
    Field("side", Text("Per la", "Leading to the"), "choice", sighting.SIDES),
)


def _points(scene: Scene) -> dict[str, Text]:
    """Only a point with an exclusion or a mark can be under repair, so the line is not searched."""
    plant = scene.plant
    marked = (key.partition(":")[2] for key in scene.world.marks if key.startswith(use.mark("")))
    candidates = {*marked, *(entry.element for entry in engine.exclusions(plant, scene.ixl))}
    found = [
        plant.points[id] for id in sorted(candidates) if id in plant.points and use.under_repair(scene, id)
    ]
    at = {point.id: f"{point.label} · {plant.stations[point.station].name}" for point in found}
    return {id: Text(f"Deviatoio {where}", f"Point {where}") for id, where in at.items()}


def _routes(scene: Scene) -> dict[str, Text]:
    return {
        route.id: Text(
            *(
                f"{route.label} · {role}, {used.position}"
                for role in (ROLES[used.role].it, ROLES[used.role].en)
            )
        )
        for route, used in use.routes_using(scene, scene["point"])
    }


def _likely_route(scene: Scene) -> str:
    """The only route, or the one that a waiting train can take with the point as it was last commanded."""
    waiting = {
        where.standing_at(scene.plant, scene.ixl, train) for train in scene.world.traffic.trains.values()
    }
    lies = "rovescia" if scene.flagged(scene["point"], "rovescia") else "normale"
    found = list(use.routes_using(scene, scene["point"]))
    likely = [(route, used) for route, used in found if route.origin in waiting and used.position == lies]
    return min(likely or found, key=lambda each: each[0].speed)[0].id if likely or len(found) == 1 else ""


def _likely_train(scene: Scene) -> str:
    origin, trains = scene.plant.routes[scene["route"]].origin, scene.world.traffic.trains
    ahead = {number: where.signal_ahead(scene.plant, scene.ixl, train) for number, train in trains.items()}
    return next((number for number, signal in ahead.items() if signal and signal[0] == origin), "")


def _terminus(scene: Scene, end: str) -> str:
    """Where the train was placed or sent; failing that, the end of the line that the route points to."""
    plant, train = scene.plant, scene.world.traffic.trains.get(scene["train"])
    route = plant.routes[scene["route"]]
    known = getattr(train, end, "")
    if known in plant.stations and known != route.station:
        return plant.stations[known].name
    leg = route.legs[0]
    first, last = plant.tracks[leg.track].km[:: 1 if leg.forward else -1]
    stations = sorted(plant.stations.values(), key=lambda station: station.km, reverse=first > last)
    return stations[0 if end == "origin" else -1].name


def _track(plant: Plant, route: Route) -> str:
    """The station track that the movement reaches or leaves."""
    behind = plant.signals[route.origin].approach[-1:] or route.path
    return names.label(plant, route.path[-1] if route.kind == "arrivo" else behind[0])


def _derive(scene: Scene) -> dict[str, str]:
    plant = scene.plant
    route = plant.routes[scene["route"]]
    found = use.uses(scene, route, scene["point"])
    main, point = found[0], plant.points[found[0].point]
    named = use.spoken_number(plant, route, main)
    if scene.get("then"):
        named = use.spoken_number(plant, plant.routes[scene["then"]], main)
    held = {
        entry.element: entry.post for entry in engine.exclusions(plant, scene.ixl) if entry.kind == "es-is"
    }
    post = held.get(point.id) or scene.world.marks[use.mark(point.id)].partition(":")[0]
    return {
        "element": point.id,
        "ends": "\n".join(end for end in use.both_ends(plant, point.id) if use.under_repair(scene, end)),
        "station": point.station,
        "am": post if post == "am-centrale" else f"am:{point.station}",
        "use": "uscita-percorso" if scene.get("then") else main.role,
        "point_number": named,
        "position": main.position,
        "side": point.side(main.position),
        "track": _track(plant, route),
    }


def open_for(scene: Scene, point: str) -> list[dict[str, str]]:
    """The values of the benestare open on a point."""
    return [run.values for run in scene.others("benestare") if point in run.values["ends"].split("\n")]


def _one_at_a_time(scene: Scene) -> Iterator[Fact]:
    for other in open_for(scene, scene["element"]):
        yield ALREADY_OPEN(**scene.named(other["element"]), train=other["train"])


def situations(scene: Scene) -> Iterator[Situation]:
    for point, name in _points(scene).items():
        if not open_for(scene, point):
            text = Text(
                f"{name.it}: è in lavorazione. Per farvi passare un treno serve il benestare dell'AM.",
                f"{name.en} is under repair. A train needs the AM's benestare to use it.",
            )
            yield Situation(text, ("dco",), {"point": point})


REQUEST = Step(
    id="richiesta",
    title=Text("Chiedere l'uso del deviatoio", "Ask to use the point"),
    act=Text("Trasmetti la richiesta all'AM", "Send the request to the AM"),
    article="ACCM 11.4",
    by="dco",
    help=Text(
        "Scegli l'itinerario del treno: ruolo, posizione e lato del deviatoio ne discendono.",
        "Choose the train's route: the point's role, position and side follow from it.",
    ),
    fields=(
        Field(
            "point",
            Text("Deviatoio in lavorazione", "Point under repair"),
            "choice",
            _points,
            hint=Text(
                "Sono proposti i deviatoi in esclusione stabilizzata (Es/IS).",
                "Points under a stabilised exclusion (Es/IS) are offered.",
            ),
            known=blanks.only(_points),
        ),
        Field(
            "route",
            Text("Itinerario", "Route"),
            "choice",
            _routes,
            when=lambda scene: bool(scene["point"]),
            known=_likely_route,
        ),
        Field(
            "then",
            Text("Partenza successiva dello stesso treno", "The same train's departure after it"),
            "choice",
            lambda scene: {route.id: route.label for route in use.second_movements(scene)},
            when=lambda scene: bool(use.second_movements(scene)),
            optional=True,
            hint=Text(
                "Un solo benestare copre arrivo e partenza, se il deviatoio resta nella stessa posizione.",
                "One benestare covers arrival and departure, if the point stays in the same position.",
            ),
        ),
        Field("train", blanks.TRAIN.label, "train", known=_likely_train),
        Field(
            "origin", Text("Proveniente da", "Coming from"), known=lambda scene: _terminus(scene, "origin")
        ),
        Field(
            "destination", Text("Diretto a", "Bound for"), known=lambda scene: _terminus(scene, "destination")
        ),
        Field(
            "time",
            Text("Ora del movimento", "Time of the movement"),
            "time",
            truth=lambda scene: "08:00",
            now=True,
        ),
    ),
    derive=_derive,
    checks=(_one_at_a_time,),
    say=Say(to="am", formulas=lambda scene: [benestare.REQUEST], repeat=REPEATED, verbal=always),
)
