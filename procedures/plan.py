"""An action that has been judged and not yet carried out."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass

import msgspec

from interlocking.facts import Fact
from procedures.actions import Assessment, Outcome


@dataclass(frozen=True)
class Plan:
    """Making a plan changes nothing. `apply` takes the chance for a saltuario, and cannot be refused."""

    assessment: Assessment
    apply: Callable[[int], Outcome]

    def __post_init__(self) -> None:
        found = self.assessment
        found.confirm = found.confirm or bool(found.warnings)
        if found.confirm:
            shown = msgspec.json.encode((found.warnings, found.context, found.lines))
            found.seen = hashlib.sha256(shown).hexdigest()[:16]


def refusal(*unmet: Fact) -> Plan:
    return Plan(Assessment(unmet=list(unmet)), lambda chance: Outcome(unmet=list(unmet)))
