"""Plant files for the tests, made by editing a valid one."""

from pathlib import Path

import pytest

from interlocking.plant import library

SMALL = (Path(__file__).parent / "small.yaml").read_text(encoding="utf-8")
REFERENCE = library.source("reference-av")


def edited(source, *changes):
    for old, new in changes:
        assert old in source, old
        source = source.replace(old, new, 1)
    return source


def problems(source):
    with pytest.raises(library.PlantError) as caught:
        library.from_source(source)
    return caught.value.problems


def line_of(source, text):
    return source[: source.index(text)].count("\n") + 1
