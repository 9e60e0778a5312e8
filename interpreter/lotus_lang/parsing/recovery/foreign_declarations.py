"""Rewrites declarations as in Lotus, Pascal or JavaScript, which have their type last or have none."""

import re
from collections.abc import Callable

from lotus_lang.parsing.recovery import costs
from lotus_lang.parsing.recovery.habits import Rewrite, RewriteContext, Rewritten
from lotus_lang.parsing.recovery.patterns import NAME, TYPE, VALUE

_LITERALS = (
    (r"[-~]?\d+", "int"),
    (r"[-~]?\d*\.\d*", "double"),
    (r'"[^"]*"(?: *[+&] *"[^"]*")*', "string"),
    ("(?i:true|false|verdade|mentira)", "bool"),
)
_DECLARATOR = rf'{NAME}(?: *=(?:"[^"\r\n]*"|[^,:;"\r\n])++)?'

# This writes a declaration from the language's own type, if there is one, and text such as `a = 1, b`.
Writer = Callable[[str | None, str], str | None]


def type_last(write: Writer) -> Rewrite:
    """Rewrites `let a = 1, b: int` and `a: int = 1`."""

    def rewritten(found: re.Match[str], context: RewriteContext) -> str | Rewritten | None:
        text = write(context.own_type(found["type"]), found["names"] + (found["value"] or ""))
        # In `a, b: int = 1`, the value may be meant for both.
        return Rewritten(text) if text and found["value"] and "," in found["names"] else text

    pattern = (
        rf"(?:(?:let|var) +)?(?P<names>{_DECLARATOR}(?: *, *{_DECLARATOR})*) *: *(?P<type>{TYPE})"
        rf"(?P<value> *={VALUE})?(?= *;)"
    )
    return Rewrite(pattern, rewritten, "declaration")


def untyped(write: Writer) -> Rewrite:
    """Rewrites `let a = 1`, where the value shows the type."""

    def rewritten(found: re.Match[str], context: RewriteContext) -> str | Rewritten | None:
        value = found["value"].strip()
        kind = next((name for literal, name in _LITERALS if re.fullmatch(literal, value)), "")
        text = write(context.own_type(kind), f"{found['name']} = {value}")
        # A sum that starts as `0` may be meant to hold fractions.
        return Rewritten(text) if text and kind == "int" else text

    pattern = rf"(?:let|var|set) +(?P<name>{NAME}) *(?:=|<-)(?P<value>{VALUE})"
    return Rewrite(pattern, rewritten, "declaration", cost=costs.DOUBTFUL_HABIT)


def type_first(own: str | None, declarators: str) -> str | None:
    return own and f"{own} {declarators}"


# These suit the languages that declare as C does.
AS_IN_C = (type_last(type_first), untyped(type_first))
