"""Finds a product that starts at zero, and so stays there.

local { int i, product; }
for (i, 1, 5, 1) { product *= i; }
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Edit, Fix, message
from lotus_lang.flow import forms
from lotus_lang.flow.effects import shared_arguments
from lotus_lang.flow.graph import Step
from lotus_lang.linting.doubts import Suspicion, provided, unless_calls_write
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile
from lotus_lang.lints._values import is_zero
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.symbols import Key, Symbol


class ZeroProduct(LogicLint):
    CODE = "zero-product"

    def check(self, code: Passage) -> Iterator[Suspicion]:
        reported: set[Key] = set()
        for step, node, is_update in code.assignments if code.operations[Opcode.MULTIPLY] else ():
            if not (is_update and type(node.target) is typed.Load and _multiplies(node)):
                continue
            variable = node.target.symbol
            if variable.key in reported:
                continue
            if found := self._stays_zero(code, step, node, variable) or self._by_zero(
                code, step, node, variable
            ):
                reported.add(variable.key)
                yield found

    def _stays_zero(
        self, code: Passage, step: Step, node: typed.Assign, variable: Symbol
    ) -> Suspicion | None:
        graph, key = code.graph, variable.key
        starts: list[typed.Assign] = []
        on_the_way, is_from_outside = [], False

        def restarts(earlier: Step) -> bool:
            return key in code.effects_of(earlier).assigns and not _multiplies(earlier.node)

        for earlier in graph.search(graph.before(step), graph.before, restarts):
            on_the_way.append(code.effects_of(earlier))
            is_from_outside |= earlier is graph.start
            if restarts(earlier) and type(earlier.node) is typed.Assign:
                if not is_zero(earlier.node.value):
                    return None
                starts.append(earlier.node)
        # Outside a loop, a written zero may be a sample of data.
        if not code.loop_around(step) and not (starts and all(start.kind == "default" for start in starts)):
            return None
        start = starts[0] if len(starts) == 1 else None
        label = (
            code.label(start.target, message("zero-product.starts-here", name=variable.name)) if start else ()
        )
        text, hint = (
            message("zero-product.message", name=variable.name),
            message("zero-product.hint", name=variable.name),
        )
        found = self.diagnostic(
            code.at(node), text, hint, label, _fix(code, start, variable) if start else None
        )
        if not is_from_outside or variable.kind == "result":
            return unless_calls_write(code, [*on_the_way, code.effects_of(step)], [key], found)
        return provided(lambda file: _is_zero_throughout(file, key), found) if variable.is_global else None

    def _by_zero(self, code: Passage, step: Step, node: typed.Assign, variable: Symbol) -> Suspicion | None:
        """Finds a product of a loop's counter, where that starts at zero."""
        loop = code.loop_around(step)
        counter = loop.counter if loop else None
        if not (loop and counter and counter.by and loop.is_on_every_pass(step)):
            return None
        factors = map(forms.variable_in, forms.parts(node.value, Opcode.MULTIPLY))
        if counter.variable.symbol not in factors or counter.moves[0].step.number < step.number:
            return None
        if len(loop.changes.writes[variable.key]) > 1 or loop.entry.constant(counter.variable) != 0:
            return None
        names = {"name": variable.name, "counter": counter.variable.symbol.name}
        text, hint = (
            message("zero-product.by-counter", **names),
            message("zero-product.hint", name=names["counter"]),
        )
        found = self.diagnostic(code.at(node), text, hint)
        return unless_calls_write(
            code, loop.changes.calling, [variable.key, counter.variable.symbol.key], found
        )


def _multiplies(node: typed.Node | None) -> bool:
    """Recognises `x = x * a`, with any number of factors in any order."""
    if type(node) is not typed.Assign or forms.opcode_of(node.value) is not Opcode.MULTIPLY:
        return False
    factors = forms.parts(node.value, Opcode.MULTIPLY)
    is_numeric = all(factor.type.kind in ("int", "float", "dynamic") for factor in factors)
    return is_numeric and any(forms.is_target(factor, node) for factor in factors)


def _fix(code: Passage, start: typed.Assign, variable: Symbol) -> Fix | None:
    written = code.text(start.value)
    if start.kind == "default" or written not in ("0", "0.0"):
        return None
    edit = Edit(*code.at(start.value), "1" + written[1:])
    return Fix(message("zero-product.fix", name=variable.name), (edit,))


def _is_zero_throughout(file: CheckedFile, variable: Key) -> bool:
    """Tells whether every write of a global, anywhere in the file, leaves it at zero."""
    bodies = [body for body in file.flow.bodies if variable in body.effects.variables]
    for body in bodies:
        if body.function and any(parameter.key == variable for parameter in body.function.parameters):
            return False
        if any(variable == key for call in body.effects.calls for _, key in shared_arguments(call)):
            return False
        writes = (step.node for step in body.graph.steps if variable in body.effects_of(step).assigns)
        if not all(
            type(write) is typed.Assign and (is_zero(write.value) or _multiplies(write)) for write in writes
        ):
            return False
    return not file.unsound


LINT = ZeroProduct()
