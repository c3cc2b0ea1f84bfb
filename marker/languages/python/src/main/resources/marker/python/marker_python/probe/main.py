"""Runs what the marker asks for, one request at a time, and ends when the marker goes."""

from __future__ import annotations

import _sitebuiltins
import builtins
import gc
import os
import resource
import sys

from marker_python import steps, wire
from marker_python.probe import checks, faults, forking, left_out, modules, scratch, streams
from marker_python.probe.capture import capture
from marker_python.probe.watching import Watch

_INSTALL, _INPUT, _BEGIN_TASK, _LOAD, _RUN, _STOP, _PLACE = range(7)
_WATCH = 11

# What the interpreter needs for itself, and what is kept for reporting that the rest has run out.
_OWN_BYTES = 32 << 20
_SPARE_BYTES = 32 << 20


class _Probe:
    def __init__(self) -> None:
        self.methods: dict[str, bytes] = {}
        self.sent: dict[str, bytes] = {}
        self.watch = Watch()
        self.snapshot: scratch.Snapshot | None = None

    def handle(self, request: wire.Reader) -> None:
        tag = request.tag()
        if tag == _RUN:
            self._run(checks.Run(request))
        elif tag == _LOAD:
            self._load(request.text(), request.number())
        elif tag == _INSTALL:
            self._install(request.files())
        elif tag == _INPUT:
            name = request.text()
            self.sent[name] = request.rest()
        elif tag == _WATCH:
            self.watch = Watch(request.flag(), request.flag(), request.flag())
        elif tag == _PLACE:
            scratch.write(request.files())
        elif tag == _STOP:
            faults.Fault(faults.TIMED_OUT).send(fatal=True)
            sys.exit()
        elif tag != _BEGIN_TASK:
            raise ValueError(f"unknown request {tag}")

    def _install(self, units: dict[str, bytes]) -> None:
        self.methods = wire.Reader(units.pop(steps.CHECKS, b"\0")).files()
        scratch.write(units)
        modules.install(list(units))

    def _load(self, path: str, stack_bytes: int) -> None:
        def job() -> None:
            modules.load(path)
            streams.flush()
            wire.send(b"\0" + capture(None))

        if modules.loaded(path):
            job()
            wire.send(b"\1\0")
        else:
            forking.run_apart(job, stack_bytes, lasting=True)

    def _run(self, request: checks.Run) -> None:
        self._restore_files()
        method = steps.decoded(self.methods[request.method])
        forking.run_apart(lambda: checks.Cases(request, method, self.sent, self.watch).run(), request.stack_bytes)
        self.watch = Watch()

    def _restore_files(self) -> None:
        if self.snapshot is None:
            self.snapshot = scratch.Snapshot()
            # A collection in a child would otherwise copy every page that holds an object.
            gc.freeze()
        else:
            self.snapshot.restore()


def main(heap_bytes: str) -> None:
    most = resource.getrlimit(resource.RLIMIT_DATA)[1]
    limits = [int(heap_bytes) + _OWN_BYTES + spare for spare in (0, _SPARE_BYTES)]
    soft, hard = (limit if most < 0 else min(limit, most) for limit in limits)
    resource.setrlimit(resource.RLIMIT_DATA, (soft, hard))
    # `site` would define these. It is not run, because it is slow.
    vars(builtins).update({name: _sitebuiltins.Quitter(name, "Ctrl-D") for name in ("exit", "quit")})
    vars(builtins)["help"] = _sitebuiltins._Helper()
    # The probe's own calls must not count against the code's usual 1,000.
    sys.setrecursionlimit(sys.getrecursionlimit() + 30)
    sys.argv[1:] = []
    os.environ["HOME"] = os.environ["TMPDIR"] = scratch.ROOT
    os.mkdir(faults.folder)
    os.chdir(faults.folder)
    left_out.install()
    streams.install()
    probe = _Probe()
    wire.send(b"\2")
    while (request := wire.receive()) is not None:
        probe.handle(request)
    # Threads that the code started while it loaded would keep the process alive.
    sys.modules["posix"]._exit(0)
