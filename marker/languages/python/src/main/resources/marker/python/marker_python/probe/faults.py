"""Says why code gave no value, by the lines of the submitted files."""

from __future__ import annotations

import os
import sys

from marker_python import wire

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable
    from types import FrameType
    from typing import NoReturn

    Call = tuple[str, str, int]

(
    EXCEPTION,
    NOT_IMPLEMENTED,
    WITHHELD,
    TIMED_OUT,
    OUT_OF_MEMORY,
    STACK_OVERFLOW,
    EXITED,
    TOO_MUCH_OUTPUT,
    VALUE_TOO_LARGE,
    CRASHED,
) = range(10)

# The type of a fault whose cause is that a check's own call fits no function of the student's.
MISMATCH = "marker.TypeError"

_MAX_TRACE = 64
_MAX_MESSAGE = 1000
_OF_A_FUNCTION = 1

# With a slash at its end. The code that lies there is the student's, or the course's tests.
folder = os.path.join(os.getcwd(), "work", "")


class TooLarge(BaseException):
    """A value is past the limits. The message completes "a value that ..."."""


class Fault:
    def __init__(self, kind: int, type_name: str = "", message: str = "", trace: Iterable[Call] = ()) -> None:
        self.kind = kind
        self.type_name = type_name
        self.message = message
        self.trace = list(trace)

    def encoded(self) -> bytes:
        half = _MAX_TRACE // 2
        trace = self.trace if len(self.trace) <= _MAX_TRACE else self.trace[:half] + self.trace[-half:]
        calls = [wire.text(method) + wire.text(file) + wire.number(line) for method, file, line in trace]
        words = wire.text(self.type_name[:_MAX_MESSAGE]) + wire.text(self.message[: _MAX_MESSAGE + 1])
        return bytes([self.kind]) + words + wire.listed(calls)

    def send(self, fatal: bool) -> None:
        wire.send(b"\5" + self.encoded() + wire.flag(fatal))


def of(thrown: BaseException) -> Fault:
    frames = []
    step = thrown.__traceback__
    while step is not None:
        frames.append((step.tb_frame, step.tb_lineno))
        step = step.tb_next
    trace = _submitted(reversed(frames))
    for classes, kind in (
        (RecursionError, STACK_OVERFLOW),
        (MemoryError, OUT_OF_MEMORY),
        (SystemExit, EXITED),
        (NotImplementedError, NOT_IMPLEMENTED),
    ):
        if isinstance(thrown, classes):
            return Fault(kind, type(thrown).__name__, "", trace)
    message = _message_of(thrown)
    if isinstance(thrown, TooLarge):
        return Fault(VALUE_TOO_LARGE, "", message)
    if type(thrown) is RuntimeError and message == "can't start new thread":
        return Fault(OUT_OF_MEMORY, "", message, trace)
    unfit = type(thrown) is TypeError and not trace and "() " in message and " argument" in message
    if type(thrown) is TypeError and _may_lack_self(message):
        message += "; the object counts as one, so check that the method's first parameter is `self`"
    return Fault(EXCEPTION, MISMATCH if unfit else type(thrown).__name__, message, trace)


def _may_lack_self(message: str) -> bool:
    """Whether it reads like "Bag.add() takes 1 positional argument but 2 were given"."""
    name, _, rest = message.partition("() takes ")
    counts = [int(word) for word in rest.split() if word.isdecimal()]
    is_a_method = name.rpartition(".")[0].rpartition(".")[2].isidentifier()
    return is_a_method and "positional" in rest and len(counts) == 2 and counts[1] == counts[0] + 1


def here() -> list[Call]:
    """The submitted calls that are under way, innermost first."""
    frames = []
    frame: FrameType | None = sys._getframe()
    while frame is not None:
        frames.append((frame, frame.f_lineno))
        frame = frame.f_back
    return _submitted(frames)


def in_dump(dump: bytes) -> list[Call]:
    """The submitted calls in what `faulthandler` wrote."""
    calls = []
    for line in dump.decode("unicode_escape", "replace").splitlines():
        file, _, rest = line.strip().removeprefix('File "').rpartition('", line ')
        number, _, method = rest.partition(" in ")
        if file.startswith(folder) and number.isdigit():
            calls.append((method, file[len(folder) :], int(number)))
    return calls


def _submitted(frames: Iterable[tuple[FrameType, int | None]]) -> list[Call]:
    calls = []
    for frame, line in frames:
        code = frame.f_code
        if code.co_filename.startswith(folder):
            is_a_class = not code.co_flags & _OF_A_FUNCTION and code.co_name != "<module>"
            calls.append(("<class>" if is_a_class else code.co_name, code.co_filename[len(folder) :], line or 0))
    return calls


def _message_of(thrown: BaseException) -> str:
    try:
        return str(thrown).replace(folder, "")
    except Exception:
        return ""


def _end_the_program(fault: Fault) -> NoReturn:
    raise SystemExit(fault.message)


# Reports a fault and ends the process, so that no `except` can turn the fault into an answer. Each job sets it.
stop: Callable[[Fault], NoReturn] = _end_the_program
