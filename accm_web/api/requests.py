"""What a caller may send: the actions that a form can submit, and no tick or remark."""

from typing import Annotated, ClassVar, Literal

import msgspec
from pydantic import BaseModel, ConfigDict, Field

from accm_web.accounts.models import Role
from accm_web.guided.actions import CREW
from procedures import actions
from procedures.equipment import CONSOLES
from procedures.world import MAX_REASON

_NO_NUL = r"^[^\x00]*$"
Name = Annotated[str, Field(max_length=80, pattern=_NO_NUL)]
Line = Annotated[str, Field(max_length=200, pattern=_NO_NUL)]
Reason = Annotated[str, Field(max_length=MAX_REASON, pattern=_NO_NUL)]
Values = Annotated[dict[Name, Annotated[str, Field(pattern=_NO_NUL)]], Field(max_length=100)]


class Body(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True)


class Interlock(Body):
    """A command to the interlocking as typed: `itinerario P1-II`. An instructor's act on the field."""

    roles: ClassVar = tuple(CONSOLES)
    type: Literal["interlock"]
    text: Line


class Drive(Body):
    """A command in a train's cab: `trazione 50`."""

    roles: ClassVar = (Role.DRIVER,)
    type: Literal["drive"]
    train: Name
    text: Line


class Direct(Body):
    """An instructor's command about trains and their equipment."""

    roles: ClassVar = (Role.INSTRUCTOR,)
    type: Literal["direct"]
    text: Line


class Recorders(Body):
    """Say whether the voice recorders work."""

    roles: ClassVar = (Role.INSTRUCTOR,)
    type: Literal["recorders"]
    working: bool


class Counterpart(Body):
    """The other party, when their half of an exchange is transcribed from the telephone."""

    name: Line
    number: Name = ""


class Filled(Body):
    roles: ClassVar = CREW
    values: Values = {}
    phone: Counterpart | None = None


class Begin(Filled):
    """Open a guided procedure by taking its first step."""

    type: Literal["begin"]
    procedure: Name


class Take(Filled):
    """Take the step of an open procedure that is due."""

    type: Literal["take"]
    run: Name
    step: Name


class ReadBack(Filled):
    """Repeat the values of a communication."""

    type: Literal["read-back"]
    communication: Annotated[int, Field(ge=0, lt=2**31)]


class Revoke(Body):
    """End an open procedure, voiding what it sent."""

    roles: ClassVar = CREW
    type: Literal["revoke"]
    run: Name
    reason: Reason


class Proposal(Body):
    action: Annotated[
        Interlock | Drive | Direct | Recorders | Begin | Take | ReadBack | Revoke, Field(discriminator="type")
    ]

    def typed(self) -> actions.Action:
        found: actions.Action = msgspec.convert(self.action.model_dump(), actions.Action)
        return found


class Submission(Proposal):
    seen: Name = Field("", description="From the assessment, when that wants confirming.")
    reason: Reason = Field("", description="Why its warnings are overridden.")


class Clock(Body):
    running: bool
