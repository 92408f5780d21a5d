import builtins
import io
import re
from dataclasses import replace as changed

import pytest
from msgspec.structs import replace
from pypdf import PdfReader

from accm_web.printing import parts, pdf, sheets
from procedures.actions import Actor
from procedures.communications import Party
from procedures.registers import LogbookLine, post_register
from tests.printing.samples import BENESTARE, IMPRINT, ORDER, PLANT, pages_of, text_of


def assert_pdf_a(content):
    reader = PdfReader(io.BytesIO(content))
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("2", "U")
    assert reader.root_object["/OutputIntents"][0]["/DestOutputProfile"]
    assert reader.trailer["/ID"]
    for page in reader.pages:
        for font in page["/Resources"]["/Font"].values():
            assert "Sheet" in font["/BaseFont"]  # a bundled one, not the machine's
            assert "/FontFile2" in font["/DescendantFonts"][0]["/FontDescriptor"]


def test_an_m40_is_a_marked_copy_for_each_party():
    content = sheets.form(ORDER, PLANT, IMPRINT)
    assert_pdf_a(content)
    drivers, senders = pages_of(content)
    assert "COPIA PER L’AGENTE DI CONDOTTA" in drivers
    assert "COPIA PER CHI TRASMETTE" in senders
    for page in (drivers, senders):
        assert " ".join(ORDER.lines) in page
        for expected in (
            "X Si ordina",
            "7/42",
            "3/18",
            "02/03/2026 08:06",
            "nove cinque uno quattro",
            IMPRINT.hash,
        ):
            assert expected in page
        for notice in ("ESERCITAZIONE", "Nello stile del modulo M.40", "non certificato", "Foglio 1 di 1"):
            assert notice in page
        assert "TRASCRITTO" not in page
        assert "ANNULLAMENTO" not in page


def test_a_notice_that_voids_an_order_in_real_service():
    notice = replace(ORDER, form="Mod. 0229", order=False, sender=replace(ORDER.sender, number="8/15"))
    text = text_of(sheets.form(notice, PLANT, changed(IMPRINT, training=False), voided=ORDER))
    for expected in ("Mod. 0229", "X Si dà avviso", "annulla la comunicazione n° 7/42"):
        assert expected in text
    assert "ESERCITAZIONE" not in text


def test_an_m40_man_ticks_each_declaration():
    page, _ = pages_of(sheets.form(BENESTARE, PLANT, IMPRINT))
    assert BENESTARE.lines[0] in page
    for expected in (
        "Tiranteria X efficiente",
        "Controllo elettrico efficiente X non efficiente",
        "TRASCRITTO",
    ):
        assert expected in page
    assert "custodite da Manutentore" in page


def test_a_line_never_breaks_inside_a_word():
    line = " ".join(
        f"{'i' * (n % 7)}Es/IS 12+350 normale/rovescia Borgo-Valle l'AM efficienti" for n in range(14)
    )
    assert line in text_of(sheets.form(replace(ORDER, lines=(line,)), PLANT, IMPRINT))


def test_the_longest_texts_stay_whole_and_inside_their_boxes(monkeypatch):
    layouts = []
    lay_out = pdf.lay_out
    monkeypatch.setattr(pdf, "lay_out", lambda html: layouts.append(lay_out(html)) or layouts[-1])
    lines = ("Ж" * 1000, *["Prescrizione " + "ж" * 200] * 18, "жжжжжжжжж " * 100)
    party = Party("am", "Щ" * 150, "Щ" * 150, "12345/99")
    longest = replace(BENESTARE, lines=lines, sender=party, receiver=party, keys_held_by="Щ" * 150)
    text = text_of(sheets.form(longest, PLANT, IMPRINT))
    for letter, count in {"Ж": 1000, "ж": 18 * 200 + 900, "Щ": 6 * 150}.items():
        assert text.count(letter) == 2 * count
    for page in layouts[-1].pages:
        sheet = page._page_box
        for box in sheet.children[0].descendants():
            for line in getattr(box, "children", ()):
                if type(line).__name__ == "LineBox":
                    assert line.position_x + line.width <= box.content_box_x() + box.width + 1
                    assert line.position_y + line.height <= sheet.content_box_y() + sheet.height + 1


def test_typed_text_stays_text_and_no_character_is_lost():
    typed = '<img src="x.png"> {{ 7 }} &amp; pero\u0300 ve\u00adloce 漢 \u202e'
    content = sheets.form(replace(ORDER, lines=(typed,)), PLANT, IMPRINT)
    assert '<img src="x.png"> {{ 7 }} &amp; però veloce [U+6F22] [U+202E]' in text_of(content)
    assert_pdf_a(content)


def test_only_bundled_assets_are_fetched(tmp_path):
    stylesheet = tmp_path / "own.css"
    stylesheet.write_text("p { color: red }")
    assert pdf.read_asset(pdf.ASSET_ROOT + "css/sheets.css")[1] == "text/css"
    for url in (
        stylesheet.as_uri(),
        f"{pdf.ASSET_ROOT}css/../..{stylesheet}",
        f"{pdf.ASSET_ROOT}css/none.css",
    ):
        with pytest.raises(pdf.PrintingError, match="not a bundled asset"):
            pdf.read_asset(url)
    with pytest.raises(BaseException, match="Error fetching"):
        pdf.lay_out(f'<link rel="stylesheet" href="{stylesheet.as_uri()}">')


def test_without_pango_the_message_says_what_to_install(monkeypatch):
    real_import = builtins.__import__

    def without_pango(name, *arguments):
        if name == "weasyprint":
            raise OSError("cannot load library 'libpango-1.0-0'")
        return real_import(name, *arguments)

    monkeypatch.setattr(builtins, "__import__", without_pango)
    with pytest.raises(pdf.PrintingError, match=r"apt install libpango-1\.0-0"):
        pdf._weasyprint.__wrapped__()


def logbook_of(texts):
    author = Actor("driver", "Macchinista", "9514")
    lines = [LogbookLine(number, number, 0.0, text, author) for number, text in enumerate(texts, 1)]
    return sheets.logbook(lines, "9514", PLANT, IMPRINT)


def test_a_register_printed_in_parts_reads_as_if_printed_whole(monkeypatch):
    section = logbook_of(f"nota-{number}" + " lunga" * (1500 if number == 20 else 0) for number in range(45))
    whole = pages_of(parts.render([section]))
    monkeypatch.setattr(parts, "ROWS_PER_PART", 21)
    reports = []
    joined = parts.render([section], lambda *report: reports.append(report))
    assert pages_of(joined) == whole
    assert re.findall(r"nota-(\d+)", " ".join(whole)) == [str(number) for number in range(45)]
    assert len(reports) > 2
    assert reports == sorted(reports)
    assert reports[-1] == (45, 45)
    assert_pdf_a(joined)


def test_sections_are_numbered_throughout_and_an_empty_one_says_so():
    first, second = pages_of(parts.render([logbook_of([]), logbook_of(["guasto"])]))
    assert "Nessuna annotazione" in first
    assert "Righe: 1" in second
    assert "Foglio 2" in second


def test_a_posts_register_keeps_voided_and_unanswered_numbers():
    voided = replace(ORDER, status="voided", voided_by=2)
    voiding = replace(ORDER, id=2, status="sent", voids=1, sender=replace(ORDER.sender, number="8/15"))
    lines = list(post_register([voided, voiding], "dm:borgo"))
    text = text_of(
        parts.render([sheets.post_register(lines, "DM di Borgo", {1: "7/42", 2: "8/15"}, IMPRINT)])
    )
    assert "ANNULLATA con n° 8/15" in text
    assert "annulla n° 7/42 · IN ATTESA DI RIPETIZIONE" in text
