"""Lists the habits that languages with C's statements and words for braces have in common."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from lotus_lang.language import Language
from lotus_lang.parsing.recovery import common_habits as common
from lotus_lang.parsing.recovery import costs, foreign_declarations, foreign_loops, foreign_words
from lotus_lang.parsing.recovery.forms import CountingLoop, Forms, LoopPart
from lotus_lang.parsing.recovery.habits import Habits, Rewrite
from lotus_lang.parsing.recovery.patterns import NAME, TYPE, VALUE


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


def worded_forms(
    language: Language, own: OwnWords, counted: Callable[[CountingLoop], str], parts: tuple[LoopPart, ...]
) -> Forms:
    opening = f"{own.function} {own.integer} {own.entry_point}() {language.block_open}"
    return Forms(
        if_=f"{own.if_} ({{}})",
        else_=own.else_,
        while_=f"{own.while_} ({{}})",
        negation=f"{own.not_} ({{}})",
        counted=counted,
        for_word=own.for_,
        loop_parts=parts,
        counts_only_up=True,
        excludes_limit=True,
        declaration=lambda type_name, names: f"{type_name} {', '.join(names)};",
        entry_point=own.entry_point,
        program=(opening, f"{own.return_} 0; {language.block_close}"),
        join="&",
    )


def worded_habits(
    language: Language,
    own: OwnWords,
    *,
    calls: tuple[str, ...],
    forms: Mapping[str, Forms],
    rewrites: tuple[Rewrite, ...] = (),
) -> Habits:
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
            *common.updates("=", mixes_numbers=False),
            *foreign_loops.COUNTING,
            foreign_loops.others(f"{own.while_} (_)"),
            foreign_loops.with_semicolons(own.for_),
            *common.else_branches(own.if_, own.else_, f"{own.if_} (_)"),
            common.bare_conditions(own.if_, own.while_, opener=language.block_open),
            common.no_else_if(own.if_, own.else_),
            common.function_headers(
                own.function + " {type} {name}({parameters})", own.entry_point, "int", own.void
            ),
            common.CHAINED_ASSIGNMENT,
            *common.stray_cases(f"{own.if_} (_)"),
            *foreign_declarations.AS_IN_C,
            Rewrite(rf"(?P<at>(?i:const|constante|final)) +(?={TYPE})", "", "no-constants"),
            Rewrite(
                rf"(?P<at>let|var) +{NAME}{VALUE};",
                "",
                "own-type",
                is_fix=False,
                cost=costs.FALLBACK_HABIT,
            ),
            common.WHOLE_DIVISION,
            common.CAST,
            common.CONDITIONAL,
            common.POWER,
            common.TRAILING_COMMA,
            common.MATRIX,
            common.SHARED_TYPE,
            common.JAVA_ARRAY,
            common.BARE_CALL,
            common.JUMPS,
            common.named_ends(language.block_close),
            common.IMPORTS,
            Rewrite(r"=( *)(?P<at>\{)([^{};]*)\}", r"=\1[\3]", "list-brackets"),
            *rewrites,
        ),
        forms=forms,
        declarers=(own.function,),
        stand_in_header=f"{own.if_} (_)",
        stand_in_function=f"{own.function} {own.void} _()",
        calls=calls,
    )
