"""Explains a value or a type that other languages have a word for."""

from lotus_lang.analysis.unknown_names.explanation import Explanation, Inquiry, respelling
from lotus_lang.analysis.unknown_names.surroundings import expected_type
from lotus_lang.analysis.unknown_names.uses import Unknown
from lotus_lang.diagnostics.model import message
from lotus_lang.diagnostics.spelling import folded
from lotus_lang.parsing.recovery import foreign_words
from lotus_lang.program.types import BOOL, CHAR, FLOAT, INT, STRING, VOID
from lotus_lang.syntax import nodes

# In the order of `Language.literals`.
_LITERALS = (
    ("true", "verdade", "verdadeiro", "verdadeira", "prawda"),
    ("false", "mentira", "falso", "falsa", "falsz"),
    ("null", "nada", "nulo", "none", "nil"),
)
# These mean true and false only where a truth value is expected.
_ANSWERS = (("yes", "sim", "tak"), ("no", "nao", "nie"))
_TYPES = {
    INT: foreign_words.INTEGER,
    FLOAT: (*foreign_words.REAL, "decimal"),
    BOOL: foreign_words.BOOLEAN,
    STRING: (*foreign_words.TEXT, "text", "texto"),
    CHAR: foreign_words.CHARACTER,
    VOID: foreign_words.VOID,
}
_ARRAYS = ("vector", "vetor", "array", "list", "lista")
_PI = "3.14159"


def literal(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    word, language = folded(unknown.name), inquiry.rules.language
    position = next((at for at, words in enumerate((*_LITERALS, *_ANSWERS)) if word in words), None)
    if position is None or not unknown.is_plain_value:
        return None
    expected = [expected_type(inquiry.file, use) for use in unknown.uses]
    is_answer, position = divmod(position, len(_LITERALS))
    if is_answer and not (language.literals and all(held is BOOL for held in expected)):
        return None
    is_truth = position < len(_ANSWERS)
    if is_truth and STRING in expected:
        return None
    if not is_truth and {INT, FLOAT, BOOL}.intersection(expected) and position < len(language.literals):
        return Explanation(hint=message("unknown.no-null"))
    if position < len(language.literals):
        own = language.literals[position]
        hint = message("names.wrong-case" if own.lower() == word else "names.did-you-mean", name=own)
        return Explanation(hint=hint, fixes=respelling(unknown, own))
    text = message("unknown.lacks", language=language.title, name=unknown.name)
    if not is_truth:
        is_printed = isinstance(unknown.first.parent, nodes.Call)
        return None if is_printed else Explanation(text, message("unknown.no-null"))
    return Explanation(text, message("unknown.truth-as-number"), respelling(unknown, "10"[position]))


def constant(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    if folded(unknown.name) not in ("pi", "mpi") or not unknown.is_plain_value:
        return None
    if any(isinstance(use.parent, nodes.Index) for use in unknown.uses):
        return None
    is_beside_integer = any(expected_type(inquiry.file, use) is INT for use in unknown.uses)
    fits = not is_beside_integer or inquiry.rules.binary("*", FLOAT, INT) is not None
    hint = message("unknown.no-pi", language=inquiry.rules.language.title, value=_PI)
    return Explanation(hint=hint, fixes=respelling(unknown, _PI, is_guess=True) if fits else ())


def type_name(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    if unknown.wanted != "type":
        return None
    rules, word, parent = inquiry.rules, folded(unknown.name), unknown.first.parent
    text = message("unknown.lacks-type", language=rules.language.title, name=unknown.name)
    declared = parent.declarators[0].name.text if isinstance(parent, nodes.Declaration) else ""
    if word in _ARRAYS and declared:
        declaration = inquiry.phrasing.declaration(f"{declared}[10]", rules.type_name(INT))
        return Explanation(text, message("unknown.sized-name", declaration=declaration))
    meant = next((held for held, words in _TYPES.items() if word in words), None)
    if meant is None:
        return None
    if meant in rules.TYPES.values():
        own = rules.type_name(meant)
        return Explanation(text, message("unknown.write-instead", text=own), respelling(unknown, own))
    if meant is VOID:
        is_result = all(isinstance(use.parent, nodes.Function) for use in unknown.uses)
        fixes = respelling(unknown, rules.type_name(BOOL)) if is_result else ()
        return Explanation(text, inquiry.phrasing.how_to_replace_type(meant.kind, declared), fixes)
    return Explanation(text, inquiry.phrasing.how_to_replace_type(meant.kind, declared or "s"))
