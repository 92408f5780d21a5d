"""Write docs/glossary.md from the terms that the screens explain: `python -m scripts.glossary_page`."""

from pathlib import Path

from procedures.glossary import TERMS

PAGE = Path(__file__).parent.parent / "docs" / "glossary.md"


def page() -> str:
    rows = "".join(f"| {', '.join(spellings)} | {meaning.en} |\n" for spellings, meaning in TERMS.items())
    return (
        "# Glossary\n\nThe screens explain these terms in place, in both languages."
        " This page is generated from\n"
        "`procedures/glossary.py` by `python -m scripts.glossary_page`.\n\n"
        f"| Term | Meaning |\n| --- | --- |\n{rows}"
    )


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
