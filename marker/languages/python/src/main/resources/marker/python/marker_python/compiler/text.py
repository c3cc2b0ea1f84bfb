"""A file's text, with the way from Python's lines and bytes to the marker's offsets."""

from __future__ import annotations

import ast
import itertools
import warnings
from typing import Any

warnings.simplefilter("ignore")

# The parser raises the last three for code that is nested too deeply, or that holds a null character.
FAILURES = (SyntaxError, RecursionError, MemoryError, ValueError)


def width(text: str) -> int:
    """In UTF-16 code units."""
    return len(text) if text.isascii() else len(text.encode("utf-16-le", "surrogatepass")) // 2


def parsed(source: str) -> ast.Module:
    """It compiles the tree as well, because some syntax errors show only then."""
    tree = ast.parse(source)
    compile(source, "", "exec", dont_inherit=True)
    return tree


def failure_of(source: str) -> SyntaxError | None:
    try:
        compile(source, "", "exec", dont_inherit=True)
    except FAILURES as failure:
        return as_syntax_error(failure)
    return None


def as_syntax_error(failure: Exception) -> SyntaxError:
    if isinstance(failure, SyntaxError):
        return failure
    return SyntaxError(str(failure) if isinstance(failure, ValueError) else "this code is nested too deeply")


def words_for(error: SyntaxError) -> str:
    return f"{type(error).__name__}: {error.msg}"


class Text:
    def __init__(self, source: str) -> None:
        self.source = source
        self.lines = source.split("\n")
        self._starts = [0, *itertools.accumulate(width(line) + 1 for line in self.lines)]

    def offset(self, line: int, column: int) -> int:
        """Lines count from 1, and the column counts characters. A place past the end is moved back."""
        index = max(0, min(line, len(self.lines)) - 1)
        return self._starts[index] + width(self.lines[index][: max(0, column)])

    def offset_of(self, error: SyntaxError) -> int:
        return self.offset(error.lineno or 1, (error.offset or 1) - 1)

    def start(self, node: Any) -> int:
        return self._at_byte(node.lineno, node.col_offset)

    def end(self, node: Any) -> int:
        return self._at_byte(node.end_lineno, node.end_col_offset)

    def span(self, node: Any) -> tuple[int, int]:
        """A definition's decorators belong to it."""
        decorators = getattr(node, "decorator_list", None)
        if not decorators:
            return self.start(node), self.end(node)
        line = decorators[0].lineno
        while line > 1 and not self.lines[line - 1].lstrip().startswith("@"):
            line -= 1
        return self.offset(line, self.lines[line - 1].find("@")), self.end(node)

    def _at_byte(self, line: int, byte: int) -> int:
        text = self.lines[line - 1]
        if text.isascii():
            return self._starts[line - 1] + byte
        return self.offset(line, len(text.encode()[:byte].decode(errors="ignore")))
