"""Compile the gettext catalogues, with no need for gettext's own tools."""

import os
from pathlib import Path

PACKAGE_DIR = Path(__file__).resolve().parent.parent
CATALOGUE = Path("locale/it/LC_MESSAGES/django.po")


def compile_stale() -> list[Path]:
    """Bring every compiled catalogue up to date and list them. The wheel holds no source to compile."""
    sources = sorted(PACKAGE_DIR.glob(f"*/{CATALOGUE}"))
    for source in sources:
        compiled = source.with_suffix(".mo")
        if not compiled.exists() or compiled.stat().st_mtime < source.stat().st_mtime:
            import polib

            draft = source.with_suffix(f".{os.getpid()}.mo")
            polib.pofile(str(source)).save_as_mofile(str(draft))
            draft.replace(compiled)
    return [source.with_suffix(".mo") for source in sources]
