"""What the processes of a command are doing at one moment, as Linux shows it under /proc."""

from __future__ import annotations

import os

_MACHINE = os.uname().machine
_KNOWS_CALLS = _MACHINE in ("x86_64", "aarch64", "riscv64", "loongarch64")

# The numbers of the system calls that read, that select, and that poll.
_READS, _SELECTS, _POLLS = (
    (("0", "19", "275"), ("23", "270"), ("7", "271", "232", "281", "441"))
    if _MACHINE == "x86_64"
    else (("63", "65", "76"), ("72",), ("73", "22", "441"))
)
_TIMES = slice(11, 15)

CAN_BE_SEEN = os.path.exists("/proc/thread-self/children")


class Activity:
    def __init__(self, root: int, pipe: str) -> None:
        """Looks at the root and its descendants. `pipe` is what their links to the input say."""
        self.running = self.reading = self.watching = False
        self._processes = [str(root)]
        for process in self._processes:
            for thread in _threads_of(process):
                self._look_at(thread, pipe)
                self._processes += [each for each in _read(thread + "/children").split() if each not in self._processes]

    def waits_for_input(self) -> bool:
        return not self.running and (self.reading or self.watching)

    def processor_seconds(self) -> float:
        ticks = sum(int(field) for process in self._processes for field in _stat_of("/proc/" + process)[_TIMES])
        return ticks / os.sysconf("SC_CLK_TCK")

    def _look_at(self, thread: str, pipe: str) -> None:
        call = _read(thread + "/syscall").split()
        if call == ["running"]:
            self.running = True
        elif len(call) < 3 or call[0].startswith("-") or not _KNOWS_CALLS:
            # Where the machine hides system calls, any sleep may be a read.
            state = _stat_of(thread)[:1]
            self.running |= state in (["R"], ["D"])
            self.watching |= state == ["S"]
        elif call[0] in _READS:
            self.reading |= _link(f"{thread}/fd/{int(call[1], 16)}") == pipe
        else:
            self.watching |= call[0] in _POLLS or (call[0] in _SELECTS and call[1] != "0x0")


def _threads_of(process: str) -> list[str]:
    try:
        return [f"/proc/{process}/task/{thread}" for thread in os.listdir(f"/proc/{process}/task")]
    except OSError:
        return []


def _stat_of(folder: str) -> list[str]:
    return _read(folder + "/stat").rpartition(")")[2].split()


def _link(path: str) -> str:
    try:
        return os.readlink(path)
    except OSError:
        return ""


def _read(path: str) -> str:
    try:
        with open(path, "rb", buffering=0) as file:
            return file.read(4096).decode("latin-1")
    except OSError:
        return ""
