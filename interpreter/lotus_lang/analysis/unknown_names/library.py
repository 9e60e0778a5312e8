"""Explains the call of a function that other languages have built in."""

import re
from collections.abc import Callable

from lotus_lang.analysis.unknown_names import misspelt
from lotus_lang.analysis.unknown_names.explanation import Explanation, Inquiry, respelling, rewriting
from lotus_lang.analysis.unknown_names.uses import Unknown, Use
from lotus_lang.checking.console_builtins import PRINTS, PRINTS_LINE, READS
from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.diagnostics.spelling import folded
from lotus_lang.parsing.recovery import foreign_words
from lotus_lang.syntax import nodes

_PRINTS = (*PRINTS, "escrever", "escreve", "imprime", "imprima", "mostre", "exiba", "echo", "display", "pisz")
_READS = (*READS, "ler", "leitura", "cin", "gets", "readline", "nextint", "czytaj", "wczytaj")
_LENGTHS = ("len", "length", "lenght", "size", "sizeof", "tamanho")
_POWERS = ("pow", "power", "pot", "potencia")
_ROOTS = ("sqrt", "raiz", "raizq", "squareroot")
# Each family of names, with the advice for a language that has no such built-in.
_LACKING = (
    (("min", "max", "fmin", "fmax"), "unknown.compare-instead"),
    (("abs", "fabs"), "unknown.negate-instead"),
    (_POWERS, "unknown.multiply-instead"),
    (("mod", "fmod"), "unknown.remainder-instead"),
    (("rand", "random", "randint", "srand", "randi", "aleatorio"), "unknown.no-random"),
    ((*foreign_words.TYPES, "atoi", "parseint", "tostring"), "unknown.no-conversion"),
    (("exit", "quit", "system", "sleep", "getch", "clrscr", "limpatela"), "unknown.leave-out"),
    (
        (
            *_ROOTS,
            *_LENGTHS,
            "round",
            "floor",
            "ceil",
            "trunc",
            "sin",
            "cos",
            "tan",
            "log",
            "exp",
            "sum",
            "sort",
        ),
        "unknown.define-it",
    ),
)
_PLACEHOLDER_IN_FORMAT = re.compile(r"%[\d.]*l?[dfsci]")


def built_in(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    """The language has it too, under another name or in another form."""
    if unknown.wanted != "function" or not unknown.first.call:
        return None
    word, rules = folded(unknown.name), inquiry.rules
    if word in _READS:
        return _read(inquiry, unknown)
    if word in _LENGTHS and (sign := _size_sign(inquiry)):
        return _rewritten(unknown, lambda use, values: sign + values[0] if len(values) == 1 else None)
    if word in foreign_words.RETURN and (keyword := inquiry.own_word(foreign_words.RETURN)):
        return _renamed(unknown, keyword, all(use.is_statement for use in unknown.uses))
    family = next((words for words in (_PRINTS, PRINTS_LINE, _LENGTHS, _POWERS, _ROOTS) if word in words), ())
    own = _own_name(inquiry, (word,)) or _own_name(inquiry, family)
    if own is None:
        return None
    if any(_has_format(use) for use in unknown.uses):
        return Explanation(hint=message("unknown.no-format", name=own))
    fits = misspelt.fits_built_in(unknown, rules.BUILTINS[own])
    if inquiry.phrasing.call(own, ()).endswith(")") or not fits:
        return _renamed(unknown, own, fits)
    return _rewritten(unknown, lambda _, values: inquiry.phrasing.call(own, values))


def console_word(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    """A word that reads or ends a line elsewhere stands as a value."""
    word = folded(unknown.name)
    if not unknown.is_plain_value:
        return None
    if word == "endl" and (own := _own_name(inquiry, PRINTS_LINE)):
        text = message("unknown.lacks", language=inquiry.rules.language.title, name=unknown.name)
        return Explanation(text, message("unknown.ends-line", name=own))
    is_stored = all(isinstance(use.parent, (nodes.Assignment, nodes.Declarator)) for use in unknown.uses)
    return _read(inquiry, unknown) if is_stored and word in ("input", "read", "cin", "scanf") else None


def lacking(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    word = folded(unknown.name)
    key = next((advice for words, advice in _LACKING if word in words), None)
    if key is None or unknown.wanted != "function":
        return None
    # The student may have written one, under a longer name.
    own = misspelt.resembling(inquiry, unknown)
    if own and own.fixes and folded(own.meant[0]).startswith(word):
        return own
    text = message("unknown.lacks-function", language=inquiry.rules.language.title, name=unknown.name)
    return Explanation(text, message(key, keyword=inquiry.own_word(foreign_words.IF)))


def _own_name(inquiry: Inquiry, words: tuple[str, ...]) -> str | None:
    builtins = inquiry.rules.BUILTINS.items()
    found = next(
        (own for own, builtin in builtins if not {folded(own), *builtin.elsewhere}.isdisjoint(words)), None
    )
    # A language with one way to print has it for both kinds.
    return found or (_own_name(inquiry, PRINTS_LINE) if words is _PRINTS else None)


def _size_sign(inquiry: Inquiry) -> str | None:
    signs: dict[str, str] = inquiry.rules.language.part("reader").READER.UNARY
    return next((sign for sign, name in signs.items() if name == "size"), None)


def _has_format(use: Use) -> bool:
    arguments = use.call.arguments if use.call else ()
    first = arguments[0] if len(arguments) > 1 else None
    return isinstance(first, nodes.Literal) and bool(_PLACEHOLDER_IN_FORMAT.search(str(first.value)))


def _renamed(unknown: Unknown, own: str, fits: bool) -> Explanation:
    fixes = respelling(unknown, own) if fits else ()
    return Explanation(hint=message("names.did-you-mean", name=own), fixes=fixes)


def _rewritten(unknown: Unknown, write: Callable[[Use, list[str]], str | None]) -> Explanation | None:
    """Offers other code for each whole call. `write` is given the texts of its arguments."""

    def edit_of(use: Use) -> Edit | None:
        text = use.call and write(use, [use.text(argument) for argument in use.call.arguments])
        if not (use.call and text) or use.item.is_patched:
            return None
        return use.replacing(use.call, text + ";" * use.text(use.call).endswith(";"))

    first = edit_of(unknown.first)
    if first is None:
        return None
    hint = message("unknown.write-instead", text=first.text)
    return Explanation(hint=hint, fixes=rewriting(unknown, first.text, edit_of))


def _read(inquiry: Inquiry, unknown: Unknown) -> Explanation:
    rules, own = inquiry.rules, _own_name(inquiry, READS)
    if own is None:
        return Explanation(message("syntax.no-input", language=rules.language.title, found=unknown.name))
    builtin = rules.BUILTINS[own]
    literals = [
        node
        for use in unknown.uses
        if use.call
        for node in use.call.arguments
        if isinstance(node, nodes.Literal)
    ]
    has_prompt = not all(_PLACEHOLDER_IN_FORMAT.fullmatch(str(node.value)) for node in literals)
    if misspelt.fits_built_in(unknown, builtin) and not literals:
        return _renamed(unknown, own, fits=True)

    def reading(target: str) -> str:
        call = inquiry.phrasing.call(own, [target] if builtin.reads_into else [])
        return call if builtin.reads_into else f"{target} {rules.language.assignment_sign} {call}"

    def edit_of(use: Use) -> Edit | None:
        found = _read_into(use)
        if found is None or has_prompt or use.item.is_patched:
            return None
        statement, target = found
        return use.replacing(statement, reading(use.text(target)) + rules.language.statement_end)

    found = _read_into(unknown.first)
    right = reading(unknown.first.text(found[1]) if found else "x") + rules.language.statement_end
    hint = message("unknown.read-instead", text=right)
    return Explanation(hint=hint, fixes=rewriting(unknown, right, edit_of))


def _read_into(use: Use) -> tuple[nodes.Statement, nodes.Expression] | None:
    """Finds the statement that reads one value, as `scan(x);` or `x = input();`, and where it goes."""
    match use.path:
        case [*_, nodes.Assignment(operator=None) as assignment]:
            return assignment, assignment.target
        case [*_, nodes.Block(), nodes.Call(arguments=[nodes.Literal(), target] | [target]) as call]:
            return (call, target) if isinstance(target, (nodes.Name, nodes.Index, nodes.Field)) else None
        case [
            *_,
            nodes.Assignment(operator=None) as assignment,
            nodes.Call(arguments=[] | [nodes.Literal()]),
        ]:
            return assignment, assignment.target
    return None
