"""An entry in plain words, in the active language."""

from django.utils.translation import gettext as _

from accm_web.journal.record import Record
from accm_web.ui.wording import say
from procedures.actions import Begin, Direct, Drive, Interlock, ReadBack, Recorders, Revoke, Take


def headline(record: Record) -> str:
    """What the person asked for. A tick or a remark has none: its events say everything."""
    match record.action:
        case Interlock(text) | Direct(text):
            return _("Gave the command “%(text)s”.") % {"text": text}
        case Drive(train, text):
            return _("In the cab of train %(train)s: “%(text)s”.") % {"train": train, "text": text}
        case Recorders(working):
            return (
                _("Declared the voice recorders working.")
                if working
                else _("Declared the voice recorders faulty.")
            )
        case Begin():
            return _("Began a procedure.")
        case Take():
            return _("Took a step of a procedure.")
        case ReadBack():
            return _("Read back a communication.")
        case Revoke(reason=reason):
            return _("Revoked a procedure: “%(reason)s”.") % {"reason": reason}
    return ""


def sentences(record: Record) -> list[str]:
    formulas = [line for communication in record.communications for line in communication.lines]
    return list(filter(None, [headline(record), *map(say, record.facts), record.reason, *formulas]))
