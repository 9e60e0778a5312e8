"""Which kinds of word fit at the cursor."""

from collections.abc import Sequence
from typing import NamedTuple

from lotus_lang.checking.rules import Rules
from lotus_lang.parsing.recovery.states import END, NAME
from lotus_ls.features.cursor import Cursor
from lotus_ls.features.phrasebook import phrasebook


class Expectation(NamedTuple):
    keywords: tuple[str, ...]
    is_top_level: bool
    # Where a value starts, and where a statement does.
    value: bool = False
    statement: bool = False
    variables: bool = False
    # Directly, or only after the language's call mark.
    calls: bool = False
    marked_calls: bool = False
    structs: bool = False


def expectation(rules: Rules, cursor: Cursor) -> Expectation:
    expected, stack = cursor.expected(), [entry.symbol for entry in cursor.stack]
    found = Expectation(_keywords(rules, expected, stack), END in expected)
    if NAME not in expected:
        return found
    if "<integer>" in expected:
        return found._replace(value=True, variables=True, calls=phrasebook(rules).arguments_open == "(")
    following = cursor.expected(after="x")
    if NAME in following and not cursor.expected(after="x x").isdisjoint(";,"):
        return found._replace(structs=True)
    previous, mark = stack[-1] if stack else "", phrasebook(rules).call_mark.strip()
    if mark and previous == mark:
        return found._replace(calls=True)
    is_argument = not rules.BUILTINS.keys().isdisjoint(stack[-5:]) and ")" in following
    if previous in (*cursor.words.declarers, NAME, ",", ":") and not is_argument:
        # A new name is being declared.
        return found
    return found._replace(
        statement=END in expected or rules.language.block_close in expected,
        variables=not following.isdisjoint(("=", "<-", ",")),
        calls=bool(cursor.expected(after="x();")),
        marked_calls=mark in expected,
    )


def _keywords(rules: Rules, expected: frozenset[str], stack: list[str]) -> tuple[str, ...]:
    language, book = rules.language, phrasebook(rules)
    block_words = [each for each in (language.block_open, language.block_close) if len(each) > 1]
    fitting = expected & {*rules.reserved, *block_words}
    if "<integer>" in expected:
        fitting |= set(language.literals)
    elif language.block_open in expected and stack and stack[-1] in rules.reserved:
        # The grammars take `else if` only so as to explain that the language does not.
        fitting &= {language.block_open}
    is_first = stack[-1:] == [language.block_open] and stack.count(language.block_open) == 1
    return tuple(
        word
        for word in sorted(fitting)
        if (is_first or word not in book.only_first)
        and (word not in book.only_inside or _is_inside(rules, stack, book.only_inside[word]))
    )


def _is_inside(rules: Rules, stack: list[str], openers: Sequence[str]) -> bool:
    """A statement that has just ended is still on the stack, with its closer on top."""
    language = rules.language
    if stack[-1:] == [language.block_close]:
        stack = stack[: len(stack) - 1 - stack[::-1].index(language.block_open)]
    last_open = max((at for at, each in enumerate(stack) if each == language.block_open), default=0)
    return any(each in openers for each in stack[:last_open])
