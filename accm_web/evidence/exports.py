"""Write journals to a folder, and verify such a folder with nothing but the public key."""

import codecs
import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import msgspec
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey
from django.utils import timezone
from django.utils.translation import gettext as _
from msgspec import Raw, Struct

from accm_web.evidence import checkpoints
from accm_web.evidence.anchoring import DoesNotExtend, anchor
from accm_web.evidence.chain import Chain, Row
from accm_web.evidence.checkpoints import Checkpoint, Manifest
from accm_web.evidence.keys import EvidenceError, signing_key
from accm_web.evidence.rows import entry_rows
from accm_web.evidence.verdicts import Flaw, Verdict
from accm_web.shifts.models import Shift

ENTRIES, CHECKPOINTS = "entries.jsonl", "checkpoints.jsonl"
LONGEST_LINE = 64 * 2**20
READ_AHEAD = 2**18  # the default holds only five entries


class Line(Struct, gc=False):
    """A line of entries.jsonl. `record` is the entry's body, byte for byte."""

    journal: str
    hash: str
    record: Raw


def line(journal: str, hash: str, body: bytes) -> bytes:
    return msgspec.json.encode(Line(journal, hash, Raw(body))) + b"\n"


class Export:
    """Journals, signed as they stand. One that cannot be goes in with the checkpoints that show why."""

    def __init__(self, shifts: Sequence[Shift]) -> None:
        self.shifts = shifts
        self.sizes: dict[str, int] = {}
        self.refusals: list[DoesNotExtend] = []
        self._signed = [signed for shift in shifts for signed in self._sign(shift)]
        with signing_key() as key:
            self._signed.append(
                checkpoints.sign(Manifest(journals=self.sizes, time=timezone.now()), key).line()
            )

    def _sign(self, shift: Shift) -> list[bytes]:
        try:
            last = anchor(shift)
        except DoesNotExtend as refusal:
            self.refusals.append(refusal)
            last = None
        self.sizes[str(shift.uid)] = last.size if last else shift.size
        lines = checkpoints.stored_lines(str(shift.uid))
        return lines[: lines.index(last.line()) + 1] if last else lines  # the worker may have signed since

    def files(self) -> dict[str, Iterable[bytes]]:
        """The lines of each file. Entries are read as they are asked for, in constant memory."""
        return {CHECKPOINTS: self._signed, ENTRIES: self._entries()}

    def _entries(self) -> Iterator[bytes]:
        for shift in self.shifts:
            journal = str(shift.uid)
            for row in entry_rows(shift, through=self.sizes[journal]):
                yield line(journal, row[0], row[1])


def export(shifts: Sequence[Shift], folder: Path) -> tuple[int, list[DoesNotExtend]]:
    """Sign and write these journals. Returns the number of entries, and the refusals to sign."""
    for name in (ENTRIES, CHECKPOINTS):
        if (folder / name).exists():
            raise EvidenceError(f"{folder / name} already exists. Export to a new folder.")
    folder.mkdir(parents=True, exist_ok=True)
    signed = Export(shifts)
    for name, lines in signed.files().items():
        with (folder / name).open("xb") as file:
            file.writelines(lines)
    return sum(signed.sizes.values()), signed.refusals


def verify_export(folder: Path, key: Ed25519PublicKey) -> tuple[list[Verdict], list[str]]:
    """A verdict for each journal, and what is wrong with the export as a whole."""
    for name in (ENTRIES, CHECKPOINTS):
        if not (folder / name).is_file():
            raise EvidenceError(f"{folder} is not an export: it has no {name}.")
    problems: list[str] = []
    signed, manifest = _read_checkpoints(folder / CHECKPOINTS, problems)
    if manifest is None or not manifest.signed_by(key):
        problems.append(_("The export's closing line is missing, or was not signed with this key."))
        manifest = None
    listed = manifest.journals if manifest else {}

    chains = {journal: Chain(journal, signed[journal]) for journal in [*signed, *listed]}
    for journal, rows in itertools.groupby(_read_entries(folder / ENTRIES, problems), lambda row: row[2]):
        chains.setdefault(journal, Chain(journal, ())).walk(rows)

    verdicts = [chain.verdict(key) for chain in chains.values()]
    for verdict in verdicts:
        size = listed.get(verdict.journal, 0)
        if manifest and not verdict.flaws and verdict.size < size:
            verdict.flaws.append(Flaw.shortfall(verdict.size, size))
        elif manifest and not verdict.flaws and verdict.size > size:
            verdict.flaws.append(Flaw(size + 1, "not-exported"))
    return verdicts, problems


def _lines(path: Path) -> Iterator[tuple[int, bytes]]:
    """Numbered lines. A byte-order mark, blank lines and Windows line ends change nothing."""
    with path.open("rb", buffering=READ_AHEAD) as file:
        if file.read(len(codecs.BOM_UTF8)) != codecs.BOM_UTF8:
            file.seek(0)
        for number, text in enumerate(iter(lambda: file.readline(LONGEST_LINE), b""), 1):
            if not text.isspace():
                yield number, text


def _report_unreadable(path: Path, number: int, problems: list[str]) -> None:
    if not any(problem.startswith(path.name) for problem in problems):
        problems.append(_("%(file)s cannot be read at line %(line)d.") % {"file": path.name, "line": number})


def _read_checkpoints(path: Path, problems: list[str]) -> tuple[dict[str, list[Checkpoint]], Manifest | None]:
    signed: dict[str, list[Checkpoint]] = defaultdict(list)
    manifest = None
    for number, text in _lines(path):
        statement = checkpoints.parse(text)
        if statement is None:
            _report_unreadable(path, number, problems)
        elif statement.format > checkpoints.FORMAT:
            raise EvidenceError(f"{path} has format {statement.format}, which needs a newer release.")
        elif isinstance(statement, Checkpoint):
            signed[statement.journal].append(statement)
        else:
            manifest = statement
    return signed, manifest


def _read_entries(path: Path, problems: list[str]) -> Iterator[Row]:
    decode = msgspec.json.Decoder(Line).decode
    for number, text in _lines(path):
        try:
            read = decode(text)
            yield read.hash, bytes(read.record), read.journal
        except (ValueError, RecursionError):
            _report_unreadable(path, number, problems)
