"""Analyses a file, redoing only the items that an edit changed or that depend on them."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping
from functools import cached_property
from operator import attrgetter

from tree_sitter import Tree

from lotus_lang import limits
from lotus_lang.analysis.dependencies import Checked
from lotus_lang.analysis.review import review
from lotus_lang.checking.facts import Facts
from lotus_lang.checking.linking import Linker
from lotus_lang.checking.rules import Rules, rules_of
from lotus_lang.diagnostics.model import Diagnostic, Severity, message
from lotus_lang.diagnostics.selection import Finding, blockers, select
from lotus_lang.language import Language
from lotus_lang.parsing.tree import Parsed, parse
from lotus_lang.program.symbols import Symbol
from lotus_lang.source.text import Text
from lotus_lang.syntax.items import Item, Items, read_items


def analyse(
    language: Language, dialect: str, source: bytes | Text, previous: "Analysis | None" = None
) -> "Analysis":
    """`previous`, an analysis of any earlier text, only makes this quicker."""
    text = source if isinstance(source, Text) else Text(source)
    return Analysis(rules_of(language, dialect), text, previous)


class Analysis:
    """`items`, `starts` and `facts` run in step. Offsets in an item or its facts count from its start."""

    def __init__(self, rules: Rules, text: Text, previous: "Analysis | None" = None) -> None:
        limits.make_room()
        if previous and previous.rules is not rules:
            previous = None
        self.rules: Rules = rules
        self.language = language = rules.language
        self.text = text
        self._is_too_large = len(text.data) > limits.FILE_BYTES
        source = b"" if self._is_too_large else text.data
        self.parsed: Parsed = parse(language, rules.dialect, source, previous.parsed if previous else None)
        self._read: Items = read_items(
            language, rules.dialect, self.parsed, previous._read if previous else None
        )
        self.items, self.starts = self._read.items, self._read.starts
        for index in (*self._read.touched, *self._read.reread):
            item = self.items[index]
            item.hoisted = rules.hoist(item.nodes) if item.hoisted is None else item.hoisted
        self.linker: Linker = previous.linker if previous else rules.linker()
        linked = self.linker.link([*map(attrgetter("hoisted"), self.items)])
        self.checked: Checked = Checked(rules, self._read, linked, previous.checked if previous else None)
        self.facts: list[Facts] = self.checked.facts
        # Every global as it is at the end of the file, by key, and under `HOISTED` what is known ahead.
        self.environment: dict[str, Symbol] = self.checked.environment

    def __iter__(self) -> Iterator[tuple[int, Item, Facts]]:
        return zip(self.starts, self.items, self.facts, strict=True)

    def index_at(self, offset: int) -> int | None:
        """The item that holds this offset, or ends at it."""
        index = bisect_right(self.starts, offset) - 1
        return index if index >= 0 and offset <= self.starts[index] + len(self.items[index].source) else None

    def tree_near(self, offset: int) -> Tree:
        """The items around an offset, and the comments among them. Quicker than `parsed.tree`."""
        starts, index = self._read.parsed_starts, bisect_right(self.starts, offset) - 1
        end = starts[index + 2] if index + 2 < len(starts) else len(self.parsed.text.data)
        return self.parsed.tree_of(starts[index - 1] if index > 1 else 0, end)

    @cached_property
    def _findings(self) -> list[Finding]:
        if self._is_too_large:
            return [(0, Diagnostic("limit-exceeded", 0, 0, message("limit.file", limit=limits.FILE_BYTES)))]
        return review(self)

    @property
    def diagnostics(self) -> list[Diagnostic]:
        return self.reported({})

    def reported(self, severities: Mapping[str, Severity | None]) -> list[Diagnostic]:
        """In order, with offsets in the file, and with the user's severities: None turns a code off."""
        return select(self._findings, severities)

    def blockers(self, severities: Mapping[str, Severity | None]) -> list[Diagnostic]:
        """The errors that stop a run."""
        return blockers(self._findings, severities)
