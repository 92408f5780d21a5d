"""The sentences that procedures send. Each module of this package declares those of one topic."""

import importlib
import pkgutil

from procedures.formulas.formula import DECLARED, Formula


def all_formulas() -> list[Formula]:
    for module in pkgutil.iter_modules(__path__, f"{__name__}."):
        importlib.import_module(module.name)
    return sorted(DECLARED.values(), key=lambda formula: formula.id)
