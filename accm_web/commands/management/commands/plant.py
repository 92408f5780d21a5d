"""accm plant: check a plant file, import a ts2 layout, print a route table or the schema."""

import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from interlocking import reading
from interlocking.plant import library, table, ts2
from interlocking.plant.library import PlantError
from interlocking.plant.model import Plant
from interlocking.plant.schema import schema_text


class Command(BaseCommand):
    help = "Check a plant file, import a ts2 layout, or print a route table."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        actions = parser.add_subparsers(dest="action", required=True)
        plant = "a plant file, or the id of a bundled plant"
        actions.add_parser("check", help="report every mistake in a plant").add_argument("file", help=plant)
        importer = actions.add_parser("import", help="convert a ts2 layout into a plant file")
        importer.add_argument("file", help="a ts2 layout, .json or .ts2")
        importer.add_argument("-o", "--output", required=True, type=Path, help="the plant file to write")
        routes = actions.add_parser("routes", help="print the derived route table")
        routes.add_argument("file", help=plant)
        routes.add_argument("--json", action="store_true", help="print it as JSON, with the conflicts")
        actions.add_parser("schema", help="print the JSON Schema of plant files")

    def handle(self, *args: Any, action: str, **options: Any) -> None:
        try:
            if action == "schema":
                self.stdout.write(schema_text())
            elif action == "import":
                self.import_layout(Path(options["file"]), options["output"])
            elif action == "routes":
                self.print_routes(library.load(options["file"]), as_json=options["json"])
            else:
                self.summarise(library.load(options["file"]))
        except PlantError as error:
            for problem in error.problems:
                self.stderr.write(str(problem))
            count = len(error.problems)
            raise CommandError(
                f"{options['file']}: {count} problem{'s' * (count > 1)}",
                returncode=1 if action == "check" and not error.unreadable else 2,
            ) from None

    def summarise(self, plant: Plant) -> None:
        self.stdout.write(
            f"{plant.id} is valid. Stations: {len(plant.stations)}, track circuits: {len(plant.circuits)}, "
            f"points: {len(plant.points)}, signals: {len(plant.signals)}, routes: {len(plant.routes)}."
        )
        for remark in plant.remarks:
            self.stdout.write(remark.en)

    def import_layout(self, layout: Path, output: Path) -> None:
        try:
            if output.exists() and output.samefile(layout):
                raise CommandError(f"{output} is the layout itself: choose another output", returncode=2)
            imported = ts2.convert(reading.read_bytes(layout))
            output.write_text(imported.source, encoding="utf-8")
        except OSError as error:
            raise CommandError(f"{error.filename}: {error.strerror}", returncode=2) from None
        self.stdout.write(f"Wrote {output}. Assumed or dropped:")
        for note in imported.notes:
            self.stdout.write(f"- {note.en}")

    def print_routes(self, plant: Plant, *, as_json: bool) -> None:
        rows = table.rows(plant)
        if as_json:
            self.stdout.write("[\n" + ",\n".join(map(json.dumps, rows)) + "\n]")
            return
        for row in rows:
            self.stdout.write(f"{row['id']} ({row['kind']}, {row['from']} to {row['to']})")
            parts = {
                "path": row["path"],
                "points": _positions(row["points"]),
                "flank": _positions(row["flank"]),
                "exit zone": row["exit_circuits"] + _positions(row["exit_points"]),
                "first section": row["first_section"],
            }
            for title, names in parts.items():
                if names:
                    self.stdout.write(f"  {title:<14}{', '.join(names)}")


def _positions(points: dict[str, str]) -> list[str]:
    return [f"{point} {position[0].upper()}" for point, position in points.items()]
