"""Makes the compiler of `run` keep a clock, and hold variables where they can be seen."""

import ast
from collections.abc import Iterable
from types import CodeType
from typing import Any

from lotus_lang.analysis.document import Analysis
from lotus_lang.program import typed
from lotus_lang.program.symbols import Symbol, function_key
from lotus_lang.runtime import templates
from lotus_lang.runtime.compiler import Compiler, compile_module
from lotus_lang.runtime.debugger.clock import Clock
from lotus_lang.runtime.debugger.sites import SiteKind, StopSite
from lotus_lang.runtime.expressions import python_name
from lotus_lang.runtime.narrowing import wrapped_once
from lotus_lang.runtime.postmortem.calls import Call, Variables, python_variables
from lotus_lang.runtime.templates import LOAD, assign, load
from lotus_lang.values.console import Console

GLOBALS = "global variables"
WATCH = "the watch"
_LOCALS = "local variables"
_CURRENT = "current value"
_HOOKS = ("tick", "depart", "enter", "resume", "hand_over")


def surroundings(clock: Clock, console: Console) -> dict[str, Any]:
    """Gives what the compiled code needs among its globals."""
    return {**{name: getattr(clock, name) for name in _HOOKS}, GLOBALS: clock.globals, "console": console}


def variables_of(call: Call) -> Variables:
    python = python_variables(call)
    return {**python[GLOBALS], **python.get(_LOCALS, {})}


def _hook(name: str, *arguments: ast.expr) -> ast.expr:
    return ast.Call(load(name), list(arguments), [])


class DebugCompiler(Compiler):
    OPTIMISES = False

    def __init__(self, analysis: Analysis) -> None:
        super().__init__(analysis)
        if analysis.rules.WRITES_BACK:
            # A watch may call any of them with a variable.
            self.reporters = {function.symbol.key for function in self.functions}
        self.sites: list[StopSite] = []
        self._passes: list[ast.stmt] = []
        self._next_watch = len(analysis.text.data) + 1

    def watch(self, node: typed.Expression) -> CodeType:
        """Gives code that defines `WATCH`, a function of the locals and of `typed.Current`.

        The program itself must have been compiled first.
        """
        # Each lies past the file's end, so that its places are told from all others.
        self.base, self.temporaries = self._next_watch, 0
        self._next_watch += node.end + 1
        self.current = lambda: load(_CURRENT)
        body: list[ast.stmt] = [self.placed(ast.Return(self.expression(node)), node)]
        return compile_module([templates.function(WATCH, [_LOCALS, _CURRENT], body)])

    def variable(self, symbol: Symbol) -> ast.expr:
        return ast.Subscript(
            load(GLOBALS if symbol.is_global else _LOCALS), ast.Constant(python_name(symbol)), LOAD
        )

    def target(self, symbol: Symbol) -> ast.expr:
        return templates.as_target(self.variable(symbol))

    def is_plain(self, value: ast.expr) -> bool:
        holder = value.value if isinstance(value, ast.Subscript) else None
        return holder.id in (GLOBALS, _LOCALS) if isinstance(holder, ast.Name) else super().is_plain(value)

    def takes_directly(self, parameter: Symbol) -> bool:
        return False

    def copies_back(self, call: typed.Call) -> bool:
        # The user may set a parameter that the function itself leaves alone.
        return bool(call.written_back)

    def enclosed(self, body: list[ast.stmt]) -> list[ast.stmt]:
        if self._is_struct:
            return body
        entry = self.analysis.rules.ENTRY_POINT
        if self.function is None and entry and function_key(entry.name) in self.analysis.environment:
            *top_level, call_of_entry_point = body
            body = [*top_level, ast.Expr(_hook("hand_over")), call_of_entry_point]
        elif self.function is None and self.sites:
            self.base, last = self.code[-1]
            body = [*body, ast.Expr(self._tick(last, last.end, kind=SiteKind.FINISH))]
        return [assign(_LOCALS, _hook("enter")), *body]

    @property
    def _is_struct(self) -> bool:
        return self.function is not None and self.function.symbol.kind == "struct"

    def block(self, statements: Iterable[typed.Statement]) -> list[ast.stmt]:
        made, function = super().block(statements), self.function
        if function is None or statements is not function.body or self._is_struct:
            return made
        if function.body and isinstance(function.body[-1], typed.Return):
            return made
        # A stop on the closing word shows what the last statement did.
        closing = function.end - len(self.analysis.language.block_close)
        return [*made, ast.Expr(self._tick(function._replace(start=closing), closing))]

    def statement(self, node: typed.Statement) -> list[ast.stmt]:
        return [ast.Expr(self._tick(node, node.start)), *self.action(node)]

    def condition(self, node: typed.Expression, of: typed.If | typed.Loop) -> ast.expr:
        if isinstance(of, typed.Loop) or node is of.branches[0][0]:
            return self.test(node)
        return ast.BoolOp(ast.Or(), [self._tick(node, node.start), self.test(node)])

    def repetition(self, node: typed.Loop) -> ast.stmt:
        """The step and the test share one stop, so that a loop's header is visited once a pass."""
        scope = max(part.end for part in (node.condition, *node.first))
        self._passes.append(ast.Expr(self._tick(node, node.start, scope, SiteKind.END_OF_PASS)))
        loop = self.while_loop(node)
        self._passes.pop()
        return loop

    def take_step(self) -> list[ast.stmt]:
        return [self._passes[-1], *super().take_step()]

    def expression(self, node: typed.Expression) -> ast.expr:
        made = super().expression(wrapped_once(node))
        if isinstance(node, typed.Call) and node.function.kind == "function":
            return self.placed(_hook("resume", _hook("depart"), made), node)
        return made

    def _tick(
        self, node: typed.Node, start: int, scope: int = 0, kind: SiteKind = SiteKind.STATEMENT
    ) -> ast.expr:
        function = self.function.symbol.name if self.function else None
        self.sites.append(StopSite(self.base + start, self.base + max(start, scope), function, kind))
        return self.placed(_hook("tick", ast.Constant(len(self.sites) - 1)), node)
