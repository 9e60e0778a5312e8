"""The checker's sixth layer: statements, and which of them can be reached."""

from collections.abc import Callable
from typing import Any

from lotus_lang.checking.declarations import DeclarationChecker
from lotus_lang.checking.operators import is_constant
from lotus_lang.checking.scoping import Scoping
from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, message
from lotus_lang.program import typed
from lotus_lang.program.arithmetic import TOWARD, wider
from lotus_lang.program.operations import Operation, as_function
from lotus_lang.program.types import BOOL, FLOAT, INT, UNKNOWN, VOID, Type
from lotus_lang.syntax import nodes
from lotus_lang.values.numbers import nonzero_step

# `TOWARD` may read its counter twice, which is safe only for a variable.
_TOWARD_ANY_PLACE = Operation("f(a, b, c)", BOOL, f=as_function(TOWARD))


class StatementChecker(DeclarationChecker):
    is_reachable = True
    # For the innermost loop, whether it has a `break`. None outside loops.
    _breaks: bool | None = None

    def statement(self, node: nodes.Statement) -> typed.Statement:
        return _CHECKS[type(node)](self, node)

    def statements(self, block: nodes.Block) -> tuple[typed.Statement, ...]:
        done = []
        is_reported = not self.is_reachable
        for node in block.statements:
            if not self.is_reachable and not is_reported:
                is_reported = True
                self._unreachable(node.start, block.statements[-1].end)
            done.append(_CHECKS[type(node)](self, node))
        return tuple(done)

    def _unreachable(self, start: int, end: int) -> None:
        # In a flat scope, code further on may name a variable that is declared here.
        is_safe = self.rules.SCOPING != Scoping.FLAT
        fixes = (Fix(message("fix.remove-unreachable"), (Edit(start, end, ""),)),) if is_safe else ()
        text = message("flow.unreachable")
        self.facts.diagnostics.append(
            Diagnostic("unreachable-code", start, end, text, "warning", fixes=fixes)
        )

    def _block(self, block: nodes.Block) -> tuple[typed.Statement, ...]:
        self.scopes.append(({}, block.end))
        done = self.statements(block)
        self.scopes.pop()
        return done

    def _call_statement(self, node: nodes.Call) -> typed.Statement:
        builtin = self.builtin(node)
        if builtin is None or builtin.as_statement is None:
            return typed.Evaluate(node.start, node.end, self.call(node))
        if self.accepts(node, builtin):
            return builtin.as_statement(self, node)
        return typed.Evaluate(node.start, node.end, self.invalid(node))

    def _condition(self, node: nodes.Expression) -> typed.Expression:
        return self.convert(self.expression(node), BOOL)

    def _if(self, node: nodes.If) -> typed.Statement:
        before = self.is_reachable
        after = is_decided = False
        branches = []
        for condition, block in node.branches:
            test = self.guarded(is_decided, self._condition, condition)
            branches.append((test, self.guarded(is_decided or is_constant(test, False), self._block, block)))
            is_decided |= is_constant(test, True)
            after, self.is_reachable = after or self.is_reachable, before
        otherwise = self.guarded(is_decided, self._block, node.otherwise) if node.otherwise else ()
        self.is_reachable |= after
        return typed.If(node.start, node.end, tuple(branches), otherwise)

    def _loop_body(self, block: nodes.Block, condition: typed.Expression) -> tuple[typed.Statement, ...]:
        before, outer, self._breaks = self.is_reachable, self._breaks, False
        body = self.guarded(is_constant(condition, False), self._block, block)
        is_endless = is_constant(condition, True) and not self._breaks
        self.is_reachable, self._breaks = before and not is_endless, outer
        return body

    def _loop(self, node: nodes.Loop) -> typed.Statement:
        first = (self.statement(node.first),) if node.first else ()
        condition = self._condition(node.condition)
        step = self.statement(node.step) if node.step else None
        return typed.Loop(node.start, node.end, first, condition, step, self._loop_body(node.body, condition))

    def _counted_loop(self, node: nodes.CountedLoop) -> typed.Statement:
        """As the equivalent `while`, with the limit and step kept from the start."""
        self.scopes.append(({}, node.end))
        counter, first = self._counter(node)
        held = counter.type
        one = nodes.Literal(node.limit.end, node.limit.end, "int", 1)
        kept = {}
        for part in sorted((node.limit, node.step or one), key=lambda each: each.start):
            value = self.expression(part)
            wanted = wider(held, value.type) if FLOAT in self.rules.COUNTERS else INT
            value = self.convert(value, wanted)
            if part is not node.limit:
                value = self.apply(part, Operation("f(a)", wanted, f=nonzero_step), value)
            kept[part is node.limit] = self._kept(value, first)
        limit, step = kept[True], kept[False]

        # Nothing here is written in the source, so it gets no hints.
        at = counter.start, counter.start
        now = counter._replace(end=counter.start)
        condition = self._counts_on(at, now, limit, step)._replace(start=counter.start, end=counter.end)
        moved = self.operate(at, nodes.Operator(*at, "+"), now, step)._replace(start=step.start, end=step.end)
        advance = typed.Assign(counter.start, counter.end, counter, self.convert(moved, held))
        body = self._loop_body(node.body, condition)
        self.scopes.pop()
        return typed.Loop(node.start, node.end, tuple(first), condition, advance, body)

    def _counter(self, node: nodes.CountedLoop) -> tuple[typed.Expression, list[typed.Statement]]:
        counter: typed.Expression
        value = None
        if node.type and isinstance(node.counter, nodes.Name):
            held = self.variable_type(node.type)
            fitting = held if held in self.rules.COUNTERS else UNKNOWN
            value = self.convert(self.expression(node.first), fitting) if node.first else None
            value = value or self.default(node.counter, held)
            symbol = self.declare_variable(node.counter, "variable", held)
            counter = typed.Load(node.counter.start, node.counter.end, held, symbol)
        else:
            counter = self.target(node.counter, also_read=True)
        if counter.type is not UNKNOWN and counter.type not in self.rules.COUNTERS:
            names = {"type": self.rules.type_name(counter.type), "wanted": self.rules.type_name(INT)}
            counter = self.report("type-mismatch", node.counter, message("types.counter", **names))
        if value is None and node.first:
            value = self.convert(self.expression(node.first), counter.type)
            if counter.type is UNKNOWN and value.type in self.rules.COUNTERS:
                self.note_undeclared(
                    nodes.Assignment(counter.start, value.end, node.counter, node.first), value.type
                )
        return counter, [] if value is None else [typed.Assign(counter.start, value.end, counter, value)]

    def _kept(self, value: typed.Expression, first: list[typed.Statement]) -> typed.Expression:
        if isinstance(value, typed.Constant):
            return value
        place = typed.Load(value.start, value.end, value.type, self.new_local("", "hidden", value.type))
        first.append(typed.Assign(value.start, value.end, place, value))
        return place

    def _counts_on(
        self, at: tuple[int, int], counter: typed.Expression, limit: typed.Expression, step: typed.Expression
    ) -> typed.Expression:
        comparison: str = self.rules.counts
        if comparison == "toward":
            if not isinstance(step, typed.Constant):
                return self.apply(
                    at, TOWARD if isinstance(counter, typed.Load) else _TOWARD_ANY_PLACE, counter, limit, step
                )
            comparison = ">=" if step.type is not UNKNOWN and step.value < 0 else "<="
        return self.operate(at, nodes.Operator(*at, comparison), counter, limit)

    def _return(self, node: nodes.Return) -> typed.Statement:
        wanted: Type = self.function.type if self.function else UNKNOWN
        value = None
        if node.value is not None:
            value = self.expression(node.value)
            if wanted is not VOID:
                value = self.convert(value, wanted)
            elif self.function and value.type is not UNKNOWN:
                text = message("types.void-returns", name=self.function.name, type=self.rules.type_name(VOID))
                self.report("type-mismatch", node.value, text)
        elif wanted is not VOID:
            value = self.default(node, wanted)
        self.is_reachable = False
        return typed.Return(node.start, node.end, value)

    def _jump(self, node: nodes.Jump) -> typed.Statement:
        if self._breaks is None:
            self.report(
                "syntax-error", node, message("flow.outside-loop", word=self.text(node).rstrip("; \t"))
            )
        else:
            self._breaks |= node.breaks
            self.is_reachable = False
        return typed.Jump(*node)


_CHECKS: dict[type, Callable[[StatementChecker, Any], typed.Statement]] = {
    nodes.Declaration: StatementChecker.declaration,
    nodes.Assignment: StatementChecker.assignment,
    nodes.Call: StatementChecker._call_statement,
    nodes.If: StatementChecker._if,
    nodes.Loop: StatementChecker._loop,
    nodes.CountedLoop: StatementChecker._counted_loop,
    nodes.Return: StatementChecker._return,
    nodes.Jump: StatementChecker._jump,
}
