"""Compiles typed expressions to Python syntax.

Each node's line is the source's, and its columns are the source's byte offsets. That is how a
traceback gives the exact place of a fault at no cost while running.
"""

import ast
from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cache
from itertools import compress
from typing import Any, NamedTuple, TypeVar

from lotus_lang import limits
from lotus_lang.analysis.document import Analysis
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import BOUNDS, Bound
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import STRING
from lotus_lang.runtime import templates
from lotus_lang.runtime.narrowing import wrapped_once
from lotus_lang.runtime.templates import LOAD, STORE, Maker, load
from lotus_lang.values import numbers
from lotus_lang.values.faults import Tell

Placed = TypeVar("Placed", ast.expr, ast.stmt)

# CPython compares integers of up to 30 bits fastest, and most values are that small.
_NOT_TOO_LOW, _NOT_TOO_HIGH = "a >= -1073741823", "a <= 1073741823"
_GUARDS: dict[Bound, str] = {
    # Veltkamp's splitting rounds to 24 bits without a call, away from overflow and underflow.
    "single": "b - (b - a) if a < 1e37 and a > 1e-37 or a < -1e-37 and a > -1e37 else f(a)",
    "length": f"a if len(a) <= {limits.STRING_LENGTH} else f(a)",
}
# Splits a double's 53 bits into 24 and 29.
_SPLITTER = 2.0**29 + 1
# A negative index becomes this one, which no array has.
_NOWHERE = 2**40
# What `ast` has for an f-string's field without `!r` or the like.
_NO_CONVERSION = -1
# Where a function leaves its parameters' last values.
COPIED_BACK = "copied back"


class NoteSite(NamedTuple):
    """A place that calls a helper by a name of its own, so that a run can put in one that gives notes."""

    start: int
    end: int
    noting: Callable[[Tell], object]


class ExpressionCompiler(ABC):
    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        # What the compiled code finds among its globals.
        self.namespace: dict[str, Any] = {}
        # For each place that indexes: side-effect-free code for its array and its position.
        self.index_sites: dict[tuple[int, int], tuple[ast.expr, ast.expr]] = {}
        # The name of each one's helper.
        self.note_sites: dict[NoteSite, str] = {}
        # For each place that indexes by a calculation: where that is.
        self.position_spans: dict[tuple[int, int], tuple[int, int]] = {}
        # Where the item being compiled starts.
        self.base = 0
        self.current: Maker | None = None
        self.temporaries = 0
        self._helpers: dict[Any, str] = {}

    @abstractmethod
    def variable(self, symbol: Symbol) -> ast.expr:
        """Gives a name or a subscript, to load."""

    def target(self, symbol: Symbol) -> ast.expr:
        return templates.as_target(self.variable(symbol))

    def is_plain(self, value: ast.expr) -> bool:
        """Tells whether it only reads a variable, or is a constant."""
        return isinstance(value, (ast.Name, ast.Constant))

    @abstractmethod
    def copies_back(self, call: typed.Call) -> bool:
        """Tells whether the call's `written_back` arguments are really written."""

    @abstractmethod
    def argument(self, call: typed.Call, position: int) -> typed.Expression:
        """Gives what to pass for an argument that is not written back."""

    def placed(self, made: Placed, node: typed.Node) -> Placed:
        made.col_offset, made.end_col_offset = self.base + node.start, self.base + node.end
        made.lineno = made.end_lineno = self.analysis.text.line_of(made.col_offset) + 1
        return made

    def helper(self, function: Any) -> ast.expr:
        name = self._helpers.setdefault(function, f"helper {len(self._helpers)}")
        self.namespace[name] = function
        return load(name)

    def _noting_helper(self, node: typed.Apply, quiet: object, noting: Callable[[Tell], object]) -> ast.expr:
        site = NoteSite(self.base + node.start, self.base + node.end, noting)
        name = self.note_sites.setdefault(site, f"noting helper {len(self.note_sites)}")
        self.namespace[name] = quiet
        return load(name)

    def temporary(self) -> str:
        self.temporaries += 1
        return f"temporary {self.temporaries}"

    def once(self, value: ast.expr) -> Maker:
        """Evaluates `value` at its first use, and reuses it afterwards."""
        if isinstance(value, ast.Constant):
            return lambda: value
        name = self.temporary()
        first = [ast.NamedExpr(ast.Name(name, STORE), value)]
        return lambda: first.pop() if first else load(name)

    def expression(self, node: typed.Expression) -> ast.expr:
        return _COMPILERS[type(node)](self, node)

    def test(self, node: typed.Expression) -> ast.expr:
        """Compiles an expression of which only the truth matters."""
        node = typed.truth_of(node)
        if isinstance(node, typed.Apply) and node.operation.truth_template:
            return self._operation(node, node.operation.truth_template)
        return self.expression(node)

    def _constant(self, node: typed.Constant) -> ast.expr:
        return (
            self.expression(wrapped_once(typed.unfolded(node)))
            if node.overflows
            else ast.Constant(node.value)
        )

    def _load(self, node: typed.Load) -> ast.expr:
        return self.placed(self.variable(node.symbol), node)

    def _current(self, node: typed.Current) -> ast.expr:
        assert self.current is not None
        return self.current()

    def _part(self, node: typed.Element | typed.Member) -> ast.expr:
        value, _ = self.part(node, pins=False)
        return value

    def part(self, node: typed.Expression, pins: bool) -> tuple[ast.expr, ast.expr]:
        """Gives code for a place's value, and code that reaches it again but evaluates no position twice.

        With `pins`, the second holds even after variables have changed.
        """
        if not isinstance(node, (typed.Element, typed.Member)):
            return self.expression(node), self.expression(node)
        container, same_container = self.part(node.container, pins)
        position: ast.expr
        same_position: ast.expr
        if isinstance(node, typed.Member):
            position = same_position = ast.Constant(node.position)
        else:
            position, same_position = self._position(node, pins)
            at = self.base + node.start, self.base + node.end
            self.index_sites[at] = same_container, same_position
            if isinstance(node.position, typed.Apply):
                self.position_spans[at] = self.base + node.position.start, self.base + node.position.end
        again = ast.Subscript(same_container, same_position, LOAD)
        return self.placed(ast.Subscript(container, position, LOAD), node), self.placed(again, node)

    def _position(self, node: typed.Element, pins: bool) -> tuple[ast.expr, ast.expr]:
        value = self.expression(node.position)
        is_steady = isinstance(value, ast.Constant) or (isinstance(value, ast.Name) and not pins)
        maker = _just(value) if is_steady else self.once(value)
        if node.is_natural:
            return maker(), maker()
        return templates.fill(f"a if a >= 0 else {_NOWHERE}", {"a": maker}), maker()

    def _apply(self, node: typed.Apply) -> ast.expr:
        value, bound = self.unbounded(node), node.operation.bound
        if bound is None:
            return value
        makers: dict[str, Maker] = {"a": self.once(value), "f": lambda: self.helper(BOUNDS[bound])}
        if bound == "wrap":
            makers["f"] = lambda: self._noting_helper(node, numbers.wrap, numbers.noting_wrap)
        elif bound == "single":
            split = cache(lambda: self.once(templates.fill(f"a * {_SPLITTER}", makers)))
            makers["b"] = lambda: split()()
        sides = compress((_NOT_TOO_LOW, _NOT_TOO_HIGH), (node.may_be_too_low, node.may_be_too_high))
        guard = _GUARDS.get(bound) or f"a if {' and '.join(sides)} else f(a)"
        return self.placed(templates.fill(guard, makers), node)

    def unbounded(self, node: typed.Apply) -> ast.expr:
        return self._operation(node, node.operation.template)

    def _operation(self, node: typed.Apply, template: str) -> ast.expr:
        operation = node.operation
        values = [self.expression(operand) for operand in node.operands]
        makers: dict[str, Maker] = {"f": lambda: self.helper(operation.f)}
        if noting := operation.noting:
            makers["f"] = lambda: self._noting_helper(node, operation.f, noting)
        if templates.uses(template, "b") > 1 and typed.has_overflowed(node.operands[1]):
            # A template that was chosen for a constant need not evaluate it first.
            template = f"(a, b, {template})[2]"
        # A variable can simply be read twice, unless another operand may change it in between.
        are_plain = all(map(self.is_plain, values))
        for name, value in zip("abc", values, strict=False):
            makers[name] = (
                _just(value) if are_plain or templates.uses(template, name) < 2 else self.once(value)
            )
        made = templates.fill(template, makers)
        return made if operation.opcode is Opcode.SAME else self.placed(made, node)

    def _build(self, node: typed.Build) -> ast.expr:
        if node.type is not STRING:
            return ast.List([self.expression(part) for part in node.parts], LOAD)
        pieces: list[ast.expr] = []
        for part in node.parts:
            if isinstance(part, typed.Constant) and not part.overflows:
                pieces.append(ast.Constant(part.value))
                continue
            shown: typed.Expression = part
            if isinstance(part, typed.Apply) and part.operation.opcode is Opcode.INT_TO_TEXT:
                # An f-string writes an integer by itself.
                (shown,) = part.operands
            pieces.append(ast.FormattedValue(self.expression(shown), _NO_CONVERSION, None))
        return ast.JoinedStr(pieces)

    def _call(self, node: typed.Call) -> ast.expr:
        copied = node.written_back if self.copies_back(node) else ()
        arguments, stores = [], []
        for position, argument in enumerate(node.arguments):
            if position not in copied:
                arguments.append(self.expression(self.argument(node, position)))
                continue
            value, again = self.part(argument, pins=True)
            arguments.append(value)
            last = ast.Subscript(load(COPIED_BACK), ast.Constant(position), LOAD)
            place = self.target(argument.symbol) if isinstance(argument, typed.Load) else again
            stores.append(_store(place, last))
        call = self.placed(ast.Call(load(python_name(node.function)), arguments, []), node)
        return ast.Subscript(ast.Tuple([call, *stores], LOAD), ast.Constant(0), LOAD) if stores else call


def python_name(symbol: Symbol) -> str:
    """No Python identifier has a space, and a key's text does, so this is no keyword or built-in."""
    return str(symbol.key)


def _just(value: ast.expr) -> Maker:
    return lambda: value


def _store(place: ast.expr, value: ast.expr) -> ast.expr:
    if isinstance(place, ast.Subscript):
        return ast.Call(ast.Attribute(place.value, "__setitem__", LOAD), [place.slice, value], [])
    assert isinstance(place, ast.Name)
    return ast.NamedExpr(place, value)


_COMPILERS: dict[type, Callable[[ExpressionCompiler, Any], ast.expr]] = {
    typed.Constant: ExpressionCompiler._constant,
    typed.Load: ExpressionCompiler._load,
    typed.Current: ExpressionCompiler._current,
    typed.Element: ExpressionCompiler._part,
    typed.Member: ExpressionCompiler._part,
    typed.Apply: ExpressionCompiler._apply,
    typed.Build: ExpressionCompiler._build,
    typed.Call: ExpressionCompiler._call,
}
