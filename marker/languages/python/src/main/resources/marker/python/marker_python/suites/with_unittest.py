"""Runs one test file with unittest, on a machine that has no pytest."""

from __future__ import annotations

import inspect
import os
import sys
import unittest
from collections.abc import Iterator
from typing import Any

from marker_python.probe import faults, modules
from marker_python.suites.reporter import Reporter, Test


def run(reporter: Reporter) -> None:
    try:
        sys.path.insert(0, os.path.dirname(faults.folder + reporter.path))
        module = modules.load(reporter.path)
        if any(_is_only_for_pytest(name, value, module.__name__) for name, value in vars(module).items()):
            raise ModuleNotFoundError("No module named 'pytest'")
        tests = list(_each(unittest.defaultTestLoader.loadTestsFromModule(module)))
    except unittest.SkipTest as skip:
        reporter.skipped(str(skip))
    except BaseException as thrown:
        reporter.failed(thrown, is_an_assertion=False)
    else:
        try:
            unittest.TestSuite(test for test in tests if reporter.wants(_inside(test))).run(_Result(reporter))
        except BaseException as thrown:
            reporter.failed(thrown, is_an_assertion=False)


def _is_only_for_pytest(name: str, value: object, module: str) -> bool:
    if inspect.isfunction(value):
        return name.startswith("test") and value.__module__ == module
    return (
        isinstance(value, type)
        and name.startswith("Test")
        and value.__module__ == module
        and not any(issubclass(each, unittest.TestCase) for each in [value, *value.__subclasses__()])
    )


def _each(suite: Any) -> Iterator[unittest.TestCase]:
    for test in suite:
        yield from _each(test) if isinstance(test, unittest.TestSuite) else [test]


def _inside(test: unittest.TestCase) -> str:
    return f"{type(test).__name__}::{test._testMethodName}"


class _Result(unittest.TestResult):
    def __init__(self, reporter: Reporter) -> None:
        super().__init__()
        self.reporter = reporter

    def startTest(self, test: unittest.TestCase) -> None:
        method = test._testMethodName
        self.reporter.started(Test(_inside(test), getattr(type(test), method, None), method, [type(test).__name__]))

    def stopTest(self, test: unittest.TestCase) -> None:
        self.reporter.ended()

    def addError(self, test: unittest.TestCase, err: Any) -> None:
        self.reporter.failed(err[1], isinstance(err[1], AssertionError))

    addFailure = addError

    def addSubTest(self, test: unittest.TestCase, subtest: unittest.TestCase, err: Any) -> None:
        if err is not None:
            self.addError(test, err)

    def addSkip(self, test: unittest.TestCase, reason: str) -> None:
        self.reporter.skipped(reason or "skipped")

    def addExpectedFailure(self, test: unittest.TestCase, err: Any) -> None:
        self.reporter.skipped("it is expected to fail")

    def addUnexpectedSuccess(self, test: unittest.TestCase) -> None:
        self.reporter.failed(None, is_an_assertion=True)
