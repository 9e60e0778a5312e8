"""Finds the signature of the call that the cursor is in, and which argument it is at."""

from collections.abc import Iterable
from typing import NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.parsing.recovery.tokens import RoughToken
from lotus_ls.features import names
from lotus_ls.features.concrete import comment_on, standard_word
from lotus_ls.features.cursor import callee_start, cursor_at
from lotus_ls.features.hover import Paragraph
from lotus_ls.features.phrasebook import (
    Signature,
    builtin_signature,
    documentation,
    function_signature,
)


class SignatureHelp(NamedTuple):
    signature: Signature
    # Past the last parameter where the call has too many arguments.
    active: int
    documentation: Paragraph | None


def signature_help(analysis: Analysis, offset: int) -> SignatureHelp | None:
    rules, cursor = analysis.rules, cursor_at(analysis, offset)
    start = callee_start(analysis, cursor)
    if start is None:
        return None
    callee, _opener, *arguments = cursor.tokens(start)
    name, active = standard_word(analysis, callee.text), _outer_commas(arguments)
    if function := names.function_named(analysis, name):
        declared = names.declaration(analysis, function)
        comment = comment_on(analysis, declared.start) if declared else None
        return SignatureHelp(function_signature(rules, function), active, comment or None)
    if name not in rules.BUILTINS:
        return None
    if (builtin := rules.BUILTINS[name]).repeats:
        active = min(active, len(builtin.parameters) - 1)
    return SignatureHelp(builtin_signature(rules, name), active, documentation(rules, name))


def _outer_commas(tokens: Iterable[RoughToken]) -> int:
    """Counts the commas that are in no inner brackets."""
    depth = commas = 0
    for symbol in (token.text for token in tokens if token.kind == "symbol"):
        if symbol in ("(", "["):
            depth += 1
        elif symbol in (")", "]"):
            depth -= 1
        elif symbol == "," and depth == 0:
            commas += 1
    return commas
