"""Runs one test file with pytest."""

from __future__ import annotations

import importlib
import os
import re
import sys
from collections.abc import Generator
from typing import Any

import pytest
from _pytest import config

from marker_python.probe import faults
from marker_python.suites.reporter import Reporter, Test

# They write outside the folder, follow the clock, or change which tests run where and in what order.
_UNWANTED = ("cacheprovider", "faulthandler", "timeout", "randomly", "random_order", "xdist", "pytest_cov")
_SETTINGS = ("pytest.ini", ".pytest.ini", "pyproject.toml", "tox.ini", "setup.cfg")
_IMPORT_MODE = re.compile(r"--import-mode\W+(\w+)")

# Every file is run in a process of its own, which should find them loaded.
for _plugin in config.default_plugins:
    importlib.import_module("_pytest." + _plugin)


def run(reporter: Reporter) -> None:
    """The course's `addopts` are for people at a terminal, and may stop at the first failure or ask for coverage."""
    options = ["--capture=no", "--tb=native", "--no-header", "--no-summary", "--color=no", "--override-ini=addopts="]
    options += [f"--rootdir={faults.folder}", f"--confcutdir={faults.folder}", *_import_mode()]
    options += [word for name in _UNWANTED for word in ("-p", "no:" + name)]
    plugin = _Plugin(reporter)
    # pytest keeps the stream that it finds for its own report.
    with open(os.devnull, "w") as sys.stdout:
        status = pytest.main([*options, faults.folder + reporter.path], [plugin])
    sys.stdout = plugin.output
    if status in (pytest.ExitCode.USAGE_ERROR, pytest.ExitCode.INTERNAL_ERROR) and not reporter.any_ran:
        reporter.failed(plugin.problem or RuntimeError("pytest could not start with these settings"), False)


def _import_mode() -> list[str]:
    for name in filter(os.path.isfile, _SETTINGS):
        with open(name, errors="replace") as file:
            if found := _IMPORT_MODE.search(file.read()):
                return ["--import-mode=" + found[1]]
    return []


def _underlying(thrown: BaseException) -> BaseException:
    """pytest puts an error of its own round one that a file raises while it is imported."""
    while type(thrown).__name__ in ("CollectError", "ConftestImportFailure") and thrown.__context__ is not None:
        thrown = thrown.__context__
    return thrown


class _Plugin:
    def __init__(self, reporter: Reporter) -> None:
        self.reporter = reporter
        self.output = sys.stdout
        self.problem: BaseException | None = None

    @pytest.hookimpl(hookwrapper=True)
    def pytest_load_initial_conftests(self) -> Generator[None, Any, None]:
        thrown = (yield).excinfo
        self.problem = _underlying(thrown[1]) if thrown else None

    def pytest_configure(self, config: Any) -> None:
        config.addinivalue_line("markers", "hidden: only final marking uses this test")

    def pytest_sessionstart(self) -> None:
        sys.stdout = self.output

    def pytest_internalerror(self, excinfo: Any) -> None:
        self.problem = excinfo.value

    def pytest_keyboard_interrupt(self, excinfo: Any) -> None:
        self.reporter.failed(excinfo.value, is_an_assertion=False)

    def pytest_exception_interact(self, call: Any, report: Any) -> None:
        if report.when == "collect":
            self.reporter.failed(_underlying(call.excinfo.value), is_an_assertion=False)

    def pytest_collectreport(self, report: Any) -> None:
        if report.skipped:
            self.reporter.skipped(_reason_of(report))

    @pytest.hookimpl(trylast=True)
    def pytest_collection_modifyitems(self, items: list[Any]) -> None:
        items[:] = [item for item in items if self.reporter.wants(_inside(item))]

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_runtest_protocol(self, item: Any) -> Generator[None, Any, None]:
        classes = [node.name for node in item.listchain() if isinstance(node, pytest.Class)]
        method = getattr(item, "originalname", None) or item.name
        marks = list(dict.fromkeys(mark.name for mark in item.iter_markers()))
        function = getattr(item.cls, method, None) if classes else getattr(item, "obj", None)
        self.reporter.started(Test(_inside(item), function, method, classes, marks))
        if thrown := (yield).excinfo:
            self.reporter.failed(thrown[1], is_an_assertion=False)
        self.reporter.ended()

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_runtest_makereport(self, call: Any) -> Generator[None, Any, None]:
        if (yield).get_result().failed and call.excinfo is not None:
            thrown = call.excinfo.value
            self.reporter.failed(thrown, isinstance(thrown, (AssertionError, pytest.fail.Exception)))

    def pytest_runtest_logreport(self, report: Any) -> None:
        if report.failed:
            self.reporter.failed(None, is_an_assertion=True)
        elif report.skipped:
            self.reporter.skipped(_reason_of(report))


def _inside(item: Any) -> str:
    return str(item.nodeid).partition("::")[2]


def _reason_of(report: Any) -> str:
    if hasattr(report, "wasxfail"):
        return "it is expected to fail"
    return str(report.longrepr[2]).removeprefix("Skipped: ") if isinstance(report.longrepr, tuple) else "skipped"
