"""Answers the marker's requests to parse and to compile. A compiled file is its source."""

from __future__ import annotations

import functools
import gc
import os
import re
import sys

from marker_python import steps, wire
from marker_python.compiler import outline, text, uses
from marker_python.compiler.scheme import Scheme

_CODING = re.compile(r"\A((?:[^\n]*\n)?[ \t\f]*#[^\n]*?codin)g(?=[:=])")


def main() -> None:
    gc.freeze()
    while (request := wire.receive()) is not None:
        parse_only = request.flag()
        sources = {request.text(): request.text() for _ in range(request.number())}
        try:
            wire.send(outline.syntax(*sources.values()) if parse_only else _compilation(sources))
        except Exception as failure:
            print(f"The compiler crashed: {failure!r}", file=sys.stderr, flush=True)
            os._exit(1)


@functools.lru_cache(maxsize=64)
def _module(path: str, source: str) -> uses.Module:
    """A course's tests are the same for every submission."""
    return uses.Module(path, source)


def _compilation(sources: dict[str, str]) -> bytes:
    checks = sources.pop(steps.CHECKS, None)
    problems = []
    modules = []
    for path, source in sources.items():
        try:
            modules += [_module(path, source)] if path.endswith(".py") else []
        except SyntaxError as error:
            problems.append(outline.problem(path, text.Text(source).offset_of(error), text.words_for(error)))
    # The marker has decoded the text, so a line that names its old encoding no longer holds.
    sources.update({module.path: _CODING.sub(r"\1_", module.file.source) for module in modules})
    files = {path: source.encode("utf-8", "replace") for path, source in sources.items()}
    used = uses.Resolver(modules).resolve()
    members = [member for module in modules for member in module.members()]
    if checks is not None and not problems:
        scheme = Scheme(checks, modules)
        files[steps.CHECKS] = scheme.unit()
        problems += scheme.problems
        used += scheme.uses
        members += scheme.members
    if problems:
        return wire.listed(problems) + wire.listed([]) * 3
    compiled = [wire.text(path) + wire.blob(content) for path, content in files.items()]
    return wire.listed([]) + wire.listed(compiled) + wire.listed(used) + wire.listed(members)
