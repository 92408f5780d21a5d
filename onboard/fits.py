"""What each fit of equipment can do (IEAT 2, 9, 28)."""

from onboard.inputs import Fit
from onboard.state import Unit

FOUR_CODES: frozenset[Fit] = frozenset({"rsc4", "rsc4-daf"})
RSC_ALONE: frozenset[Fit] = FOUR_CODES | {"rsc9", "rsc9-ridondato"}


def functions(fit: Fit) -> tuple[str, ...]:
    if fit in RSC_ALONE:
        return ("rsc",)
    return ("scmt", "ssc", "rsc") if fit == "baseline3" else ("scmt", "rsc")


def rsc_alone(unit: Unit) -> bool:
    return unit.equipment.fit in RSC_ALONE


def baseline3(unit: Unit) -> bool:
    return unit.equipment.fit == "baseline3"


def has_vmc(unit: Unit) -> bool:
    """IEAT 21.10, 40.10."""
    return baseline3(unit) or (unit.equipment.vmc and not rsc_alone(unit))


def has_evig(unit: Unit) -> bool:
    """IEAT 10.2, 29.2."""
    return baseline3(unit) or unit.equipment.evig


def can_exclude_vigilante(unit: Unit) -> bool:
    """A Vigilante without SCMT has its own exclusion switch (IEAT 8.3); with SCMT it needs the EVIG."""
    return has_evig(unit) or rsc_alone(unit)


def least_pressure(unit: Unit) -> float:
    """Bar in the brake pipe for switching on (IEAT 5.1, 13.1)."""
    return 5.0 if rsc_alone(unit) and unit.equipment.fit != "rsc9-ridondato" else 4.5
