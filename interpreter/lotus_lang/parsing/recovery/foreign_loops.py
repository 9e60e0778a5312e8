"""Rewrites the headers of C's and Python's counted loops."""

import re

from lotus_lang.parsing.recovery import costs
from lotus_lang.parsing.recovery.foreign_words import FOR, REAL
from lotus_lang.parsing.recovery.forms import CountingLoop
from lotus_lang.parsing.recovery.habits import Rewrite, RewriteContext, Rewritten
from lotus_lang.parsing.recovery.patterns import NAME, TYPE, any_of

_BALANCED = r"(?:[^(),;\r\n]|\([^()\r\n]*\))+?"
_MORE_THAN_A_LIMIT = re.compile(r"[<>=&|]|\b(?i:and|or|e|ou)\b")
_C_LOOP = (
    rf"(?P<at>{any_of(FOR)}) *\( *(?:(?P<type>{TYPE}) +)?(?P<name>{NAME}) *= *(?P<start>{_BALANCED}) *[;,]"
    rf" *(?P=name) *<(?P<equal>=)? *(?P<limit>{_BALANCED}) *[;,]"
    rf" *(?:(?P=name) *\+\+|\+\+(?P=name)"
    rf"|(?P=name) *\+= *(?P<step>{_BALANCED})|(?P=name) *= *(?P=name) *\+ *(?P<sum>{_BALANCED})) *\)"
)
_PYTHON_LOOP = (
    rf"(?P<at>{any_of(FOR)}) +(?P<name>{NAME}) +in +range *\((?P<first>{_BALANCED})"
    rf"(?:, *(?P<second>{_BALANCED}))?(?:, *(?P<step>\d+))?\)"
)


def _from_c(found: re.Match[str], context: RewriteContext) -> str | Rewritten | None:
    own, written = context.forms, found["type"] or ""
    step = found["step"] or found["sum"] or "1"
    own_type = context.own_type(written) or written
    count = CountingLoop(own_type, found["name"], found["start"], found["limit"], step, bool(found["equal"]))
    if count.is_down:
        return None
    if own.tests_each_pass:
        is_widened = written.lower() in REAL and not context.own_type(written) and count.start.isdecimal()
        return own.counted(count._replace(start=f"{count.start}.0") if is_widened else count)
    # C tests the whole condition again for each pass, and a limit with a fraction cannot be moved by one.
    parts = f"{count.name} {count.start} {count.limit} {step}"
    is_real = written.lower() in REAL or context.has_fraction(parts)
    if (
        _MORE_THAN_A_LIMIT.search(count.limit)
        or count.name in re.findall(NAME, f"{count.limit} {step}")
        or (is_real and (own.counts_only_up or not count.includes_limit))
        or context.body_changes(f"{count.limit} {step}")
    ):
        return Rewritten(own.while_.replace("{}", "_"), "other-for-loop")
    return own.counted(count)


def _from_python(found: re.Match[str], context: RewriteContext) -> str | Rewritten:
    start, limit = (found["first"], found["second"]) if found["second"] else ("0", found["first"])
    own_type = context.own_type("int") or "int"
    text = context.forms.counted(
        CountingLoop(own_type, found["name"], start, limit, found["step"] or "1", False)
    )
    # Python reads the limit once.
    return (
        Rewritten(text, "for-loop") if context.forms.tests_each_pass and context.body_changes(limit) else text
    )


COUNTING = (
    Rewrite(_C_LOOP, _from_c, "for-loop", cost=costs.CLEAR_HABIT, declares=True),
    Rewrite(_PYTHON_LOOP, _from_python, "for-loop", cost=costs.CLEAR_HABIT, declares=True),
)


def others(stand_in: str) -> Rewrite:
    """Puts a stand-in for the header of a C loop that does not simply count up."""
    pattern = rf"(?P<at>{any_of(FOR)}) *\([^;\r\n]*;[^;\r\n]*;(?:[^()\r\n]|\([^()\r\n]*\))*\)"
    return Rewrite(pattern, stand_in, "other-for-loop", is_fix=False, cost=costs.UNTRANSLATABLE_LOOP)


def with_semicolons(keyword: str) -> Rewrite:
    """Rewrites the language's own counted loop that has C's `;` between its parts."""
    part = r"(?:[^(),;<>!\r\n]|\([^();\r\n]*\))++(?<!\+\+|--)"
    pattern = rf"(?P<at>{keyword}) *\({part}(?:[;,]{part}){{1,3}}\)"
    return Rewrite(pattern, lambda found, _: found[0].replace(";", ","), "for-loop")
