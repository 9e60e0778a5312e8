"""Lists what people write in Lotus out of habit from other languages."""

import re

from lotus_lang.languages.lotus.print_text import as_print_text
from lotus_lang.parsing.recovery import common_habits as common
from lotus_lang.parsing.recovery import costs, foreign_declarations, foreign_loops, foreign_words
from lotus_lang.parsing.recovery.forms import CountingLoop, Forms
from lotus_lang.parsing.recovery.habits import Habits, Rewrite, RewriteContext, Rewritten
from lotus_lang.parsing.recovery.patterns import NAME, TYPE, VALUE, any_of

# This is one of a loop header's three parts.
_PART = r"[^,;(){}\r\n]+"
_PRINT = ("printf", "write", "output", "imprimir", "escreva")
_PRINT_LINE = ("writeln", "outputln", "puts", "escreval")


def _read_into(found: re.Match[str], _: RewriteContext) -> str | Rewritten:
    # Another language's `input` may read a word or a whole line.
    return (
        f"{found['at']}({found[1]})" if found["at"] in ("scan", "scanln") else Rewritten(f"scan({found[1]})")
    )


def _printed(found: re.Match[str], context: RewriteContext) -> str | None:
    """Another language's `writeln("a", x)` prints the value of `x`, which Lotus would print as a letter."""
    values, own = found["values"].strip(), "println" if found["at"].lower() in _PRINT_LINE else "print"
    first = re.match(NAME, values)
    if '"' not in values and not (first and context.declarer_of(first[0])):
        return None
    text = as_print_text(values) or as_print_text(f'{values}, ""')
    return None if text is None else f"{own}({text})"


def _without_dollars(found: re.Match[str], context: RewriteContext) -> str | None:
    return None if found[1] in context.reserved else found[1]


def _let(own: str | None, declarators: str) -> str | None:
    return own and f"let {declarators}: {own}"


def _declaration(found: re.Match[str], context: RewriteContext) -> str | None:
    """Rewrites `int a, b`, and `int a, float b` as two declarations."""
    parts = [found["at"], *re.split(rf", *({TYPE}) +(?={NAME})", found["names"].rstrip())]
    lets = [_let(context.own_type(word), names) for word, names in zip(parts[::2], parts[1::2], strict=True)]
    return "; ".join(filter(None, lets)) if all(lets) else None


def _loop(count: CountingLoop) -> str:
    name = count.name
    start = f"let {name} = {count.start}: {count.type}" if count.type else f"{name} = {count.start}"
    return f"for ({start}; {count.test}; {name} = {count.next_value})"


_FORMS = Forms(
    if_="if ({})",
    else_="else",
    else_if="elsif ({})",
    while_="while ({})",
    negation="!({})",
    counted=_loop,
    for_word="for",
    loop_parts=("start", "condition", "advance"),
    part_separator=";",
    tests_each_pass=True,
    declaration=lambda type_name, names: f"let {', '.join(names)}: {type_name};",
    join="+",
)
_PARAMETERS = r"\([^()\r\n]*\)"
_FUNCTION = (
    rf"(?P<at>(?:(?:public|static) +)*(?:{any_of(foreign_words.FUNCTION)} +(?:{TYPE} +)?|{TYPE} +)"
    rf"{NAME} *{_PARAMETERS}"
    rf"|{NAME} *{_PARAMETERS}(?= *(?::|->)? *{TYPE}))(?: *(?::|->) *{NAME}| +{TYPE})?(?::(?=\s*\{{))?"
)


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
        "print": _PRINT,
        "println": _PRINT_LINE,
        "scan": ("scanf", "read", "input", "entrada", "leia"),
        "int": foreign_words.INTEGER,
        "double": foreign_words.REAL,
        "bool": foreign_words.BOOLEAN,
        "string": (*foreign_words.TEXT, *foreign_words.CHARACTER),
    },
    rewrites=(
        *common.updates("="),
        *foreign_loops.COUNTING,
        *common.else_branches("if", "else", "if (_)"),
        common.bare_conditions("if", "elsif", "while", opener="{"),
        common.IMPORTS,
        Rewrite(
            rf"(?P<at>{any_of((*_PRINT, *_PRINT_LINE))}) *\((?P<values>{VALUE})\)",
            _printed,
            "foreign",
            cost=costs.UNMISTAKABLE_HABIT,
        ),
        common.named_ends("}"),
        common.WHOLE_DIVISION,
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
        *common.stray_cases("if (_)"),
        common.CAST,
        common.CONDITIONAL,
        Rewrite(r"(?P<at>System\.out\.)(print(?:ln)?)\b", r"\2", "not-needed"),
        Rewrite(r"(print(?:ln)? *\([^\r\n]*)(?P<at>;)(?=[ \t]*(?:[\r\n}]|--|$))", r"\1);", "unclosed-print"),
        common.returns("_ = {};", "foreign.no-return"),
        Rewrite(
            _FUNCTION,
            "if (_)",
            "no-functions",
            is_fix=False,
        ),
    ),
    forms={"spec": _FORMS, "original": _FORMS},
    declarers=("let",),
    stand_in_header="if (_)",
    raw_text_after=("print", "println"),
)
