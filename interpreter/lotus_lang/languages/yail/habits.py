"""Lists what people write in YAIL out of habit from other languages."""

import re

from lotus_lang.languages.yail import LANGUAGE
from lotus_lang.parsing.recovery import common_habits as common
from lotus_lang.parsing.recovery import costs, foreign_declarations, foreign_words
from lotus_lang.parsing.recovery.common_habits import NAME, OPERAND, TYPE, VALUE
from lotus_lang.parsing.recovery.habits import Habits, Rewrite, RewriteContext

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


def _loop(count: common.CountingLoop, _: RewriteContext) -> str:
    return f"for ({count.name}, {count.start}, {count.limit_if(included=True)}, {count.step})"


def _result(found: re.Match[str], context: RewriteContext) -> str | None:
    return f"{context.function} = {found['value']};" if context.function else None


def _fields(found: re.Match[str], _: RewriteContext) -> str:
    return found[0].replace(",", ";") + ";" * (not found["ended"])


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
        *common.counting_loops(_loop),
        common.other_loops("while (_)"),
        common.semicolons_in_loop("for"),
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
        *common.switches("if (_)"),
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
        common.CAST,
        common.CONDITIONAL,
        common.TRAILING_COMMA,
        common.MATRIX,
        common.SHARED_TYPE,
        common.JAVA_ARRAY,
        common.BARE_CALL,
        Rewrite(rf"struct +({NAME}\s*\{{[^{{}}]*\}});?", r"structs { \1; }", "struct"),
        Rewrite(r"(?P<at>for)( *\([^,;\r\n]+,[^,;\r\n]+,[^,;\r\n]+)\)(?=\s*\{)", r"for\2, 1)", "no-step"),
        Rewrite(rf"({OPERAND}) *(?P<at>\^|\*\*) *(-?{OPERAND})", r"pow(\1, \3)", "no-operator"),
        Rewrite("->", ".", "foreign"),
        common.JUMPS,
        common.IMPORTS,
        Rewrite(
            rf"(?P<at>(?i:return))\b *(?P<value>[^\s;=]{VALUE});", _result, "return", cost=costs.CLEAR_HABIT
        ),
        Rewrite(r"(?P<at>(?i:return)) *;", "", "no-statement", is_fix=False),
        Rewrite(rf"(?P<at>(?P<sign>[-+])(?P=sign))({common.PLACE})", r"\3\g<at>", "reversed-operator"),
        Rewrite(rf"{_FIELD}(?:\s*(?P<at>,)\s*{_FIELD})+(?=\s*(?:(?P<ended>;)|\}}))", _fields, "field-commas"),
        Rewrite(
            rf"(?P<at>local|global|const)\b:?((?:\s*{_DECLARATION})+)(?!\s*\}}\s*[^\s}}])",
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
