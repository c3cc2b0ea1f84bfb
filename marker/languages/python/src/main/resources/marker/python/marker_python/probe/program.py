"""One run of a shell command, which gets its input as docs/protocol.md describes."""

from __future__ import annotations

import contextlib
import fcntl
import os
import select
import signal
import sys
import termios
import time

from marker_python.probe import faults
from marker_python.probe.activity import Activity

MAX_OUTPUT_BYTES = 4 << 20

_SHORTEST_PAUSE = 0.0002
_LONGEST_PAUSE = 0.025
_PATIENCE = 1.0
_SHORT_PATIENCE = 0.05
_FOR_CHILDREN = 5.0
_FOR_LAST_WORDS = 0.1
_MAX_TYPED = 1000


class Program:
    def __init__(self, script: str, folder: str, environment: dict[str, str], input_file: str | None) -> None:
        """With no input file, the input is a pipe to type into."""
        self.turns: list[tuple[str, str, bool]] = []
        self.output = bytearray()
        self._printed = 0
        self._status: int | None = None
        self._patience = _PATIENCE
        self._unread, self._input = os.pipe() if input_file is None else (os.open(input_file, os.O_RDONLY), -1)
        self._outputs, ends = zip(os.pipe(), os.pipe())
        self._open = list(self._outputs)
        self._process = os.fork()
        if self._process == 0:
            try:
                os.setpgid(0, 0)
                for number, descriptor in enumerate([self._unread, *ends]):
                    os.dup2(descriptor, number)
                os.closerange(3, 5)
                os.chdir(folder)
                for ignored in (signal.SIGPIPE, signal.SIGXFSZ):
                    signal.signal(ignored, signal.SIG_DFL)
                os.execve("/bin/sh", ["sh", script], environment)
            finally:
                os._exit(126)
        for end in ends:
            os.close(end)

    def type(self, pieces: list[str], types_ahead: bool) -> None:
        os.set_blocking(self._input, False)
        for piece in pieces:
            guessed = self._await_cue(types_ahead)
            if guessed is None:
                return
            self.turns.append((self.output.decode(errors="replace"), piece[:_MAX_TYPED], guessed))
            self.output.clear()
            left = memoryview(piece.encode(errors="replace"))
            while left and not self._has_ended():
                # The program may need its output to be read before it takes the rest.
                if select.select(self._open, [self._input], [], _LONGEST_PAUSE)[1]:
                    left = left[os.write(self._input, left) :]
                self._collect(0)
            if not piece:
                os.close(self._input)
                self._input = -1

    def finish(self, waits_for_children: bool) -> tuple[int, bool]:
        """Gives its exit code, and whether it left a process that had to be ended."""
        while not self._has_ended():
            self._collect(_LONGEST_PAUSE if self._open else _SHORTEST_PAUSE)
        deadline = time.monotonic() + (_FOR_CHILDREN if waits_for_children else _FOR_LAST_WORDS)
        while self._open and (self._collect(_LONGEST_PAUSE / 2) or time.monotonic() < deadline):
            continue
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(self._process, signal.SIGKILL)
        for descriptor in {self._unread, self._input, *self._outputs} - {-1}:
            os.close(descriptor)
        code = os.waitstatus_to_exitcode(self._status or 0)
        return code if code >= 0 else 128 - code, bool(self._open)

    def _await_cue(self, types_ahead: bool) -> bool | None:
        """Whether the next piece is typed ahead; None if the program has ended. Only its own time spends patience."""
        pipe = f"pipe:[{os.fstat(self._unread).st_ino}]"
        since, rested, first = time.monotonic(), 0.0, None
        while not self._has_ended():
            pause = max(_SHORTEST_PAUSE, min(_LONGEST_PAUSE, (time.monotonic() - since) / 4))
            if self._collect(pause):
                since, rested, first = time.monotonic(), 0.0, None
            elif not any(fcntl.ioctl(self._unread, termios.FIONREAD, bytes(4))):
                now = Activity(self._process, pipe)
                # A look takes time, in which one process can hand its output to another that was seen asleep.
                asks = now.waits_for_input() and Activity(self._process, pipe).waits_for_input()
                rested += 0 if now.running else pause
                first = now.processor_seconds() if first is None else first
                if not asks and (now.reading or types_ahead):
                    if now.processor_seconds() - first + rested < self._patience:
                        continue
                    self._patience = _SHORT_PATIENCE
                elif not asks:
                    continue
                while self._collect(0):
                    continue
                return not (asks or now.reading)
        return None

    def _has_ended(self) -> bool:
        if self._status is None and (ended := os.waitpid(self._process, os.WNOHANG))[0]:
            self._status = ended[1]
        return self._status is not None

    def _collect(self, seconds: float) -> bool:
        """Waits at most so long for output. True if any came."""
        ready = select.select(self._open, [], [], seconds)[0]
        for descriptor in ready:
            more = os.read(descriptor, 1 << 16)
            if not more:
                self._open.remove(descriptor)
            elif descriptor == self._outputs[1]:
                sys.stderr.buffer.write(more)
            else:
                self.output += more
                self._printed += len(more)
        if self._printed > MAX_OUTPUT_BYTES:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(self._process, signal.SIGKILL)
            raise faults.TooLarge("is more than 4 MB of output\n" + self.output[:1000].decode(errors="replace"))
        return bool(ready)
