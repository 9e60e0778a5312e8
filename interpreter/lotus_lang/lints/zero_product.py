"""Finds a product that starts at zero, and so stays there.

local { int i, product; }
for (i, 1, 5, 1) { product *= i; }
"""

from bisect import bisect_left
from collections.abc import Iterator
from functools import partial

from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, message
from lotus_lang.flow import forms
from lotus_lang.flow.bodies import Body
from lotus_lang.flow.effects import shared_arguments
from lotus_lang.flow.graph import Step
from lotus_lang.flow.loops import LoopFacts
from lotus_lang.flow.survey import Assignment
from lotus_lang.linting.doubts import Suspicion, provided, unless_calls_write
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile
from lotus_lang.lints._values import is_factor
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.symbols import Key, Symbol


class ZeroProduct(LogicLint):
    CODE = "zero-product"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        reported: set[Key] = set()
        for product in code.assignments if code.operations[Opcode.MULTIPLY] else ():
            variable = product.variable if product.is_update else None
            if not variable or variable.key in reported or not forms.is_scaling(product.node):
                continue
            if found := self._stays_zero(code, product, variable) or self._by_zero(code, product, variable):
                reported.add(variable.key)
                yield found

    def _stays_zero(self, code: Passage, product: Assignment, variable: Symbol) -> Suspicion | None:
        graph, key, step = code.graph, variable.key, product.step
        writes = code.assignments_to[key]
        # Of several products in a row, only the first is worth a search.
        above = bisect_left(writes, step.number, key=lambda write: write.step.number)
        if above and forms.is_scaling(writes[above - 1].node):
            return None
        # Nor is one that plainly follows another value.
        if above and writes[above - 1].step.guard is step.guard and not _leaves_zero(writes[above - 1].step):
            return None
        behind: set[Step] = set()
        for earlier in graph.search(graph.before(step), graph.before, partial(_restarts, code, key)):
            if key in code.effects_of(earlier).assigns and not _leaves_zero(earlier):
                return None
            behind.add(earlier)
        starts = [node for write, node, _ in writes if write in behind and _restarts(code, key, write)]
        # Outside a loop, a written zero may be a sample of data.
        if not code.loop_around(step) and {start.kind for start in starts} != {"default"}:
            return None
        found = self._starts_at_zero(code, product.node, variable, starts)
        if graph.start not in behind or variable.kind == "result":
            return unless_calls_write(code, map(code.effects_of, {*behind, step}), [key], found)
        if variable.is_global and not code.starts_program:
            return provided(partial(_is_zero_throughout, key), found)
        return None

    def _starts_at_zero(
        self, code: Passage, product: typed.Assign, variable: Symbol, starts: list[typed.Assign]
    ) -> Diagnostic:
        name = variable.name
        text, hint = message("zero-product.message", name=name), message("zero-product.hint", name=name)
        if len(starts) != 1:
            return self.diagnostic(code.at(product), text, hint)
        label = code.label(starts[0].target, message("zero-product.starts-here", name=name))
        return self.diagnostic(code.at(product), text, hint, label, _fix(code, starts[0], name))

    def _by_zero(self, code: Passage, product: Assignment, variable: Symbol) -> Suspicion | None:
        """Finds a product of a loop's counter, where that starts at zero."""
        loop = code.loop_around(product.step)
        counter = _zero_counter(loop, product) if loop else None
        if not (loop and counter) or len(loop.changes.writes[variable.key]) > 1:
            return None
        text = message("zero-product.by-counter", name=variable.name, counter=counter.name)
        found = self.diagnostic(code.at(product.node), text, message("zero-product.hint", name=counter.name))
        return unless_calls_write(code, loop.changes.calling, [variable.key, counter.key], found)


def _restarts(code: Passage, variable: Key, step: Step) -> bool:
    return variable in code.effects_of(step).assigns and not forms.is_scaling(step.node)


def _leaves_zero(write: Step) -> bool:
    return _sets_zero(write) or forms.is_scaling(write.node)


def _sets_zero(write: Step) -> bool:
    return type(write.node) is typed.Assign and forms.is_number(write.node.value, 0)


def _zero_counter(loop: LoopFacts, product: Assignment) -> Symbol | None:
    """Gives the loop's counter, if the first pass multiplies by it while it is zero."""
    counter, step = loop.counter, product.step
    if not (counter and is_factor(counter.variable.symbol, product.node.value)):
        return None
    comes_first = loop.is_on_every_pass(step) and step.number < counter.moves[0].step.number
    return counter.variable.symbol if comes_first and loop.entry.constant(counter.variable) == 0 else None


def _fix(code: Passage, start: typed.Assign, name: str) -> Fix | None:
    written = code.text(start.value)
    if written not in ("0", "0.0"):
        return None
    return Fix(message("zero-product.fix", name=name), (Edit(*code.at(start.value), "1" + written[1:]),))


def _is_zero_throughout(variable: Key, file: CheckedFile) -> bool:
    """Tells whether a global is set to zero, and every write of it anywhere in the file leaves it there."""
    is_set = False
    for body in file.flow.bodies:
        if _is_changed_by_passing(body, variable):
            return False
        for step in body.graph.steps if variable in body.effects.assigns else ():
            if variable in body.effects_of(step).assigns:
                if not _leaves_zero(step):
                    return False
                is_set |= _sets_zero(step)
    return is_set and not file.unsound


def _is_changed_by_passing(body: Body, variable: Key) -> bool:
    if body.function and any(parameter.key == variable for parameter in body.function.parameters):
        return True
    calls = body.effects.calls if variable in body.effects.reads else ()
    return any(variable == key for call in calls for _, key in shared_arguments(call))


LINT = ZeroProduct()
