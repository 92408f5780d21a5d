"""Running `accm` as its users do, on a site of its own."""

import os
import subprocess
import sys
from contextlib import contextmanager, nullcontext

from benchmarks.rig.installation import new_database
from tests.server import ROOT, environment


class Site:
    def __init__(self, data, **variables):
        self.data, self.environment = data, environment(data) | variables

    def accm(self, *arguments, status=0):
        command = [sys.executable, "-m", "accm_web", *map(str, arguments)]
        done = subprocess.run(
            command, cwd=ROOT, env=self.environment, input="", capture_output=True, text=True
        )
        assert done.returncode == status and "Traceback" not in done.stderr, done.stdout + done.stderr
        return done.stdout + done.stderr

    def python(self, code):
        """Run code with the site's models at hand."""
        return self.accm("shell", "--verbosity=0", "--command", code)


@contextmanager
def empty_site(data):
    """On PostgreSQL when the tests are."""
    server_url = os.environ.get("DATABASE_URL")
    with new_database(server_url) if server_url else nullcontext("") as url:
        yield Site(data, DATABASE_URL=url)
