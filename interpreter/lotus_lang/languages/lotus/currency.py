"""Tells the dollar signs in print text that mean money from those that stand around a value."""

import re
from collections.abc import Callable
from itertools import pairwise

from lotus_lang.languages.lotus.print_text import NAME, are_two_prices, follows_amount, follows_currency

_SIGN = re.compile(rb"\\.|(\$)")
_AMOUNT = re.compile(rb" ?\d")
_PRODUCT = re.compile(rb"\d+\.\d+[A-Za-z]\w*")
_OPERATORS = (b"+", b"*", b"/", b"%")
_STARTS_VALUE = re.compile(rb"[-!(]*[A-Za-z_\x80-\xff]")
# Of two values that claim one sign, `$n$` is likelier than the ` or ` of `5$ or $n$`.
_TIGHT_VALUE, _LOOSE_VALUE = 3, 1


def currency_signs(text: bytes, is_value: Callable[[bytes], bool]) -> list[int]:
    """Lists the offsets of the signs that mean money, which one that starts a half-typed value does not."""
    signs = [found.start() for found in _SIGN.finditer(text) if found[1]]
    in_values = _in_values(text, signs, is_value)
    money: list[int] = []
    bare: list[int] = []
    is_in_broken_value = False
    for sign, end in zip(signs, [*signs[1:], len(text)], strict=False):
        after = text[sign + 1 : end]
        if sign in in_values:
            is_in_broken_value = False
        elif follows_currency(text, sign):
            money.append(sign)
            is_in_broken_value = False
        elif is_in_broken_value and (not _AMOUNT.match(after) or text[:sign].rstrip().endswith(_OPERATORS)):
            is_in_broken_value = bool(_STARTS_VALUE.match(after))
        elif _STARTS_VALUE.match(after) or _is_formula(after, is_value, is_closed=end < len(text)):
            is_in_broken_value = True
        elif _AMOUNT.match(after) or follows_amount(text, sign) or _touches_value(text, sign, end, in_values):
            money.append(sign)
        elif after:
            bare.append(sign)
    return sorted(money + bare) if money else []


def _is_formula(text: bytes, is_value: Callable[[bytes], bool], is_closed: bool) -> bool:
    """Says whether text that starts with a digit is code, as in `$2 * n` and `$1.5n$`, and not an amount."""
    if is_closed and _PRODUCT.fullmatch(text):
        return True
    return bool(re.search(NAME, text)) and text[:1].isdigit() and is_value(text)


def _touches_value(text: bytes, sign: int, following: int, in_values: set[int]) -> bool:
    """Says whether the sign is the currency of a value, as in `$ $price$` and `$price$$`."""
    before = len(text[:sign].removesuffix(b" ")) - 1
    is_typed_last = sign == len(text) - 1 and before < sign - 1
    precedes = following in in_values and text[sign + 1 : following] in (b"", b" ")
    return precedes or (before in in_values and not is_typed_last)


def _in_values(text: bytes, signs: list[int], is_value: Callable[[bytes], bool]) -> set[int]:
    """Pairs neighbouring signs so that the most likely values lie between them."""
    # For each number of signs from the start, this holds the best score and the signs that it pairs.
    best: list[tuple[int, tuple[int, ...]]] = [(0, ()), (0, ())]
    for first, second in pairwise(signs):
        score, paired = best[-2]
        code = text[first + 1 : second]
        if is_value(code) and not are_two_prices(text, first, second):
            is_tight = code == code.strip() and re.search(NAME, code)
            score, paired = score + (_TIGHT_VALUE if is_tight else _LOOSE_VALUE), (*paired, first, second)
        best.append((score, paired) if score > best[-1][0] else best[-1])
    return set(best[-1][1])
