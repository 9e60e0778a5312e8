"""Lists what people write in YAIL out of habit from other languages."""

import re

from lotus_lang.languages.yail import LANGUAGE
from lotus_lang.parsing.recovery import common_habits as common
from lotus_lang.parsing.recovery import costs, foreign_declarations, foreign_loops, foreign_words
from lotus_lang.parsing.recovery.forms import CountingLoop, Forms
from lotus_lang.parsing.recovery.habits import Habits, Rewrite, RewriteContext, Rewritten
from lotus_lang.parsing.recovery.patterns import NAME, OPERAND, PLACE, TYPE, VALUE

_DECLARATION = rf"{NAME} +{NAME} *(?:[,=\[]{VALUE})?;"
_COMMAS = {
    "read": 0,
    "read_all": 0,
    "read_string": 0,
    "write_all": 0,
    "write_string": 0,
    "size": 0,
    "square_root": 0,
    "resize": 1,
    "gen": 1,
    "pow": 1,
}
# This is one of the values in a loop's header.
_PART = r"(?:[^(),;{}<>\r\n]|\([^()\r\n]*\))+"
_FIELD = rf"{NAME}\s+{NAME}(?: *\[[^\]]*\])?"


def _loop(count: CountingLoop) -> str:
    return f"for ({count.name}, {count.start}, {count.limit_if(included=True)}, {count.step})"


def _with_step(found: re.Match[str], _: RewriteContext) -> str | Rewritten:
    start, limit = found["start"].strip(), found["limit"].strip()
    # In `for (i, 10, 1)`, it may be the first value that is missing.
    if re.fullmatch(r"\d{1,9}", start) and re.fullmatch(r"\d{1,9}", limit) and int(start) > int(limit):
        return Rewritten(f"{found[0][:-1]}, -1)")
    text = f"{found[0][:-1]}, 1)"
    return text if start.isdecimal() else Rewritten(text)


def _power(found: re.Match[str], _: RewriteContext) -> str:
    """Powers group from the right."""
    *bases, text = (operand[0] for operand in re.finditer(rf"-?{OPERAND}", found[0]))
    for base in reversed(bases):
        text = f"-pow({base[1:]}, {text})" if base.startswith("-") else f"pow({base}, {text})"
    return text


def _fields(found: re.Match[str], _: RewriteContext) -> str:
    return found[0].replace(",", ";") + ";" * (not found["ended"])


_FORMS = Forms(
    if_="if ({})",
    else_="else",
    while_="while ({})",
    negation="not ({})",
    counted=_loop,
    for_word="for",
    loop_parts=("counter", "first", "last", "step"),
    declaration=lambda type_name, names: f"{type_name} {', '.join(names)};",
    entry_point="main",
    program=("main() bool {", "}"),
    variables=("local {", "}"),
    join=",",
)

HABITS = Habits(
    spellings={
        **foreign_words.OPERATORS,
        "=": foreign_words.ASSIGN,
        "and": foreign_words.AND,
        "or": foreign_words.OR,
        "not": foreign_words.NOT,
        "if": foreign_words.IF,
        "else": foreign_words.ELSE,
        "while": foreign_words.WHILE,
        "for": foreign_words.FOR,
        "const": ("constant", "constants", "constantes"),
        "structs": ("struct", "estruturas"),
        "global": ("globals", "globais"),
        "local": ("locals", "locais", "var"),
        "int": foreign_words.INTEGER,
        "float": foreign_words.REAL,
        "bool": foreign_words.BOOLEAN,
    },
    rewrites=(
        *foreign_loops.COUNTING,
        foreign_loops.others("while (_)"),
        foreign_loops.with_semicolons("for"),
        Rewrite(
            rf"(?P<at>for) *\( *(?:(?P<type>{TYPE}) +)?(?P<name>{NAME}) *[=,]"
            rf" *(?P<rest>{_PART},{_PART},{_PART})\)",
            r"for (\g<name>, \g<rest>)",
            "for-loop",
            cost=costs.LOOSE_HABIT,
            declares=True,
        ),
        Rewrite(rf"(?P<at>for) +({NAME} *(?:,{_PART}){{3}})(?<! )(?=\s*\{{)", r"for (\2)", "for-loop"),
        *common.else_branches("if", "else", "if (_)"),
        common.bare_conditions("if", "while", opener="{"),
        common.no_else_if("if", "else"),
        common.function_headers("{name}({parameters}) {type}", "main", "bool", "bool"),
        common.CHAINED_ASSIGNMENT,
        *common.stray_cases("if (_)"),
        # In a section, `let a = 1` parses as it is: `let` could be a struct's name.
        foreign_declarations.type_last(foreign_declarations.type_first),
        # Outside a section, the language's own form would not parse either.
        *(
            rewrite._replace(
                pattern=rewrite.pattern + " *;",
                into="",
                key="local-declaration",
                is_fix=False,
                cost=costs.FOREIGN_DECLARATION_OUTSIDE_SECTION,
            )
            for rewrite in foreign_declarations.AS_IN_C
        ),
        common.named_ends("}"),
        common.WHOLE_DIVISION,
        common.CAST,
        common.CONDITIONAL,
        common.TRAILING_COMMA,
        common.MATRIX,
        common.SHARED_TYPE,
        common.JAVA_ARRAY,
        common.BARE_CALL,
        Rewrite(
            rf"(?P<at>for) *\( *{PLACE} *,(?P<start>{_PART}),(?P<limit>{_PART})\)(?=\s*\{{)",
            _with_step,
            "no-step",
        ),
        Rewrite(
            rf"{OPERAND} *(?P<at>\^|\*\*) *-?{OPERAND}(?: *(?:\^|\*\*) *-?{OPERAND})*", _power, "no-operator"
        ),
        Rewrite("->", ".", "foreign"),
        common.JUMPS,
        common.IMPORTS,
        Rewrite(r"(?P<at>(?i:return)) *;", "", "no-statement", is_fix=False),
        Rewrite(rf"(?P<at>(?P<sign>[-+])(?P=sign))({PLACE})", r"\3\g<at>", "reversed-operator"),
        Rewrite(rf"{_FIELD}(?:\s*(?P<at>,)\s*{_FIELD})+(?=\s*(?:(?P<ended>;)|\}}))", _fields, "field-commas"),
        Rewrite(
            rf"(?P<at>local|global|const(?! +{TYPE}))\b:?((?:\s*{_DECLARATION})+)(?!\s*\}}\s*[^\s}}])",
            r"\g<at> {\2 }",
            "section-braces",
            cost=costs.SECTION_WITHOUT_BRACES,
        ),
        # Copying from the specification's PDF loses the underscores.
        Rewrite(
            r"(read|write|square) (all|string|root)(?= *\()",
            r"\1_\2",
            "lost-underscore",
            cost=costs.UNMISTAKABLE_HABIT,
        ),
        Rewrite(r"=( *)(?P<at>\[)([^\[\];]*)\]", r"=\1{\3}", "list-brackets"),
    ),
    forms={"spec": _FORMS},
    sections=("const", "global", "local"),
    declarers=(),
    stand_in_header="if (_)",
    stand_in_function="_() _",
    calls=("write", *_COMMAS),
    commas_in=_COMMAS,
    # tree-sitter shares one rule for the runs of declarations, and names it after the first to use it.
    whole_items=(
        *("structs_section", "const_section", "global_section", "local_section"),
        *("structs_section_repeat1", "const_section_repeat1"),
    ),
    lone_keywords=LANGUAGE.keywords,
    functions_start_with_name=True,
    functions_are_known_ahead=True,
    declarations_stand_apart=True,
)
