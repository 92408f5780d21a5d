"""Finding the articles that a text cites."""

import re

_ARTICLE = r"(?:ESL|ES|S|T|U)\d+(?:/\d)?|\d+(?:\.\d+)*"
_CITATION = re.compile(rf"\b(ACCM|IEAT) ((?:{_ARTICLE})(?:(?:, | and |; )(?:{_ARTICLE}))*)")


def citations(text: str) -> set[str]:
    """`ACCM 5.3, S4` cites `ACCM 5.3` and `ACCM S4`."""
    return {
        f"{book} {article}"
        for book, listed in _CITATION.findall(text)
        for article in re.findall(_ARTICLE, listed)
    }


def within(citation: str, article: str) -> bool:
    """Whether a citation is of this article or of one of its parts."""
    return citation == article or citation.startswith((f"{article}.", f"{article}/"))
