"""Templates that depend on nothing but their values, rendered once for each set of values.

Most of what a live page shows is the same as a moment ago, and rendering is what it costs.
"""

import pickle
from functools import lru_cache

from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from accm_web.ui.wording import named_plant
from interlocking.plant.model import Plant

REMEMBERED = 2048


def fill(template: str, /, **values: object) -> SafeString:
    """The template must not read the database or the time. The values must be plain data."""
    return _fill(template, get_language(), named_plant(), pickle.dumps(values))


@lru_cache(maxsize=REMEMBERED)
def _fill(template: str, language: str, plant: Plant | None, values: bytes) -> SafeString:
    return render_to_string(template, pickle.loads(values))
