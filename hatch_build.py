"""Put the compiled translations in the wheel."""

import runpy
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileCatalogues(BuildHookInterface):
    def initialize(self, version, build_data):
        if version == "editable":
            return
        root = Path(self.root)
        runpy.run_path(str(root / "accm_web/ui/catalogues.py"))["compile_stale"]()
        build_data["artifacts"].append("/accm_web/**/django.mo")
        for folder in ("templates", "static"):
            build_data["force_include"][str(root / folder)] = f"accm_web/{folder}"
