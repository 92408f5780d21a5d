"""A real `accm` server, with its clock and worker, on a data folder of its own."""

import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import msgspec

ROOT = Path(__file__).parent.parent
PASSWORD = "binario-di-prova"


def environment(data):
    """For a site on SQLite that shares nothing with the tests' own."""
    shared = ("DATABASE_URL", "REDIS_URL", "ACCM_", "PYTHONDONTWRITEBYTECODE")  # that one doubles each start
    own = {name: value for name, value in os.environ.items() if not name.startswith(shared)}
    return own | {"ACCM_DATA_DIR": str(data), "DJANGO_SETTINGS_MODULE": "tests.server_settings"}


class Server:
    def __init__(self, data: Path, command="demo", folder=ROOT):
        self.data, self.command, self.folder, self.port = data, command, folder, 0
        self.log, self.environment = data / "server.log", environment(data)
        self._seeder = None

    def start(self):
        """Started again, it takes the same port."""
        with self.log.open("a") as log:
            self.process = self._spawn("accm_web", self.command, "--port", str(self.port), stderr=log)
        for line in self.process.stdout:
            if found := re.search(r"http://127\.0\.0\.1:(\d+)", line):
                self.url, self.port = found[0], int(found[1])
                return self
        raise AssertionError(f"the server did not start:\n{self.log.read_text()}")

    def stop(self, how=signal.SIGINT):
        if self._seeder:
            self._seeder.communicate()
            self._seeder = None
        self.process.send_signal(how)
        self.process.communicate(timeout=30)
        return self.process.returncode

    def shift(self, plant="reference-av", seats=("dco", "am"), setup=(), recorders=True):
        """Open a shift with a separate account at each post. Gives the path of each role's seat."""
        return self._seed({"plant": plant, "seats": seats, "setup": setup, "recorders": recorders})

    def situation(self, situation_id):
        """The same for one of the demo's situations, with an instructor besides its own seats."""
        from procedures.demo import SITUATIONS

        found = next(situation for situation in SITUATIONS if situation.id == situation_id)
        posts = list(dict.fromkeys([*(actor.post for actor in found.seats), "instructor"]))
        return self.shift(found.plant, posts, found.setup, found.recorders)

    def _seed(self, request):
        self._seeder = self._seeder or self._spawn("tests.seeder", stdin=subprocess.PIPE)
        print(msgspec.json.encode(request).decode(), file=self._seeder.stdin, flush=True)
        return msgspec.json.decode(self._seeder.stdout.readline())

    def _spawn(self, *arguments, **streams):
        command = [sys.executable, "-m", *arguments]
        return subprocess.Popen(
            command, cwd=self.folder, env=self.environment, stdout=subprocess.PIPE, text=True, **streams
        )
