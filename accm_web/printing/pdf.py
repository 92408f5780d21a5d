"""HTML to PDF/A, from bundled assets alone.

WeasyPrint takes seconds to import, so it is loaded on first use, which only the worker makes.
"""

import contextlib
import functools
import io
import re
import unicodedata
from pathlib import Path
from types import ModuleType
from typing import Any

from django.contrib.staticfiles import finders
from django.utils.translation import gettext_noop

VARIANT = "pdf/a-2u"
ASSET_ROOT = "file:///bundled/"  # never opened: it only lets relative addresses resolve
STYLESHEET = "css/sheets.css"
ASSET_NAME = re.compile(r"(?P<folder>css|fonts)/[\w-]+\.(css|ttf)")
MEDIA_TYPES = {"css": "text/css", "fonts": "font/ttf"}
FONTS = ("LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf", "LiberationSerif-Regular.ttf")
BEYOND_ASCII = re.compile(r"[^\t\n\r -~]")
INVISIBLE = "\u00ad\u200b\ufeff"  # left behind by copy and paste; they carry no meaning
MISSING_PANGO = gettext_noop(
    "PDFs cannot be printed because the Pango library is missing. Install it, then restart. "
    "Debian or Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. "
    "Fedora: sudo dnf install pango. macOS: brew install pango."
)

Layout = Any  # weasyprint.Document: laid-out pages. WeasyPrint ships no type information.


class PrintingError(Exception):
    """A failure whose message is meant for the person who waits for the document."""


@functools.cache
def _weasyprint() -> ModuleType:
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # its own advice points to a web page
            import weasyprint
    except OSError as error:
        raise PrintingError(MISSING_PANGO) from error
    module: ModuleType = weasyprint
    return module


def read_asset(url: str) -> tuple[bytes, str]:
    """The content and media type of a bundled stylesheet or font. Any other address is refused."""
    name = ASSET_NAME.fullmatch(url.removeprefix(ASSET_ROOT)) if url.startswith(ASSET_ROOT) else None
    path = finders.find(name[0]) if name else None
    if not name or not path:
        raise PrintingError(f"{url} is not a bundled asset")
    return Path(path).read_bytes(), MEDIA_TYPES[name["folder"]]


class _Fetcher:
    """Stands in for WeasyPrint's URLFetcher, which would open any file or address."""

    _fail_on_errors = True

    def __call__(self, url: str) -> Any:
        body, media_type = read_asset(url)
        return _weasyprint().urls.URLFetcherResponse(url, body, {"Content-Type": media_type})


@functools.cache
def _house_style() -> tuple[Any, Any]:
    """The parsed stylesheet and its fonts, which every sheet shares."""
    weasyprint = _weasyprint()
    fonts = weasyprint.text.fonts.FontConfiguration()
    return weasyprint.CSS(url=ASSET_ROOT + STYLESHEET, url_fetcher=_Fetcher(), font_config=fonts), fonts


@functools.cache
def _printable() -> frozenset[str]:
    from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

    fonts = [TTFont(io.BytesIO(read_asset(f"{ASSET_ROOT}fonts/{name}")[0])) for name in FONTS]
    shared = set.intersection(*(set(font.getBestCmap()) for font in fonts))
    return frozenset(chr(code) for code in shared if not unicodedata.category(chr(code)).startswith("C"))


def _spell_out(match: re.Match[str]) -> str:
    """PDF/A forbids a missing glyph, and a blank would hide it: print the code point instead."""
    character = match[0]
    if character in _printable():
        return character
    return "" if character in INVISIBLE else f"[U+{ord(character):04X}]"


def lay_out(html: str) -> Layout:
    stylesheet, fonts = _house_style()
    html = BEYOND_ASCII.sub(_spell_out, unicodedata.normalize("NFC", html))
    source = _weasyprint().HTML(string=html, base_url=ASSET_ROOT, url_fetcher=_Fetcher())
    return source.render(stylesheets=[stylesheet], font_config=fonts, pdf_variant=VARIANT)


def write(layout: Layout, pages: list[Any]) -> bytes:
    """A PDF of these pages, with the layout's title and date."""
    for page in pages:
        page.anchors.clear()  # they served to measure the layout
    content: bytes = layout.copy(pages).write_pdf(pdf_variant=VARIANT)
    return content
