"""What people write in Lotus out of habit from other languages."""

import re

from lotus_lang.parsing.recovery import common_habits as common
from lotus_lang.parsing.recovery import habits
from lotus_lang.parsing.recovery.common_habits import NAME, TYPE, VALUE
from lotus_lang.parsing.recovery.habits import Context, Rewrite

_LITERALS = ((r"-?\d+", "int"), (r"-?\d*\.\d*", "double"), (r'".*"', "string"), ("true|false", "bool"))
_READERS = ("scan", "scanln", "scanf", "read", "input", "entrada")
# One of a loop header's three parts.
_PART = r"[^,;(){}\r\n]+"


def _read_into(found: re.Match[str], _: Context) -> str:
    return f"{'scanln' if found['at'] == 'scanln' else 'scan'}({found[1]})"


def _without_dollars(found: re.Match[str], context: Context) -> str | None:
    return None if found[1] in context.words.reserved else found[1]


def _declaration(found: re.Match[str], context: Context) -> str | None:
    own = context.words.own_type(found["at"])
    return own and f"let {found['names'].rstrip()}: {own}"


def _untyped(found: re.Match[str], _: Context) -> str | None:
    own = next((name for literal, name in _LITERALS if re.fullmatch(literal, found["value"].strip())), None)
    return own and f"let {found['name']} = {found['value'].strip()}: {own}"


def _loop(count: common.Count, _: Context) -> str:
    name = count.name
    start = f"let {name} = {count.start}: int" if count.type else f"{name} = {count.start}"
    return f"for ({start}; {count.test}; {name} = {name} + {count.step})"


HABITS = habits.Habits(
    spellings={
        **habits.OPERATORS,
        "=": habits.ASSIGN,
        "&&": habits.AND,
        "||": habits.OR,
        "!": habits.NOT,
        "^": ("**",),
        "let": ("var", "set", "const"),
        "if": habits.IF,
        "elsif": ("elif", "elseif"),
        "else": habits.ELSE,
        "while": habits.WHILE,
        "for": habits.FOR,
        "print": ("printf", "write", "output", "imprimir"),
        "println": ("writeln", "outputln", "puts"),
        "scan": ("scanf", "read", "input", "entrada"),
        "int": habits.INTEGER,
        "double": habits.REAL,
        "bool": habits.BOOLEAN,
        "string": (*habits.TEXT, *habits.CHARACTER),
    },
    rewrites=(
        *common.updates("="),
        *common.counting_loops(_loop, "while (_)")[:2],
        *common.else_branches("if", "else", "if (_)"),
        common.bare_conditions("if", "elsif", "while", opener="{"),
        common.IMPORTS,
        # The sign of Brazil's money.
        Rewrite(r"([^$\r\n]*\bR)(?P<at>\$)", r"\1\\$", "lone-dollar"),
        Rewrite(rf"\$({NAME})\$", _without_dollars, "not-needed", cost=2.5),
        Rewrite(rf"({NAME})(?P<at>\[[^\]\r\n]*\])", r"\1", "no-arrays", is_fix=False),
        Rewrite(rf"(?P<at>for)( *\({_PART}),({_PART}),({_PART}\))", r"for\2;\3;\4", "for-loop"),
        Rewrite(rf"({NAME}) *= *(?P<at>{habits.any_of(_READERS)}) *\( *\)(?= *;)", _read_into, "reads-into"),
        Rewrite(
            rf"(?P<at>{NAME})\((?:[^()\r\n]|\([^()\r\n]*\))*\)(?!\s*\{{)",
            "_",
            "no-calls",
            is_fix=False,
            cost=3,
        ),
        Rewrite(r"(?P<at>print(?:ln)?) +([^(\r\n][^)\r\n]*?) *;", r"\g<at>(\2);", "bare-call"),
        Rewrite(rf"(?P<at>{TYPE}) +(?P<names>{NAME}(?! *\(){VALUE})", _declaration, "declaration"),
        Rewrite(rf"let +(?P<at>{TYPE}) +(?P<names>{NAME}{VALUE})", _declaration, "declaration"),
        Rewrite(rf"let +({NAME}) *: *({NAME}) *(?P<at>=) *({VALUE})", r"let \1 = \4: \2", "declaration"),
        Rewrite(rf"(?:let|var) +(?P<name>{NAME}) *=(?P<value>{VALUE})", _untyped, "declaration", cost=2.5),
        Rewrite(r"(?P<at>System\.out\.)(print(?:ln)?)\b", r"\2", "not-needed"),
        Rewrite(r"(print(?:ln)? *\([^\r\n]*)(?P<at>;)(?=[ \t]*(?:[\r\n}]|--|$))", r"\1);", "unclosed-print"),
        Rewrite(rf"(?P<at>return)\b{VALUE};", "", "no-statement", is_fix=False),
        Rewrite(
            rf"(?:{TYPE}|{habits.any_of(habits.FUNCTION)}) +{NAME} *\([^()\r\n]*\)",
            "if (_)",
            "no-functions",
            is_fix=False,
        ),
    ),
    declarers=("let",),
    stand_in_header="if (_)",
    raw_text_after=("print", "println"),
)
