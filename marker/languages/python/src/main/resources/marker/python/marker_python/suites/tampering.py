"""Notices when submitted code has changed a test framework. Code that sets out to can get round this."""

from __future__ import annotations

import functools
import sys
from typing import Any

from marker_python.probe import faults

_MODULES = "unittest unittest.case pytest _pytest.runner _pytest.python _pytest.unittest _pytest.outcomes"
_CLASSES = (
    "unittest.case.TestCase unittest.case._Outcome unittest.case._AssertRaisesContext _pytest.runner.CallInfo "
    "_pytest.reports.TestReport _pytest.reports.BaseReport _pytest.python.Function _pytest.unittest.TestCaseFunction "
    "marker_python.suites.reporter.Reporter"
)


class Frameworks:
    def __init__(self, own_files: list[str]) -> None:
        """What the course's own files put there is no tampering."""
        self._own_files = {faults.folder + path for path in own_files}
        classes = [
            getattr(sys.modules.get(name.rpartition(".")[0]), name.rpartition(".")[2], None)
            for name in _CLASSES.split()
        ]
        holders = [each for each in [*map(sys.modules.get, _MODULES.split()), *classes] if each is not None]
        self._functions = [
            (holder, name, value)
            for holder in holders
            for name, value in vars(holder).items()
            if callable(value) or isinstance(value, (classmethod, staticmethod, property))
        ]

    def tampering(self) -> faults.Fault | None:
        for holder, name, value in self._functions:
            now = vars(holder).get(name)
            if now is not value and self._is_a_students(now, value):
                return faults.Fault(faults.CRASHED, "", f"the code changed `{name}` of the test framework")
        return None

    def _is_a_students(self, now: Any, before: Any) -> bool:
        """A plug-in that replaces a function gives one of its own, and not `print` or one that was there already."""
        while isinstance(now, (classmethod, staticmethod, property, functools.partial)):
            now = getattr(now, "__func__", None) or getattr(now, "fget", None) or getattr(now, "func", None)
        file = getattr(getattr(now, "__code__", None), "co_filename", None)
        if file is None:
            return not isinstance(before, type)
        if file.startswith(faults.folder):
            return file not in self._own_files
        return not file.startswith("/") or any(now is value for _, _, value in self._functions)
