"""The state of the trains and of the ground equipment that speaks to them."""

from typing import Literal

from msgspec import Struct

from interlocking.plant.model import Leg
from onboard.engine import Unit
from onboard.inputs import TrainData

Phase = Literal["fermo", "accelera", "costante", "rallenta"]
PiFault = Literal["perdita", "37", "39", "44", "lieve", "via-impedita", "mancata-attivazione"]
Shunting = Literal["", "manovra", "invio"]
CodeFault = Literal["75", "AC"]


SECTION = "sezione"  # the key of the order that lasts as far as the next main signal


class Order(Struct, omit_defaults=True):
    """A speed laid on one train by a signal that it passed, the RBC or a prescription.

    It ends at a reading of the odometer or at a signal; with neither, when it is lifted.
    """

    speed: int
    kind: Literal["itinerario", "marcia-a-vista", "rbc", "prescrizione", "fascicolo", "illegale"]
    until_odometer: float | None = None
    until_signal: str = ""
    from_odometer: float = 0.0
    stop_first: bool = False  # the train has yet to halt short of where it begins


class Exclusion(Struct, omit_defaults=True):
    """An order to run with a function excluded, from one of some signals to one of others."""

    first: list[str]
    last: list[str]
    ends_at: float | None = None  # odometer, once `last` is passed or the order is revoked


class Train(Struct, kw_only=True, omit_defaults=True):
    number: str
    consist: TrainData  # the real train, whatever its driver tells the unit
    unit: Unit | None  # None on the high-speed line
    legs: list[Leg]  # those that it stands on, from tail to head
    offset: float  # of the head along the last leg; beyond its end while leaving the plant
    speed: float = 0.0  # km/h
    odometer: float = 0.0  # metres run, either way
    origin: str = ""
    destination: str = ""

    automatic: bool = False
    traction: int = 0  # per cent
    brake: int = 0  # per cent
    cruise: int | None = None  # the speed that `marcia` holds
    permits: list[str] = []  # signals that it may pass at danger, once each
    held: bool = False  # a trip or a fault stopped it, and it awaits the order to go on
    held_for: str = ""  # the cause of the braking that held it
    wrecked: bool = False
    shunting: Shunting = ""  # the kind of shunting route that it last entered, until it is a train again
    orders: dict[str, Order] = {}
    exclusions: dict[str, Exclusion] = {}  # by function

    passed: str = ""  # the last signal passed, whose postponed PI may still lie ahead
    passed_at_danger: bool = False
    passed_with_permit: bool = False
    committed: list[str] = []  # signals that were clear when it came too near to stop short of them
    uncoded_until: float = 0.0  # odometer: a diverging route, or one entered at danger, carries no code
    unassisted: float = 0.0  # s for which the unit has braked without the driver's rapid braking
    called: list[str] = []  # signals ahead whose route SCC/M has already commanded

    # As last reported, so that only changes become events.
    phase: Phase = "fermo"
    limit: float = 0.0
    peak: float = 0.0  # the highest speed of the excess over the limit that it is in, if any


class Traffic(Struct, omit_defaults=True):
    trains: dict[str, Train] = {}
    pi_faults: dict[str, PiFault] = {}  # by signal or slowdown
    code_faults: dict[str, CodeFault] = {}  # by the signal that ends the section
