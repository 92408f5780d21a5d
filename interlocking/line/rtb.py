"""Hot-box detectors (RTB): their alarms and their own failures (ACCM 1)."""

from interlocking.facts import Text, message
from interlocking.line.block import END, on_stretch, stretch_has
from interlocking.line.status import stretch_at
from interlocking.rescue.line import in_service
from interlocking.rules import FIELD, OPERATORS, Command, Row, requires
from interlocking.scene import Scene

ALARM = message(
    "rtb.alarm",
    "ACCM 1",
    it="Allarme RTB sul binario di {element}.",
    en="RTB alarm on the track of {element}.",
)
RESET = message(
    "rtb.alarm-reset",
    "ACCM 1",
    it="Allarme RTB sul binario di {element} rimosso.",
    en="The RTB alarm on the track of {element} is reset.",
)
FAILED = message(
    "rtb.failed",
    "ACCM 1",
    opens="rtb",
    it="RTB del binario di {element} fuori servizio.",
    en="The RTB on the track of {element} is out of service.",
)
REPAIRED = message(
    "rtb.repaired",
    "ACCM 1",
    closes="rtb",
    it="RTB del binario di {element} di nuovo in servizio.",
    en="The RTB on the track of {element} is back in service.",
)


def _has_rtb(s: Scene, c: Command) -> bool:
    return s.plant.stretches[stretch_at(s, c.target)].rtb


fitted = requires(
    "accm.no-rtb",
    "ACCM 1",
    "Sul binario di {element} non c'è un impianto RTB.",
    "The track of {element} has no RTB.",
)(_has_rtb)
working = requires(
    "accm.rtb-failed",
    "ACCM 1",
    "L'RTB del binario di {element} è fuori servizio e non dà allarmi.",
    "The RTB on the track of {element} is out of service, and raises no alarm.",
)(stretch_has("guasto-rtb", False))


def _at_first_end(s: Scene, c: Command) -> Command:
    """A failure and its repair name the same end, so that the register pairs them."""
    ends = s.plant.stretches[stretch_at(s, c.target)].ends
    return Command(c.name, next((end for end in ends if s.tables.station[end] in s.tables.worked), ends[0]))


ROWS = (
    Row(
        "allarme-rtb",
        END,
        Text("Allarme RTB", "RTB alarm"),
        on_stretch("allarme-rtb", True, ALARM),
        (fitted, working, in_service),
        posts=FIELD,
        offered=_has_rtb,
    ),
    Row(
        "rimuovi-allarme-rtb",
        END,
        Text("Rimuovi l'allarme RTB", "Reset the RTB alarm"),
        on_stretch("allarme-rtb", False, RESET),
        posts=OPERATORS + FIELD,
        offered=stretch_has("allarme-rtb"),
    ),
    Row(
        "guasto-rtb",
        END,
        Text("Guasto dell'RTB", "RTB failure"),
        lambda s, c: on_stretch("guasto-rtb", True, FAILED)(s, _at_first_end(s, c)),
        (fitted,),
        posts=FIELD,
        offered=_has_rtb,
    ),
    Row(
        "ripara-rtb",
        END,
        Text("Ripara l'RTB", "Repair the RTB"),
        lambda s, c: on_stretch("guasto-rtb", False, REPAIRED)(s, _at_first_end(s, c)),
        posts=FIELD,
        offered=stretch_has("guasto-rtb"),
    ),
)
