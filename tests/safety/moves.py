"""The commands that a random shift draws from. A move is a short list of (post, text)."""

POSITIONS = ("normale", "rovescia")


def dco(*texts):
    return [("dco", text) for text in texts]


def field(*texts):
    return [("field", text) for text in texts]


def es_is(element):
    return [("am", f"richiedi-esis {element}"), *dco(f"esis {element}")]


def setting(plant, route):
    if route.kind == "manovra":
        areas = [
            zone.id for zone in plant.zones.values() if zone.kind == "area" and route.path[0] in zone.circuits
        ]
        return dco(*(f"area {area}" for area in areas), f"istradamento {route.id}")
    return dco(
        *([f"inversione {route.end}"] if route.end in plant.line_points else []), f"itinerario {route.id}"
    )


def regimes(plant, route):
    """Each way to set a route as an ITV or a Tratto di Invio, or to try without its regime."""
    to_line = route.end in plant.line_points
    if route.kind == "manovra":
        zones = [
            zone.id
            for zone in plant.zones.values()
            if zone.kind == "zona" and route.path[-1] in zone.circuits
        ]
        regime, name = [f"fs {route.end}"] if to_line else [f"esdco {zone}" for zone in zones], "invio"
    else:
        regime, name = (
            [f"inversione {route.end}", f"rtv {route.end}"] if to_line else [f"rtv {route.path[-1]}"],
            "itv",
        )
    return [dco(*regime, f"{name} {route.id}"), dco(f"{name} {route.id}")]


def troubles(plant, route):
    """Each fault or exclusion that bears on a route, with the rescue function that answers it."""
    found = []
    for circuit in route.path + route.exit_circuits:
        found += [
            (fault, dco(f"txcdb {circuit}"))
            for fault in (field(f"occupa {circuit}"), dco(f"esdco {circuit}"))
        ]
    for point in route.points | route.exit_points:
        hand = plant.points[point].drive == "a-mano"
        power, name = ([], "txfd") if hand else ([f"disal {point}"], "txdev")
        for fault in (field(f"perdi-controllo {point}"), field(f"estrai-chiave {point}")):
            found.append((fault, dco(*power, f"accerta {point}", f"{name} {point}")))
        found.append((field(f"perdi-controllo {point}"), dco(*power, f"{name}2l {point}")))
    for flank in route.flank:
        found += [
            (f, dco(f"tcl {flank.point}"))
            for f in (field(f"perdi-controllo {flank.point}"), es_is(flank.point))
        ]
    if route.kind == "manovra":
        return found
    found.append(([], dco(f"txpo {route.origin}")))
    found += [(field(f"occupa {circuit}"), dco(f"tbcbu {route.origin}")) for circuit in route.exit_circuits]
    if end := plant.line_points.get(route.end):
        return [*found, (field(f"occupa {end.first_section[0]}"), dco(f"txbl {end.id}", f"txsba {end.id}"))]
    return [*found, (dco(f"esdco {route.end}"), dco(f"txse {route.end}"))]


def cancelling(route):
    return dco(
        f"annulla {route.id}",
        *([] if route.kind == "manovra" else [f"tl {route.origin}", f"annulla-ma {route.id}"]),
    )


def meddling(plant, route):
    """What could be done to a standing route, wisely or not."""
    points = [*route.points, *route.exit_points, *(flank.point for flank in route.flank)]
    found = [fault + remedy for fault, remedy in troubles(plant, route)]
    found += [
        dco(f"{name} {p} rovescia", f"{name} {p} normale")
        for p in _electric(plant, points)
        for name in ("manovra", "tbtc")
    ]
    found += [dco(f"tlcdb {circuit}") for circuit in route.path]
    crossing = [other for other in plant.routes.values() if set(other.path) & set(route.path)]
    found += [setting(plant, other) for other in crossing if other.kind != "manovra"]
    if end := plant.line_points.get(route.end):
        found += [dco(f"inversione {other} tb") for other in plant.stretches[end.stretch].ends]
    return (
        found + [dco(f"annulla {route.id}"), cancelling(route), cancelling(route) + setting(plant, route)] * 3
    )


def throws(plant, point):
    """Each way to throw a point, with its circuit as it is or newly occupied."""
    return [
        [*first, *dco(f"{name} {point} {at}")]
        for first in ([], field(f"occupa {plant.points[point].circuit}"))
        for name in ("manovra", "tbd", "tcd")
        for at in POSITIONS
    ]


def way(plant, route):
    """The circuits that a train on this route runs over."""
    end = plant.line_points.get(route.end)
    if end is None:
        return list(route.path)
    stretch = plant.stretches[end.stretch]
    return [*route.path, *(stretch.circuits if stretch.ends[0] == end.id else reversed(stretch.circuits))]


def anything(plant, stations):
    def here(elements):
        return [element for element in elements.values() if element.station in stations]

    found = [
        field("mancanza-tensione"),
        field("rbc conferma"),
        field("rbc muto"),
        dco("ga"),
        dco("rimuovi-chiusura"),
    ] * 4
    found += [dco(f"chiusura-urgente {station}") for station in stations] + [field("arresto-pcm")]
    found += [
        [*field("arresto-pcm"), ("am-centrale", f"ripristino {how}"), *dco("ga", "rimuovi-chiusura")]
        for how in ("riposo", "memoria")
    ] * 2
    zones = [zone for zone in here(plant.zones) if zone.kind == "zona"]
    for element in (*here(plant.points), *here(plant.circuits), *zones):
        found += [
            es_is(element.id),
            [("am", f"richiedi-inclusione {element.id}"), *dco(f"rimuovi-esis {element.id}")],
        ]
    for element in (*here(plant.points), *here(plant.circuits), *zones, *here(plant.signals)):
        found += [dco(f"esdco {element.id}"), dco(f"rimuovi-esdco {element.id}")]
    for circuit in here(plant.circuits):
        found += [field(f"occupa {circuit.id}"), field(f"libera {circuit.id}")]
    for p in _electric(plant, [point.id for point in here(plant.points)]):
        found += [
            field(f"{name} {p}")
            for name in ("perdi-controllo", "rendi-controllo", "inserisci-chiave", "ostacolo", "livello-olio")
        ]
        found += [
            dco(f"disal {p}", f"md {p}"),
            dco(f"rimuovi-md {p}", f"alim {p}"),
            dco(f"manovra {p} automatico"),
        ]
    for end in here(plant.line_points):
        found += [
            dco(f"{name} {end.id}{tb}")
            for name in ("inversione", "fs", "rtv", "rimuovi-rtv")
            for tb in ("", " tb")
        ]
        found.append(dco(f"rimuovi-fs {end.id}"))
    for signal in here(plant.signals):
        if signal.kind == "avviso" and signal.overlap:
            found.append(field(f"occupa {signal.overlap}") + dco(f"tb-avviso {signal.id}"))
    return found + [
        dco(f"{name} {zone.id}")
        for zone in here(plant.zones)
        if zone.kind == "area"
        for name in ("area", "rimuovi-area")
    ]


def _electric(plant, points):
    return [point for point in points if plant.points[point].drive != "a-mano"]
