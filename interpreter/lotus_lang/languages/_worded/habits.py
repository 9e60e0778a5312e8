"""The habits that languages with C's statements and words for braces have in common."""

from collections.abc import Callable

from lotus_lang.parsing.recovery import common_habits as common
from lotus_lang.parsing.recovery import foreign_declarations, foreign_words
from lotus_lang.parsing.recovery.habits import Habits, Rewrite, RewriteContext

_LOGIC = (foreign_words.AND, foreign_words.OR, foreign_words.NOT)
_TYPES = (
    foreign_words.INTEGER,
    foreign_words.REAL,
    foreign_words.BOOLEAN,
    foreign_words.CHARACTER,
    foreign_words.TEXT,
    foreign_words.VOID,
)


def worded_habits(
    *,
    function: str,
    returns: str,
    entry_point: str,
    block: tuple[str, str],
    branch: tuple[str, str],
    loops: tuple[str, str],
    logic: tuple[str, str, str],
    types: tuple[str, str, str, str, str, str],
    calls: tuple[str, ...],
    write_loop: Callable[[common.Count, RewriteContext], str],
    rewrites: tuple[Rewrite, ...] = (),
) -> Habits:
    """`logic` and `types` are the language's own words, in the order of `_LOGIC` and `_TYPES`."""
    (if_word, else_word), (while_word, for_word), void = branch, loops, types[-1]
    named_end = rf"(?i:{block[1]}[ _]?(?:{'|'.join((if_word, *loops))}))\b(?! *\()"
    return Habits(
        spellings={
            **foreign_words.OPERATORS,
            "=": foreign_words.ASSIGN,
            **dict(zip(logic, _LOGIC, strict=True)),
            if_word: foreign_words.IF,
            else_word: foreign_words.ELSE,
            while_word: foreign_words.WHILE,
            for_word: foreign_words.FOR,
            returns: foreign_words.RETURN,
            function: foreign_words.FUNCTION,
            **dict(zip(types, _TYPES, strict=True)),
        },
        rewrites=(
            *common.updates("="),
            *common.counting_loops(write_loop, f"{while_word} (_)"),
            common.semicolons_in_loop(for_word),
            *common.else_branches(if_word, else_word, f"{if_word} (_)"),
            common.bare_conditions(if_word, while_word, opener=block[0]),
            common.no_else_if(if_word, else_word),
            common.function_headers(function + " {type} {name}({parameters})", entry_point, "int", void),
            common.CHAINED_ASSIGNMENT,
            *common.switches(f"{if_word} (_)"),
            *foreign_declarations.AS_IN_C,
            Rewrite(rf"(?P<at>(?i:const|constante|final)) +(?={common.TYPE})", "", "no-constants"),
            Rewrite(rf"(?P<at>let|var) +{common.NAME}{common.VALUE};", "", "own-type", is_fix=False, cost=3),
            common.CAST,
            common.CONDITIONAL,
            common.POWER,
            common.TRAILING_COMMA,
            common.MATRIX,
            common.SHARED_TYPE,
            common.JAVA_ARRAY,
            common.BARE_CALL,
            common.JUMPS,
            Rewrite(named_end, block[1], "foreign", cost=1.2),
            common.IMPORTS,
            Rewrite(r"=( *)(?P<at>\{)([^{};]*)\}", r"=\1[\3]", "list-brackets"),
            *rewrites,
        ),
        declarers=(function,),
        stand_in_header=f"{if_word} (_)",
        stand_in_function=f"{function} {void} _()",
        calls=calls,
    )
