"""Reports what a check's call does besides giving a value."""

from __future__ import annotations

import sys

from marker_python import wire
from marker_python.probe import faults, streams, tags
from marker_python.probe.capture import capture_unchanged

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

_MAX_UNWATCHED_ITEMS = 100
_MAX_CAUSES = 20


class Watch:
    """What the marker wants to know of each case, and what the current case has done."""

    def __init__(self, exceptions: bool = False, output: bool = False, arguments: bool = False) -> None:
        self.exceptions = exceptions
        self.output = output
        self.arguments = arguments
        self._printed = bytearray()
        self._before: dict[int, tuple[Any, Any]] = {}

    def begin_case(self) -> None:
        self._printed = streams.keep_a_copy() if self.output else bytearray()
        self._before = {}

    def call(self, function: Callable[..., object], /, *arguments: Any, **keywords: Any) -> object:
        for position, argument in enumerate([*arguments, *keywords.values()], 1):
            if self.arguments:
                self._before[position] = argument, capture_unchanged(argument)
            elif type(argument) in (list, dict, set) and len(argument) <= _MAX_UNWATCHED_ITEMS:
                self._before[position] = argument, argument.copy()
        return function(*arguments, **keywords)

    def end_case(self) -> None:
        streams.flush()
        pairs = {}
        for position, (argument, before) in self._before.items():
            if not self.arguments:
                before = None if _is_the_same(before, argument) else capture_unchanged(before)
            if before is not None and (after := capture_unchanged(argument)) is not None:
                pairs[position] = before + after
        if self.output or self.arguments or pairs:
            positions = wire.listed([wire.number(position) for position in pairs])
            values = bytes([tags.SEQUENCE, 0]) + wire.number(2 * len(pairs)) + b"".join(pairs.values())
            wire.send(b"\x0a" + wire.blob(bytes(self._printed)) + positions + values)

    def answer_of(self, thrown: BaseException) -> bytes | None:
        """The reply for an exception of the last expression, if it may be an answer."""
        fault = faults.of(thrown) if self.exceptions else None
        if fault is None or fault.kind not in (faults.EXCEPTION, faults.NOT_IMPLEMENTED):
            return None
        cause: BaseException | None = thrown
        for _ in range(_MAX_CAUSES):
            if isinstance(cause, (RecursionError, MemoryError, SystemExit)):
                return None
            cause = cause and (cause.__cause__ or cause.__context__)
        fault.kind = faults.EXCEPTION
        return b"\x09" + fault.encoded() + wire.texts([_name_of(each) for each in type(thrown).__mro__[:-1]])


def _is_the_same(copy: Any, now: Any) -> bool:
    """By the identity of its items, so that no code of theirs runs."""
    if type(now) is dict:
        return _is_the_same([*copy, *copy.values()], [*now, *now.values()])
    return len(copy) == len(now) and list(map(id, copy)) == list(map(id, now))


def _name_of(exception: type) -> str:
    file = getattr(sys.modules.get(exception.__module__), "__file__", None) or ""
    is_submitted = exception.__module__ == "__main__" or file.startswith(faults.folder)
    return exception.__name__ if is_submitted else f"{exception.__module__}.{exception.__name__}"
