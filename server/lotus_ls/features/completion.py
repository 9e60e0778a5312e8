"""Lists what can be typed at the cursor: the names in scope, keywords, built-ins and snippets."""

import re
from collections.abc import Iterable, Iterator
from itertools import compress, islice, tee
from operator import attrgetter
from typing import NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.parsing.recovery.tokens import RoughToken, tokenize
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import VOID
from lotus_ls.features import names
from lotus_ls.features.completion_items import CallCompleter, Completion, keywords, named
from lotus_ls.features.cursor import callee_start, cursor_at
from lotus_ls.features.expectation import Expectation, expectation
from lotus_ls.features.scope import symbols_at

# With more names in scope than this, only those that match what is typed are listed.
MOST_NAMES = 100
_VARIABLES = ("variable", "parameter", "result")
# A path leads to a field, as `shapes[i].centre.` does.
_LONGEST_PATH = 200
_PATH = re.compile(rb"\b(?:[A-Za-z_]\w*+(?:\[[^\]]*\])?\.)+\Z")
_WORD_BYTES = bytes(
    byte for byte in range(256) if not chr(byte).isascii() or chr(byte).isalnum() or chr(byte) == "_"
)


class Completions(NamedTuple):
    """The `items`, which come best first, replace the text from `start` to the cursor."""

    start: int
    items: list[Completion]
    is_incomplete: bool = False


def completions(analysis: Analysis, offset: int) -> Completions:
    rules, text = analysis.rules, analysis.text
    line_start, line_end = text.line_span(text.line_of(offset))
    start = _word_start(analysis, line_start, offset)
    typed, cursor = text.slice(start, offset), cursor_at(analysis, start)
    if cursor.is_in_text or typed[:1].isdigit():
        return Completions(start, [])
    stack = cursor.stack
    if stack and stack[-1].symbol == ".":
        *_, container, _dot = stack
        return _fields(analysis, cursor.tokens(container.start), start)
    before = text.data[max(line_start, start - _LONGEST_PATH) : start]
    if before.endswith(b"."):
        # The point of a number, or a line too broken for the grammar to follow.
        path = _PATH.search(before)
        return _fields(analysis, tokenize(cursor.words, before, *path.span()) if path else (), start)
    if before.endswith(b"!") and not typed and not cursor.read.endswith(b"!"):
        # Editors ask after every `!`, and this one is half of `!=`.
        return Completions(start, [])

    wanted = expectation(rules, cursor)
    rest = text.data[offset:line_end].lstrip(_WORD_BYTES).strip()
    calls = CallCompleter(rules, wanted, rest)
    found = list(islice(_fitting(symbols_at(analysis, start), wanted), MOST_NAMES + 1))
    is_incomplete = len(found) > MOST_NAMES
    if is_incomplete and typed:
        found = _matching(analysis, start, typed, wanted)
    items = [
        calls.function(symbol) if symbol.kind == "function" else named(rules, symbol)
        for symbol in found[:MOST_NAMES]
        if not names.is_entry_point(analysis, symbol)
    ]
    called = callee_start(analysis, cursor)
    items += calls.builtins("" if called is None else next(cursor.tokens(called)).text)
    items += keywords(analysis, wanted, with_snippets=rest in (b"", rules.language.block_close.encode()))
    return Completions(start, items, is_incomplete)


def _word_start(analysis: Analysis, line_start: int, offset: int) -> int:
    before = analysis.text.data[line_start:offset].rstrip(_WORD_BYTES)
    opener = analysis.language.block_open.encode()
    if len(opener) > 1:
        # A block word may start with a sign, as `@b` does.
        before = before.removesuffix(opener[:1])
    return line_start + len(before)


def _fitting(symbols: Iterable[Symbol], wanted: Expectation) -> Iterator[Symbol]:
    kinds = {
        *(_VARIABLES if wanted.variables else ()),
        *(("constant",) if wanted.value else ()),
        *(("function",) if wanted.calls or wanted.marked_calls else ()),
        *(("struct",) if wanted.structs else ()),
    }
    seen = set()
    for symbol in symbols if kinds else ():
        # A function and a variable may share a name, and neither hides the other.
        name = symbol.name, symbol.kind == "function"
        if symbol.kind in kinds and name not in seen and not (wanted.value and symbol.type is VOID):
            seen.add(name)
            yield symbol


def _matching(analysis: Analysis, start: int, typed: str, wanted: Expectation) -> list[Symbol]:
    """Finds the names that start with what is typed or, if none does, that have its letters in order."""
    scattered = "".join(f"[^{letter}]*+{letter}" for letter in map(re.escape, typed))
    for pattern in (re.escape(typed), scattered):
        matches = re.compile(pattern, re.IGNORECASE).match
        # This filters thousands of symbols with no Python code run for each.
        symbols, again = tee(symbols_at(analysis, start))
        candidates = compress(symbols, map(matches, map(attrgetter("name"), again)))
        if found := list(islice(_fitting(candidates, wanted), MOST_NAMES)):
            break
    # Nearer names may fill the list, but never crowd out the very name that was typed.
    exact = filter(None, (names.variable_named(analysis, typed), names.function_named(analysis, typed)))
    return list(_fitting([*exact, *found], wanted)) if len(found) == MOST_NAMES else found


def _fields(analysis: Analysis, path: Iterable[RoughToken], offset: int) -> Completions:
    """Follows a path such as `shapes[i].centre.` by its names alone."""
    candidates: Iterable[Symbol] = symbols_at(analysis, offset)
    depth = 0
    for token in path:
        depth += (token.text == "[") - (token.text == "]")
        if depth == 0 and token.kind == "word":
            held = next(
                (symbol for symbol in candidates if symbol.name == token.text and symbol.kind != "struct"),
                None,
            )
            struct = held and names.struct_of(analysis, held.type)
            candidates = struct.members if struct else ()
    fields = (symbol for symbol in candidates if symbol.kind == "field" and symbol.name)
    return Completions(offset, [named(analysis.rules, field) for field in fields])
