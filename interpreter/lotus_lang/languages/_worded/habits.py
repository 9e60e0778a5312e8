"""Lists the habits that languages with C's statements and words for braces have in common."""

from collections.abc import Callable
from typing import NamedTuple

from lotus_lang.language import Language
from lotus_lang.parsing.recovery import common_habits as common
from lotus_lang.parsing.recovery import costs, foreign_declarations, foreign_words
from lotus_lang.parsing.recovery.habits import Habits, Rewrite, RewriteContext


class OwnWords(NamedTuple):
    """Holds the language's own word for each thing."""

    function: str
    entry_point: str
    if_: str
    else_: str
    while_: str
    for_: str
    return_: str
    and_: str
    or_: str
    not_: str
    integer: str
    real: str
    boolean: str
    character: str
    text: str
    void: str


def worded_habits(
    language: Language,
    own: OwnWords,
    *,
    calls: tuple[str, ...],
    write_loop: Callable[[common.CountingLoop, RewriteContext], str],
    rewrites: tuple[Rewrite, ...] = (),
) -> Habits:
    named_end = rf"(?i:{language.block_close}[ _]?(?:{own.if_}|{own.while_}|{own.for_}))\b(?! *\()"
    return Habits(
        spellings={
            **foreign_words.OPERATORS,
            "=": foreign_words.ASSIGN,
            own.and_: foreign_words.AND,
            own.or_: foreign_words.OR,
            own.not_: foreign_words.NOT,
            own.if_: foreign_words.IF,
            own.else_: foreign_words.ELSE,
            own.while_: foreign_words.WHILE,
            own.for_: foreign_words.FOR,
            own.return_: foreign_words.RETURN,
            own.function: foreign_words.FUNCTION,
            own.integer: foreign_words.INTEGER,
            own.real: foreign_words.REAL,
            own.boolean: foreign_words.BOOLEAN,
            own.character: foreign_words.CHARACTER,
            own.text: foreign_words.TEXT,
            own.void: foreign_words.VOID,
        },
        rewrites=(
            *common.updates("="),
            *common.counting_loops(write_loop),
            common.other_loops(f"{own.while_} (_)"),
            common.semicolons_in_loop(own.for_),
            *common.else_branches(own.if_, own.else_, f"{own.if_} (_)"),
            common.bare_conditions(own.if_, own.while_, opener=language.block_open),
            common.no_else_if(own.if_, own.else_),
            common.function_headers(
                own.function + " {type} {name}({parameters})", own.entry_point, "int", own.void
            ),
            common.CHAINED_ASSIGNMENT,
            *common.switches(f"{own.if_} (_)"),
            *foreign_declarations.AS_IN_C,
            Rewrite(rf"(?P<at>(?i:const|constante|final)) +(?={common.TYPE})", "", "no-constants"),
            Rewrite(
                rf"(?P<at>let|var) +{common.NAME}{common.VALUE};",
                "",
                "own-type",
                is_fix=False,
                cost=costs.FALLBACK_HABIT,
            ),
            common.CAST,
            common.CONDITIONAL,
            common.POWER,
            common.TRAILING_COMMA,
            common.MATRIX,
            common.SHARED_TYPE,
            common.JAVA_ARRAY,
            common.BARE_CALL,
            common.JUMPS,
            Rewrite(named_end, language.block_close, "foreign", cost=costs.NAMED_BLOCK_END),
            common.IMPORTS,
            Rewrite(r"=( *)(?P<at>\{)([^{};]*)\}", r"=\1[\3]", "list-brackets"),
            *rewrites,
        ),
        declarers=(own.function,),
        stand_in_header=f"{own.if_} (_)",
        stand_in_function=f"{own.function} {own.void} _()",
        calls=calls,
    )
