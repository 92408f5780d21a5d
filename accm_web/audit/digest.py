"""What a shift amounts to: its procedures, and the faults of its elements."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import datetime

from django.core.cache import cache

from accm_web.audit import index
from accm_web.audit.wording import procedure_title
from accm_web.journal.models import Entry, Subject
from accm_web.shifts.models import Shift
from procedures import registers
from procedures.guided.progress import COMPLETED, OPENED, VOIDED

KEPT_SECONDS = 24 * 3600


@dataclass
class ProcedureRun:
    id: str
    procedure: str
    train: str
    element: str
    entry: int
    at: datetime
    opened: float  # shift time
    seconds: float | None = None  # until it ended
    voided: bool = False

    @property
    def title(self) -> str:
        return procedure_title(self.procedure)


@dataclass
class Digest:
    through: int = 0
    runs: dict[str, ProcedureRun] = field(default_factory=dict)
    faults: Counter[str] = field(default_factory=Counter)  # by element

    @property
    def fault_count(self) -> int:
        return self.faults.total()

    def add(self, entry: Entry) -> None:
        for fact in entry.record.events:
            data = fact.data
            if fact.code == OPENED.code:
                about = data["procedure"], data.get("train", ""), data.get("element", "")
                self.runs[data["run"]] = ProcedureRun(data["run"], *about, entry.number, entry.at, entry.time)
            elif fact.code in (COMPLETED.code, VOIDED.code) and (run := self.runs.get(data["run"])):
                run.seconds, run.voided = entry.time - run.opened, fact.code == VOIDED.code
                run.train, run.element = data.get("train", ""), data.get("element", "")
            elif registers.is_failure(fact.code) and "element" in data:
                self.faults[data["element"]] += 1


def digest_of(shift: Shift) -> Digest:
    """A journal only grows, so a digest that is still at hand needs only the entries since."""
    key = f"audit.digest.{shift.uid}"
    digest: Digest = cache.get(key) or Digest()
    if digest.through < shift.size:
        codes = [
            OPENED.code,
            COMPLETED.code,
            VOIDED.code,
            *filter(registers.is_failure, registers.fault_codes()),
        ]
        for entry in index.entries_about(shift, Subject.Kind.CODE, codes, digest.through, shift.size):
            digest.add(entry)
        digest.through = shift.size
        cache.set(key, digest, KEPT_SECONDS)
    return digest
