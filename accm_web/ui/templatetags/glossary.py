"""Railway terms that explain themselves where they stand."""

import re

from django.template import Library
from django.utils.html import escape, format_html
from django.utils.safestring import SafeString, mark_safe

from accm_web.ui.wording import say
from interlocking.facts import Fact, Text
from procedures.glossary import TERMS

register = Library()

_MEANINGS = {
    written: meaning
    for spellings, meaning in TERMS.items()
    for spelling in spellings
    for written in (spelling, spelling[0].upper() + spelling[1:])
}
_TERM = re.compile(
    rf"(?<![\w./])({'|'.join(map(re.escape, sorted(_MEANINGS, key=len, reverse=True)))})(?!\w)"
)


@register.filter
def explained(what: Fact | Text | str) -> SafeString:
    """The words, with the first use of each term showing its meaning to a pointer or a touch."""
    parts, met = [], set()
    for at, part in enumerate(_TERM.split(say(what))):
        if at % 2 and part not in met:
            met.add(part)
            meaning = say(_MEANINGS[part])
            parts.append(format_html('<abbr class="term" tabindex="-1" title="{}">{}</abbr>', meaning, part))
        else:
            parts.append(escape(part))
    return mark_safe("".join(parts))
