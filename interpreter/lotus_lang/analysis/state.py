"""A file whose items are all checked: what its review starts from."""

from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property

from tree_sitter import Tree

from lotus_lang import limits
from lotus_lang.analysis.dependencies import Results
from lotus_lang.checking.facts import Facts, Globals
from lotus_lang.checking.linking import Linker
from lotus_lang.checking.rules import Rules
from lotus_lang.flow.analyses import Flow
from lotus_lang.parsing.tree import Parsed, parse
from lotus_lang.source.text import Text
from lotus_lang.syntax.items import Item, Items, read_items


class FileState:
    """`items`, `starts` and `facts` run in step. Offsets in an item or its facts count from its start."""

    def __init__(self, rules: Rules, text: Text, previous: "FileState | None" = None) -> None:
        limits.make_room()
        if previous and previous.rules is not rules:
            previous = None
        self.rules: Rules = rules
        self.language = language = rules.language
        self.text = text
        self.is_too_large = len(text.data) > limits.FILE_BYTES
        source = b"" if self.is_too_large else text.data
        self.parsed: Parsed = parse(language, rules.dialect, source, previous.parsed if previous else None)
        self._read: Items = read_items(
            language, rules.dialect, self.parsed, previous._read if previous else None
        )
        self.items, self.starts = self._read.items, self._read.starts
        self.linker: Linker = previous.linker if previous else rules.linker()
        # The globals that can be used before their declaration is reached.
        self.ahead: Globals = self.linker.link(self.items)
        self.results: Results = Results(rules, self._read, self.ahead, previous.results if previous else None)
        self.facts: list[Facts] = self.results.facts
        # The globals as they are at the end of the file.
        self.environment: Globals = self.results.declared

    @cached_property
    def flow(self) -> Flow:
        return Flow(self.rules, (body for item in self.results.all for body in item.bodies))

    def __iter__(self) -> Iterator[tuple[int, Item, Facts]]:
        return zip(self.starts, self.items, self.facts, strict=True)

    def index_at(self, offset: int) -> int | None:
        """Finds the item that holds this offset, or ends at it."""
        index = bisect_right(self.starts, offset) - 1
        return index if index >= 0 and offset <= self.starts[index] + len(self.items[index].source) else None

    def tree_near(self, offset: int) -> Tree:
        """Parses only the items around an offset, and the comments among them, to save time."""
        starts, index = self._read.parsed_starts, bisect_right(self.starts, offset) - 1
        end = starts[index + 2] if index + 2 < len(starts) else len(self.parsed.text.data)
        return self.parsed.tree_of(starts[index - 1] if index > 1 else 0, end)
