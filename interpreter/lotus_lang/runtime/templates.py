"""Builds Python syntax from this project's own snippets. No text of a user's program is ever parsed."""

import ast
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

LOAD, STORE = ast.Load(), ast.Store()
Maker = Callable[[], ast.expr]


def load(name: str) -> ast.Name:
    return ast.Name(name, LOAD)


def assign(name: str, value: ast.expr) -> ast.stmt:
    return ast.Assign([ast.Name(name, STORE)], value)


def as_target(place: ast.expr) -> ast.expr:
    return type(place)(**{**place.__dict__, "ctx": STORE})


def function(name: str, parameters: list[str], body: list[ast.stmt]) -> ast.stmt:
    # Parsed, because the fields of a definition differ between versions of Python.
    made = ast.parse("def _(): pass").body[0]
    assert isinstance(made, ast.FunctionDef)
    made.name, made.body = name, body or [ast.Pass()]
    made.args.args = [ast.arg(parameter) for parameter in parameters]
    made.end_col_offset = 0
    return made


@cache
def _parsed(template: str) -> ast.expr:
    return ast.parse(template, mode="eval").body


@cache
def uses(template: str, name: str) -> int:
    return sum(isinstance(node, ast.Name) and node.id == name for node in ast.walk(_parsed(template)))


def fill(template: str, makers: Mapping[str, Maker]) -> ast.expr:
    """Each maker is called once for each use of its name, in the order that Python evaluates them."""

    def copy(node: Any) -> Any:
        if isinstance(node, list):
            return [copy(child) for child in node]
        if isinstance(node, ast.Name) and node.id in makers:
            return makers[node.id]()
        if not isinstance(node, ast.expr):
            return node
        return type(node)(**{field: copy(getattr(node, field)) for field in node._fields})

    filled: ast.expr = copy(_parsed(template))
    return filled


def place_everywhere(root: ast.AST) -> None:
    """Gives each node without a position that of the nearest enclosing node with one."""
    pending: list[tuple[Any, tuple[int, int, int, int]]] = [(root, (1, 1, 0, 0))]
    while pending:
        node, at = pending.pop()
        known = node.__dict__
        if "lineno" in known:
            at = node.lineno, node.end_lineno, node.col_offset, node.end_col_offset
        elif node._attributes:
            node.lineno, node.end_lineno, node.col_offset, node.end_col_offset = at
        for value in known.values():
            if type(value) is list:
                pending += [(child, at) for child in value if isinstance(child, ast.AST)]
            elif isinstance(value, ast.AST) and value._fields + value._attributes:
                pending.append((value, at))
