"""A communication as it is recorded and printed. Its words never change once it is sent."""

from typing import Literal

from msgspec import Struct

Form = Literal["", "M.40", "Mod. 0229", "M.40 MAN"]


class Party(Struct, frozen=True, omit_defaults=True):
    """One end of an exchange. The receiver's name and number come with a correct read-back."""

    post: str
    title: str  # in Italian, as printed: "DM di Borgo", "Agente di condotta del treno 9514"
    name: str = ""
    number: str = ""  # progressivo/saltuario: 7/42
    transcribed: bool = False  # this half was recorded by the other party, from the telephone


class Difference(Struct, frozen=True):
    field: str
    sent: str
    repeated: str


class Communication(Struct, kw_only=True, omit_defaults=True):
    """It authorises nothing until `status` is `acknowledged`, which is when its form is printed."""

    id: int  # counts through the shift
    run: str
    procedure: str
    formula: str
    article: str
    lines: tuple[str, ...]  # the formula exactly as issued, one prescription a line
    sender: Party
    receiver: Party
    sent_at: float  # shift time
    acknowledged_at: float | None = None
    status: Literal["sent", "mismatch", "acknowledged", "voided"] = "sent"
    verbal: bool = False
    form: Form = ""
    order: bool = False  # "Si ordina" rather than "Si dà avviso"
    place: str = ""  # the station's name
    train: str = ""
    element: str = ""
    key_values: dict[str, str] = {}  # what the receiver must repeat
    differences: tuple[Difference, ...] = ()  # of the last read-back, if it failed
    # M.40 MAN: tiranteria, fermascambiatura (or fermascambio) and controllo elettrico, each sound or not
    declarations: dict[str, bool] = {}
    keys_held_by: str = ""
    voids: int | None = None  # the communication that this one voids or revokes
    voided_by: int | None = None
