"""Lists the words that give other languages' constructs their shape, in lower case and without accents."""

from enum import Enum, auto

from lotus_lang.parsing.recovery import foreign_words


class Kind(Enum):
    IF = auto()
    WHILE = auto()
    FOR = auto()
    # Its test follows its body: `repita … ate`, or `do … while`.
    REPEAT = auto()
    SWITCH = auto()
    PROGRAM = auto()


LOOPS = (Kind.WHILE, Kind.FOR, Kind.REPEAT)
PROGRAM = ("algoritmo", "algorithm", "program", "programa")
REPEAT = ("repita", "repeat", *foreign_words.DO)
STARTS = {
    **dict.fromkeys(foreign_words.IF, Kind.IF),
    **dict.fromkeys(foreign_words.WHILE, Kind.WHILE),
    **dict.fromkeys(foreign_words.FOR, Kind.FOR),
    **dict.fromkeys(("switch", "escolha", "case", "select"), Kind.SWITCH),
}
# These follow `fim` or `end`, with or without a space.
NAMED = {**STARTS, **dict.fromkeys(PROGRAM, Kind.PROGRAM)}
END = ("fim", "end")
OTHER_ENDS = {"fi": Kind.IF, "wend": Kind.WHILE, "next": Kind.FOR, "esac": Kind.SWITCH}
# These end a loop of any kind.
LOOP_ENDS = ("done", "od")
BODY_MARKS = (*foreign_words.THEN, *foreign_words.DO, "of")
ELSE_IF = ("elif", "elsif", "elseif", "senaose", "poremse")
UNTIL = ("ate", "until")
CASE = ("case", "caso", "when")
DEFAULT = ("default", "outrocaso", "otherwise", "padrao")
BREAK = ("break", "pare", "interrompa")
VARIABLES = ("var", "variaveis")
