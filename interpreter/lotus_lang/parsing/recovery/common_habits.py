"""Offers the rewrites that several languages need, each taking the words in which they differ.

The patterns suit a language whose statements end with `;`, as C's do. A language picks those that it wants.
"""

import re
from collections.abc import Callable
from itertools import accumulate
from typing import NamedTuple

from lotus_lang.parsing.recovery import costs
from lotus_lang.parsing.recovery.foreign_words import FOR, FUNCTION, TYPES
from lotus_lang.parsing.recovery.habits import Rewrite, RewriteContext, any_of

NAME = r"[^\W\d]\w*"
PLACE = rf"{NAME}(?:\[[^\]\r\n]*\]|\.{NAME})*"
# This is the text up to the end of the statement.
VALUE = r"""(?:"[^"\r\n]*"|[^;"\r\n])*"""
TYPE = any_of(TYPES)
OPERAND = rf"(?:(?:{NAME})?\((?:[^()\r\n]|\([^()\r\n]*\))*\)|{PLACE}|\d+(?:\.\d+)?)"
# A limit with more digits is not worked out, as it could leave the range of integers.
_MOST_DIGITS = 9
_BALANCED = r"(?:[^(),;\r\n]|\([^()\r\n]*\))+?"


class CountingLoop(NamedTuple):
    """Holds the parts of a counting loop's header."""

    type: str
    name: str
    start: str
    limit: str
    step: str
    includes_limit: bool

    @property
    def test(self) -> str:
        return f"{self.name} {'<=' if self.includes_limit else '<'} {self.limit}"

    def limit_if(self, included: bool) -> str:
        """Returns the limit for a loop that does, or does not, run with it."""
        by = self.includes_limit - included
        if self.limit.isdecimal() and len(self.limit) <= _MOST_DIGITS and int(self.limit) + by >= 0:
            return str(int(self.limit) + by)
        return self.limit + {-1: " - 1", 0: "", 1: " + 1"}[by]


def updates(assign: str) -> tuple[Rewrite, ...]:
    """Rewrites `i++` and `i += 2`."""

    def compound(found: re.Match[str], _: RewriteContext) -> str:
        value = found["value"].strip()
        value = value if re.fullmatch(r'[\w.]+|"[^"]*"', value) else f"({value})"
        return f"{found['place']} {assign} {found['place']} {found['sign']} {value}"

    step = rf"\g<place> {assign} \g<place> \g<sign> 1"
    end = r"(?=[ \t]*(?:[;:\r\n]|\)\s*(?:\{|$)|$))"
    return (
        Rewrite(
            rf"(?P<place>{PLACE}) ?(?P<at>(?P<sign>[-+])(?P=sign)){end}",
            step,
            "no-operator",
            cost=costs.UNMISTAKABLE_HABIT,
        ),
        Rewrite(
            rf"(?P<at>(?P<sign>[-+])(?P=sign))(?P<place>{PLACE}){end}",
            step,
            "no-operator",
            cost=costs.UNMISTAKABLE_HABIT,
        ),
        Rewrite(
            rf"(?P<place>{PLACE}) *(?P<at>(?P<sign>[-+*/%])=)(?P<value>{VALUE}?){end}",
            compound,
            "no-operator",
        ),
    )


def counting_loops(write: Callable[[CountingLoop, RewriteContext], str]) -> tuple[Rewrite, ...]:
    """Rewrites C's `for (;;)` and Python's `for … in range`."""
    word = any_of(FOR)

    def from_c(found: re.Match[str], context: RewriteContext) -> str:
        step = found["step"] or found["sum"] or "1"
        count = CountingLoop(
            found["type"] or "", found["name"], found["start"], found["limit"], step, bool(found["equal"])
        )
        return write(count, context)

    def from_python(found: re.Match[str], context: RewriteContext) -> str:
        start, limit = (found["first"], found["second"]) if found["second"] else ("0", found["first"])
        return write(CountingLoop("int", found["name"], start, limit, found["step"] or "1", False), context)

    c_loop = (
        rf"(?P<at>{word}) *\( *(?:(?P<type>{TYPE}) +)?(?P<name>{NAME}) *= *(?P<start>{_BALANCED}) *[;,]"
        rf" *(?P=name) *<(?P<equal>=)? *(?P<limit>{_BALANCED}) *[;,]"
        rf" *(?:(?P=name) *\+\+|\+\+(?P=name)"
        rf"|(?P=name) *\+= *(?P<step>{_BALANCED})|(?P=name) *= *(?P=name) *\+ *(?P<sum>{_BALANCED})) *\)"
    )
    python_loop = (
        rf"(?P<at>{word}) +(?P<name>{NAME}) +in +range *\((?P<first>{_BALANCED})"
        rf"(?:, *(?P<second>{_BALANCED}))?(?:, *(?P<step>\d+))?\)"
    )
    return (
        Rewrite(c_loop, from_c, "for-loop", cost=costs.CLEAR_HABIT, declares=True),
        Rewrite(python_loop, from_python, "for-loop", cost=costs.CLEAR_HABIT, declares=True),
    )


def other_loops(stand_in: str) -> Rewrite:
    """Puts a stand-in for the header of a C loop that does not simply count up."""
    pattern = rf"(?P<at>{any_of(FOR)}) *\([^;\r\n]*;[^;\r\n]*;(?:[^()\r\n]|\([^()\r\n]*\))*\)"
    return Rewrite(pattern, stand_in, "other-for-loop", is_fix=False, cost=costs.UNTRANSLATABLE_LOOP)


def semicolons_in_loop(keyword: str) -> Rewrite:
    """Rewrites the language's own counted loop that has C's `;` between its parts."""
    part = r"(?:[^(),;<>!\r\n]|\([^();\r\n]*\))++(?<!\+\+|--)"
    pattern = rf"(?P<at>{keyword}) *\({part}(?:[;,]{part}){{1,3}}\)"
    return Rewrite(pattern, lambda found, _: found[0].replace(";", ","), "for-loop")


def bare_conditions(*keywords: str, opener: str) -> Rewrite:
    """Gives `if x > 1` its parentheses."""
    # The condition ends at the opener, or where it would in C, Python or Pascal.
    ending = rf"(?=[ \t]*(?:{re.escape(opener)}|[{{:#\r\n]|(?i:then|do)\b|$))"
    pattern = rf"(?P<at>{'|'.join(keywords)})\b *(?P<test>[^\s;{{](?:\"[^\"\r\n]*\"|[^;\"\r\n])*?){ending}"

    def enclosed(found: re.Match[str], _: RewriteContext) -> str | None:
        depths = list(accumulate((character == "(") - (character == ")") for character in found["test"]))
        is_bare = depths[-1] == min(depths) == 0 and (len(depths) == 1 or 0 in depths[:-1])
        has_stray_word = re.search(r"\) *\w+$", found["test"])
        return f"{found['at']} ({found['test']})" if is_bare and not has_stray_word else None

    return Rewrite(pattern, enclosed, "bare-condition", cost=costs.BARE_CONDITION, settles=True)


def else_branches(if_word: str, else_word: str, stand_in: str) -> tuple[Rewrite, ...]:
    return (
        Rewrite(
            rf"{else_word}\b(?=\s*[^\s;=])(?!\s*{if_word}\b)",
            stand_in,
            "stray-else",
            is_fix=False,
            cost=costs.STRAY_ELSE,
        ),
        Rewrite(rf"{else_word}\s+(?={if_word}\b)", "", "stray-else", is_fix=False, cost=costs.STRAY_ELSE),
        Rewrite(
            rf"(?P<at>{else_word}) *\([^\r\n]*\)",
            else_word,
            "else-condition",
            is_fix=False,
            cost=costs.DOUBTFUL_HABIT,
        ),
    )


def no_else_if(if_word: str, else_word: str) -> Rewrite:
    pattern = any_of(("elif", "elsif", "elseif", "senaose", "poremse"))
    return Rewrite(
        pattern, f"{else_word} {if_word}", "no-else-if", is_fix=False, cost=costs.UNMISTAKABLE_HABIT
    )


def _in_turn(found: re.Match[str], _: RewriteContext) -> str:
    return "; ".join(f"{place} = {found['number']}" for place in re.findall(rf"({PLACE}) *=", found[0]))


def switches(stand_in: str) -> tuple[Rewrite, ...]:
    header = rf"(?P<at>{any_of(('switch', 'escolha'))}) *\([^\r\n]*\)(?![ \t]*;)"
    label = rf"(?P<at>{any_of(('case', 'caso', 'default'))})[^:;\r\n]*:"
    return Rewrite(header, stand_in, "no-switch", is_fix=False), Rewrite(label, "", "no-switch", is_fix=False)


def typed_parameters(text: str, context: RewriteContext) -> str | None:
    """Writes a C parameter list in this language's types, each parameter with its own."""
    parameters, last_type = [], None
    for parameter in [] if text.strip() in ("", "void") else text.split(","):
        found = re.fullmatch(rf"\s*(?:(?P<type>{NAME})\s+)?(?P<name>{NAME}\s*(?:\[[^\]]*\])?)\s*", parameter)
        if found is None:
            return None
        if written := found["type"]:
            last_type = context.own_type(written) or written
        if last_type is None:
            return None
        parameters.append(f"{last_type} {found['name']}")
    return ", ".join(parameters)


def _bare_call(found: re.Match[str], context: RewriteContext) -> str | None:
    return f"{found['at']}({found['values']})" if found["at"] in context.calls else None


def _shared_type(found: re.Match[str], context: RewriteContext) -> str | None:
    parameters = typed_parameters(found["list"], context)
    return None if parameters is None else f"({parameters})"


def function_headers(write: str, entry_point: str, entry_type: str, no_result: str) -> Rewrite:
    """Rewrites `int f(int x)`, with or without some keyword. `write` has {type}, {name} and {parameters}."""

    def header(found: re.Match[str], context: RewriteContext) -> str | None:
        parameters = typed_parameters(found["list"], context)
        written = found["type"] or found["result"]
        name = entry_point if found["name"].lower() == "main" else found["name"]
        # After the language's own keyword, or none, a missing type is only that. The entry point's is known.
        is_foreign = found["word"] and found["word"] not in context.reserved
        if parameters is None or not (written or is_foreign or name == entry_point):
            return None
        result = context.own_type(written or (entry_type if name == entry_point else "")) or no_result
        return write.format(type=result, name=name, parameters=parameters)

    pattern = (
        rf"(?:(?:public|static) +)*(?:(?P<word>{any_of(FUNCTION)}) +)?(?:(?P<type>{TYPE}) +)?(?P<name>{NAME})"
        rf" *\((?P<list>[^()\r\n]*)\)(?: *(?:->|:)? *(?P<result>{TYPE}))?(?![ \t]*;)"
    )
    return Rewrite(pattern, header, "function-header", cost=costs.LOOSE_HABIT)


SHARED_TYPE = Rewrite(
    rf"\((?P<list>[^()\r\n]*?, *(?P<at>{NAME}) *(?=[,)\[])[^()\r\n]*)\)", _shared_type, "parameter-type"
)
BARE_CALL = Rewrite(rf"(?P<at>{NAME}) +(?P<values>(?=[\w\"]){VALUE})(?=;)", _bare_call, "bare-call")
JAVA_ARRAY = Rewrite(rf"({NAME}) *(?P<at>\[\w*\]) +({NAME})", r"\1 \3\g<at>", "array-brackets")
JUMPS = Rewrite(rf"(?P<at>{any_of(('break', 'continue'))}) *;", "", "no-statement", is_fix=False)
IMPORTS = Rewrite(
    r"(?P<at>import|using|package|#include)\b[ <][^\r\n=(]*", "", "no-imports", cost=costs.IMPORT
)
# With any other value than a number, `==` is as likely to be what was meant.
CHAINED_ASSIGNMENT = Rewrite(
    rf"(?:{PLACE} *= *)+{PLACE} *(?P<at>=) *(?P<number>[-~]?\d+(?:\.\d+)?)(?= *;)",
    _in_turn,
    "chained-assignment",
    cost=costs.CLEAR_HABIT,
)
CAST = Rewrite(rf"(?P<at>\( *{TYPE} *\))(?= *[\w(])", "_ *", "no-casts", is_fix=False)
CONDITIONAL = Rewrite(r'(?P<at>\?)(?:"[^"\r\n]*"|[^:;"\r\n])++:', "* _ *", "no-conditional", is_fix=False)
POWER = Rewrite(r"\^|\*\*", "* _ *", "no-power", is_fix=False)
TRAILING_COMMA = Rewrite(r",(?= *[\]}] *[;,])", "", "trailing-comma", is_fix=False)
# The name goes too, or each `m[i][j]` further on would be another error.
MATRIX = Rewrite(
    rf"{NAME} *(?P<at>\[\w*(?:\] *\[|, *)[\w, \[\]]*\])(?: *=[^;]*(?=;))?",
    "_",
    "no-matrices",
    is_fix=False,
    cost=costs.UNMISTAKABLE_HABIT,
)
