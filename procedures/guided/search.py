"""Finding a procedure by situation, formula, term or article, whatever the case and accents."""

import re
from functools import cache, lru_cache

from interlocking.facts import Text
from procedures import typed
from procedures.citations import citations, within
from procedures.formulas import all_formulas
from procedures.formulas.formula import Formula
from procedures.guided import catalogue
from procedures.guided.declare import Procedure

_FILLERS = {"art", "artt", "articolo", "articoli", "article", "articles"}
_BOOKS = ("ACCM", "IEAT")
_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)*")


def _formulas(procedure: Procedure) -> list[Formula]:
    spoken = citations(" ".join(step.article for step in procedure.steps if step.say))
    return [
        f
        for f in all_formulas()
        if any(within(own, article) for own in citations(f.article) for article in spoken)
    ]


@cache
def _articles(id: str) -> set[str]:
    procedure = catalogue.procedures()[id]
    cited = (
        procedure.article,
        *(s.article for s in procedure.steps),
        *(f.article for f in _formulas(procedure)),
    )
    return citations(" ".join(cited))


@cache
def _words(id: str) -> str:
    procedure = catalogue.procedures()[id]
    texts = [procedure.title, procedure.summary]
    for step in procedure.steps:
        texts += [step.title, *(field.label for field in step.fields)]
        texts += [step.help] if isinstance(step.help, Text) else []
    parts = [
        *(wording for text in texts for wording in (text.it, text.en)),
        *(re.sub(r" [0-9.]+$", "", article) for article in _articles(id)),  # the book, and a sheet's name
        *(part for formula in _formulas(procedure) for part in formula.fixed_words()),
    ]
    return " " + typed.fold(" ".join(parts)) + " "


@lru_cache(maxsize=256)
def _citing(number: str, books: tuple[str, ...]) -> set[str]:
    """The procedures that cite the article or a part of it; failing any, the paragraph that holds it."""
    found = {
        id
        for id in catalogue.procedures()
        if any(within(own, f"{book} {number}") for own in _articles(id) for book in books)
    }
    wider = number.rpartition(".")[0]
    return found or (_citing(wider, books) if "." in wider else set())


def matches(procedure: Procedure, query: str) -> bool:
    """Every word of the query begins a word of the procedure. A number is an article, or a whole word."""
    parts = re.sub(r"(?i)\b(art\.?|accm|ieat)(?=[0-9])", r"\1 ", query).split()
    words = [typed.fold(part) for part in parts]
    books = tuple(book for book in _BOOKS if book.lower() in words)
    of_articles = bool(books) or not _FILLERS.isdisjoint(words)

    def found(part: str, word: str) -> bool:
        if number := _NUMBER.fullmatch(part.strip(".,;:()§")[:20]):
            if procedure.id in _citing(number[0], books or _BOOKS):
                return True
            if of_articles or "." in number[0]:
                return False
        return not word or word in _FILLERS or f" {word}{' ' * word[-1].isdigit()}" in _words(procedure.id)

    return all(map(found, parts, words))
