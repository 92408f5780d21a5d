import json
import re
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command

from interlocking.plant import library, table
from tests.plant.drawings import drawing, encoded
from tests.plant.sources import SMALL, edited

DOCS = Path(__file__).parents[2] / "docs"


def status(*arguments):
    with pytest.raises(CommandError) as caught:
        call_command("plant", *map(str, arguments))
    return caught.value.returncode


def test_check_passes_a_file_saved_on_windows(tmp_path, capsys):
    (file := tmp_path / "small.yaml").write_text(SMALL, encoding="utf-16", newline="\r\n")
    call_command("plant", "check", str(file))
    assert "small is valid" in capsys.readouterr().out


def test_exit_status_tells_a_failed_check_from_unusable_input(tmp_path, capsys):
    (file := tmp_path / "broken.yaml").write_text(edited(SMALL, ("sections", "sectoins")), encoding="utf-8")
    assert status("check", file) == 1
    assert "line 32: unknown key sectoins" in capsys.readouterr().err
    assert status("routes", file) == 2
    assert status("check", tmp_path / "absent.yaml") == 2
    assert status("import", file, "-o", tmp_path / "out.yaml") == 2
    assert not (tmp_path / "out.yaml").exists()


def test_import_then_routes(tmp_path, capsys):
    layout, output = tmp_path / "fork.json", tmp_path / "fork.yaml"
    layout.write_bytes(encoded(drawing("S1n-P1p P1n-B1p P1r-B2p")))
    assert status("import", layout, "-o", layout) == 2
    assert status("import", layout, "-o", tmp_path / "absent" / "out.yaml") == 2
    call_command("plant", "import", str(layout), "-o", str(output))
    assert "Track circuits are proposed" in capsys.readouterr().out
    call_command("plant", "routes", str(output), "--json")
    rows = json.loads(capsys.readouterr().out)
    assert [(row["id"], row["from"], row["to"], row["points"]) for row in rows] == [
        ("S1-B1", "S1", "B1", {"P1": "normale"}),
        ("S1-B2", "S1", "B2", {"P1": "rovescia"}),
    ]


def test_conflicts_are_listed_up_to_a_limit(monkeypatch):
    plant = library.load("reference-av")
    assert "P1-I" in next(row for row in table.rows(plant) if row["id"] == "P1-II")["conflicts"]
    monkeypatch.setattr(table, "MAX_CONFLICTS", 10)
    assert {row["conflicts"] for row in table.rows(plant)} == {None}


def test_routes_as_text(capsys):
    call_command("plant", "routes", "reference-av")
    assert "exit zone     cdb103, dv4 R" in capsys.readouterr().out


def test_the_published_schema_is_current(capsys):
    call_command("plant", "schema")
    published = (DOCS / "plant.schema.json").read_text(encoding="utf-8")
    assert published == capsys.readouterr().out, "run: accm plant schema > docs/plant.schema.json"


def test_the_example_in_the_guide_is_valid():
    example = re.search(r"```yaml\n(.*?)```", (DOCS / "plants.md").read_text(encoding="utf-8"), re.DOTALL)
    assert "A.P-II" in library.from_source(example[1]).routes
