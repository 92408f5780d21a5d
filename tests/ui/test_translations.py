import re

import pytest

from accm_web.ui import extraction


@pytest.mark.parametrize("app", extraction.apps())
def test_every_phrase_is_translated_with_its_placeholders(app):
    catalogue = extraction.stored(app)
    for phrase in extraction.phrases(app):
        entry = catalogue.get(phrase.msgid_with_context)
        assert entry and entry.translated(), f"{phrase.msgid!r}: run `make messages`, then translate it"
        wanted = set(re.findall(r"%\(\w+\)", entry.msgid_plural or entry.msgid))
        assert set(re.findall(r"%\(\w+\)", entry.msgstr or entry.msgstr_plural[1])) == wanted, entry.msgid
