"""Finds statements that no run can get to.

Code is written to be run, so the order of the statements is probably not what was meant. A constant
condition of an `if` is left alone: that is how people switch code off.

    Return total;
    Outputln(total);
"""

from collections.abc import Iterator
from itertools import dropwhile, takewhile

from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, Tag, message
from lotus_lang.diagnostics.selection import Finding
from lotus_lang.flow.graph import Graph, Step
from lotus_lang.linting.lint import Lint
from lotus_lang.linting.views import CheckedFile, CheckedItem
from lotus_lang.program import typed
from lotus_lang.source.spans import Span


class UnreachableCode(Lint):
    CODE = "unreachable-code"
    TAGS = (Tag.UNNECESSARY,)
    CONCERNS = (typed.Function, typed.If, typed.Loop)

    def check_item(self, item: CheckedItem) -> Iterator[Diagnostic]:
        for body in item.bodies:
            for stretch in _dead_stretches(body.graph):
                # Where every variable is global, code further on may name one that is declared here.
                is_safe = item.rules.SCOPING.has_locals
                # More often than not it was meant to run, and should be moved instead.
                fix = Fix(message("unreachable-code.fix"), (Edit(*stretch, ""),), is_guess=True)
                text = message("unreachable-code.message")
                yield self.diagnostic(stretch, text, fix=fix if is_safe else None)

    def suspects(self, item: CheckedItem) -> bool:
        """Tells whether it is top-level code that the program cannot get past."""
        return any(not body.function and body.graph.close not in _reached(body.graph) for body in item.bodies)

    def check_file(self, file: CheckedFile, suspects: list[int]) -> Iterator[Finding]:
        """Finds the first run of top-level statements after the one that never ends."""
        if not suspects:
            return

        def is_function(index: int) -> bool:
            return any(isinstance(node, typed.Function) for node in file.items[index].facts.code)

        later = dropwhile(is_function, range(suspects[0] + 1, len(file.items)))
        if run := list(takewhile(lambda index: not is_function(index), later)):
            end = file.starts[run[-1]] + len(file.items[run[-1]].syntax.source)
            yield Finding(
                0, self.diagnostic(Span(file.starts[run[0]], end), message("unreachable-code.message"))
            )


def _dead_stretches(graph: Graph) -> Iterator[Span]:
    """Yields the dead end of each block that starts alive. What is inside that is not reported again."""
    reached = _reached(graph)
    for block in graph.blocks:
        if block and graph.step_of(block[-1]) not in reached and graph.step_of(block[0]) in reached:
            first = next(statement for statement in block if graph.step_of(statement) not in reached)
            yield Span(first.start, block[-1].end)


def _reached(graph: Graph) -> set[Step]:
    """Counts what follows a dead `break` as reached, as that `break` is the mistake and is reported."""
    reached = graph.reachable
    for step in graph.steps:
        if step not in reached and isinstance(step.node, typed.Jump) and step.node.breaks:
            loop = next(loop for loop in graph.loops if step.number in loop.numbers)
            if graph.step_of(loop.node.condition) in reached:
                reached = reached.union(*map(graph.reachable_from, graph.after(step)))
    return reached


LINT = UnreachableCode()
