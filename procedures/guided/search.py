"""Finding a procedure by situation, formula, term or article, whatever the case and accents."""

from functools import cache

from interlocking.facts import Text
from procedures import typed
from procedures.citations import citations, within
from procedures.formulas import all_formulas
from procedures.guided import catalogue
from procedures.guided.declare import Procedure


@cache
def _words(id: str) -> str:
    procedure = catalogue.procedures()[id]
    texts = [procedure.title, procedure.summary]
    for step in procedure.steps:
        texts += [step.title, *(field.label for field in step.fields)]
        texts += [step.help] if isinstance(step.help, Text) else []
    articles = citations(" ".join((procedure.article, *(step.article for step in procedure.steps))))
    spoken = citations(" ".join(step.article for step in procedure.steps if step.say))
    formulas = [
        f
        for f in all_formulas()
        if any(within(own, article) for own in citations(f.article) for article in spoken)
    ]
    parts = [
        *(wording for text in texts for wording in (text.it, text.en)),
        *articles,
        *(part for formula in formulas for part in (formula.article, *formula.fixed_words())),
    ]
    return " " + typed.fold(" ".join(parts)) + " "


def matches(procedure: Procedure, query: str) -> bool:
    """Every word of the query begins a word of the procedure. An article's number must match whole."""
    wanted = [typed.fold(word) for word in query.split()]
    return all(
        f" {word}{' ' if word[-1].isdigit() else ''}" in _words(procedure.id) for word in wanted if word
    )
