"""The auditor's pages, verification and exports on a journal of a million entries, and a long register.

Pages go through Django's whole stack, without a network. The journal takes about 3 GB in a temporary
folder; `--data DIR` keeps it for another run, and `DATABASE_URL` may name an empty PostgreSQL database.
"""

import argparse
import multiprocessing
import os
import re
import resource
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from datetime import timedelta
from pathlib import Path
from statistics import median
from typing import Any

import django

PAGE_MS, ENTRIES_A_SECOND, EXPORT_MB, MOST_GROWTH = 200, 100_000, 200, 1.25
PARTS = ("pages", "replay", "findings", "verify", "exports", "register")

Result = tuple[str, bool]  # what was measured, and whether it meets its target


def apart(function: Callable[..., Any], *arguments: Any) -> Any:
    """In a fresh process, whose peak memory is then its own."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), django.setup) as pool:
        return pool.submit(function, *arguments).result()


def cpu_seconds() -> float:
    children = os.times()
    return time.process_time() + children.children_user + children.children_system


def timed(function: Callable[..., Any], *arguments: Any, **options: Any) -> tuple[Any, float, float]:
    """Its result, and the seconds of CPU and of the clock that it took."""
    cpu, wall = cpu_seconds(), time.perf_counter()
    result = function(*arguments, **options)
    return result, cpu_seconds() - cpu, time.perf_counter() - wall


def prepare(size: int) -> None:
    from django.core.management import call_command

    from accm_web.evidence.anchoring import anchor
    from accm_web.shifts.models import Shift
    from benchmarks import long_journal

    call_command("migrate", verbosity=0)
    anchor(Shift.objects.filter(name="Long").first() or long_journal.build(size))


def auditor() -> tuple[Any, Callable[..., Any]]:
    """The long shift, and a function that gets one of its audit pages."""
    from django.test import Client

    from accm_web.shifts.models import Seat

    seat, client = Seat.objects.get(shift__name="Long", role="auditor"), Client(SERVER_NAME="localhost")
    client.force_login(seat.user)

    def get(path: str, query: dict[str, Any], part: bool = False) -> Any:
        response = client.get(
            f"/seats/{seat.pk}/audit/{path}", query, headers={"HX-Request": "true"} if part else {}
        )
        if response.status_code != 200:
            raise RuntimeError(f"{path} {query} answered {response.status_code}")
        return response

    return seat.shift, get


def pages() -> Iterator[Result]:
    from django.utils import timezone

    shift, get = auditor()
    late = shift.entries.filter(number__gte=shift.size * 0.9, subjects__kind="train").first()
    train, at = late.subjects.filter(kind="train")[0].value, timezone.localtime(late.at)
    selections: dict[str, dict[str, Any]] = {
        "no filter, far in": {"from": late.number},
        "ten minutes": {
            "since": f"{at:%d/%m/%Y %H:%M}",
            "until": f"{at + timedelta(minutes=9):%d/%m/%Y %H:%M}",
        },
        "post and outcome": {"post": "dm:BOR", "outcome": "refused"},
        "element and article": {"element": "BOR.P1", "article": "IEAT 26.5", "order": "newest"},
        "one train": {"train": train},
        "common words": {"q": "supero rosso"},
        "absent word": {"q": "introvabile"},
        "filters that never meet": {"procedure": "supero-rosso", "post": "instructor"},
    }
    get("journal/", {})
    for name, query in selections.items():
        runs = [timed(get, "journal/", query) for _ in range(5)]
        cpu, wall = (1000 * median(run[column] for run in runs) for column in (1, 2))
        html, total = runs[-1][0].text, runs[-1][2]
        found = html.count('class="entry ')
        while resume := re.search(r'hx-get="[^"]*from=(\d+)[^>]*hx-trigger="load"', html):
            response, _, seconds = timed(get, "journal/", query | {"from": resume[1]}, part=True)
            html, total, found = response.text, total + seconds, found + response.text.count('class="entry ')
        rest = f"; searched to the end in {total:.1f} s" if total > runs[-1][2] else ""
        yield f"page, {name}: {wall:.0f} ms ({cpu:.0f} ms CPU), {found} entries{rest}", wall <= PAGE_MS


def replay() -> Iterator[Result]:
    shift, get = auditor()
    get("replay/", {})
    # Entry 200 k is the farthest from a snapshot.
    numbers = [*range(2, shift.size, shift.size // 37), *range(200, shift.size, 200 * (shift.size // 2000))]
    runs = [timed(get, "replay/", {"entry": number}, part=True) for number in numbers]
    cpu, wall = (sorted(1000 * run[column] for run in runs) for column in (1, 2))
    figures = f"median {median(wall):.0f} ms, slowest {wall[-1]:.0f} ms ({cpu[-1]:.0f} ms CPU)"
    yield f"replay, {len(runs)} seeks: {figures}", wall[-1] <= PAGE_MS


def findings() -> Iterator[Result]:
    from accm_web.findings.reading import review_of

    shift, get = auditor()
    get("journal/", {})
    _, cpu, wall = timed(get, "findings/", {})
    yield f"findings, first answer: {1000 * wall:.0f} ms ({1000 * cpu:.0f} ms CPU)", 1000 * wall <= PAGE_MS
    review, cpu, _ = timed(review_of, shift)
    found = f"{len(review.findings):,} findings, read in {cpu:.1f} s CPU"
    for query in ({"page": 500}, {"state": "undecided", "rule": "read-back-failed"}):
        runs = [timed(get, "findings/", query) for _ in range(5)]
        cpu, wall = (1000 * median(run[column] for run in runs) for column in (1, 2))
        yield f"{found}; then {query}: {wall:.0f} ms ({cpu:.0f} ms CPU)", wall <= PAGE_MS


def verify() -> Iterator[Result]:
    """By the clock, since the command shares the database's journal among processes."""
    from accm_web.commands.management.commands.journal import PROCESSES
    from accm_web.evidence import exports, keys, verification

    shift, _ = auditor()
    with keys.signing_key() as key:
        public = key.public_key()
    results = {
        f"the database, {PROCESSES} processes": timed(verification.verify_shift, shift, processes=PROCESSES)
    }
    with tempfile.TemporaryDirectory() as folder:
        exports.export([shift], Path(folder))
        results["an export"] = timed(lambda: exports.verify_export(Path(folder), public)[0][0])
    for name, (verdict, cpu, wall) in results.items():
        figure = f"verifying {name}: {shift.size / wall:,.0f} entries a second ({cpu:.1f} s CPU), {verdict}"
        yield figure, verdict.state == "intact" and shift.size / wall >= ENTRIES_A_SECOND


def download(suffix: str) -> Result:
    _, get = auditor()
    size, cpu, _ = timed(lambda: sum(map(len, get(f"journal.{suffix}", {}).streaming_content)))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return (
        f"export, {suffix}: {size / 2**20:,.0f} MB in {cpu:.0f} s CPU, peak memory {peak:.0f} MB",
        peak < EXPORT_MB,
    )


def exports() -> Iterator[Result]:
    return (apart(download, suffix) for suffix in ("csv", "jsonl", "zip"))


def register() -> Iterator[Result]:
    """The M125a as of the entry at which it had so many rows, read from the journal and printed."""
    from accm_web.audit import index
    from accm_web.printing import documents, sheets
    from accm_web.printing.models import Document

    shift, _ = auditor()
    sheets.warm_up()
    each = []
    for rows in (500, 5000):
        entry = index.mentions(shift, "code", ["signal.failed"]).order_by("entry")[rows - 1].entry
        job = Document(shift=shift, kind=documents.M125A, entry=entry)
        _, cpu, _ = timed(documents.m125a, job, lambda done, total: None)
        each.append(cpu / rows)
        yield (
            f"M125a of {rows} rows: {cpu:.1f} s CPU, {1000 * each[-1]:.1f} ms a row",
            each[-1] <= MOST_GROWTH * each[0],
        )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--entries", type=int, default=1_000_000)
    parser.add_argument("--data", metavar="DIR")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(ACCM_DATA_DIR=options.data or folder, DJANGO_SETTINGS_MODULE="accm_web.settings")
        os.environ.pop("ACCM_EVIDENCE_DIR", None)
        apart(prepare, options.entries)
        django.setup()
        missed = 0
        for part in (
            exports,
            pages,
            replay,
            findings,
            verify,
            register,
        ):  # a child starts with its parent's peak memory
            for figure, met in part() if part.__name__ in options.only else ():
                print(figure if met else f"{figure}  MISSED", flush=True)
                missed += not met
    return bool(missed)


if __name__ == "__main__":
    sys.exit(main())
