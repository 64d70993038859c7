"""From the files and folders that a user names to the replays that they mean."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ied.core.errors import InputError
from ied.files.yaml_models import load_located
from ied.records.kinds import file_kind, kind_by_name
from ied.records.map_model import ChannelMap
from ied.replay.recordings import replay_recordings
from ied.replay.result import Result

MAP_NAME = "map.yaml"


@dataclass(frozen=True)
class Options:
    map: Path | None = None
    scl: Path | None = None
    ied: str | None = None


@dataclass(frozen=True)
class Job:
    """The files of one event."""

    paths: tuple[Path, ...]
    map: Path | None


class Planner:
    def __init__(self, options: Options) -> None:
        self._options = options
        self._load_map = cache(lambda path: load_located(path, ChannelMap))
        self._listing = cache(lambda folder: sorted(each for each in folder.glob("*") if _is_shown(each)))

    def jobs(self, named: Sequence[Path]) -> list[Job]:
        """Recordings are replayed together if their map names that many, and one by one otherwise."""
        if self._options.map:
            self._load_map(self._options.map)  # a fault in it is told once, not for every recording
        jobs = self._grouped([path for path in named if not path.is_dir()])
        for folder in filter(Path.is_dir, named):
            found = [job for paths in self._files_by_folder(folder) for job in self._grouped(paths)]
            if not found:
                raise InputError("the folder holds no recording (.cfg, .cff), and no capture for --scl", folder)
            jobs += found
        return jobs

    def run(self, job: Job) -> Result:
        first = job.paths[0]
        kind = file_kind(first)
        if kind == "scl":
            raise InputError("this is an SCL file; give it with --scl, beside a capture", first)
        if kind == "capture":
            if self._options.scl is None:
                raise InputError("a capture needs its station's SCL file; give it with --scl", first)
            from ied.replay.capture import replay_capture

            return replay_capture(first, self._options.scl, self._options.ied)
        if job.map is None:
            raise InputError("it has no map; give one with --map, or draft one with `ied inspect --draft-map`", first)
        return replay_recordings(job.paths, self._load_map(job.map))

    def _files_by_folder(self, top: Path) -> Iterator[list[Path]]:
        wanted = ("recording", "capture") if self._options.scl else ("recording",)
        listing = self._listing(top)
        yield [each for each in listing if kind_by_name(each) in wanted and not _is_data(each) and each.is_file()]
        for each in listing:
            if each.is_dir() and not each.is_symlink():
                yield from self._files_by_folder(each)

    def _grouped(self, paths: Sequence[Path]) -> list[Job]:
        configs = {str(path.with_suffix("")).casefold() for path in paths if path.suffix.lower() == ".cfg"}
        paths = [path for path in paths if not (_is_data(path) and str(path.with_suffix("")).casefold() in configs)]
        jobs = [Job((path,), self._options.map or self._map_beside(path)) for path in paths]
        maps = {job.map for job in jobs}
        if len(jobs) > 1 and len(maps) == 1 and self._record_count(jobs[0].map) == len(jobs):
            return [Job(tuple(paths), jobs[0].map)]
        return jobs

    def _record_count(self, path: Path | None) -> int | None:
        try:
            return self._load_map(path).model.record_count if path else None
        except InputError:  # each job that needs this map will say so
            return None

    def _map_beside(self, recording: Path) -> Path | None:
        """`NAME.map.yaml`, or else the folder's only map that is not another recording's own."""
        listing: list[Path] = self._listing(recording.parent)
        maps = {each.name.casefold(): each for each in listing if f".{each.name.lower()}".endswith(f".{MAP_NAME}")}
        if own := maps.get(_own_map_name(recording)):
            return own
        spare = maps.keys() - {_own_map_name(each) for each in listing if kind_by_name(each) == "recording"}
        return maps[spare.pop()] if len(spare) == 1 else None


def _own_map_name(recording: Path) -> str:
    return f"{recording.stem}.{MAP_NAME}".casefold()


def _is_data(path: Path) -> bool:
    return path.suffix.lower() == ".dat"


def _is_shown(path: Path) -> bool:
    """Not hidden, like the `._NAME.cfg` that macOS leaves on a memory stick."""
    return not path.name.startswith(".")
