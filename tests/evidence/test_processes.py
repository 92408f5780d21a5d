import os
import subprocess
import sys

# Other processes cannot see into a test's transaction, so this has a database of its own.
SCRIPT = """
import django; django.setup()
from django.core.management import call_command
from accm_web.evidence import anchoring, verification
from tests.evidence import tampering
from tests.printing.shifts import exchange, open_shift

call_command("migrate", verbosity=0)
verification.STRETCH = 2
shift = open_shift()
exchange(shift)
tampering.grow(shift, 6)
anchoring.anchor(shift)
print(verification.verify_shift(shift, processes=2))
tampering.drop_triggers()
tampering.edit(shift, 7)
print(verification.verify_shift(shift, processes=2))
"""


def test_a_journal_shared_among_processes_gets_the_same_verdicts(tmp_path):
    own = {name: value for name, value in os.environ.items() if name not in ("DATABASE_URL", "REDIS_URL")}
    own |= {"ACCM_DATA_DIR": str(tmp_path), "DJANGO_SETTINGS_MODULE": "accm_web.settings"}
    assert subprocess.check_output([sys.executable, "-c", SCRIPT], env=own, text=True).splitlines() == [
        "intact through 9",
        "broken at 7: the entry does not match its hash",
    ]
