import errno
import os

import pytest

from ied.core.errors import InputError
from ied.files.atomic import write_atomically, write_output


def test_a_full_disk_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def no_space(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    path = tmp_path / "settings"
    path.write_text("old")
    monkeypatch.setattr(os, "fsync", no_space)
    with pytest.raises(InputError, match="No space left"):
        write_output(path, "new")
    assert list(tmp_path.iterdir()) == [path]
    assert path.read_text() == "old"


def test_the_content_is_on_disk_before_it_takes_the_name(tmp_path, monkeypatch):
    path, seen = tmp_path / "settings", []
    monkeypatch.setattr(os, "fsync", lambda descriptor: seen.append(path.exists()))
    write_atomically(path, "Süd")
    assert seen == [False, True]
    assert path.read_bytes() == "Süd".encode()


def test_a_link_and_the_permissions_are_kept(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.touch(0o600)
    link.symlink_to(target)
    write_atomically(link, b"new")
    assert link.is_symlink()
    assert (target.read_bytes(), target.stat().st_mode & 0o777) == (b"new", 0o600)


def test_a_missing_folder_is_bad_input(tmp_path):
    with pytest.raises(InputError, match="its folder does not exist"):
        write_output(tmp_path / "absent" / "report.html", "")
