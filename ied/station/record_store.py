"""The folder of disturbance records. A record is there whole or not at all, and the oldest make room."""

from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path

from ied.files.atomic import remove_partial_files, sync_folder, write_atomically

SUFFIXES = (".dat", ".map.yaml", ".cfg")  # the order of writing: a record exists once its .cfg does


def served_folder(state_folder: Path) -> Path:
    """All that MMS file services can reach."""
    return state_folder / "records"


def record_files(state_folder: Path, stem: str | None) -> list[Path]:
    """Its .cfg first. Empty, if the record has made room for newer ones."""
    files = [served_folder(state_folder) / "COMTRADE" / f"{stem}{suffix}" for suffix in reversed(SUFFIXES)]
    return files if stem and files[0].exists() else []


class RecordStore:
    def __init__(self, state_folder: Path, max_bytes: int) -> None:
        """Raises `OSError`."""
        self.max_bytes = max_bytes
        self.used_bytes = 0
        self._folder = served_folder(state_folder) / "COMTRADE"
        self._staging = state_folder / "staging"
        for folder in (self._folder, self._staging):
            folder.mkdir(parents=True, exist_ok=True)
        remove_partial_files(self._staging)
        self._clear_staging()
        for stem, files in self._records().items():
            if self._folder / f"{stem}.cfg" not in files:
                _remove(files)
        self._make_room(0)

    def add(self, stem: str, contents: Mapping[str, bytes]) -> None:
        """`contents` are by suffix. Raises `OSError`, and then leaves nothing behind."""
        try:
            for suffix in SUFFIXES:
                write_atomically(self._staging / f"{stem}{suffix}", contents[suffix])
            size = sum(map(len, contents.values()))
            self._make_room(size)
            for suffix in SUFFIXES:
                (self._staging / f"{stem}{suffix}").replace(self._folder / f"{stem}{suffix}")
                sync_folder(self._folder)
            self.used_bytes += size
        finally:
            self._clear_staging()

    def _clear_staging(self) -> None:
        _remove(list(self._staging.iterdir()))

    def _records(self) -> dict[str, list[Path]]:
        records = defaultdict(list)
        for path in self._folder.iterdir():
            if path.name.endswith(SUFFIXES):
                records[path.name.partition(".")[0]].append(path)
        return records

    def _make_room(self, size: int) -> None:
        records = sorted(self._records().values(), key=lambda files: files[0].stat().st_mtime_ns)
        sizes = [sum(path.stat().st_size for path in files) for files in records]
        self.used_bytes = sum(sizes)
        for files, freed in zip(records, sizes, strict=True):
            if self.used_bytes + size <= self.max_bytes:
                break
            _remove(files)
            self.used_bytes -= freed


def _remove(files: list[Path]) -> None:
    for path in sorted(files, key=lambda each: each.suffix != ".cfg"):
        path.unlink(missing_ok=True)
