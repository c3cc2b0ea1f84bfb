"""Stands in for the package gradescope-utils, and reads what its decorators say of a test."""

from __future__ import annotations

import functools
import os
import sys
import unittest
from collections.abc import Callable
from types import ModuleType
from typing import Any

from marker_python.probe import faults

Decorator = Callable[[Any], Any]

# The type of the fault when a test gave itself a part of its marks.
PARTIAL_CREDIT = "PartialCredit"


def install() -> None:
    """It is used even where the real one is installed, which looks for files in a folder that only Gradescope has."""
    contents: dict[str, dict[str, Any]] = {
        "decorators": {
            "weight": lambda val: _noting(weight=val),
            "number": lambda val: _noting(number=str(val)),
            "visibility": lambda val: _noting(visibility=val),
            "hide_errors": lambda val="Test failed": _noting(hide_errors=val),
            "tags": lambda *tags: _noting(tags=tags),
            "partial_credit": lambda weight: _with_a_setter("set_score", "score", weight=weight),
            "leaderboard": lambda column_name, sort_order="desc": _with_a_setter(
                "set_leaderboard_value", "leaderboard_value", leaderboard_column=column_name
            ),
        },
        "files": {"check_submitted_files": _missing_files, "SUBMISSION_BASE": faults.folder.rstrip("/")},
        "json_test_runner": {"JSONTestRunner": unittest.TextTestRunner},
    }
    package = _module("gradescope_utils", {})
    utilities = _module("gradescope_utils.autograder_utils", {})
    vars(package)["autograder_utils"] = utilities
    vars(utilities).update({name: _module(f"{utilities.__name__}.{name}", each) for name, each in contents.items()})


def facts_of(test: Any) -> list[str]:
    stated = {name: getattr(test, f"__{name}__", None) for name in ("weight", "number", "visibility")}
    stated["title"] = next(iter((getattr(test, "__doc__", None) or "").strip().splitlines()), None)
    return [f"{name}={value}" for name, value in stated.items() if value is not None]


def tags_of(test: Any) -> list[str]:
    return [str(tag) for tag in getattr(test, "__tags__", ())]


def shortfall_of(test: Any) -> tuple[faults.Fault, bool] | None:
    score, weight = getattr(test, "__score__", None), getattr(test, "__weight__", None)
    if score is None or weight is None or score >= weight:
        return None
    return faults.Fault(faults.EXCEPTION, PARTIAL_CREDIT, f"The test gave {score} out of {weight}."), True


def with_hidden_errors(fault: faults.Fault, test: Any) -> faults.Fault:
    words = getattr(test, "__hide_errors__", None)
    return faults.Fault(fault.kind, fault.type_name, str(words), fault.trace) if words else fault


def _module(name: str, contents: dict[str, Any]) -> ModuleType:
    module = sys.modules[name] = ModuleType(name)
    vars(module).update(contents, __path__=[])
    return module


def _noting(**facts: object) -> Decorator:
    def decorate(test: Any) -> Any:
        for name, value in facts.items():
            setattr(test, f"__{name}__", value)
        return test

    return decorate


def _with_a_setter(parameter: str, kept_as: str, **facts: object) -> Decorator:
    def decorate(test: Any) -> Any:
        @functools.wraps(test)
        def given_the_setter(*arguments: object, **keywords: object) -> object:
            keywords[parameter] = lambda value: setattr(given_the_setter, f"__{kept_as}__", value)
            return test(*arguments, **keywords)

        return _noting(**facts)(given_the_setter)

    return decorate


def _missing_files(paths: list[str], base: str = "") -> list[str]:
    return [path for path in paths if not os.path.isfile(os.path.join(faults.folder, path))]
