"""Checks the header of a counted loop, and turns it into that of the equivalent `while`."""

from typing import NamedTuple

from lotus_lang.checking.declarations import DeclarationChecker
from lotus_lang.checking.expressions import ExpressionChecker
from lotus_lang.checking.reporter import Reporter
from lotus_lang.checking.resolver import Resolver
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import message
from lotus_lang.program import typed
from lotus_lang.program.arithmetic import TOWARD, wider
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.operations import Operation, as_function
from lotus_lang.program.types import FLOAT, INT, UNKNOWN, Type
from lotus_lang.source.spans import Span
from lotus_lang.syntax import nodes
from lotus_lang.values.numbers import nonzero_step

# `TOWARD`'s template may read its counter twice, which is safe only for a variable.
_TOWARD_ANY_PLACE = TOWARD._replace(template="f(a, b, c)", f=as_function(TOWARD))


class LoopHeader(NamedTuple):
    first: typed.Block
    condition: typed.Expression
    step: typed.Statement | None


def counts_nothing(header: LoopHeader) -> bool:
    """Tells whether a counter's constant first value is already past its constant limit."""
    match header.first, header.condition:
        case (
            [typed.Assign(value=typed.Constant() as first)],
            typed.Apply(operands=(_, typed.Constant() as limit)) as test,
        ):
            return UNKNOWN not in (first.type, limit.type) and not as_function(test.operation)(
                first.value, limit.value
            )
    return False


class CountedLoopChecker:
    def __init__(
        self,
        rules: Rules,
        reporter: Reporter,
        resolver: Resolver,
        expressions: ExpressionChecker,
        declarations: DeclarationChecker,
    ) -> None:
        self._rules = rules
        self._reporter = reporter
        self._resolver = resolver
        self._expressions = expressions
        self._operators = expressions.operators
        self._declarations = declarations

    def header(self, node: nodes.CountedLoop) -> LoopHeader:
        """Checks the header. The limit and the step are evaluated once, in their written order."""
        first: list[typed.Statement] = []
        counter = self._counter(node, first)
        written_step = node.step or nodes.Literal(node.limit.end, node.limit.end, "int", 1)
        if written_step.start < node.limit.start:
            step = self._kept(self._step(written_step, counter.type), first)
            limit = self._kept(self._number(node.limit, counter.type), first)
        else:
            limit = self._kept(self._number(node.limit, counter.type), first)
            step = self._kept(self._step(written_step, counter.type), first)

        # Nothing here is written in the source, so it has no width and gets no hints.
        nowhere = Span(counter.start, counter.start)
        now = counter._replace(end=counter.start)
        condition = self._counts_on(nowhere, now, limit, step)._replace(start=counter.start, end=counter.end)
        moved = self._operators.operate(nowhere, nodes.Operator(*nowhere, "+"), now, step)
        moved = self._operators.convert(moved._replace(start=step.start, end=step.end), counter.type)
        return LoopHeader(tuple(first), condition, typed.Assign(counter.start, counter.end, counter, moved))

    def _counter(self, node: nodes.CountedLoop, first: list[typed.Statement]) -> typed.Expression:
        """Checks the counter, and adds to `first` what starts it."""
        counters = self._rules.COUNTERS
        counter: typed.Expression
        value = None
        if node.type and isinstance(node.counter, nodes.Name):
            held = self._declarations.variable_type(node.type)
            if node.first:
                value = self._expressions.converted(node.first, held if held in counters else UNKNOWN)
            else:
                value = self._declarations.default(node.counter, held)
            symbol = self._resolver.declare_variable(node.counter, "variable", held)
            counter = typed.Load(node.counter.start, node.counter.end, held, symbol)
        else:
            counter = self._expressions.places.target(node.counter, also_read=True)
        if counter.type is not UNKNOWN and counter.type not in counters:
            names = {"type": self._rules.type_name(counter.type), "wanted": self._rules.type_name(INT)}
            counter = self._reporter.error("type-mismatch", node.counter, message("types.counter", **names))
        if value is None and node.first:
            value = self._expressions.converted(node.first, counter.type)
            if counter.type is UNKNOWN and value.type in counters:
                start = nodes.Assignment(counter.start, value.end, node.counter, node.first)
                self._declarations.note_undeclared(start, value.type)
        if value:
            first.append(typed.Assign(counter.start, value.end, counter, value))
        return counter

    def _number(self, node: nodes.Expression, counted: Type) -> typed.Expression:
        value = self._expressions.expression(node)
        wanted = wider(counted, value.type) if FLOAT in self._rules.COUNTERS else INT
        return self._operators.convert(value, wanted)

    def _step(self, node: nodes.Expression, counted: Type) -> typed.Expression:
        value = self._number(node, counted)
        check = Operation(Opcode.CHECK_STEP, "f(a)", value.type, f=nonzero_step)
        return self._operators.apply(node, check, value)

    def _kept(self, value: typed.Expression, first: list[typed.Statement]) -> typed.Expression:
        """Gives what reads a value again, and adds to `first` what stores it."""
        if isinstance(value, typed.Constant) and not value.overflows:
            return value
        place = typed.Load(value.start, value.end, value.type, self._resolver.new_hidden(value.type))
        first.append(typed.Assign(value.start, value.end, place, value))
        return place

    def _counts_on(
        self, at: Span, counter: typed.Expression, limit: typed.Expression, step: typed.Expression
    ) -> typed.Expression:
        comparison: str = self._rules.counts
        if comparison == "toward":
            if not isinstance(step, typed.Constant):
                toward = TOWARD if isinstance(counter, typed.Load) else _TOWARD_ANY_PLACE
                return self._operators.apply(at, toward, counter, limit, step)
            comparison = ">=" if step.type is not UNKNOWN and step.value < 0 else "<="
        return self._operators.operate(at, nodes.Operator(*at, comparison), counter, limit)
