"""Keep a small database and export of this version: `python -m tests.deployment.release`.

Run it once, when the version is released. test_releases.py then holds every later version to them.
"""

import lzma
import shutil
import tempfile
from pathlib import Path

from accm_web import __version__
from tests.deployment.installed import Site
from tests.server import ROOT

RELEASES = ROOT / "tests" / "releases"
# Besides the demo's played shifts: a Supero Rosso sent and not yet read back, and trains on the move.
FILL = """
from django.db import connection
from accm_web.printing.jobs import print_queued
from accm_web.shifts import service
from accm_web.shifts.clock import Clock
from benchmarks.rig import crew
shift = Shift.objects.exclude(status="closed").get(situation="supero-rosso")
for _ in range(3):
    seat, action = crew.next_move(shift.pk)
    assert service.play(shift, seat.actor, action).outcome.accepted
Clock().tick(5)
print_queued()
connection.cursor().execute("VACUUM")
"""


def main():
    target = RELEASES / __version__
    shutil.rmtree(target, ignore_errors=True)
    target.mkdir(parents=True)
    with tempfile.TemporaryDirectory() as data:
        site = Site(Path(data))
        site.accm("demo", "--setup-only")
        site.python(FILL)
        site.accm("journal", "export", target / "export")
        (target / "public-key.pem").write_text(site.accm("journal", "key"))  # the private one is not kept
        (target / "accm.sqlite3.xz").write_bytes(lzma.compress((site.data / "accm.sqlite3").read_bytes()))
        shutil.copytree(site.data / "evidence" / "checkpoints", target / "checkpoints")
    print(f"Wrote {target}")


if __name__ == "__main__":
    main()
