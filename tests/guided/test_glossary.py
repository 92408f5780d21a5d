from django.utils import translation

from accm_web.ui.templatetags.glossary import explained
from scripts import glossary_page


def test_a_term_explains_itself_once_and_other_text_stays_text():
    with translation.override("it"):
        html = explained("<i>M.40 MAN</i>, cdb102, Cdb e Cdb, BOR.PL")
    assert html.count("<abbr") == 2
    assert html.startswith('&lt;i&gt;<abbr class="term" tabindex="-1" title="Il modulo di un benestare')


def test_the_page_in_the_docs_is_current():
    assert glossary_page.PAGE.read_text(encoding="utf-8") == glossary_page.page()
