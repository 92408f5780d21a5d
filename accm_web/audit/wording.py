"""Names for what the journal holds as codes."""

from accm_web.ui.wording import say
from interlocking.facts import Text
from onboard.modes import MODES
from procedures.guided import catalogue


def procedure_title(name: str) -> str:
    """A procedure that this release no longer has keeps the name it was stored under."""
    known = catalogue.procedures().get(name)
    return say(known.title) if known else name


def mode_name(mode: str) -> str:
    return say(Text(*MODES[mode])) if mode in MODES else mode
