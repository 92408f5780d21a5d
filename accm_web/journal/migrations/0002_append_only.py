"""The database itself refuses to change or remove what the journal holds.

SQLite drops a table's triggers when a migration rebuilds it: such a migration must add them again.
"""

from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor

TABLES = ("journal_entry", "journal_subject", "journal_snapshot")
REFUSAL = "the journal is append-only"


def protect(apps: object, editor: BaseDatabaseSchemaEditor) -> None:
    if editor.connection.vendor == "postgresql":
        editor.execute(
            "CREATE FUNCTION journal_refuse() RETURNS trigger LANGUAGE plpgsql AS "
            f"$$ BEGIN RAISE integrity_constraint_violation USING MESSAGE = '{REFUSAL}'; END $$"
        )
        for table in TABLES:
            editor.execute(
                f"CREATE TRIGGER {table}_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} "
                "FOR EACH STATEMENT EXECUTE FUNCTION journal_refuse()"
            )
        return
    abort = f"BEGIN SELECT RAISE(ABORT, '{REFUSAL}'); END"
    for table in TABLES:
        for verb in ("update", "delete"):
            editor.execute(f"CREATE TRIGGER {table}_no_{verb} BEFORE {verb} ON {table} {abort}")
        # REPLACE deletes the row in its way without firing a delete trigger.
        taken = "id = NEW.id"
        if table != "journal_subject":
            taken += " OR (shift_id = NEW.shift_id AND number = NEW.number)"
        editor.execute(
            f"CREATE TRIGGER {table}_no_replace BEFORE INSERT ON {table} "
            f"WHEN EXISTS (SELECT 1 FROM {table} WHERE {taken}) {abort}"
        )


class Migration(migrations.Migration):
    dependencies = [("journal", "0001_initial")]
    operations = [migrations.RunPython(protect)]
