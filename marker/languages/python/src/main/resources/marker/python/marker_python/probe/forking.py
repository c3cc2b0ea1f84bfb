"""Runs each job in a child process, so that the parent can say where a job was when it hung or died."""

from __future__ import annotations

import _signal  # type: ignore[import-not-found]
import faulthandler
import os
import resource
import select
import sys
import time

from marker_python import wire
from marker_python.probe import faults, looping, streams

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import NoReturn

_FINISHED = b"\0"
_TAKES_OVER = b"\1"
_POLL_SECONDS = 0.05
_POLLS_FOR_A_DUMP = 20
_SECONDS_TO_FIND_A_LOOP = 0.9
_OUT_OF_MEMORY_STATUS = 93

_exit = os._exit
_status = -1


def run_apart(job: Callable[[], None], stack_bytes: int, lasting: bool = False) -> None:
    """Answers one request. What the job changes is lost with its process, unless it is lasting and succeeds.

    The child of such a job returns from here, and serves the later requests in its parent's place.
    """
    reading, writing = os.pipe()
    # The library seeds itself again after a fork, which would undo the code's own `random.seed`.
    random = sys.modules.get("random")
    state = random.getstate() if random is not None and hasattr(random, "getstate") else None
    child = os.fork()
    if child == 0:
        os.close(reading)
        if random is not None and state is not None:
            random.setstate(state)
        _work(job, writing, stack_bytes)
        if not lasting:
            finish()
        faulthandler.unregister(_signal.SIGUSR1)
        faulthandler.disable()
        streams.flush()
        os.write(writing, _TAKES_OVER)
        os.close(writing)
    else:
        os.close(writing)
        _watch(child, reading)
        os.close(reading)


def finish() -> NoReturn:
    """Ends a job that has sent all its replies."""
    streams.flush()
    os.write(_status, _FINISHED)
    _exit(0)


def end() -> NoReturn:
    """It does not wait for threads that the code started while it loaded."""
    _exit(0)


def _work(job: Callable[[], None], status: int, stack_bytes: int) -> None:
    global _status
    _status = status
    os.setpgid(0, 0)
    own = os.getpid()

    def stop(fault: faults.Fault) -> NoReturn:
        if os.getpid() != own:
            _exit(1)
        streams.flush()
        fault.send(fatal=False)
        finish()

    def exit_at_once(status: int) -> NoReturn:
        if os.getpid() != own:
            _exit(status)
        faults.stop(faults.Fault(faults.EXITED, trace=faults.here()))

    faults.stop = stop
    os._exit = exit_at_once
    # These write from a signal handler, so they work even while the code is inside one long operation.
    faulthandler.enable(status, all_threads=False)
    faulthandler.register(_signal.SIGUSR1, status, all_threads=False)
    _signal.signal(_signal.SIGUSR2, lambda _, frame: looping.watch(frame, status))
    most = resource.getrlimit(resource.RLIMIT_STACK)[1]
    resource.setrlimit(resource.RLIMIT_STACK, (stack_bytes if most < 0 else min(stack_bytes, most), most))
    streams.count_afresh()
    try:
        job()
    except BaseException as thrown:
        try:
            # The memory between the two limits is kept for saying that the rest has run out.
            resource.setrlimit(resource.RLIMIT_DATA, (resource.getrlimit(resource.RLIMIT_DATA)[1],) * 2)
            faults.stop(faults.of(thrown))
        finally:
            _exit(_OUT_OF_MEMORY_STATUS if isinstance(thrown, MemoryError) else 1)


def _watch(child: int, status: int) -> None:
    said = b""
    ended = None
    watched = [wire.FROM_MARKER, status]
    while not said.endswith((_FINISHED, _TAKES_OVER)):
        ready = select.select(watched, [], [], _POLL_SECONDS)[0]
        if status in ready:
            more = os.read(status, 1 << 16)
            said = said[-(1 << 16) :] + more
            watched = watched if more else watched[:1]
        elif ready and ended is None:
            _time_out(child, status)
        elif ended is not None:
            _died(ended, said)
        elif (waited := os.waitpid(child, os.WNOHANG))[0]:
            # It may have finished since the pipe was last looked at, so that is looked at once more.
            ended = waited[1]
    if said.endswith(_TAKES_OVER):
        wire.send(b"\1\0")
        code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1] if ended is None else ended)
        _exit(code if code >= 0 else 128 - code)
    _kill(child)
    if ended is None:
        os.waitpid(child, 0)
    # A process that has left the job's group still holds the pipe open.
    wire.send(b"\1" + wire.flag(not select.select([status], [], [], 0)[0]))


def _time_out(child: int, status: int) -> NoReturn:
    os.kill(child, _signal.SIGUSR1)
    dump = b""
    for _ in range(_POLLS_FOR_A_DUMP):
        while select.select([status], [], [], _POLL_SECONDS)[0] and (more := os.read(status, 1 << 16)):
            dump += more
        # The outermost call is the probe's own, unless the stack is too deep to be shown whole.
        if dump.endswith((b"  ...\n", b"<module>\n")):
            break
    trace = faults.in_dump(dump)
    trace = (trace and _lasting_calls(child, status)) or trace
    _kill(child)
    faults.Fault(faults.TIMED_OUT, trace=trace).send(fatal=True)
    _exit(0)


def _lasting_calls(child: int, status: int) -> list[faults.Call]:
    """Empty if the code is inside one long operation, where no handler of Python's can run."""
    os.kill(child, _signal.SIGUSR2)
    said = b""
    deadline = time.monotonic() + _SECONDS_TO_FIND_A_LOOP
    while not said.endswith(looping.END):
        if not select.select([status], [], [], max(0, deadline - time.monotonic()))[0]:
            return []
        if not (more := os.read(status, 1 << 16)):
            return []
        said += more
    return faults.in_dump(said)


def _died(wait_status: int, dump: bytes) -> NoReturn:
    code = os.waitstatus_to_exitcode(wait_status)
    if code == -_signal.SIGKILL:
        # The machine may have done that, so the marker must see a kill too.
        _exit(128 - code)
    if code >= 0:
        fault = faults.Fault(faults.OUT_OF_MEMORY if code == _OUT_OF_MEMORY_STATUS else faults.EXITED)
    elif code == -_signal.SIGSEGV and b"  ...\n" in dump:
        fault = faults.Fault(faults.STACK_OVERFLOW, trace=faults.in_dump(dump))
    else:
        message = f"Python crashed ({_signal.strsignal(-code)})"
        fault = faults.Fault(faults.CRASHED, "", message, faults.in_dump(dump))
    fault.send(fatal=True)
    _exit(0)


def _kill(child: int) -> None:
    for kill in (os.kill, os.killpg):
        try:
            kill(child, _signal.SIGKILL)
        except (ProcessLookupError, PermissionError):
            continue
