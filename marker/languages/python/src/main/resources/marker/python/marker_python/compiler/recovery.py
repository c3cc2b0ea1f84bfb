"""Finds the statements of a file that do not parse, so that the others can be kept.

Indentation suggests where statements start, and Python's parser decides. A class whose first line is sound is searched
in the same way, member by member.
"""

from __future__ import annotations

import ast
import contextlib
import re
import tokenize
from dataclasses import dataclass

from marker_python.compiler import text

_DEFINITION = re.compile(r"\s*(?:async\s+)?(def|class)\b\s*(\w*)")
_CONTINUATION = re.compile(r"\s*(?:(?:else|elif|except|finally)\b|[)\]}])")
_UNFINISHED = re.compile(r"never closed|unterminated triple|EOF")
_OF_A_BODY = re.compile(r"outside (async )?function|outside loop|not properly in loop|nonlocal|unexpected indent")
_LONG_STRING = re.compile(r"""#[^\n]*|(\"\"\"|''')(?:\\.|[^\\])*?\1|(["'])(?:\\.|[^\\\n])*?\2""", re.DOTALL)
_MAX_ROUNDS = 20
# Each try parses the statement again, so a file of open brackets would otherwise take quadratic time.
_MAX_TRIES = 20_000


@dataclass
class Damage:
    """Some lines, counted from 0 and without the last, that hold one statement."""

    first: int
    last: int
    error: SyntaxError
    indent: str


def recovered(lines: list[str]) -> tuple[ast.Module, list[Damage]] | None:
    """The file's tree with `pass` on the first line of each damaged statement. None if nothing can be made of it."""
    search = _Search(lines)
    damage = search.among(0, len(lines), "")
    for _ in range(_MAX_ROUNDS):
        patched = list(lines)
        for each in damage:
            patched[each.first : each.last] = [each.indent + "pass", *[""] * (each.last - each.first - 1)]
        try:
            return text.parsed("\n".join(patched)), damage
        except text.FAILURES as failure:
            # It is sound alone and not among the others, as a late `from __future__` is.
            error = text.as_syntax_error(failure)
            first, last = next((piece for piece in search.pieces if piece[0] < (error.lineno or 0) <= piece[1]), (0, 0))
            if first == last:
                return None
            damage = [each for each in damage if not first <= each.first < last]
            damage.append(search.damage(first, last, error, ""))
    return None


def definition_in(lines: list[str]) -> tuple[str, str]:
    """The keyword and the name of what the lines define, or two empty texts."""
    start = next((line for line in lines if _is_code(line) and not line.lstrip().startswith("@")), "")
    found = _DEFINITION.match(start)
    return (found[1], found[2]) if found else ("", "")


def _is_code(line: str) -> bool:
    return line.strip()[:1] not in ("", "#")


def _indent_of(line: str) -> str:
    return line[: len(line) - len(line.lstrip(" \t"))]


def _depth(line: str) -> int:
    return len(_indent_of(line).expandtabs(4))


class _Search:
    def __init__(self, lines: list[str]) -> None:
        self.lines = lines
        self.pieces: list[tuple[int, int]] = []
        self.tries = 0

    def among(self, first: int, last: int, indent: str) -> list[Damage]:
        """The damage among the statements that have this indentation."""
        found: list[Damage] = []
        function: int | None = None
        start = next((line for line in range(first, last) if _is_code(self.lines[line])), last)
        while start < last:
            end, error = self._statement(start, last, indent)
            keyword = definition_in(self.lines[start:end])[0]
            if error and not keyword and function is not None and self._is_a_stray_body(start, error):
                # What is left of the function would parse, and might give an answer that its author did not write.
                earlier = found.pop().error if found and found[-1].first == function else error
                found.append(self.damage(function, end, earlier, indent))
            elif error:
                members = self._among_members(start, end) if keyword == "class" else []
                found += members or [self.damage(start, end, error, indent)]
            if keyword:
                function = start if keyword == "def" else None
            elif not (error and found and found[-1].first == function):
                function = None
            if not indent:
                self.pieces.append((start, end))
            start = end
        return found

    def damage(self, first: int, last: int, error: SyntaxError, indent: str) -> Damage:
        while last - 1 > first and not _is_code(self.lines[last - 1]):
            last -= 1
        return Damage(first, last, error, indent)

    def _is_a_stray_body(self, start: int, error: SyntaxError) -> bool:
        return bool(_OF_A_BODY.search(error.msg) or _CONTINUATION.match(self.lines[start]))

    def _statement(self, start: int, last: int, indent: str) -> tuple[int, SyntaxError | None]:
        """Where the statement ends, and why it does not parse."""
        end = self._next_start(start, last, indent)
        error = self._failure(start, end, indent)
        if error is None:
            return end, None
        # A string or a bracket may go on at the left margin.
        longer, later = end, error
        while longer < last and _UNFINISHED.search(later.msg) and self.tries < _MAX_TRIES:
            longer = self._next_start(longer, last, indent)
            failure = self._failure(start, longer, indent)
            if failure is None:
                return longer, None
            later = failure
        whole = self._end_of_damage(start, last, indent)
        return whole, (error if whole == end else self._failure(start, whole, indent))

    def _next_start(self, start: int, last: int, indent: str) -> int:
        is_decorated = self.lines[start].lstrip().startswith("@")
        for number in range(start + 1, last):
            line = self.lines[number]
            if _is_code(line) and _depth(line) <= _depth(indent) and not _CONTINUATION.match(line):
                if not is_decorated:
                    return number
                is_decorated = line.lstrip().startswith("@")
        return last

    def _end_of_damage(self, start: int, last: int, indent: str) -> int:
        """It goes on through its long strings, and ends at a definition that is less deep than its own body."""
        end = self._next_start(start, last, indent)
        rest = "\n".join(self.lines[start:last])
        line, counted = start, 0
        for literal in _LONG_STRING.finditer(rest):
            line += rest.count("\n", counted, literal.start())
            counted = literal.start()
            closing = line + literal[0].count("\n")
            if line >= end or any(_DEFINITION.match(each) for each in self.lines[end : closing + 1]):
                break
            if closing >= end:
                end = self._next_start(closing, last, indent)
        code = [number for number in range(start, end) if _is_code(self.lines[number])]
        header = next((number for number in code if _DEFINITION.match(self.lines[number])), end)
        body = [number for number in code if number > header]
        if not body or definition_in(self.lines[start:end])[0] != "def":
            return end
        depth = max(_depth(self.lines[body[0]]), _depth(self.lines[header]) + 1)
        sibling = next((n for n in body if _DEFINITION.match(self.lines[n]) and _depth(self.lines[n]) < depth), end)
        while sibling < end and sibling - 1 > header and self.lines[sibling - 1].lstrip().startswith("@"):
            sibling -= 1
        return sibling

    def _among_members(self, start: int, end: int) -> list[Damage]:
        body = self._after_header(start, end)
        members = [line for line in self.lines[body:end] if _is_code(line)]
        own = _indent_of(self.lines[start])
        header = "\n".join(["if 1:"] * bool(own) + self.lines[start:body] + [own + " pass"])
        if not members or text.failure_of(header):
            return []
        # The first member may be the one that is out of line.
        indents = [_indent_of(line) for line in members if _DEFINITION.match(line)] or [_indent_of(members[0])]
        indent = max(indents, key=indents.count)
        return self.among(body, end, indent) if _depth(indent) > _depth(own) else []

    def _after_header(self, start: int, end: int) -> int:
        lines = (line + "\n" for line in self.lines[start:end])
        with contextlib.suppress(SyntaxError, tokenize.TokenError):
            for token in tokenize.generate_tokens(lambda: next(lines, "")):
                if token.type == tokenize.NEWLINE and not token.line.lstrip().startswith("@"):
                    return start + token.start[0]
        return end

    def _failure(self, start: int, end: int, indent: str) -> SyntaxError | None:
        """Its lines, also those that its message names, are the file's."""
        self.tries += 1 + (end - start) // 100
        above = ["class _:", indent + "pass"] if indent else []
        error = text.failure_of("\n".join([*above, *self.lines[start:end], ""]))
        if error is not None:
            shift = start - len(above)
            error.lineno = max(start + 1, min(end, (error.lineno or 1) + shift))
            error.msg = re.sub(r"(?<=\bline )\d+", lambda number: str(int(number[0]) + shift), error.msg)
        return error
