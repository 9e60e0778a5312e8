"""Turns what other languages pass to their printing functions into Lotus's print text."""

import re

_TERM = r'"[^"$]*"|[A-Za-z_]\w*(?: *[-*/%] *\w+)*'
_JOINED = rf" *(?:{_TERM})(?: *[+,] *(?:{_TERM}))+ *"
_FORMAT = r"%(?:\.\d)?l?[difs]"


def as_print_text(text: str) -> str | None:
    """Rewrites `"a" + x`, `"a", x` and `"a %d", x`. Anything else may well be prose, and gives None."""
    if not re.fullmatch(_JOINED, text):
        return None
    parts = [term[1:-1] if term[0] == '"' else f"${term}$" for term in re.findall(_TERM, text)]
    first, *values = parts
    if len(re.findall(_FORMAT, first)) == len(values):
        return re.sub(_FORMAT, lambda _: values.pop(0), first)
    return "".join(parts)
