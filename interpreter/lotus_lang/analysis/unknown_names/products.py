"""Explains a product that is written as in mathematics, with no sign: `2x`, `4ac`."""

import re

from lotus_lang.analysis.unknown_names.explanation import Explanation, Inquiry, respelling, rewriting
from lotus_lang.analysis.unknown_names.uses import Unknown, Use
from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.program.arithmetic import ARITHMETIC, NUMBERS
from lotus_lang.syntax import nodes

_MOST_FACTORS = 3
_LIKE_DIGITS = str.maketrans("Oo", "00")
_EXPONENT = re.compile(r"\d+[eE]\d+")


def with_number(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    found = re.fullmatch(r"([0-9]+)(\D\w*)", unknown.name)
    if found is None or not unknown.is_plain_value:
        return None
    number, rest = found.groups()
    if names := _factors(_numbers(inquiry, unknown), rest, _MOST_FACTORS):
        return _product(unknown, [number, *names], is_guess=False)
    if re.fullmatch(r"[xX][0-9]+", rest) and number != "0":
        return _product(unknown, [number, rest[1:]], is_guess=False)
    text = message("unknown.not-a-number", name=unknown.name)
    if (digits := unknown.name.translate(_LIKE_DIGITS)).isdecimal():
        return Explanation(
            text,
            message("unknown.letter-for-digit", number=digits),
            respelling(unknown, digits, is_guess=True),
        )
    return Explanation(
        text, message("unknown.no-exponent" if _EXPONENT.fullmatch(unknown.name) else "unknown.digits-only")
    )


def of_letters(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    """`ab` is a product only where `a` and `b` are numbers, and it is only ever calculated with."""
    name = unknown.name
    if not 1 < len(name) <= _MOST_FACTORS or not unknown.is_plain_value:
        return None
    is_calculated = all(map(_is_calculated, unknown.uses))
    if not is_calculated or not _numbers(inquiry, unknown).issuperset(name):
        return None
    product = _product(unknown, list(name), is_guess=True)
    return product._replace(text=None, hint=message("unknown.maybe-product", product=" * ".join(name)))


def _is_calculated(use: Use) -> bool:
    parent = use.parent
    is_stored = isinstance(parent, (nodes.Assignment, nodes.Declarator))
    return is_stored or (isinstance(parent, nodes.Binary) and parent.operator.name in ARITHMETIC)


def _numbers(inquiry: Inquiry, unknown: Unknown) -> set[str]:
    symbols = inquiry.visible(unknown).values()
    return {symbol.name for symbol in symbols if any(held in NUMBERS for held in symbol.type.options)}


def _factors(names: set[str], text: str, most: int) -> list[str]:
    """Cuts a text into as few of the names as it can, or gives none."""
    if text in names:
        return [text]
    for first in sorted(filter(text.startswith, names), key=len, reverse=True) if most > 1 else ():
        if rest := _factors(names, text[len(first) :], most - 1):
            return [first, *rest]
    return []


def _product(unknown: Unknown, factors: list[str], is_guess: bool) -> Explanation:
    product = " * ".join(factors)

    def written(use: Use) -> str:
        """After `/`, `%` or `^` the product stays together, as it does on paper."""
        parent = use.parent
        is_split = (
            isinstance(parent, nodes.Binary) and parent.right is use.node and parent.operator.name in "/%^"
        )
        return f"({product})" if is_split else product

    def edit_of(use: Use) -> Edit:
        return use.replacing(use.node, written(use))

    shown = written(unknown.first)
    text, hint = message("unknown.no-sign", name=unknown.name), message("unknown.write-instead", text=shown)
    return Explanation(text, hint, rewriting(unknown, shown, edit_of, is_guess), meant=(*factors,))
