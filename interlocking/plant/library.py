"""Finding and loading plants: the bundled ones by id, any other by its path."""

from functools import cache, lru_cache
from pathlib import Path

from interlocking import reading
from interlocking.plant.compiler import compile_plant
from interlocking.plant.model import Plant
from interlocking.plant.problems import PlantError, Problem, Wording

__all__ = ["PlantError", "Problem", "bundled", "from_source", "load", "source"]

_OR_BUNDLED = Wording("{0} (gli impianti inclusi sono {1})", "{0} (the bundled plants are {1})")


@cache
def bundled() -> dict[str, Path]:
    return {path.stem: path for path in sorted((Path(__file__).parents[1] / "plants").glob("*.yaml"))}


def source(name_or_path: str | Path) -> str:
    path = bundled().get(str(name_or_path).strip().lower(), Path(name_or_path))
    try:
        return reading.read(path)
    except reading.ReadError as error:
        text = error.text if path.suffix else _OR_BUNDLED(error.text, ", ".join(bundled()))
        raise PlantError([Problem(0, str(name_or_path), text)], unreadable=True) from None


@lru_cache(maxsize=64)
def from_source(text: str) -> Plant:
    """The same text gives the same object, so an engine's tables for it are built once."""
    return compile_plant(text)


def load(name_or_path: str | Path) -> Plant:
    return from_source(source(name_or_path))
