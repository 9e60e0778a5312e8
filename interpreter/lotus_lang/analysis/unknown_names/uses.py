"""A name that means nothing, and what the code around each of its uses does with it."""

from bisect import bisect_right
from functools import cached_property
from operator import attrgetter

from lotus_lang.analysis.state import FileState
from lotus_lang.checking.console_builtins import READS
from lotus_lang.checking.facts import Unresolved
from lotus_lang.diagnostics.model import Edit
from lotus_lang.source.spans import Located, encloses
from lotus_lang.syntax import nodes

LOOPS = (nodes.Loop, nodes.CountedLoop)
Part = nodes.Expression | nodes.TopLevel | nodes.Declarator | nodes.Block


def path_to(within: tuple[object, ...], at: Located) -> list[Part]:
    """Lists the nodes that enclose a place, from the outermost."""
    for child in _children(within, at):
        if isinstance(child, Part):
            if encloses(child, at):
                return [child, *path_to(child, at)]
        elif type(child) is tuple and (found := path_to(child, at)):
            return found
    return []


def _children(within: tuple[object, ...], at: Located) -> tuple[object, ...]:
    if not isinstance(within, nodes.Block):
        return within
    following = bisect_right(within.statements, at.start, key=attrgetter("start"))
    return within.statements[max(0, following - 2) : following]


class Use:
    """`start` and `end` count from the file's start. The offsets of nodes count from `base`."""

    def __init__(self, file: FileState, index: int, unresolved: Unresolved) -> None:
        self._builtins = file.rules.BUILTINS
        self.index = index
        self.item, self.facts, self.base = file.items[index], file.facts[index], file.starts[index]
        self.unresolved = unresolved
        self.node = unresolved.name
        self.start, self.end = self.base + self.node.start, self.base + self.node.end

    def text(self, at: Located) -> str:
        return self.item.source[at.start : at.end].decode("utf-8", "replace")

    def replacing(self, at: Located, text: str) -> Edit:
        return Edit(self.base + at.start, self.base + at.end, text)

    @property
    def is_spelt_out(self) -> bool:
        """Tells whether the student wrote the name here, and not a repair."""
        return self.text(self.node) == self.node.text

    @property
    def function(self) -> nodes.Function | None:
        first = self.item.nodes[0]
        return first if isinstance(first, nodes.Function) else None

    @cached_property
    def path(self) -> list[Part]:
        """The nodes around the name, from the outermost."""
        return [node for node in path_to(self.item.nodes, self.node) if not isinstance(node, nodes.Name)]

    @cached_property
    def _outward(self) -> tuple[nodes.Expression, Part | None]:
        operand: nodes.Expression = self.node
        for node in reversed(self.path):
            if not isinstance(node, nodes.Group):
                return operand, node
            operand = node
        return operand, None

    @property
    def operand(self) -> nodes.Expression:
        """The name, with any parentheses around it."""
        return self._outward[0]

    @property
    def parent(self) -> Part | None:
        return self._outward[1]

    @property
    def call(self) -> nodes.Call | None:
        """The call that has this name as its function."""
        parent = self.parent
        return parent if isinstance(parent, nodes.Call) and parent.function is self.node else None

    @property
    def is_statement(self) -> bool:
        """Tells whether the name's parent is a whole statement, and not a part of one."""
        return len(self.path) == 1 or (len(self.path) > 1 and isinstance(self.path[-2], nodes.Block))

    @property
    def assignment(self) -> nodes.Assignment | None:
        """The assignment that has this name as its target."""
        parent = self.parent
        return parent if isinstance(parent, nodes.Assignment) and parent.target is self.node else None

    @property
    def counted_loop(self) -> nodes.CountedLoop | None:
        """The loop that has this name as its counter."""
        parent = self.parent
        return parent if isinstance(parent, nodes.CountedLoop) and parent.counter is self.node else None

    @property
    def is_counter(self) -> bool:
        """Tells whether a loop's header starts the name off."""
        loop = self.path[-2] if self.assignment and len(self.path) > 1 else None
        return bool(self.counted_loop) or (isinstance(loop, nodes.Loop) and loop.first is self.assignment)

    @property
    def is_indexed(self) -> bool:
        return isinstance(self.parent, nodes.Index) and self.parent.array is self.operand

    @property
    def has_field(self) -> bool:
        return isinstance(self.parent, nodes.Field) and self.parent.record is self.operand

    @property
    def is_input(self) -> bool:
        """Tells whether it takes a value that the user types."""
        call = self.assignment.value if self.assignment else self.parent
        builtin = self._builtins.get(call.function.text) if isinstance(call, nodes.Call) else None
        if builtin is None:
            return (
                call is not self.call and isinstance(call, nodes.Call) and call.function.text.lower() in READS
            )
        return bool(builtin.as_filler and not builtin.parameters) if self.assignment else builtin.reads_into

    @property
    def is_written(self) -> bool:
        return bool(self.assignment or self.counted_loop or self.is_input)


class Unknown:
    """All the uses, in order, that one mistake accounts for."""

    def __init__(self, uses: list[Use]) -> None:
        self.uses = uses
        self.first = uses[0]
        self.name, self.wanted = self.first.node.text, self.first.unresolved.wanted

    @cached_property
    def by_item(self) -> list["Unknown"]:
        items: dict[int, list[Use]] = {}
        for use in self.uses:
            items.setdefault(use.index, []).append(use)
        return [Unknown(uses) for uses in items.values()]

    @cached_property
    def is_written(self) -> bool:
        return any(use.is_written for use in self.uses)

    @cached_property
    def is_plain_value(self) -> bool:
        """Tells whether it only ever stands where a literal could."""
        return self.wanted == "variable" and not any(
            use.is_written or use.is_indexed or use.has_field for use in self.uses
        )

    @property
    def starts_with_value(self) -> bool:
        """Tells whether its first use gives it a value that owes nothing to an earlier one."""
        first = self.first
        if loop := first.counted_loop:
            return loop.first is not None
        if assignment := first.assignment:
            is_in_own_value = len(self.uses) > 1 and self.uses[1].start < first.base + assignment.end
            return not assignment.operator and not is_in_own_value
        return first.is_input

    @property
    def stands_alone(self) -> bool:
        """Tells whether it is used as a variable in its own right: given a value, and then read."""
        return self.starts_with_value and (self.first.is_counter or self.is_read)

    @property
    def is_read(self) -> bool:
        """Tells whether its value is used, other than to work out its own next value."""
        assigned_to = 0
        for use in self.uses:
            if use.assignment:
                assigned_to = use.base + use.assignment.end
            elif use.start >= assigned_to and not use.is_written:
                return True
        return False
