"""What the driver reads off the monitor after a fault on the ground, and whether it was read rightly."""

from collections.abc import Iterator

from interlocking.facts import Fact, Text, message
from procedures import typed
from procedures.guided.fields import Field, Kind, Options
from procedures.guided.ieat import aboard, pending, restarting
from procedures.guided.scene import Rule, Scene, Test, always

SSC_IN_CHARGE = message(
    "fault.ssc-in-charge",
    "IEAT 45.9.2",
    it="Dopo RF resta attiva la funzione SSC: si riparte di iniziativa, senza comunicazioni.",
    en="After RF, SSC is active: the train goes on unbidden, and nothing is reported.",
)

# Each field's name, and the key under which the unit's event gives its true value.
_KEYS = {"error": "kind", "km_code": "km", "line_code": "tratta", "message": "message"}


def _reading(
    topic: str, name: str, label: Text, when: Test, options: Options | None = None, hint: Text | None = None
) -> Field:
    def truth(scene: Scene) -> str:
        return pending.get(scene, topic).get(_KEYS[name], "")

    kind: Kind = "choice" if options else "text"
    known = restarting.gone_from_monitor(truth)
    return Field(name, label, kind, options, when=when, hint=hint, known=known, truth=truth)


def codes(topic: str, when: Test = always) -> tuple[Field, ...]:
    return (
        _reading(
            topic,
            "km_code",
            Text("Codice di progressiva chilometrica", "Kilometre code"),
            when,
            hint=Text("Il numero di sei cifre sul monitor.", "The six-digit number on the monitor."),
        ),
        _reading(
            topic,
            "line_code",
            Text("Codice di tratta", "Line code"),
            when,
            hint=Text("Il numero di tre cifre che lo segue.", "The three-digit number after it."),
        ),
    )


def _has_codes(scene: Scene) -> bool:
    return not aboard.baseline3(scene)


_ERRORS: Options = {
    "37": Text("Codice 37", "Code 37"),
    "39": Text("Codice 39", "Code 39"),
    "perdita": "Perdita PI",
}
_SHOWN = Text("Che cosa mostra il monitor?", "What does the monitor show?")

LOST_PI = (
    _reading(pending.LOST_PI, "error", _SHOWN, _has_codes, _ERRORS),
    *codes(pending.LOST_PI, _has_codes),
)
SILENT = (
    _reading(pending.SILENT, "message", Text("Messaggio sul monitor", "Message on the monitor"), always),
    *codes(pending.SILENT),
)


def read_rightly(topic: str) -> Rule:
    def misread(scene: Scene) -> Iterator[Fact]:
        fault = pending.get(scene, topic)
        for name, key in _KEYS.items():
            if scene.get(name) and typed.fold(scene[name]).lstrip("0") != typed.fold(fault[key]).lstrip("0"):
                yield restarting.MISREAD(field=name)

    return misread
