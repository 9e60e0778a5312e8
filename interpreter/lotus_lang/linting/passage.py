"""What a logic lint is shown: code without errors that runs as one, with its survey."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property

from lotus_lang.diagnostics.model import Label, Message
from lotus_lang.flow.bodies import Body
from lotus_lang.flow.loops import LoopFacts
from lotus_lang.flow.summaries import Summaries
from lotus_lang.flow.survey import Survey
from lotus_lang.linting.views import CheckedItem
from lotus_lang.program import typed
from lotus_lang.source.spans import Span

_LONGEST_QUOTE = 60


class Passage(Survey):
    """A function, or top-level statements that run in turn, which the entry point's may follow.

    A node's offsets count from its own item, so only `at` may place one. Its offsets count from the first.
    """

    def __init__(
        self, items: Sequence[CheckedItem], offsets: Sequence[int], summaries: Summaries, starts_program: bool
    ) -> None:
        """To `summaries`, any call may do anything, so that nothing found here rests on other items."""
        super().__init__(_joined(items), summaries)
        self.rules = summaries.rules
        self.function = self.body.function
        self.items = items
        self.offsets = offsets
        # Whether nothing has run before it.
        self.starts_program = starts_program

    def at(self, node: typed.Node, until: typed.Node | None = None) -> Span:
        offset = self._homes[id(node)] if len(self.items) > 1 else 0
        return Span(offset + node.start, offset + (until or node).end)

    def header(self, loop: LoopFacts) -> Span:
        """Gives a loop's condition or, if it is counted, all from its counter to its limit and step."""
        node = loop.node
        if not (node.is_counted and type(node.step) is typed.Assign):
            return self.at(node.condition)
        last = max((*typed.operands(node.condition), node.step.value), key=lambda part: part.end)
        return self.at(node.condition, until=last)

    def source(self, span: Span) -> str:
        """Gives a stretch of one item."""
        offsets, items = self._in_order
        index = bisect_right(offsets, span.start) - 1
        return items[index].text(Span(span.start - offsets[index], span.end - offsets[index]))

    def text(self, node: typed.Node) -> str:
        return self.source(self.at(node))

    def between(self, first: typed.Node, second: typed.Node) -> Span:
        return Span(self.at(first).end, self.at(second).start)

    def quote(self, node: typed.Node) -> str:
        """Gives a node's text for a message: on one line, and not too long."""
        text = " ".join(map(str.strip, self.text(node).splitlines()))
        text = text.removesuffix(self.rules.language.statement_end)
        return text if len(text) <= _LONGEST_QUOTE else text[: _LONGEST_QUOTE - 1] + "…"

    def label(self, node: typed.Node, text: Message) -> tuple[Label]:
        return (Label(*self.at(node), text),)

    @cached_property
    def _in_order(self) -> tuple[list[int], list[CheckedItem]]:
        """The entry point runs last, but may be written anywhere."""
        placed = sorted(zip(self.offsets, self.items, strict=True), key=lambda pair: pair[0])
        return [offset for offset, _ in placed], [item for _, item in placed]

    @cached_property
    def _homes(self) -> dict[int, int]:
        """Gives the offset of each node's item, by the node's identity."""
        placed = zip(self.offsets, self.items, strict=True)
        return {id(node): offset for offset, item in placed for node in _with_origins(*item.facts.code)}


def _joined(items: Sequence[CheckedItem]) -> Body:
    if len(items) == 1 and items[0].bodies:
        return items[0].bodies[0]
    statements: list[typed.Statement] = []
    function = None
    for item in items:
        for node in item.facts.code:
            if isinstance(node, typed.Function):
                statements += node.body
                function = node
            else:
                statements.append(node)
    return Body(tuple(statements), function)


def _with_origins(*code: typed.Node) -> Iterator[typed.Node]:
    for node in typed.walk(*code):
        yield node
        if type(node) is typed.Constant and type(node.origin) is typed.Apply:
            yield from _with_origins(node.origin)
