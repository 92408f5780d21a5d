"""Times (seconds), speeds (km/h) and distances (metres) that a plant's `settings` may override."""

from msgspec import Struct


class Settings(Struct, frozen=True):
    throw_time: float = 6
    short_disal_time: float = 20  # ACCM 8.2
    long_disal_time: float = 100  # ACCM 8.2
    armed_time: float = 30  # TbD, TcD and TbTc, ACCM 7.1
    exit_release_time: float = 30
    tlcdb_time: float = 60
    approach_release_time: float = 90  # conventional lines, in place of the RBC's consent
    request_time: float = 120
    boundary_wait_time: float = 120  # ACCM U1, U3
    flicker_time: float = 10
    on_sight_speed: float = 30
    restricted_speed: float = 60  # the yellow of ACCM S9 and S10
    adjacent_speed: float = 160
    crossing_warning_distance: float = 3000


def settings_of(overrides: dict[str, float]) -> Settings:
    """A plant's settings also serve the other engines, whose names are left to them."""
    given = {name: overrides[name] for name in Settings.__struct_fields__ if name in overrides}
    if "flicker_time" in given:  # a timer that restarts itself must let time pass
        given["flicker_time"] = max(given["flicker_time"], 1)
    return Settings(**given)
