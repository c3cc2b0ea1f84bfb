"""The standard streams of submitted code."""

from __future__ import annotations

import io
import sys

from marker_python import wire
from marker_python.probe import faults

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_MAX_SENT = (8 << 10) + 1
_MAX_KEPT = (1 << 20) + 1
_MAX_PRINTED = 512 << 20


class _ToMarker(io.RawIOBase):
    count = 0

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return 2

    def write(self, data: Any) -> int:
        if self.count < _MAX_SENT:
            wire.send(b"\3" + wire.blob(bytes(data[: _MAX_SENT - self.count])))
        self.count += len(data)
        if self.count > _MAX_PRINTED:
            self.count = _MAX_SENT
            faults.stop(faults.Fault(faults.TOO_MUCH_OUTPUT, trace=faults.here()))
        return len(data)


class _Copying(io.RawIOBase):
    """Standard output, of which a copy can be kept."""

    kept: bytearray | None = None

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return 1

    def write(self, data: Any) -> int:
        if self.kept is not None:
            self.kept += data[: _MAX_KEPT - len(self.kept)]
        return _errors.write(data)


class _NoInput(io.RawIOBase):
    """It does not raise `EOFError`, since a loop that asks again would never end."""

    def readable(self) -> bool:
        return True

    def fileno(self) -> int:
        return 0

    def readinto(self, _buffer: Any) -> int:
        message = "it asked for input, and there is none"
        faults.stop(faults.Fault(faults.EXCEPTION, "EOFError", message, faults.here()))


class _Output(io.TextIOWrapper):
    def close(self) -> None:
        """Code that closes it must not silence what runs later."""


_errors = _ToMarker()
_output = _Copying()
_streams = [_Output(io.BufferedWriter(raw), "utf-8", "backslashreplace", None, True) for raw in (_output, _errors)]


def install() -> None:
    no_input = io.TextIOWrapper(io.BufferedReader(_NoInput()), "utf-8")
    sys.stdin, sys.stdout, sys.stderr = no_input, *_streams
    vars(sys).update(__stdin__=sys.stdin, __stdout__=sys.stdout, __stderr__=sys.stderr)


def keep_a_copy() -> bytearray:
    """It receives the standard output from now on."""
    flush()
    _output.kept = bytearray()
    return _output.kept


def count_afresh() -> None:
    _errors.count = 0


def flush() -> None:
    try:
        for stream in _streams:
            stream.flush()
    except (RuntimeError, ValueError):
        # It is in the middle of a write, or the code has detached it.
        return
