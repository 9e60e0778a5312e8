"""Works out which kinds of word fit at the cursor."""

from collections.abc import Sequence
from typing import NamedTuple

from lotus_lang.checking.rules import Rules
from lotus_lang.language import Language
from lotus_lang.parsing.recovery.states import END, NAME
from lotus_ls.features.cursor import Cursor
from lotus_ls.features.phrasebook import phrasebook

# Wherever a number fits, so does any value.
_NUMBER = "<integer>"
# Any name will do to ask the grammar what may follow one.
_SOME_NAME = "x"
# In `scan(a, b,` the stack holds the keyword, `(`, the first name, all the others as one, and `,`.
_ARGUMENT_LIST_HEIGHT = 5


class Expectation(NamedTuple):
    """An expectation says what may be typed at the cursor."""

    keywords: tuple[str, ...]
    is_top_level: bool
    # Whether a value starts here, and whether a statement does.
    value: bool = False
    statement: bool = False
    variables: bool = False
    # Whether a function's name fits as it is, and whether it does after the language's call mark.
    calls: bool = False
    marked_calls: bool = False
    structs: bool = False


def expectation(rules: Rules, cursor: Cursor) -> Expectation:
    language, book = rules.language, phrasebook(rules)
    expected, stack = cursor.expected(), [entry.symbol for entry in cursor.stack]
    found = Expectation(_keywords(rules, expected, stack), is_top_level=END in expected)
    if NAME not in expected:
        return found
    if _NUMBER in expected:
        return found._replace(value=True, variables=True, calls=True)
    following = cursor.expected(after=_SOME_NAME)
    if NAME in following and _can_declare(language, cursor):
        return found._replace(structs=True)
    previous, mark = _top(stack), book.call_mark.strip()
    if mark and previous == mark:
        return found._replace(calls=True)
    in_builtin = not rules.BUILTINS.keys().isdisjoint(stack[-_ARGUMENT_LIST_HEIGHT:])
    is_argument = in_builtin and book.arguments_close in following
    if previous in (*cursor.words.declarers, *book.before_new_names, NAME, ",") and not is_argument:
        # A new name is being declared.
        return found
    call = _SOME_NAME + book.arguments_open + book.arguments_close + language.statement_end
    return found._replace(
        statement=END in expected or language.block_close in expected,
        variables=language.assignment_sign in following or "," in following,
        calls=bool(cursor.expected(after=call)),
        marked_calls=mark in expected,
    )


def _top(stack: list[str]) -> str:
    return stack[-1] if stack else ""


def _can_declare(language: Language, cursor: Cursor) -> bool:
    """Tells whether two names fit here, as a type and the variable that is declared with it."""
    following = cursor.expected(after=f"{_SOME_NAME} {_SOME_NAME}")
    return language.statement_end in following or "," in following


def _keywords(rules: Rules, expected: frozenset[str], stack: list[str]) -> tuple[str, ...]:
    language, book = rules.language, phrasebook(rules)
    block_words = [word for word in (language.block_open, language.block_close) if len(word) > 1]
    fitting = expected & {*rules.reserved, *block_words}
    if _NUMBER in expected:
        fitting |= set(language.literals)
    elif language.block_open in expected and _top(stack) in rules.reserved:
        # The grammars take `else if` only so as to explain that the language does not.
        fitting &= {language.block_open}
    is_first = _top(stack) == language.block_open and stack.count(language.block_open) == 1
    return tuple(
        word
        for word in sorted(fitting)
        if (is_first or word not in book.only_first)
        and (word not in book.only_inside or _is_inside(rules, stack, book.only_inside[word]))
    )


def _is_inside(rules: Rules, stack: list[str], openers: Sequence[str]) -> bool:
    """Tells whether the cursor is in the block of a statement that starts with one of these words."""
    language = rules.language
    open_blocks = [at for at, symbol in enumerate(stack) if symbol == language.block_open]
    if _top(stack) == language.block_close:
        # A statement that has just ended is still on the stack, with its closer on top.
        open_blocks.pop()
    return bool(open_blocks) and any(symbol in openers for symbol in stack[: open_blocks[-1]])
