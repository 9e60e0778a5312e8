"""Sees what was meant by print text that parses: another language's arguments, or prices."""

import re

_TERM = r'"[^"$]*"|[A-Za-z_]\w*(?: *[-*/%] *\w+)*'
_JOINED = rf" *(?:{_TERM})(?: *[+,] *(?:{_TERM}))+ *"
_FORMAT = r"%(?:\.\d)?l?[difs]"
_CURRENCY = rb"(?<![A-Za-z_\x80-\xff])(?:R|r|U|US|AU|CA|NZ|HK|MX|Cr|Cz)\Z"
_LAST_AMOUNT = rb"(?<![\w\x80-\xff])\d+ ?\Z"
NAME = rb"(?<![\w\x80-\xff])[A-Za-z_\x80-\xff]"
# A currency or an amount is looked for in this many bytes before a sign.
_LOOK_BACK = 20


def as_print_text(text: str) -> str | None:
    """Rewrites `"a" + x`, `"a", x` and `"a %d", x`. Anything else may well be prose, and gives None."""
    if not re.fullmatch(_JOINED, text):
        return None
    parts = [term[1:-1] if term[0] == '"' else f"${term}$" for term in re.findall(_TERM, text)]
    first, *values = parts
    if len(re.findall(_FORMAT, first)) == len(values):
        return re.sub(_FORMAT, lambda _: values.pop(0), first)
    return "".join(parts)


def follows_currency(text: bytes, sign: int) -> bool:
    return re.search(_CURRENCY, text[max(0, sign - _LOOK_BACK) : sign]) is not None


def follows_amount(text: bytes, sign: int) -> bool:
    return re.search(_LAST_AMOUNT, text[max(0, sign - _LOOK_BACK) : sign]) is not None


def are_two_prices(text: bytes, first: int, second: int) -> bool:
    """Says whether two signs are as in `R$ 3 + R$ 2`, `$3 $5` or `3$ - 5$`, whose middle parses."""
    middle = text[first + 1 : second].lstrip()
    if middle[:1].isdigit():
        has_amount = text[second + 1 : second + 3].lstrip()[:1].isdigit()
        is_listed = middle.endswith(b" ") and middle.rstrip().isdigit()
        return has_amount and (
            is_listed or (follows_currency(text, first) and follows_currency(text, second))
        )
    is_sum = middle.startswith((b"+", b"-")) and not re.search(NAME, middle)
    return is_sum and follows_amount(text, first) and follows_amount(text, second)
