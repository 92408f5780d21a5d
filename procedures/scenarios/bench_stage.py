"""A case being played on the on-board bench."""

from math import isinf

from onboard.bench import Bench
from onboard.engine import MESSAGES
from onboard.messages import say
from procedures.scenarios.model import Answer, BenchAct, Move, Speed, Wait


def speed_word(kmh: float) -> str:
    """Speeds are compared as words, to a tenth of a km/h."""
    return "nessuno" if isinf(kmh) else f"{round(kmh, 1):g}"


class BenchStage:
    said = ""  # nobody speaks on the bench

    def __init__(self, config: dict[str, object]) -> None:
        self.bench = Bench(config)

    def perform(self, move: Move) -> Answer:
        match move:
            case Wait(seconds):
                self.bench.wait(seconds)
            case Speed(kmh):
                self.bench.set_speed(kmh)
            case BenchAct(actor, text):
                unmet = self.bench.do(actor, text)
                return Answer(tuple((each[0], MESSAGES[each[0]][0], say(each, "en")) for each in unmet))
        return Answer()

    def words(self, subject: str) -> frozenset[str]:
        found = self.bench.see(subject)
        return found if isinstance(found, frozenset) else frozenset({speed_word(found)})

    def findings(self) -> list[str]:
        return []

    def happened(self, code: str) -> bool:
        return any(event[0] == code for event in self.bench.events)
