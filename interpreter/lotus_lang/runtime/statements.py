"""Compiles typed statements to Python syntax."""

import ast
from abc import abstractmethod
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from lotus_lang import limits
from lotus_lang.analysis.document import Analysis
from lotus_lang.flow.effects import has_effects
from lotus_lang.program import typed
from lotus_lang.program.operations import short_enough
from lotus_lang.runtime import templates
from lotus_lang.runtime.counting import Counting, counting
from lotus_lang.runtime.expressions import ExpressionCompiler
from lotus_lang.runtime.templates import as_target, assign, load

# CPython refuses more than 20 nested loops in one function. A `range` loop takes two.
_MOST_LOOPS = 18
_MOST_FOR_RANGE = 10


class StatementCompiler(ExpressionCompiler):
    def __init__(self, analysis: Analysis) -> None:
        super().__init__(analysis)
        self.loop_depth = 0
        # The step of the innermost loop, which a `continue` must take first.
        self._step: typed.Statement | None = None

    @abstractmethod
    def leave(self, value: ast.expr | None) -> list[ast.stmt]:
        """Returns from the user's function."""

    @abstractmethod
    def outlined(self, make_loop: Callable[[], list[ast.stmt]]) -> list[ast.stmt]:
        """Puts a loop into a Python function of its own."""

    def block(self, statements: Iterable[typed.Statement]) -> list[ast.stmt]:
        return [made for node in statements for made in self.statement(node)]

    def statement(self, node: typed.Statement) -> list[ast.stmt]:
        """Compiles one statement of the source."""
        return self.action(node)

    def action(self, node: typed.Statement) -> list[ast.stmt]:
        """Compiles a statement, or a part of one."""
        self.temporaries = 0
        made = _COMPILERS[type(node)](self, node)
        return [line if hasattr(line, "lineno") else self.placed(line, node) for line in made]

    def condition(self, node: typed.Expression, of: typed.If | typed.Loop) -> ast.expr:
        return self.test(node)

    def _assign(self, node: typed.Assign) -> list[ast.stmt]:
        place, value = node.target, node.value
        if isinstance(place, typed.Load):
            self.current = lambda: self.expression(place)
            if isinstance(value, typed.Apply) and value.operation.bound == "length":
                return self._append(place, value)
            return [ast.Assign([self.target(place.symbol)], self.expression(value))]
        # Python evaluates the right side first, which shows only if either side has an effect.
        reads_target = any(isinstance(part, typed.Current) for part in typed.walk(value))
        if not reads_target and not has_effects(place, value):
            return [ast.Assign([as_target(self.expression(place))], self.expression(value))]
        first, again = self.part(place, pins=True)
        old = self.temporary()
        self.current = lambda: load(old)
        return [assign(old, first), ast.Assign([as_target(again)], self.expression(value))]

    def _append(self, place: typed.Load, value: typed.Apply) -> list[ast.stmt]:
        """Checks the length afterwards, since CPython grows `s = s + x` in place only in that very form."""
        makers = {"a": lambda: self.expression(place), "f": lambda: self.helper(short_enough)}
        too_long, fail = (
            templates.fill(template, makers) for template in (f"len(a) > {limits.STRING_LENGTH}", "f(a)")
        )
        store = ast.Assign([self.target(place.symbol)], self.unbounded(value))
        return [store, self.placed(ast.If(too_long, [ast.Expr(fail)], []), value)]

    def _evaluate(self, node: typed.Evaluate) -> list[ast.stmt]:
        return [ast.Expr(self.expression(node.value))]

    def _sequence(self, node: typed.Sequence) -> list[ast.stmt]:
        return [made for part in node.statements for made in self.action(part)]

    def _if(self, node: typed.If) -> list[ast.stmt]:
        branches = [(self.condition(test, node), self.block(body)) for test, body in node.branches]
        rest = self.block(node.otherwise)
        for test, body in reversed(branches):
            rest = [ast.If(test, body or [ast.Pass()], rest)]
        return rest

    def _loop(self, node: typed.Loop) -> list[ast.stmt]:
        if self.loop_depth >= _MOST_LOOPS:
            return self.outlined(lambda: [self.placed(made, node) for made in self._loop(node)])
        first = [made for part in node.first for made in self.action(part)]
        outer, self._step = self._step, node.step
        loop = self.repetition(node)
        self._step = outer
        return [*first, loop]

    def repetition(self, node: typed.Loop) -> ast.stmt:
        if self.loop_depth < _MOST_FOR_RANGE and (found := counting(node, self.analysis.flow.summaries)):
            return self._range_loop(node, found)
        return self.while_loop(node)

    def while_loop(self, node: typed.Loop) -> ast.stmt:
        test = self.condition(node.condition, node)
        self.loop_depth += 1
        body = self.block(node.body) + self.take_step()
        self.loop_depth -= 1
        if self.loop_depth:
            return ast.While(test, body or [ast.Pass()], [])
        # CPython 3.11 specialises a function's code only after unconditional jumps back.
        return ast.While(ast.Constant(True), [ast.If(test, body or [ast.Pass()], [ast.Break()])], [])

    def _range_loop(self, node: typed.Loop, count: Counting) -> ast.stmt:
        """`range` makes the passes, and the loop as written takes the last step, which may wrap."""
        values = {"a": count.counter, "b": count.limit, "c": count.step}
        makers = {name: partial(self.expression, value) for name, value in values.items()}
        visited = templates.fill(count.template, makers)
        last_step = self.action(count.advance)
        self._step = None
        self.loop_depth += 2
        passes = self.block(count.body) or [ast.Pass()]
        self.loop_depth -= 2
        inner = ast.For(self.target(count.counter.symbol), visited, passes, [*last_step, ast.Continue()])
        return ast.While(self.test(node.condition), [inner, ast.Break()], [])

    def take_step(self) -> list[ast.stmt]:
        """Compiles what ends a pass of the innermost loop."""
        return self.action(self._step) if self._step else []

    def _return(self, node: typed.Return) -> list[ast.stmt]:
        return self.leave(self.expression(node.value) if node.value else None)

    def _jump(self, node: typed.Jump) -> list[ast.stmt]:
        return [ast.Break()] if node.breaks else [*self.take_step(), ast.Continue()]


_COMPILERS: dict[type, Callable[[StatementCompiler, Any], list[ast.stmt]]] = {
    typed.Assign: StatementCompiler._assign,
    typed.Evaluate: StatementCompiler._evaluate,
    typed.Sequence: StatementCompiler._sequence,
    typed.If: StatementCompiler._if,
    typed.Loop: StatementCompiler._loop,
    typed.Return: StatementCompiler._return,
    typed.Jump: StatementCompiler._jump,
}
