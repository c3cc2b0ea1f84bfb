"""Builds and runs a scheme's commands. They have a folder of their own, beside the one that calls run in."""

from __future__ import annotations

import os
import shlex
import sys

from marker_python import wire
from marker_python.probe import activity, faults, scratch, streams, tags
from marker_python.probe.capture import capture
from marker_python.probe.program import MAX_OUTPUT_BYTES, Program

_FOLDER = scratch.ROOT + "/program/"
_OWN = scratch.ROOT + "/commands/"
_RECORD = _OWN + "left-out"
_LEFT_RUNNING = "(The program ended and left a process running, which was stopped.)"
_SITE = """import sys
sys.path.append({programs!r})
from marker_python.probe import left_out
left_out.install_in_a_program({record!r})
"""


class Command:
    """The fields of a `Command`, and of the `Console` that may follow it."""

    def __init__(self, reader: wire.Reader) -> None:
        self.save_as = reader.text()
        self.build = reader.text()
        self.script = " ".join([reader.text().rstrip(), *map(shlex.quote, reader.texts())])
        self.stdin = reader.text()
        self.waits_for_children = reader.flag()
        self.pieces: list[str] = []
        self.types_ahead = False
        self.files: list[str] = []

    def add_console(self, reader: wire.Reader) -> None:
        self.pieces, self.types_ahead, self.files = reader.texts(), reader.flag(), reader.texts()

    def outcome(self, saved: object) -> bytes:
        if self.save_as:
            scratch.write({self.save_as: saved if isinstance(saved, bytes) else str(saved).encode()}, _FOLDER)
        failure = _failure_of(self.build)
        if failure is not None:
            return failure
        is_typed = bool(self.pieces) and activity.CAN_BE_SEEN
        program = _started(self.script, None if is_typed else self.stdin + "".join(self.pieces))
        if is_typed:
            program.type(self.pieces, self.types_ahead)
        code, left_a_process = program.finish(self.waits_for_children)
        if left_a_process:
            print(_LEFT_RUNNING, file=sys.stderr)
        streams.flush()
        if os.path.isfile(_RECORD):
            with open(_RECORD, encoding="latin-1") as record:
                faults.stop(faults.Fault(faults.WITHHELD, record.read(16)))
        return _outcome("ran", program, code, self._written())

    def _written(self) -> dict[str, str]:
        paths = {name: _FOLDER + name for name in self.files}
        paths = {name: path for name, path in paths.items() if os.path.isfile(path) and os.access(path, os.R_OK)}
        if sum(map(os.path.getsize, paths.values())) > MAX_OUTPUT_BYTES:
            raise faults.TooLarge("is more than 4 MB of files")
        written = {}
        for name, path in paths.items():
            with open(path, "rb") as file:
                written[name] = file.read().decode(errors="replace")
        return written


def build(command: str, files: dict[str, bytes]) -> None:
    os.makedirs(_FOLDER, exist_ok=True)
    scratch.write(files, _FOLDER)
    start = f'#!/bin/sh\nexec {shlex.quote(sys.executable)} "$@"\n'.encode()
    scratch.write({"python": start, "python3": start}, _OWN)
    for name in ("python", "python3"):
        os.chmod(_OWN + name, 0o755)
    if any(b"_marker_." in content for content in files.values()):
        programs = os.path.dirname(os.path.dirname(wire.__file__))
        scratch.write({"sitecustomize.py": _SITE.format(programs=programs, record=_RECORD).encode()}, _OWN)
    wire.send(b"\0" + (_failure_of(command) or tags.UNIT))


def _failure_of(build_command: str) -> bytes | None:
    if not build_command:
        return None
    program = _started("exec 2>&1\n" + build_command, "")
    code = program.finish(waits_for_children=False)[0]
    return _outcome("not built", program, code, {}) if code else None


def _started(script: str, stdin: str | None) -> Program:
    scratch.write({"script": script.encode(errors="replace"), "stdin": (stdin or "").encode(errors="replace")}, _OWN)
    environment = {
        **os.environ,
        "PATH": _OWN + ":" + os.environ.get("PATH", ""),
        "PYTHONPATH": _OWN,
        "HOME": _FOLDER.rstrip("/"),
        "TMPDIR": _FOLDER.rstrip("/"),
    }
    return Program(_OWN + "script", _FOLDER, environment, None if stdin is None else _OWN + "stdin")


def _outcome(name: str, program: Program, code: int, files: dict[str, str]) -> bytes:
    fields = [capture(program.output.decode(errors="replace")), capture(code)]
    if program.turns or files:
        turns = [
            _product(tags.TUPLE, [capture(printed), capture(typed), bytes([tags.BOOL, guessed])])
            for printed, typed, guessed in program.turns
        ]
        fields += [bytes([tags.SEQUENCE]) + wire.text("List") + wire.listed(turns), capture(files)]
    return _product(name, fields)


def _product(name: str, fields: list[bytes]) -> bytes:
    return bytes([tags.PRODUCT]) + wire.text(name) + wire.flag(True) + wire.listed(fields)
