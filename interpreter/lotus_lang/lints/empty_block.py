"""Finds a branch or a loop with nothing in it. What was meant for it often stands just after it.

A comment in the block shows that it is empty on purpose.

    if (balance < 0) { } println(overdrawn);
"""

from collections.abc import Iterable, Iterator

from lotus_lang.diagnostics.model import Diagnostic, Message, message
from lotus_lang.flow.effects import has_effects
from lotus_lang.flow.loops import LoopFacts
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.source.spans import Span
from lotus_lang.syntax import nodes


class EmptyBlock(LogicLint):
    CODE = "empty-block"

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        if not code.tests:
            return
        comment, hint = code.rules.language.comment, message("empty-block.hint")
        for offset, item in zip(code.offsets, code.items, strict=True):
            for block, text in _idle_branches(item.syntax.nodes):
                if comment not in item.text(block):
                    yield self.diagnostic(Span(offset + block.start, offset + block.end), text, hint)
        for loop in code.loops:
            if loop.is_empty and _is_idle(loop) and comment not in code.text(loop.node):
                yield self.diagnostic(code.at(loop.node), message("empty-block.loop"), hint)


def _idle_branches(statements: Iterable[nodes.TopLevel]) -> Iterator[tuple[nodes.Block, Message]]:
    """Yields the last branch of each `if` where that is empty. An earlier one keeps cases from the rest."""
    for node in statements:
        if isinstance(node, nodes.If):
            blocks = [block for _, block in node.branches] + ([node.otherwise] if node.otherwise else [])
            if not blocks[-1].statements:
                yield blocks[-1], message("empty-block.otherwise" if node.otherwise else "empty-block.branch")
            for block in blocks:
                yield from _idle_branches(block.statements)
        elif isinstance(node, (nodes.Function, nodes.Loop, nodes.CountedLoop)):
            yield from _idle_branches(node.body.statements)


def _is_idle(loop: LoopFacts) -> bool:
    """Tells whether its header does no work either, such as a search or a division."""
    if has_effects(loop.node.condition):
        return False
    return loop.node.step is None or (loop.counter is not None and loop.counter.by in (1, -1))


LINT = EmptyBlock()
