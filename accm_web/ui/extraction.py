"""Gather each app's phrases into its catalogue: `python -m accm_web.ui.extraction [APP...]`.

An app's phrases are those of its Python and of templates/APP/; the top-level templates are `ui`'s.
It needs the development dependencies, and none of gettext's tools.
"""

import io
import sys
from collections.abc import Iterator
from pathlib import Path

import polib
from babel.messages.extract import DEFAULT_KEYWORDS, extract
from django.conf import settings
from django.utils.translation.template import templatize

from accm_web.ui.catalogues import CATALOGUE, PACKAGE_DIR

TEMPLATES = PACKAGE_DIR.parent / "templates"
KEYWORDS = DEFAULT_KEYWORDS | {
    f"{name}_lazy": DEFAULT_KEYWORDS[name] for name in ("gettext", "ngettext", "pgettext", "npgettext")
}
KEYWORDS["gettext_noop"] = None
HEADER = {
    "Language": "it",
    "Content-Type": "text/plain; charset=UTF-8",
    "Plural-Forms": "nplurals=2; plural=(n != 1);",
}


def apps() -> list[str]:
    return sorted(path.parent.name for path in PACKAGE_DIR.glob("*/__init__.py"))


def _sources(app: str) -> Iterator[str]:
    for path in sorted((PACKAGE_DIR / app).rglob("*.py")):
        yield path.read_text(encoding="utf-8")
    shared = TEMPLATES.glob("*.html") if app == "ui" else []
    for path in sorted([*shared, *(TEMPLATES / app).rglob("*.*")]):
        # What templatize leaves is Python enough to scan, once it has no indentation.
        yield "\n".join(line.lstrip() for line in templatize(path.read_text(encoding="utf-8")).splitlines())


def phrases(app: str) -> Iterator[polib.POEntry]:
    for source in _sources(app):
        for _, phrase, _, context in extract("python", io.BytesIO(source.encode()), KEYWORDS):
            if isinstance(phrase, str):
                yield polib.POEntry(msgctxt=context, msgid=phrase)
            else:
                yield polib.POEntry(
                    msgctxt=context, msgid=phrase[0], msgid_plural=phrase[1], msgstr_plural={0: "", 1: ""}
                )


def _path(app: str) -> Path:
    return PACKAGE_DIR / app / CATALOGUE


def stored(app: str) -> dict[str, polib.POEntry]:
    entries = polib.pofile(str(_path(app))) if _path(app).exists() else []
    return {entry.msgid_with_context: entry for entry in entries if not entry.obsolete}


def update(app: str) -> list[str]:
    """Rewrite the catalogue with exactly the phrases in use, and list those that await translation.

    A phrase that another app has translated starts from that translation.
    """
    known = {
        key: entry for other in (*apps(), app) for key, entry in stored(other).items() if entry.translated()
    }
    used = {phrase.msgid_with_context: phrase for phrase in phrases(app)}
    catalogue = polib.POFile(wrapwidth=0)
    catalogue.metadata = HEADER
    catalogue.extend(known.get(key, phrase) for key, phrase in sorted(used.items()))
    if used:
        _path(app).parent.mkdir(parents=True, exist_ok=True)
        catalogue.save(str(_path(app)))
    return [entry.msgid for entry in catalogue.untranslated_entries()]


if __name__ == "__main__":
    settings.configure()
    for name in sys.argv[1:] or apps():
        if waiting := update(name):
            print(f"{_path(name).relative_to(PACKAGE_DIR.parent)}: {len(waiting)} to translate")
