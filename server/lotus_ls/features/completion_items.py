"""Gives each thing that is offered for completion its label, and the text that it inserts."""

import re
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Message
from lotus_lang.program.symbols import Kind, Symbol
from lotus_ls.features import names
from lotus_ls.features.expectation import Expectation
from lotus_ls.features.phrasebook import (
    builtin_signature,
    declared_as,
    documentation,
    parameter_name,
    phrasebook,
    without_placeholders,
)


class Completion(NamedTuple):
    label: str
    kind: Kind | Literal["keyword", "type", "literal", "builtin", "snippet"]
    # What is typed to find it, and what is inserted without snippets.
    word: str
    text: str
    snippet: str | None = None
    detail: str = ""
    documentation: Message | None = None
    symbol: Symbol | None = None


def named(rules: Rules, symbol: Symbol) -> Completion:
    detail = "" if symbol.kind == "struct" else rules.type_name(symbol.type)
    return Completion(symbol.name, symbol.kind, symbol.name, symbol.name, detail=detail, symbol=symbol)


class CallCompleter:
    """Completes a call with its arguments and the statement's end, unless the rest of the line has them."""

    def __init__(self, rules: Rules, wanted: Expectation, rest: bytes) -> None:
        self._rules, self._wanted, self._book = rules, wanted, phrasebook(rules)
        self._has_arguments = rest.startswith(self._book.arguments_open.strip().encode())
        self._end = "" if rest or wanted.value else rules.language.statement_end

    def function(self, symbol: Symbol) -> Completion:
        text = (self._book.call_mark if self._wanted.marked_calls else "") + symbol.name
        snippet = self._snippet(text, [parameter.name for parameter in symbol.members])
        detail = declared_as(self._rules, symbol)
        return Completion(symbol.name, "function", symbol.name, text, snippet, detail, symbol=symbol)

    def builtins(self, called: str) -> Iterator[Completion]:
        """Yields those that fit. `called` names the call whose arguments the cursor is in, if any."""
        rules, wanted = self._rules, self._wanted
        for name, builtin in rules.BUILTINS.items():
            if wanted.value:
                fits = wanted.calls and (
                    not builtin.as_statement or self._book.argument_of.get(name) == called
                )
            else:
                fits = name in wanted.keywords or (
                    wanted.calls and wanted.statement and not builtin.as_filler
                )
            if fits:
                snippet = self._snippet(name, [parameter_name(written) for written in builtin.parameters])
                if name in wanted.keywords:
                    snippet = self._book.snippets.get(name) if self._end else None
                detail = builtin_signature(rules, name).label
                yield Completion(name, "builtin", name, name, snippet, detail, documentation(rules, name))

    def _snippet(self, name: str, parameters: Sequence[str]) -> str | None:
        if self._has_arguments:
            return None
        book = self._book
        listed = ", ".join(
            f"${{{number}:{_literally(parameter)}}}" for number, parameter in enumerate(parameters, 1)
        )
        arguments = (
            book.arguments_open + listed + book.arguments_close if listed or book.arguments_close else ""
        )
        return f"{_literally(name)}{arguments}{self._end}$0"


def _literally(name: str) -> str:
    """Escapes what has a meaning in a snippet."""
    return re.sub(r"[$}\\]", r"\\\g<0>", name)


def keywords(analysis: Analysis, wanted: Expectation, with_snippets: bool) -> Iterator[Completion]:
    rules, language, book = analysis.rules, analysis.language, phrasebook(analysis.rules)
    words = [word for word in wanted.keywords if word not in rules.BUILTINS]
    for word in words:
        kind: Literal["keyword", "type", "literal"] = (
            "type" if word in language.type_names else "literal" if word in language.literals else "keyword"
        )
        yield Completion(word, kind, word, word, documentation=documentation(rules, word))
    snippets = {word: book.snippets[word] for word in words if word in book.snippets}
    if wanted.is_top_level:
        snippets |= {
            word: snippet
            for word, snippet in book.definitions.items()
            if not names.function_named(analysis, word)
        }
    for word, snippet in snippets.items() if with_snippets else ():
        label = " ".join(without_placeholders(snippet).split())
        yield Completion(label, "snippet", word, word, snippet, documentation=documentation(rules, word))
