"""The check that each circuit of the line sees a departed train in turn (ACCM 5.4)."""

from interlocking.facts import message
from interlocking.line.status import run_from, sender
from interlocking.movements.holds import bound_for
from interlocking.scene import Scene

OXIDISED = message(
    "circuit.ossidato",
    "ACCM 5.3, 5.4",
    opens="ossidato",
    it="Il cdb {element} non ha rilevato il treno: memorizzato come ossidato.",
    en="Track circuit {element} missed the train, and is remembered as ossidato.",
)
NORMALISED = message(
    "circuit.ossidato-cleared",
    "ACCM 5.3, 5.4",
    closes="ossidato",
    it="Cdb {element}: memoria di ossidato disattivata.",
    en="Track circuit {element} is no longer ossidato.",
)


def remember_oxidation(s: Scene, circuit: str) -> None:
    if not s.has(circuit, "es-is") and s.put(circuit, "ossidato"):
        s.tell(OXIDISED(element=circuit))


def forget_oxidation(s: Scene, circuit: str) -> None:
    s.drop(circuit, "non-occupato")
    s.drop(circuit, "treno-perso")
    if s.drop(circuit, "ossidato"):
        s.tell(NORMALISED(element=circuit))


def checks_sequence(s: Scene, line_point: str) -> bool:
    return not s.has(line_point, "verifica-disattiva")


def lose_train(s: Scene, line_point: str, circuit: str) -> None:
    """The train should be on this circuit. It may already have shown up farther on."""
    remember_oxidation(s, circuit)
    s.put(circuit, "treno-perso")
    run = run_from(s, line_point)
    found = next((other for other in run[run.index(circuit) + 1 :] if s.shunted(other)), None)
    if found and not s.has(found, "seguito"):
        _find_train(s, run, run.index(found))


def _find_train(s: Scene, run: tuple[str, ...], index: int) -> None:
    """After a run of circuits that missed it, only the first is ossidato; the rest show apart."""
    for lost in reversed(range(index)):
        if s.shunted(run[lost]):
            return
        if s.drop(run[lost], "treno-perso"):
            for missed in run[lost + 1 : index]:
                s.put(missed, "non-occupato")
            _follow(s, run[index])
            return


def _follow(s: Scene, circuit: str) -> None:
    if s.plant.circuits[circuit].stretch:
        s.put(circuit, "seguito")


def senders_over(s: Scene, circuit: str) -> list[str]:
    """The ends whose departures run over this line circuit or ricoprimento."""
    if stretch := s.plant.circuits[circuit].stretch:
        return [sender(s, stretch)]
    far_ends = [s.tables.far_end[end] for end in s.tables.ends_at.get(circuit, ())]
    return [end for end in far_ends if sender(s, s.plant.line_points[end].stretch) == end]


def on_occupied(s: Scene, circuit: str) -> None:
    for end in senders_over(s, circuit):
        run = run_from(s, end)
        index = run.index(circuit)
        behind = run[index - 1] if index else s.tables.behind[end]
        if not s.shunted(behind):
            _find_train(s, run, index)
            continue
        forget_oxidation(s, circuit)
        leaving = not index and any(m.entered and m.for_train for m in bound_for(s, end))
        if s.has(behind, "seguito") or (leaving and checks_sequence(s, end)):
            _follow(s, circuit)


def on_cleared(s: Scene, circuit: str) -> None:
    if not s.drop(circuit, "seguito"):
        return
    for end in senders_over(s, circuit):
        run = run_from(s, end)
        index = run.index(circuit)
        reversing = s.shunted(run[index - 1] if index else s.tables.behind[end])
        if index + 1 < len(run) and not s.occupied(run[index + 1]) and not reversing:
            lose_train(s, end, run[index + 1])
