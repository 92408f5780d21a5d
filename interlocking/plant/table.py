"""The route table as plain data. The keys of `row` are a public format."""

from typing import Any

from interlocking.plant.model import Plant, Route

MAX_CONFLICTS = 1_000_000  # listed in one table; a dense terminus has a hundred times as many


def rows(plant: Plant) -> list[dict[str, Any]]:
    listed = sum(len(route.conflicts) for route in plant.routes.values()) <= MAX_CONFLICTS
    return [
        row(plant, route) | {"conflicts": sorted(route.conflicts) if listed else None}
        for route in plant.routes.values()
    ]


def row(plant: Plant, route: Route) -> dict[str, Any]:
    line_point = plant.line_points.get(route.end)
    return {
        "id": route.id,
        "from": route.origin,
        "to": route.end,
        "points": route.points,
        "label": route.label,
        "station": route.station,
        "kind": route.kind,
        "path": list(route.path),
        "facing": [point for point in route.points if point in route.facing],
        "flank": {flank.point: flank.position for flank in route.flank},
        "exit_circuits": list(route.exit_circuits),
        "exit_points": route.exit_points,
        "first_section": list(line_point.first_section) if line_point else [],
        "crossings": list(route.crossings),
        "speed": route.speed or None,
    }
