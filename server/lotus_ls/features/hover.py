"""Says what a name, keyword, built-in, operator or literal means at this place."""

from collections.abc import Iterator
from typing import NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.checking.facts import Conversion, OperatorUse
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.program.symbols import Symbol
from lotus_ls.features import names
from lotus_ls.features.concrete import comment_on, node_at, span_of, standard_word
from lotus_ls.features.names import Mention
from lotus_ls.features.phrasebook import (
    builtin_signature,
    declared_as,
    documentation,
    phrasebook,
    without_placeholders,
)

# A catalogue entry, or the user's own text.
Paragraph = Message | str
# For a literal's node type, its kind and a value of that kind.
_LITERALS = {
    "integer": ("int", 0),
    "float": ("float", 0.0),
    "string": ("string", ""),
    "character": ("char", ""),
}
_STEPS = ("++", "--")
# A constant's value is shown only below this.
_VALUE_LIMIT = 10**40


class Hover(NamedTuple):
    """A hover shows some `code` in the program's language, then paragraphs of prose."""

    start: int
    end: int
    code: str
    paragraphs: tuple[Paragraph, ...]


def hover(analysis: Analysis, offset: int) -> Hover | None:
    """Describes what holds the byte at this offset or, failing that, what ends there."""
    found = _at(analysis, offset) or (_at(analysis, offset - 1) if offset else None)
    if found is None:
        return None
    return found._replace(paragraphs=(*found.paragraphs, *_conversions(analysis, found.start, found.end)))


def _at(analysis: Analysis, offset: int) -> Hover | None:
    index = analysis.index_at(offset)
    if index is None:
        return None
    named = names.mention_at(analysis, offset)
    if named and offset < named.end:
        return _name(analysis, named)
    base = analysis.starts[index]
    for use in analysis.facts[index].operators:
        if use.start <= offset - base < use.end:
            return _operator(analysis, base, use)
    return _token(analysis, offset)


def _name(analysis: Analysis, named: Mention) -> Hover:
    rules = analysis.rules
    declared = names.declaration(analysis, named.symbol, named.item)
    # The declaration knows more than a hoisted symbol does: a length, or a constant's value.
    symbol = declared.symbol if declared else named.symbol
    code = declared_as(rules, symbol)
    if isinstance(symbol.value, int | float) and abs(symbol.value) < _VALUE_LIMIT:
        code += f" {rules.language.assignment_sign} {_as_literal(rules, symbol.value)}"
    paragraphs: list[Paragraph] = []
    if declared and (comment := comment_on(analysis, declared.start)):
        paragraphs.append(comment)
    paragraphs += _remarks(analysis, named, symbol)
    return Hover(named.start, named.end, code, tuple(paragraphs))


def _as_literal(rules: Rules, value: float) -> str:
    if isinstance(value, bool):
        true, false, *_ = rules.language.literals
        return true if value else false
    return str(value)


def _remarks(analysis: Analysis, named: Mention, symbol: Symbol) -> Iterator[Message]:
    rules = analysis.rules
    if symbol.kind == "function":
        if rules.HAS_RESULT_VARIABLE and named.role in ("read", "write"):
            yield message("editor.result", name=symbol.name)
        elif names.is_entry_point(analysis, symbol) and (text := documentation(rules, symbol.name)):
            yield text
    elif symbol.kind == "parameter":
        yield _passing(rules, symbol)
    elif symbol.kind == "field":
        yield message("editor.field", struct=symbol.key.owner)
    elif symbol.kind != "variable":
        yield message(f"editor.{symbol.kind}")
    elif not rules.TYPES:
        options = ", ".join(rules.type_name(option) for option in symbol.type.options)
        yield message("editor.dynamic", types=options)
    elif rules.SCOPING.has_locals:
        yield message("editor.global" if symbol.is_global else "editor.local")


def _passing(rules: Rules, parameter: Symbol) -> Message:
    if parameter.type.kind == "array" and not rules.COPIES_ARRAYS:
        return message("editor.by-reference")
    return message("editor.by-value-result" if rules.WRITES_BACK else "editor.by-value")


def _operator(analysis: Analysis, base: int, use: OperatorUse) -> Hover:
    rules, start, end = analysis.rules, base + use.start, base + use.end
    spelt = [rules.type_name(operand) for operand in use.operands]
    *left, right = [f"({name})" if " " in name else name for name in spelt]
    sign = analysis.text.slice(start, end)
    # The 1 that `i++` adds is not written, so it is not shown as an operand.
    if left and sign in _STEPS and (about := documentation(rules, sign)):
        return Hover(start, end, f"{left[0]}{sign}", (about,))
    written = " ".join((*left, sign, right))
    paragraphs = [message(use.operation.meaning)]
    # The operands that become another type first: `1 + true` is an `or` because the 1 becomes a bool.
    for given, taken in zip(use.operands, use.operation.operands, strict=False):
        if given != taken and given.kind != "dynamic" and rules.type_name(given) != rules.type_name(taken):
            source, target = rules.type_name(given), rules.type_name(taken)
            paragraphs.append(message("editor.operand", source=source, target=target))
    code = f"{written} → {rules.type_name(use.operation.result)}"
    return Hover(start, end, code, tuple(dict.fromkeys(paragraphs)))


def _token(analysis: Analysis, offset: int) -> Hover | None:
    rules, node = analysis.rules, node_at(analysis, offset)
    start, end = span_of(analysis, node)
    if node.child_count or not start <= offset < end:
        return None
    if node.type in _LITERALS:
        literal_type, _ = rules.literal(*_LITERALS[node.type])
        held = rules.type_name(literal_type)
        about = documentation(rules, held)
        return Hover(start, end, held, (about,) if about else ())
    is_word = not node.is_named or node.type in ("identifier", "null")
    word = standard_word(analysis, analysis.text.slice(start, end)) if is_word else node.type
    if node.type == "identifier" and word not in rules.BUILTINS:
        return None
    text = documentation(rules, word)
    return Hover(start, end, word_form(rules, word) if is_word else "", (text,)) if text else None


def word_form(rules: Rules, word: str) -> str:
    """Shows how a keyword or built-in is used."""
    if snippet := phrasebook(rules).snippets.get(word):
        return without_placeholders(snippet)
    return builtin_signature(rules, word).label if word in rules.BUILTINS else word


def _conversions(analysis: Analysis, start: int, end: int) -> Iterator[Message]:
    index = analysis.index_at(start)
    if index is not None:
        base = analysis.starts[index]
        for conversion in analysis.facts[index].conversions:
            if base + conversion.start == start and base + conversion.end == end:
                yield converted(analysis.rules, conversion)


def converted(rules: Rules, conversion: Conversion) -> Message:
    source, target = rules.type_name(conversion.source), rules.type_name(conversion.operation.result)
    return message(
        "editor.converted", source=source, target=target, how=message(conversion.operation.meaning)
    )
