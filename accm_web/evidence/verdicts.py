"""What verification finds, and how it is said on the command line and on a page."""

from dataclasses import dataclass, field
from datetime import datetime

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

FLAWS = {
    "altered": gettext_lazy("the entry does not match its hash"),
    "out-of-place": gettext_lazy("the entry is missing, or another stands in its place"),
    "unreadable": gettext_lazy("the entry cannot be read"),
    "columns": gettext_lazy("the entry's searchable columns disagree with its text"),
    "rewritten": gettext_lazy("an entry between here and %(detail)s is not what was signed"),
    "cut-short": gettext_lazy("the journal ends early: it had %(detail)s entries"),
    "removed": gettext_lazy("the whole shift is gone: its journal had %(detail)s entries"),
    "bad-checkpoint": gettext_lazy("a checkpoint is damaged, or was not signed with this key"),
    "missing-checkpoint": gettext_lazy("the checkpoint at entry %(detail)s is missing"),
    "not-exported": gettext_lazy("the entry was not part of the signed export"),
    "shift": gettext_lazy("the shift's plant or training mark is not the one it was opened with"),
    "communication": gettext_lazy("communication %(detail)s is not stored as the journal recorded it"),
    "document": gettext_lazy("PDF %(detail)s is not stored as the journal recorded it"),
    "snapshot": gettext_lazy("the snapshot of the state is not stored as the journal recorded it"),
}


@dataclass(frozen=True, order=True)
class Flaw:
    entry: int
    kind: str  # a key of FLAWS
    detail: str = ""

    @classmethod
    def shortfall(cls, found: int, expected: int) -> "Flaw":
        return cls(found + 1, "cut-short" if found else "removed", str(expected))

    def __str__(self) -> str:
        reason = FLAWS[self.kind] % {"detail": self.detail}
        return _("broken at %(entry)d: %(reason)s") % {"entry": self.entry, "reason": reason}


@dataclass
class Verdict:
    """The result for one journal."""

    journal: str
    name: str = ""
    size: int = 0  # entries whose chain holds
    anchored: int = 0  # ... and that a signed checkpoint covers
    anchored_at: datetime | None = None
    communications: int = 0  # how many were compared with the journal
    documents: int = 0
    flaws: list[Flaw] = field(default_factory=list)

    @property
    def state(self) -> str:
        if self.flaws:
            return "broken"
        return "intact" if self.anchored == self.size else "unanchored"

    def __str__(self) -> str:
        if self.flaws:
            return "; ".join(map(str, sorted(self.flaws)[:5])) + (" …" if len(self.flaws) > 5 else "")
        sizes = {"size": self.size, "anchored": self.anchored}
        if self.state == "intact":
            return _("intact through %(size)d") % sizes
        return _("not yet anchored after %(anchored)d (the chain holds through %(size)d)") % sizes
