"""All that the unit remembers. It round-trips through JSON, and holds nothing that is at rest.

Times are shift seconds; places are readings of the unit's own odometer, in metres.
"""

from typing import Literal

from msgspec import Struct, field

from onboard.inputs import Code, Equipment, Infill, TrainData
from onboard.outputs import Fault

Stage = Literal["spento", "autotest", "attesa-dati", "manovra", "treno"]


class Limit(Struct, omit_defaults=True):
    kind: str
    speed: int
    start: float
    end: float | None = None  # where the head is once the train has cleared it


class Picture(Struct, omit_defaults=True):
    """What one system's PIs have told of the line ahead."""

    active: bool = False
    limits: list[Limit] = []
    signal_at: float | None = None
    signal_speed: int | None = None  # 0 at danger, None if clear
    release: int = 30
    gradient: float = 0.0
    clear_at: float | None = None  # where the last signal was, if it was read as clear


class Rsc(Struct, omit_defaults=True):
    on: bool = False
    track: Code = "AC"  # what the rails carry, whether or not RSC is on
    announced: int = 30
    grade: int = 1
    limit: int | None = None
    entry_speed: float = 0.0  # allowed while slowing down to the limit...
    slow_by: float = 0.0  # ... which holds from here
    on_sight: bool = False  # AC that no PRE announced (IEAT 5.3.1, 5.3.5)
    ric_by: float | None = None
    pre_until: float | None = None
    zone: Literal["", "inizio", "fine"] = ""  # the boundary that RSC must now agree with
    switch_by: float | None = None  # the button is flashing
    over_since: float | None = None


class SuperoRosso(Struct, omit_defaults=True):
    lit_until: float | None = None
    icon_until: float | None = None
    # One signal may speak on several channels (scmt, ssc, rsc): those yet to come, and for how long.
    channels: list[str] = []
    covers_until: float = 0.0
    covers_to: float = 0.0
    key_turned: bool = False  # fits with RSC alone have a key, not a button
    key_by: float | None = None


class Vigilante(Struct, omit_defaults=True):
    worked_at: float | None = None
    released: bool = False
    action_by: float | None = None
    moving_off_by: float | None = None
    alarm: bool = False


class Notice(Struct, omit_defaults=True):
    """A fault that awaits RIC. One that `holds` has yet to take effect, and keeps traction cut."""

    fault: Fault
    holds: bool = False


class Unit(Struct, omit_defaults=True):
    equipment: Equipment = field(default_factory=Equipment)
    data: TrainData = field(default_factory=TrainData)
    auto_pedal: bool = False  # the Vigilante's pedal is worked for the driver
    pipe: float = 5.0  # bar
    now: float = 0.0
    speed: float = 0.0
    odometer: float = 0.0

    stage: Stage = "spento"
    isolated: bool = False
    tested_at: float | None = None
    departing_to: float | None = None
    vmc_raised: bool = False
    excluded: dict[str, Literal["terra", "bordo"]] = {}
    failed: list[str] = []  # BoardFaults; they outlast switching off
    pictures: dict[str, Picture] = {}
    distant_activates: bool = False  # IEAT 45.9.1.1
    infill: Infill = ""
    rsc: Rsc = field(default_factory=Rsc)
    sr: SuperoRosso = field(default_factory=SuperoRosso)
    vigilante: Vigilante = field(default_factory=Vigilante)
    brakes: dict[str, dict[str, str]] = {}  # by cause, with the data of its event
    notices: list[Notice] = []
    last_fault: Fault | None = None
    beeps: int = 0

    # Outputs, brought up to date after every input.
    mode: str = "spento"
    permitted: float | None = None
    alert: bool = False
    braking: bool = False
    traction_cut: bool = False
