import codecs
import csv
import io
import json
import zipfile

import pytest

from accm_web.audit import documents, search, spreadsheet
from accm_web.evidence import checkpoints
from accm_web.evidence.exports import verify_export
from accm_web.evidence.keys import key_path, own_public_key
from accm_web.printing import jobs
from tests.audit import story
from tests.printing.samples import text_of


def downloaded(auditor, name, **query):
    response = auditor.page(name, **query)
    assert response["Content-Disposition"].startswith("attachment")
    return b"".join(response.streaming_content)


def dossier(shift, auditor, query=""):
    response = auditor.post(f"{auditor.root}dossier/{query}")
    jobs.print_queued()
    document = shift.documents.filter(kind="dossier").latest("pk")
    assert response.url.endswith(f"/forms/{document.pk}/")
    return document


def test_the_csv_is_as_italian_excel_wants_it(shift, auditor, monkeypatch):
    monkeypatch.setattr(search, "EXPORT_BATCH", 7)
    auditor.defaults["HTTP_ACCEPT_LANGUAGE"] = "it"
    content = downloaded(auditor, "journal.csv")
    assert content.startswith(codecs.BOM_UTF8)
    rows = list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline=""), delimiter=";"))
    assert [row["Registrazione"] for row in rows] == [str(n) for n in range(1, shift.size + 1)]
    assert {story.DM.name, "'" + story.FORMULA_LIKE} < {row["Persona"] for row in rows}
    assert float(rows[-1]["Secondi dall’inizio del turno"].replace(",", ".", 1)) == shift.time
    assert "," in rows[-1]["Secondi dall’inizio del turno"]
    assert rows[0]["Testo"].startswith("Turno aperto")


@pytest.mark.parametrize(
    "text", ["=1+1", "+39", "-2", "@SUM(A1)", " =1", "\t1", "\r=1", "＝1", "01-11", "7/42", "01"]
)
def test_no_text_becomes_a_formula_or_a_date(text):
    assert spreadsheet.cell(text) == "'" + text


@pytest.mark.parametrize("text", ["2417", "1016 bis", "a = b", "BOR.P1-II", ""])
def test_other_text_is_left_alone(text):
    assert spreadsheet.cell(text) == text


@pytest.mark.parametrize("name", ["journal.csv", "journal.jsonl", "journal.zip"])
def test_each_export_signs_the_journal(shift, auditor, name):
    downloaded(auditor, name)
    assert [checkpoint.head for checkpoint in checkpoints.stored(str(shift.uid))] == [shift.head]


def test_json_lines_hold_the_selected_entries_as_they_were_hashed(shift, auditor):
    lines = downloaded(auditor, "journal.jsonl", post="dm:BOR").decode().splitlines()
    entries = shift.entries.filter(post="dm:BOR")
    assert [json.loads(line)["hash"] for line in lines] == [entry.hash for entry in entries]
    assert all(entry.body in line for entry, line in zip(entries, lines, strict=True))


def test_the_signed_evidence_verifies_with_the_public_key(shift, auditor, tmp_path):
    zipfile.ZipFile(io.BytesIO(downloaded(auditor, "journal.zip"))).extractall(tmp_path)
    verdicts, problems = verify_export(tmp_path, own_public_key())
    assert ([str(verdict) for verdict in verdicts], problems) == ([f"intact through {shift.size}"], [])
    key_path().unlink()
    assert "cannot be signed" in auditor.get(f"{auditor.root}journal.zip", follow=True).text


def test_a_shifts_dossier_has_its_verification_procedures_runs_and_entries(shift, auditor):
    shift.documents.all().delete()  # the form would be printed first, and add an entry
    text = text_of(dossier(shift, auditor).intact_content())
    for expected in (
        "ESERCITAZIONE",
        f"Integro fino alla registrazione {shift.size}",
        "conclusa",
        "Corsa del treno 2417",
        "TRAIN-TRIP",
        "nulla osta operazione di Supero Rosso",
        "<b>y</b>",
        shift.head,
        f"Registrazioni riportate: {shift.size}.",
    ):
        assert expected in text


def test_an_incidents_dossier_has_only_its_entries(shift, auditor):
    text = text_of(dossier(shift, auditor, "?outcome=refused&q=+inesistente").intact_content())
    assert "Esito: Rifiutat" in text
    assert "Registrazioni riportate: 1." in text
    assert "Corsa del treno" not in text


def test_a_dossier_past_its_limit_is_refused(shift, auditor, monkeypatch):
    monkeypatch.setattr(documents, "MOST_ENTRIES", 5)
    assert "Narrow the filters" in auditor.post(f"{auditor.root}dossier/", follow=True).text
    assert dossier(shift, auditor, "?train=2417").error == documents.TOO_LONG
