"""Defines how a language writes the constructs that all have, so that another's can be translated."""

import re
from collections.abc import Callable
from typing import Literal, NamedTuple

# A limit with more digits is not worked out, as it could leave the range of integers.
_MOST_DIGITS = 9

# Each of these names an entry of the catalogue, after `foreign.part-`.
LoopPart = Literal[
    "counter", "first", "last", "first-value", "limit", "step", "start", "condition", "advance"
]


class CountingLoop(NamedTuple):
    """Holds the parts of a counting loop's header."""

    # This is the language's own type for the counter, if the header declares it.
    type: str
    name: str
    start: str
    limit: str
    step: str
    includes_limit: bool

    @property
    def is_down(self) -> bool:
        return self.step.startswith(("-", "~"))

    @property
    def test(self) -> str:
        return f"{self.name} {'>' if self.is_down else '<'}{'=' * self.includes_limit} {self.limit}"

    @property
    def next_value(self) -> str:
        return f"{self.name} - {self.step[1:].lstrip()}" if self.is_down else f"{self.name} + {self.step}"

    def limit_if(self, *, included: bool) -> str:
        """Returns the limit for a loop that does, or does not, run with it."""
        by = (self.includes_limit - included) * (-1 if self.is_down else 1)
        if by == 0:
            return self.limit
        if self.limit.isdecimal() and len(self.limit) <= _MOST_DIGITS and int(self.limit) + by >= 0:
            return str(int(self.limit) + by)
        sign, opposite = ("+", "-") if by > 0 else ("-", "+")
        cancelled = re.fullmatch(rf"(.*[\w)\]]) *[{opposite}] *1", self.limit)
        return cancelled[1] if cancelled else f"{self.limit} {sign} 1"


class Forms(NamedTuple):
    """In a header, `{}` marks the condition's place."""

    if_: str
    else_: str
    while_: str
    negation: str
    counted: Callable[[CountingLoop], str]
    for_word: str
    # This writes the declaration of some names, given the language's own type.
    declaration: Callable[[str, list[str]], str]
    # This stands between a text and a value that are to be shown together.
    join: str
    joins_only_text: bool = False
    # This replaces `if_` where an `else` follows, if the two differ.
    if_with_else: str = ""
    # Without this, a later test goes inside the block of the `else`.
    else_if: str = ""
    minus: str = "-"
    # These stand between a counted loop's parentheses. So many at the end may be left out.
    loop_parts: tuple[LoopPart, ...] = ()
    optional_parts: int = 0
    part_separator: str = ","
    # The counted loop takes only whole numbers and a positive step.
    counts_only_up: bool = False
    excludes_limit: bool = False
    # The counted loop has a condition, and so reads its limit again for each pass.
    tests_each_pass: bool = False
    entry_point: str = ""
    # These pairs stand around a program's statements, and around its declarations.
    program: tuple[str, str] = ("", "")
    variables: tuple[str, str] = ("", "")

    @property
    def while_word(self) -> str:
        return self.while_.split()[0]

    def test(self, has_else: bool) -> str:
        return self.if_with_else if has_else and self.if_with_else else self.if_

    def signed(self, value: str) -> str:
        return self.minus + value[1:] if value.startswith("-") else value

    def counted_by_hand(self, count: CountingLoop) -> tuple[str, str]:
        """Writes a loop with a condition: what stands before its body, and the body's last statement."""
        first = f"{count.type} {count.name} = {count.start};".lstrip()
        return f"{first} {self.while_.replace('{}', count.test)}", f"{count.name} = {count.next_value};"
