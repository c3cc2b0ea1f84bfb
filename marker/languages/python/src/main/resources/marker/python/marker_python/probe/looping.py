"""Finds the call that does not return. One look at a job would show whichever helper it happened to be in."""

from __future__ import annotations

import _signal  # type: ignore[import-not-found]
import os
import sys

from marker_python.probe import faults

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import FrameType
    from typing import Any

END = b"looked\n"

_WATCH_SECONDS = 0.25
_MAX_CALLS = 100


def watch(innermost: FrameType | None, answer_to: int) -> None:
    """Lets the code run on for a moment, and then writes the calls that have not returned, as `faulthandler` would."""
    lasting: list[FrameType] = []
    while innermost is not None:
        if innermost.f_code.co_filename.startswith(faults.folder):
            lasting.append(innermost)
        innermost = innermost.f_back
    # The earliest line that a call runs again is the head of its loop.
    lines = {frame: frame.f_lineno or 0 for frame in lasting}

    def follow(frame: FrameType, event: str, _: object) -> Any:
        if event == "return":
            lines.pop(frame, None)
        elif event == "line" and frame in lines:
            lines[frame] = min(lines[frame], frame.f_lineno or lines[frame])
        return follow

    def answer(*_: object) -> None:
        calls = [(frame.f_code, lines[frame]) for frame in lasting if frame in lines][:_MAX_CALLS]
        text = "".join(f'  File "{code.co_filename}", line {line} in {code.co_name}\n' for code, line in calls)
        os.write(answer_to, text.encode("ascii", "backslashreplace") + END)

    for frame in lasting:
        frame.f_trace = follow
    _signal.signal(_signal.SIGALRM, answer)
    _signal.setitimer(_signal.ITIMER_REAL, _WATCH_SECONDS)
    sys.settrace(lambda *_: None)
