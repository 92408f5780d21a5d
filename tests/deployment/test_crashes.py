import re
import subprocess
import sys

import pytest

from tests.server import ROOT


@pytest.mark.database
def test_killing_each_process_under_load_loses_and_repeats_nothing():
    command = [sys.executable, "-m", "benchmarks.crashes", "--kills", "4"]
    trial = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert trial.returncode == 0, trial.stdout + trial.stderr
    assert re.search(r"acknowledged actions: [1-9].*PDFs: [1-9]", trial.stdout, re.S)
