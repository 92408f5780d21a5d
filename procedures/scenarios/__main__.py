"""`python -m procedures.scenarios FILE...` is `accm scenario run` without Django."""

import argparse
import sys
from pathlib import Path

from procedures.scenarios.command import run

parser = argparse.ArgumentParser(prog="python -m procedures.scenarios", description="Run scenario files.")
parser.add_argument("files", nargs="+", type=Path, metavar="FILE")
sys.exit(run(parser.parse_args().files, print, lambda line: print(line, file=sys.stderr)))
