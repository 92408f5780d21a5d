"""A station's zones and shunting areas, and the crossovers that bound them."""

from interlocking.plant import mistakes, spec
from interlocking.plant.draft import Draft, label_of
from interlocking.plant.model import Zone


def lay_zones(draft: Draft, station: str, prefix: str, layout: spec.Layout) -> None:
    owner: dict[tuple[str, str], str] = {}
    for name, zone in layout.zones.items():
        for circuit in zone.circuits:
            if circuit not in layout.circuits:
                draft.unknown(zone.source_line, name, mistakes.NO_CIRCUIT, circuit, layout.circuits)
            elif (other := owner.setdefault((zone.kind, prefix + circuit), name)) != name:
                draft.report(zone.source_line, name, mistakes.IN_TWO_ZONES(circuit, other))
    points = [point for name in layout.points if (point := draft.plant.points.get(prefix + name))]
    for name, zone in layout.zones.items():
        draft.claim(full := prefix + name, zone.source_line)
        inside = [point for point in points if owner.get((zone.kind, point.circuit)) == name]
        boundary = {}
        for point in inside:
            partner = draft.plant.points.get(point.partner)
            if partner and (across := owner.get((zone.kind, partner.circuit), name)) != name:
                boundary[point.id] = boundary[partner.id] = prefix + across
        draft.plant.zones[full] = Zone(
            id=full,
            label=label_of(name, zone.label),
            station=station,
            kind=zone.kind,
            circuits=tuple(dict.fromkeys(prefix + circuit for circuit in zone.circuits)),
            points=tuple(point.id for point in inside),
            boundary=boundary,
        )
