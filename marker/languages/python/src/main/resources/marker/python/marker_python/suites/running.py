"""Answers a request to run tests."""

from __future__ import annotations

import importlib.util
import os
import sys
from typing import Any

from marker_python import wire
from marker_python.probe import faults, modules
from marker_python.probe.capture import capture
from marker_python.suites import gradescope
from marker_python.suites.reporter import Reporter
from marker_python.suites.tampering import Frameworks

if importlib.util.find_spec("pytest"):
    from marker_python.suites.with_pytest import run as run_file
else:
    from marker_python.suites.with_unittest import run as run_file

gradescope.install()


def run(names: list[str], tokens: dict[str, bytes], units: list[str], own_files: list[str]) -> None:
    """With no tokens this is the reference, whose run finds the tests and the files that they need."""
    read: set[str] = set()
    if not tokens:
        sys.addaudithook(lambda event, arguments: _note_reading(event, arguments, read))
    # A student's module may have the name of a library's module that the runner has loaded.
    for name in modules.top_names():
        if name not in sys.builtin_module_names and not name.startswith(("pytest", "_pytest", "unittest")):
            sys.modules.pop(name, None)
    for path in units:
        if path.removesuffix(".py").replace("/", ".") in names:
            reporter = Reporter(path, tokens, Frameworks(own_files))
            run_file(reporter)
            if tokens and reporter.collection_fault is not None and not reporter.any_ran:
                with modules.hidden():
                    from marker_python.suites import leniency
                reporter.forget_collection()
                leniency.rewrite(own_files, reporter)
                run_file(reporter)
            reporter.close()
    if not tokens:
        wire.send(b"\0" + capture(sorted(read)))


def _note_reading(event: str, arguments: tuple[Any, ...], read: set[str]) -> None:
    if event in ("open", "sqlite3.connect") and isinstance(arguments[0], (str, bytes, os.PathLike)):
        path = os.path.abspath(os.fsdecode(arguments[0]))
        if path.startswith(faults.folder):
            read.add(path[len(faults.folder) :])
