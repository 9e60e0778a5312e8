"""Lists what people write in Lotus out of habit from other languages."""

import re

from lotus_lang.parsing.recovery import common_habits as common
from lotus_lang.parsing.recovery import costs, foreign_declarations, foreign_words
from lotus_lang.parsing.recovery.common_habits import NAME, TYPE, VALUE
from lotus_lang.parsing.recovery.habits import Habits, Rewrite, RewriteContext, any_of

# This is one of a loop header's three parts.
_PART = r"[^,;(){}\r\n]+"


def _read_into(found: re.Match[str], _: RewriteContext) -> str:
    return f"{'scanln' if found['at'] == 'scanln' else 'scan'}({found[1]})"


def _without_dollars(found: re.Match[str], context: RewriteContext) -> str | None:
    return None if found[1] in context.reserved else found[1]


def _let(own: str | None, declarators: str) -> str | None:
    return own and f"let {declarators}: {own}"


def _declaration(found: re.Match[str], context: RewriteContext) -> str | None:
    return _let(context.own_type(found["at"]), found["names"].rstrip())


def _loop(count: common.CountingLoop, _: RewriteContext) -> str:
    name = count.name
    start = f"let {name} = {count.start}: int" if count.type else f"{name} = {count.start}"
    return f"for ({start}; {count.test}; {name} = {name} + {count.step})"


HABITS = Habits(
    spellings={
        **foreign_words.OPERATORS,
        "=": foreign_words.ASSIGN,
        "&&": foreign_words.AND,
        "||": foreign_words.OR,
        "!": foreign_words.NOT,
        "^": ("**",),
        "let": ("var", "set", "const"),
        "if": foreign_words.IF,
        "elsif": ("elif", "elseif"),
        "else": foreign_words.ELSE,
        "while": foreign_words.WHILE,
        "for": foreign_words.FOR,
        "print": ("printf", "write", "output", "imprimir"),
        "println": ("writeln", "outputln", "puts"),
        "scan": ("scanf", "read", "input", "entrada"),
        "int": foreign_words.INTEGER,
        "double": foreign_words.REAL,
        "bool": foreign_words.BOOLEAN,
        "string": (*foreign_words.TEXT, *foreign_words.CHARACTER),
    },
    rewrites=(
        *common.updates("="),
        *common.counting_loops(_loop),
        *common.else_branches("if", "else", "if (_)"),
        common.bare_conditions("if", "elsif", "while", opener="{"),
        common.IMPORTS,
        # `R$` is the sign of Brazil's money.
        Rewrite(r"([^$\r\n]*\bR)(?P<at>\$)", r"\1\\$", "lone-dollar"),
        Rewrite(rf"\$({NAME})\$", _without_dollars, "not-needed", cost=costs.DOUBTFUL_HABIT),
        Rewrite(rf"({NAME})(?P<at>\[[^\]\r\n]*\])", r"\1", "no-arrays", is_fix=False),
        Rewrite(rf"(?P<at>for)( *\({_PART}),({_PART}),({_PART}\))", r"for\2;\3;\4", "for-loop"),
        Rewrite(
            rf"({NAME}) *= *(?P<at>{any_of(foreign_words.READERS)}) *\( *\)(?= *;)", _read_into, "reads-into"
        ),
        Rewrite(
            rf"(?P<at>{NAME})\((?:[^()\r\n]|\([^()\r\n]*\))*\)(?!\s*\{{)",
            "_",
            "no-calls",
            is_fix=False,
            cost=costs.FALLBACK_HABIT,
        ),
        Rewrite(r"(?P<at>print(?:ln)?) +([^(\r\n][^)\r\n]*?) *;", r"\g<at>(\2);", "bare-call"),
        Rewrite(rf"(?P<at>{TYPE}) +(?P<names>{NAME}(?! *\(){VALUE})", _declaration, "declaration"),
        Rewrite(rf"let +(?P<at>{TYPE}) +(?P<names>{NAME}{VALUE})", _declaration, "declaration"),
        Rewrite(rf"let +({NAME}) *: *({NAME}) *(?P<at>=) *({VALUE})", r"let \1 = \4: \2", "declaration"),
        foreign_declarations.untyped(_let),
        common.CHAINED_ASSIGNMENT,
        *common.switches("if (_)"),
        common.CAST,
        common.CONDITIONAL,
        Rewrite(r"(?P<at>System\.out\.)(print(?:ln)?)\b", r"\2", "not-needed"),
        Rewrite(r"(print(?:ln)? *\([^\r\n]*)(?P<at>;)(?=[ \t]*(?:[\r\n}]|--|$))", r"\1);", "unclosed-print"),
        Rewrite(rf"(?P<at>return)\b{VALUE};", "", "no-statement", is_fix=False),
        Rewrite(
            rf"(?:{TYPE}|{any_of(foreign_words.FUNCTION)}) +{NAME} *\([^()\r\n]*\)",
            "if (_)",
            "no-functions",
            is_fix=False,
        ),
    ),
    declarers=("let",),
    stand_in_header="if (_)",
    raw_text_after=("print", "println"),
)
