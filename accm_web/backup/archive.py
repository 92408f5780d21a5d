"""The backup file: a ZIP of the database with its PDFs, the secret, the signing key and the checkpoints."""

import os
import shutil
import tempfile
import zlib
from datetime import datetime
from pathlib import Path
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

import msgspec
from django.conf import settings
from django.db import connection
from django.utils import timezone

from accm_web.backup import databases
from accm_web.backup.errors import BackupError
from accm_web.evidence import keys

FORMAT = 1
MANIFEST = "backup.json"
DATABASE = "database"
SECRET = "secret-key"
KEY = "signing-key.pem"
CHECKPOINTS = "checkpoints"


class Manifest(msgspec.Struct):
    format: int
    database: str  # the engine
    made: datetime


def write(target: Path) -> None:
    """The file appears whole or not at all, readable by its owner alone."""
    if target.exists():
        raise BackupError(f"{target} exists already. Give the name of a new file.")
    if not target.parent.is_dir():
        raise BackupError(f"There is no folder {target.parent}.")
    if not databases.holds_data():
        raise BackupError("This site has no people or shifts. Check ACCM_DATA_DIR and DATABASE_URL.")
    with tempfile.TemporaryDirectory(dir=target.parent, prefix=".accm-backup-") as folder:
        draft, dumped = Path(folder, "draft"), Path(folder, DATABASE)
        draft.touch(mode=0o600)
        with draft.open("wb") as file:
            with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as archive:
                manifest = Manifest(FORMAT, connection.vendor, timezone.now())
                archive.writestr(MANIFEST, msgspec.json.encode(manifest))
                _add_keys(archive)  # first, so that no checkpoint names an entry that the copy lacks
                databases.dump(dumped)
                archive.write(dumped, DATABASE)
            file.flush()
            os.fsync(file.fileno())
        draft.rename(target)


def _add_keys(archive: ZipFile) -> None:
    if settings.SECRET_FILE.exists():
        archive.write(settings.SECRET_FILE, SECRET)
    with keys.signing_key():
        archive.write(keys.key_path(), KEY)
        for path in sorted(keys.checkpoint_folder().glob("*.jsonl")):
            archive.write(path, f"{CHECKPOINTS}/{path.name}")


def restore(source: Path) -> Manifest:
    """The whole file is unpacked and checked before anything is replaced."""
    with tempfile.TemporaryDirectory(dir=settings.DATA_DIR, prefix=".accm-restore-") as name:
        folder = Path(name)
        manifest = _unpack(source, folder)
        signed_here = keys.key_path().exists() and any(keys.checkpoint_folder().glob("*.jsonl"))
        if signed_here and keys.key_path().read_bytes() != (folder / KEY).read_bytes():
            raise BackupError(
                f"{settings.EVIDENCE_DIR} holds another site's key and checkpoints. Move that folder away."
            )
        databases.load(folder / DATABASE)
        _put_keys(folder)
    return manifest


def _unpack(source: Path, folder: Path) -> Manifest:
    try:
        with ZipFile(source) as archive:
            manifest = msgspec.json.decode(archive.read(MANIFEST), type=Manifest)
            if manifest.format > FORMAT:
                raise BackupError(f"{source} was made by a later release. Upgrade this one first.")
            if manifest.database != connection.vendor:
                raise BackupError(
                    f"{source} is of a {manifest.database} database, and this site uses {connection.vendor}."
                )
            archive.extractall(folder, {DATABASE, KEY, *archive.namelist()})
    except (BadZipFile, EOFError, KeyError, msgspec.DecodeError, zlib.error) as error:
        raise BackupError(f"{source} is damaged, or is not from `accm backup`.") from error
    return manifest


def _put_keys(folder: Path) -> None:
    """Checkpoints that are here already stay: they are the proof of whatever the backup lacks."""
    settings.EVIDENCE_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)
    keys.checkpoint_folder().mkdir(exist_ok=True)
    for name, target in ((SECRET, settings.SECRET_FILE), (KEY, keys.key_path())):
        if (folder / name).exists():
            target.touch(mode=0o600)
            shutil.copyfile(folder / name, target)
    for path in (folder / CHECKPOINTS).glob("*.jsonl"):
        if not (keys.checkpoint_folder() / path.name).exists():
            shutil.copyfile(path, keys.checkpoint_folder() / path.name)
