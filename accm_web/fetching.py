"""One row by its primary key, at a third of the ORM's cost.

Every request reads a session, a person, a seat and a shift, and building those four queries anew
would take longer than the interlocking's work and the journal's together.
"""

from functools import cache
from typing import TypeVar

from django.db import connection
from django.db.models import BigIntegerField, Model
from django.db.models.expressions import Col

Row = TypeVar("Row", bound=Model)


def by_key(model: type[Row], key: int | str) -> Row | None:
    if isinstance(key, int) and abs(key) > BigIntegerField.MAX_BIGINT:
        return None
    statement, columns = _prepared(model)
    with connection.cursor() as cursor:
        cursor.execute(statement, [key])
        row = cursor.fetchone()
    if row is None:
        return None
    database, values = cursor.db, list(row)
    for index, column in enumerate(columns):
        for convert in (*database.ops.get_db_converters(column), *column.get_db_converters(database)):
            values[index] = convert(values[index], column, database)
    return model.from_db(database.alias, [column.target.attname for column in columns], values)


@cache
def _prepared(model: type[Model]) -> tuple[str, list[Col]]:
    options, quote = model._meta, connection.ops.quote_name
    columns = [field.get_col(options.db_table) for field in options.concrete_fields]
    names = ", ".join(quote(str(column.target.column)) for column in columns)
    table, key = quote(options.db_table), quote(str(options.pk.column))
    return f"SELECT {names} FROM {table} WHERE {key} = %s", columns
