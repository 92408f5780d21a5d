"""The real settings, on a data folder that lasts as long as the test run."""

import os
import tempfile

_data = tempfile.TemporaryDirectory(prefix="accm-tests-")
os.environ["ACCM_DATA_DIR"] = _data.name

from accm_web.settings import *  # noqa: E402, F403
from accm_web.settings import DATA_DIR, DATABASES  # noqa: E402

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
if "sqlite" in DATABASES["default"]["ENGINE"]:
    # A file, so that threads lock each other out as they do in use.
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_DIR / "test.sqlite3")}
    DATABASES["default"]["OPTIONS"]["init_command"] = "PRAGMA synchronous=OFF"
