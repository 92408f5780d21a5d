"""The demo's ready-made shifts, each with its fault already set up. They are data, like a scenario."""

from msgspec import Struct

from interlocking.facts import Text
from procedures.actions import Action, Actor, Direct, Interlock, Recorders
from procedures.exercises.library import exercises


class Situation(Struct, frozen=True, kw_only=True):
    id: str
    title: Text
    summary: Text
    plant: str
    recorders: bool = True
    seats: tuple[Actor, ...]  # the one who begins comes first
    setup: tuple[tuple[Actor, Action], ...]


def _staged_as(exercise_id: str, title: Text, summary: Text) -> Situation:
    """An exercise's set-up, with people in all of its seats."""
    exercise = exercises()[exercise_id]
    return Situation(
        id=exercise_id,
        title=title,
        summary=summary,
        plant=exercise.plant.id,
        recorders=all(cue.action != Recorders(False) for cue in exercise.setup),
        seats=tuple(map(Actor.at, exercise.seats)),
        setup=tuple(
            (Actor.at(cue.post), cue.action)
            for cue in exercise.setup
            if not isinstance(cue.action, Recorders)
        ),
    )


# The shifts that the demo plays to their end for the auditor, by the situation that each starts from.
PLAYED = {
    "benestare": Text("Benestare, già svolto", "Benestare, played through"),
    "supero-rosso": Text("Supero Rosso, con due errori", "Supero Rosso, with two mistakes"),
}
_INSTRUCTOR = Actor("instructor")
_TRAINS = (
    "9514 BAD.B2e verso=MIL",
    "9520 ARD.B4e distanza=3000 velocita=280 verso=MIL",
    "9604 CFD.B2e distanza=3000 velocita=280 verso=PIA",
    "9511 LMP.B2o verso=BOL",
    "9607 FPP.B2o distanza=3000 velocita=280 verso=BOL",
)

SITUATIONS = (
    _staged_as(
        "benestare",
        Text("Benestare", "Benestare"),
        Text(
            "Un manutentore sta riparando un deviatoio e un treno deve passarvi sopra."
            " Il dirigente chiede, il manutentore accerta e dà il benestare.",
            "A maintainer is repairing a point and a train has to run over it."
            " The dispatcher asks; the maintainer examines it and gives consent.",
        ),
    ),
    _staged_as(
        "supero-rosso",
        Text("Supero Rosso", "Supero Rosso"),
        Text(
            "Un treno è fermo a un segnale guasto. Il macchinista chiede di superarlo,"
            " e ha 12 secondi per farlo prima che il freno scatti da sé.",
            "A train is stopped at a faulty signal. The driver asks to pass it,"
            " and has 12 seconds to do so before the brake would apply by itself.",
        ),
    ),
    _staged_as(
        "esclusione-scmt",
        Text("Esclusione SCMT", "SCMT exclusion"),
        Text(
            "La boa di un segnale è guasta e frenerebbe il treno a torto."
            " Il dirigente ordina di escludere la protezione, solo per quel segnale.",
            "A signal's balise is faulty and would brake the train wrongly."
            " The dispatcher orders the protection switched off, for that signal alone.",
        ),
    ),
    Situation(
        id="linea-av",
        title=Text("Una linea in esercizio", "A line at work"),
        summary=Text(
            "Cinque treni corrono da soli tra Bologna e Milano. L'istruttore guasta ciò che vuole,"
            " e il dirigente rimedia. I piazzali sono inventati.",
            "Five trains run by themselves between Bologna and Milan. The instructor breaks anything,"
            " and the dispatcher copes. The track layouts are invented.",
        ),
        plant="demo-av",
        seats=(Actor("dco"), _INSTRUCTOR, Actor("am")),
        setup=(
            (_INSTRUCTOR, Interlock("rbc conferma")),
            *((_INSTRUCTOR, Direct(f"treno {train} auto")) for train in _TRAINS),
        ),
    ),
)


def titles() -> dict[str, Text]:
    """The names that the product gives its own shifts, by the Italian in which they are stored."""
    given = (*(each.title for each in SITUATIONS), *(each.title for each in exercises().values()))
    return {title.it: title for title in (*given, *PLAYED.values())}
