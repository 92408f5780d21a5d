"""Every guided procedure. A module in `accm`, `ieat` or `common` lists its own in `PROCEDURES`."""

import importlib
import pkgutil
from functools import cache

from procedures.guided import accm, common, ieat
from procedures.guided.declare import Procedure


@cache
def procedures() -> dict[str, Procedure]:
    found: dict[str, Procedure] = {}
    for package in (accm, ieat, common):
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            for procedure in getattr(importlib.import_module(module.name), "PROCEDURES", ()):
                if found.setdefault(procedure.id, procedure) is not procedure:
                    raise ValueError(f"procedure {procedure.id!r} is declared twice")
    return found
