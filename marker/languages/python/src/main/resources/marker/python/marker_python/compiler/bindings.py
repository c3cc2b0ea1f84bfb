"""The names that statements define, and the names that they take from their module."""

from __future__ import annotations

import ast
import symtable
from collections.abc import Iterator

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
_COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)


def bound_by(statement: ast.AST) -> list[str]:
    """In the scope that the statement itself is in."""
    names = []
    nodes = [statement]
    for node in nodes:
        if isinstance(node, ast.alias):
            names.append(node.asname or node.name.partition(".")[0])
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            names.append(node.id)
        elif isinstance(node, (*FUNCTIONS, ast.ClassDef)):
            names.append(node.name)
        elif not isinstance(node, (ast.Lambda, *_COMPREHENSIONS)):
            nodes += ast.iter_child_nodes(node)
    return [name for name in dict.fromkeys(names) if name != "*"]


class Scopes:
    """Tells a module's own names from the local ones, as Python's symbol table has them."""

    def __init__(self, source: str) -> None:
        self._locals: dict[tuple[str, int], set[str]] = {}
        self.declared_global: set[str] = set()
        tables = list(symtable.symtable(source, "", "exec").get_children())
        for table in tables:
            tables += table.get_children()
            symbols = table.get_symbols()
            own = {symbol.get_name() for symbol in symbols if symbol.is_local() and not symbol.is_declared_global()}
            self._locals.setdefault((table.get_name().strip("<>"), table.get_lineno()), set()).update(own)
            self.declared_global.update(symbol.get_name() for symbol in symbols if symbol.is_declared_global())

    def walk(self, tree: ast.AST) -> Iterator[tuple[ast.AST, frozenset[str], tuple[ast.AST, ...]]]:
        """Each node, with the local names that it sees and the definitions that it is in."""
        none: frozenset[str] = frozenset()
        # A class's names are seen in its body, and not in the functions there.
        left: list[tuple[ast.AST, frozenset[str], frozenset[str], tuple[ast.AST, ...]]] = [(tree, none, none, ())]
        while left:
            node, seen, inherited, around = left.pop()
            yield node, seen, around
            children = list(ast.iter_child_nodes(node))
            if isinstance(node, (*FUNCTIONS, ast.Lambda, ast.ClassDef)):
                body = node.body if isinstance(node.body, list) else [node.body]
                inner = inherited | self._locals.get((getattr(node, "name", "lambda"), node.lineno), none)
                passed_on = inherited if isinstance(node, ast.ClassDef) else inner
                left += [(child, inner, passed_on, (*around, node)) for child in reversed(body)]
                children = [child for child in children if child not in body]
            elif isinstance(node, _COMPREHENSIONS):
                left.append((node.generators[0].iter, seen, inherited, around))
                targets = {name for loop in node.generators for name in bound_by(loop.target)}
                seen = inherited = inherited | targets
                children = [*(child for child in children if child is not node.generators[0]), *node.generators[0].ifs]
            left += [(child, seen, inherited, around) for child in reversed(children)]
