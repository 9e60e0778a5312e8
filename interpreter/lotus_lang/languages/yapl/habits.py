"""Lists what people write in YAPL out of habit from other languages."""

import re

from lotus_lang.parsing.recovery import common_habits as common
from lotus_lang.parsing.recovery import costs, foreign_declarations, foreign_loops, foreign_words
from lotus_lang.parsing.recovery.forms import CountingLoop, Forms
from lotus_lang.parsing.recovery.habits import Habits, Rewrite, RewriteContext, Rewritten
from lotus_lang.parsing.recovery.patterns import NAME, OPERAND, TYPE, VALUE, any_of

_SHOWN = r'(?:"[^"\r\n]*"|\([^(),;"\r\n]*\)|[^(),;"\r\n])++'
_VALUES = rf"{_SHOWN}(?:,{_SHOWN})+"


def _shown_in_turn(found: re.Match[str], _: RewriteContext) -> str:
    return "; ".join(
        f"dspl {value.strip()}" for value in re.findall(_SHOWN, found["enclosed"] or found["bare"])
    )


def _loop(count: CountingLoop) -> str:
    name = count.name
    return f"set {name} <- {count.start}; loop {count.test} ^ {name} <- {count.next_value}:"


def _typed(found: re.Match[str], _: RewriteContext) -> str | Rewritten:
    """A variable has the type of its value, so `float x = 1` must start as `1.0`."""
    text, whole = f"set {found['name']} <-", found["whole"] or ""
    if found["type"].lower() not in foreign_words.REAL or found["fraction"]:
        return text + whole
    return f"{text}{whole}.0" if whole else Rewritten(text)


def _call(found: re.Match[str], context: RewriteContext) -> str | None:
    if found["name"] in context.reserved:
        return None
    start = "exec " if context.dialect == "original" else "!"
    return start + found["name"] + (f" <- {found['list']}" if found["list"].strip() else "")


def _one_at_a_time(declarators: str) -> str:
    parts = (
        re.sub(r"^(\w+) *=", r"\1 <-", declarator.strip()) for declarator in re.findall(_SHOWN, declarators)
    )
    return "; ".join(f"set {part}" for part in parts)


def _header(found: re.Match[str], _: RewriteContext) -> str:
    name = "start_point" if found["name"] == "main" else found["name"]
    parameters = re.sub(TYPE + " *", "", found["list"]).strip()
    return f"def {name}: {parameters}".rstrip()


def _untyped(found: re.Match[str], _: RewriteContext) -> str:
    return found["head"] + re.sub(rf"\b{TYPE} +(?={NAME})", "", found["list"])


def _in_a_value(found: re.Match[str], context: RewriteContext) -> str | Rewritten | None:
    """Reads `!name` where a value is needed: a call that gives none, or another language's negation."""
    if not context.is_within_value:
        return None
    if found["arguments"] or context.declarer_of(found["name"]) == "def":
        return Rewritten("_", "no-results")
    return f"({found['name']} == 0)"


_FORMS = Forms(
    if_="check {}:",
    else_="nottrue:",
    while_="loop {}:",
    negation="({}) == 0",
    counted=_loop,
    for_word="loop",
    tests_each_pass=True,
    declaration=lambda _, names: " ".join(f"set {name};" for name in names),
    entry_point="start_point",
    join="+",
    joins_only_text=True,
)

HABITS = Habits(
    spellings={
        **foreign_words.OPERATORS,
        "<-": ("=", *foreign_words.ASSIGN),
        "set": ("let", "var", *foreign_words.TYPES),
        "def": foreign_words.FUNCTION,
        "dspl": (
            "print",
            "println",
            "printf",
            "write",
            "display",
            "echo",
            "output",
            "outputln",
            "escreva",
            "escreval",
        ),
        "check": foreign_words.IF,
        "nottrue": foreign_words.ELSE,
        "loop": foreign_words.WHILE,
    },
    rewrites=(
        *common.updates("<-"),
        *foreign_loops.COUNTING,
        foreign_loops.others("loop _:"),
        Rewrite(
            rf"(?P<at>dspl)\b *(?:\((?P<enclosed>{_VALUES})\)|(?P<bare>{_VALUES}))(?= *;)",
            _shown_in_turn,
            "one-value",
        ),
        Rewrite(r"(?:(?:nottrue|else) +(?:check|if)|elif|elsif)\b", "check", "no-else-if", is_fix=False),
        common.JUMPS,
        common.IMPORTS,
        Rewrite(r"< *[-–—−]", "<-", "assign"),
        Rewrite(
            rf"set +(?P<list>{_SHOWN}(?:(?P<at>,) *(?={NAME} *(?:<-|[=,;])){_SHOWN})+)(?= *;)",
            lambda found, _: _one_at_a_time(found["list"]),
            "declaration",
        ),
        foreign_declarations.type_last(lambda _, declarators: _one_at_a_time(declarators)),
        common.named_ends("@e"),
        *common.stray_cases("check _:"),
        common.WHOLE_DIVISION,
        common.CAST,
        common.POWER._replace(pattern=r"\*\*"),
        Rewrite(
            rf"(?P<at>{any_of(foreign_words.READERS)}) *\({VALUE}\)",
            "_",
            "no-input",
            is_fix=False,
            cost=costs.LOOSE_HABIT,
        ),
        Rewrite(
            rf"(?=(?P<at>{NAME})\(){OPERAND}", "_", "no-results", is_fix=False, cost=costs.DOUBTFUL_HABIT
        ),
        Rewrite(
            rf"(?P<at>(?:!|not +)(?P<name>{NAME}))(?P<arguments> *<-{VALUE})?(?= *[;:^])",
            _in_a_value,
            "yapl.negation",
        ),
        Rewrite(
            rf"(?P<head>def +{NAME} *: *)(?P<list>(?:{NAME} *, *)*(?P<at>{TYPE}) +{NAME}"
            rf"(?: *, *(?:{TYPE} +)?{NAME})*)",
            _untyped,
            "yapl.typed-parameter",
        ),
        Rewrite(rf"(?:{NAME})?(?P<at>\[[^\]\r\n]*\])", "_", "no-arrays", is_fix=False),
        common.returns("_ <- {};", "foreign.result-in-variable"),
        Rewrite(
            rf"(?P<at>(?P<type>{TYPE}|let|var) +(?P<name>{NAME}) *=)(?!=)"
            r"(?:(?P<whole> *-?\d+)(?= *;)|(?=(?P<fraction> *-?\d*\.)))?",
            _typed,
            "declaration",
        ),
        Rewrite(
            rf"(?:!|exec +)?(?P<name>{NAME}) *\((?P<list>{VALUE})\)(?= *;)",
            _call,
            "call",
            cost=costs.FOREIGN_CALL,
        ),
        Rewrite(
            rf"(?:{TYPE}|{any_of(foreign_words.FUNCTION)}) +(?P<name>{NAME}) *\((?P<list>[^()\r\n]*)\):?",
            _header,
            "function-header",
        ),
        Rewrite(r"(?P<at>while)( *\([^\r\n]*\))(?=\s*(?:\{|@b))", r"loop\2:", "for-loop"),
        Rewrite(r"(?:nottrue|else)\b *:?", "check _:", "stray-else", is_fix=False, cost=costs.STRAY_ELSE),
        Rewrite(r"(?P<at>&&|\|\||and\b|or\b)", "* _ *", "no-logic", is_fix=False),
    ),
    forms={"spec": _FORMS, "original": _FORMS._replace(if_="if {}:", if_with_else="if {} ~", else_="else")},
    declarers=("set", "def", "!"),
    stand_in_header="check _:",
    functions_are_known_ahead=True,
)
