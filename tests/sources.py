"""The rulebooks and the ts2 layouts, which are not shipped. The tests that read them skip without them."""

import os
from pathlib import Path

SHARED = Path(os.environ.get("ACCM_SHARED", Path(__file__).parents[2] / "shared"))
RULEBOOKS, LAYOUTS = SHARED / "rulebooks", SHARED / "layouts"
