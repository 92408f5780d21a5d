"""What the zones and shunting areas now in force mean for the elements in and around them."""

from interlocking.scene import Scene


def active_areas(s: Scene, element: str) -> list[str]:
    return [area for area in s.tables.areas_of.get(element, ()) if s.has(area, "es-dco")]


def excluded_zones(s: Scene, element: str) -> list[str]:
    return [zone for zone in s.tables.zones_of.get(element, ()) if s.excluded(zone)]


def stabilised_zones(s: Scene, point: str) -> list[str]:
    """The zones under Es/IS that a point lies in or borders."""
    zones = (*s.tables.zones_of.get(point, ()), *s.tables.borders.get(point, ()))
    return [zone for zone in zones if s.has(zone, "es-is")]


def fixed_by_area(s: Scene, point: str) -> list[str]:
    """ACCM U1: an area locks its boundary points unless the area across them is active too."""
    zones = s.plant.zones
    return [
        area
        for area in s.tables.borders.get(point, ())
        if zones[area].kind == "area"
        and s.has(area, "es-dco")
        and not s.has(zones[area].boundary[point], "es-dco")
    ]


def fixed_by_zone(s: Scene, point: str) -> list[str]:
    """ACCM U3: the same for a zone under Es/IS."""
    zones = s.plant.zones
    return [
        zone
        for zone in s.tables.borders.get(point, ())
        if s.has(zone, "es-is") and not s.has(zones[zone].boundary[point], "es-is")
    ]
