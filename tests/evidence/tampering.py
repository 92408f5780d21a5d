"""What someone with full rights on a test's database could do to it."""

import io

from django.core.management import CommandError, call_command
from django.db import connection

from accm_web.journal.chain import link
from accm_web.journal.models import Subject
from accm_web.shifts import service
from accm_web.shifts.models import Shift
from interlocking.facts import Fact


def grow(shift, count, text="nota"):
    for _ in range(count):
        service.remark(shift, Fact("test.note", {"text": text}))


def drop_triggers():
    """The test's transaction brings them back."""
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute("DROP FUNCTION journal_refuse() CASCADE")
            return
        cursor.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'")
        for (name,) in cursor.fetchall():
            cursor.execute(f"DROP TRIGGER {name}")


def edit(shift, number):
    entry = shift.entries.get(number=number)
    shift.entries.filter(number=number).update(body=entry.body.replace("nota", "falso"))


def delete(shift, **which):
    entries = shift.entries.filter(**which)
    Subject.objects.filter(entry__in=entries).delete()
    entries.delete()


def recompute(shift):
    """Make the chain, and the shift's own note of its end, agree with whatever the entries now say."""
    head, entries = "", list(shift.entries.all())
    for entry in entries:
        head = link(head, entry.body)
        shift.entries.filter(pk=entry.pk).update(hash=head)
    Shift.objects.filter(pk=shift.pk).update(size=len(entries), head=head)


def remove(shift):
    for related in (shift.documents, shift.communications, shift.snapshots, shift.seats):
        related.all().delete()
    delete(shift)
    Shift.objects.filter(pk=shift.pk).delete()


def accm_journal(*arguments):
    """The command's exit status, and all that it said."""
    said = io.StringIO()
    try:
        call_command("journal", *map(str, arguments), stdout=said)
    except CommandError as error:
        return error.returncode, f"{said.getvalue()}{error}"
    return 0, said.getvalue()
