"""Rewrites that several languages need, each taking the words in which they differ."""

import re
from collections.abc import Callable
from itertools import accumulate
from typing import NamedTuple

from lotus_lang.parsing.recovery.foreign_words import FOR, FUNCTION, TYPES
from lotus_lang.parsing.recovery.habits import Rewrite, RewriteContext, any_of

NAME = r"[^\W\d]\w*"
PLACE = rf"{NAME}(?:\[[^\]\r\n]*\]|\.{NAME})*"
# Text up to the end of the statement.
VALUE = r"""(?:"[^"\r\n]*"|[^;"\r\n])*"""
TYPE = any_of(TYPES)
OPERAND = rf"(?:(?:{NAME})?\((?:[^()\r\n]|\([^()\r\n]*\))*\)|{PLACE}|\d+(?:\.\d+)?)"
_BALANCED = r"(?:[^(),;\r\n]|\([^()\r\n]*\))+?"


class Count(NamedTuple):
    """A counting loop's header."""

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
        """The limit for a loop that does, or does not, run with it."""
        by = self.includes_limit - included
        if self.limit.isdecimal() and len(self.limit) < 10 and int(self.limit) + by >= 0:
            return str(int(self.limit) + by)
        return self.limit + {-1: " - 1", 0: "", 1: " + 1"}[by]


def updates(assign: str) -> tuple[Rewrite, ...]:
    """`i++` and `i += 2`."""

    def compound(found: re.Match[str], _: RewriteContext) -> str:
        value = found["value"].strip()
        value = value if re.fullmatch(r'[\w.]+|"[^"]*"', value) else f"({value})"
        return f"{found['place']} {assign} {found['place']} {found['sign']} {value}"

    step = rf"\g<place> {assign} \g<place> \g<sign> 1"
    end = r"(?=[ \t]*(?:[;:\r\n]|\)\s*(?:\{|$)|$))"
    return (
        Rewrite(rf"(?P<place>{PLACE}) ?(?P<at>(?P<sign>[-+])(?P=sign)){end}", step, "no-operator", cost=0.8),
        Rewrite(rf"(?P<at>(?P<sign>[-+])(?P=sign))(?P<place>{PLACE}){end}", step, "no-operator", cost=0.8),
        Rewrite(
            rf"(?P<place>{PLACE}) *(?P<at>(?P<sign>[-+*/%])=)(?P<value>{VALUE}?){end}",
            compound,
            "no-operator",
        ),
    )


def counting_loops(write: Callable[[Count, RewriteContext], str], otherwise: str) -> tuple[Rewrite, ...]:
    """C's `for (;;)` and Python's `for … in range`. `otherwise` heads a loop that has no equivalent."""
    word = any_of(FOR)

    def from_c(found: re.Match[str], context: RewriteContext) -> str:
        step = found["step"] or found["sum"] or "1"
        count = Count(
            found["type"] or "", found["name"], found["start"], found["limit"], step, bool(found["equal"])
        )
        return write(count, context)

    def from_python(found: re.Match[str], context: RewriteContext) -> str:
        start, limit = (found["first"], found["second"]) if found["second"] else ("0", found["first"])
        return write(Count("int", found["name"], start, limit, found["step"] or "1", False), context)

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
    any_loop = rf"(?P<at>{word}) *\([^;\r\n]*;[^;\r\n]*;(?:[^()\r\n]|\([^()\r\n]*\))*\)"
    return (
        Rewrite(c_loop, from_c, "for-loop", cost=1, declares=True),
        Rewrite(python_loop, from_python, "for-loop", cost=1, declares=True),
        Rewrite(any_loop, otherwise, "other-for-loop", is_fix=False, cost=4.5),
    )


def semicolons_in_loop(keyword: str) -> Rewrite:
    """The language's own counted loop, with C's `;` between its parts."""
    part = r"(?:[^(),;<>!\r\n]|\([^();\r\n]*\))++(?<!\+\+|--)"
    pattern = rf"(?P<at>{keyword}) *\({part}(?:[;,]{part}){{1,3}}\)"
    return Rewrite(pattern, lambda found, _: found[0].replace(";", ","), "for-loop")


def bare_conditions(*keywords: str, opener: str) -> Rewrite:
    """`if x > 1`, without its parentheses."""
    ending = rf"(?=[ \t]*(?:{re.escape(opener)}|[{{:#\r\n]|(?i:then|do)\b|$))"
    pattern = rf"(?P<at>{'|'.join(keywords)})\b *(?P<test>[^\s;{{](?:\"[^\"\r\n]*\"|[^;\"\r\n])*?){ending}"

    def enclosed(found: re.Match[str], _: RewriteContext) -> str | None:
        depths = list(accumulate((each == "(") - (each == ")") for each in found["test"]))
        is_bare = depths[-1] == min(depths) == 0 and (len(depths) == 1 or 0 in depths[:-1])
        has_stray_word = re.search(r"\) *\w+$", found["test"])
        return f"{found['at']} ({found['test']})" if is_bare and not has_stray_word else None

    return Rewrite(pattern, enclosed, "bare-condition", cost=1.6, settles=True)


def else_branches(if_word: str, else_word: str, stand_in: str) -> tuple[Rewrite, ...]:
    return (
        Rewrite(
            rf"{else_word}\b(?=\s*[^\s;=])(?!\s*{if_word}\b)", stand_in, "stray-else", is_fix=False, cost=4
        ),
        Rewrite(rf"{else_word}\s+(?={if_word}\b)", "", "stray-else", is_fix=False, cost=4),
        Rewrite(rf"(?P<at>{else_word}) *\([^\r\n]*\)", else_word, "else-condition", is_fix=False, cost=2.5),
    )


def no_else_if(if_word: str, else_word: str) -> Rewrite:
    pattern = any_of(("elif", "elsif", "elseif", "senaose", "poremse"))
    return Rewrite(pattern, f"{else_word} {if_word}", "no-else-if", is_fix=False, cost=0.8)


def _in_turn(found: re.Match[str], _: RewriteContext) -> str:
    return "; ".join(f"{place} = {found['number']}" for place in re.findall(rf"({PLACE}) *=", found[0]))


def switches(stand_in: str) -> tuple[Rewrite, ...]:
    header = rf"(?P<at>{any_of(('switch', 'escolha'))}) *\([^\r\n]*\)(?![ \t]*;)"
    label = rf"(?P<at>{any_of(('case', 'caso', 'default'))})[^:;\r\n]*:"
    return Rewrite(header, stand_in, "no-switch", is_fix=False), Rewrite(label, "", "no-switch", is_fix=False)


def typed_parameters(text: str, context: RewriteContext) -> str | None:
    """A C parameter list in this language's types, each parameter with its own."""
    parameters, last_type = [], None
    for parameter in [] if text.strip() in ("", "void") else text.split(","):
        found = re.fullmatch(rf"\s*(?:({NAME})\s+)?({NAME}\s*(?:\[[^\]]*\])?)\s*", parameter)
        if found is None:
            return None
        last_type = (context.own_type(found[1]) or found[1]) if found[1] else last_type
        if last_type is None:
            return None
        parameters.append(f"{last_type} {found[2]}")
    return ", ".join(parameters)


def _bare_call(found: re.Match[str], context: RewriteContext) -> str | None:
    return f"{found['at']}({found['values']})" if found["at"] in context.calls else None


def _shared_type(found: re.Match[str], context: RewriteContext) -> str | None:
    parameters = typed_parameters(found["list"], context)
    return None if parameters is None else f"({parameters})"


def function_headers(write: str, entry_point: str, entry_type: str, no_result: str) -> Rewrite:
    """`int f(int x)`, with or without some keyword. `write` has {type}, {name} and {parameters}."""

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
    return Rewrite(pattern, header, "function-header", cost=2)


SHARED_TYPE = Rewrite(
    rf"\((?P<list>[^()\r\n]*?, *(?P<at>{NAME}) *(?=[,)\[])[^()\r\n]*)\)", _shared_type, "parameter-type"
)
BARE_CALL = Rewrite(rf"(?P<at>{NAME}) +(?P<values>(?=[\w\"]){VALUE})(?=;)", _bare_call, "bare-call")
JAVA_ARRAY = Rewrite(rf"({NAME}) *(?P<at>\[\w*\]) +({NAME})", r"\1 \3\g<at>", "array-brackets")
JUMPS = Rewrite(rf"(?P<at>{any_of(('break', 'continue'))}) *;", "", "no-statement", is_fix=False)
IMPORTS = Rewrite(r"(?P<at>import|using|package|#include)\b[ <][^\r\n=(]*", "", "no-imports", cost=2.4)
# With any other value than a number, `==` is as likely to be what was meant.
CHAINED_ASSIGNMENT = Rewrite(
    rf"(?:{PLACE} *= *)+{PLACE} *(?P<at>=) *(?P<number>[-~]?\d+(?:\.\d+)?)(?= *;)",
    _in_turn,
    "chained-assignment",
    cost=1,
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
    cost=0.8,
)
REVERSED_UPDATE = Rewrite(r"=([+*/%])", r"\1=", "reversed-operator")
