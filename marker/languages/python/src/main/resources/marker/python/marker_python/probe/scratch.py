"""The files that submitted code can reach."""

from __future__ import annotations

import os
import stat

from marker_python.probe import faults

ROOT = os.getcwd()
_LONG_AGO = 1_000_000_000


def write(files: dict[str, bytes], folder: str = faults.folder) -> None:
    for name, content in files.items():
        _write(folder + name, content)


def _write(path: str, content: bytes) -> None:
    os.makedirs(os.path.dirname(path), exist_ok=True)
    with open(path, "wb", buffering=0) as file:
        file.write(content)
    # Otherwise a write within the same tick of the file system's clock would not show.
    os.utime(path, (_LONG_AGO, _LONG_AGO))


class Snapshot:
    """The scratch space as it was, so that no check finds what an earlier one wrote."""

    def __init__(self) -> None:
        self._stamps = _stamps_in(ROOT)
        self._contents = {}
        self._links = {path: os.readlink(path) for path, stamp in self._stamps.items() if stat.S_ISLNK(stamp[0])}
        for path, stamp in self._stamps.items():
            if stat.S_ISREG(stamp[0]) and os.access(path, os.R_OK):
                with open(path, "rb", buffering=0) as file:
                    self._contents[path] = file.read()

    def restore(self) -> None:
        now = _stamps_in(ROOT)
        if now == self._stamps:
            return
        for path in reversed(now):
            if now[path] != self._stamps.get(path):
                (os.rmdir if stat.S_ISDIR(now[path][0]) else os.unlink)(path)
        for path, stamp in self._stamps.items():
            if stat.S_ISDIR(stamp[0]):
                os.makedirs(path, exist_ok=True)
            elif now.get(path) != stamp and path in self._links:
                os.symlink(self._links[path], path)
            elif now.get(path) != stamp and path in self._contents:
                _write(path, self._contents[path])
                os.chmod(path, stat.S_IMODE(stamp[0]))
        self._stamps = _stamps_in(ROOT)
        os.chdir(faults.folder)


def _stamps_in(folder: str) -> dict[str, tuple[int, ...]]:
    """Each folder comes before what it holds. No link is followed."""
    stamps: dict[str, tuple[int, ...]] = {}
    folders = [folder]
    for current in folders:
        for name in os.listdir(current):
            path = current + "/" + name
            facts = os.lstat(path)
            if stat.S_ISDIR(facts.st_mode):
                if facts.st_mode & stat.S_IRWXU != stat.S_IRWXU:
                    os.chmod(path, stat.S_IRWXU)
                stamps[path] = (stat.S_IFDIR,)
                folders.append(path)
            else:
                stamps[path] = (facts.st_mode, facts.st_size, facts.st_mtime_ns, facts.st_ino)
    return stamps
