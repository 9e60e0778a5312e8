"""Lists what people write in Isengard++ out of habit from other languages."""

from lotus_lang.languages._worded.habits import OwnWords, worded_forms, worded_habits
from lotus_lang.languages.isengard import LANGUAGE
from lotus_lang.parsing.recovery.forms import CountingLoop
from lotus_lang.parsing.recovery.habits import Rewrite
from lotus_lang.parsing.recovery.patterns import NAME


def _loop(count: CountingLoop) -> str:
    step = "" if count.step == "1" else f", {count.step}"
    limit = count.limit_if(included=False)
    return f"For ({'Int ' * bool(count.type)}{count.name} = {count.start}, {limit}{step})"


_WORDS = OwnWords(
    function="Funct",
    entry_point="Main",
    if_="If",
    else_="Else",
    while_="While",
    for_="For",
    return_="Return",
    and_="And",
    or_="Or",
    not_="Not",
    integer="Int",
    real="Float",
    boolean="Bool",
    character="Char",
    text="Str",
    void="Void",
)
_FORMS = worded_forms(LANGUAGE, _WORDS, _loop, ("first-value", "limit", "step"))

HABITS = worded_habits(
    LANGUAGE,
    _WORDS,
    calls=("Output", "Outputln", "Input"),
    forms={"spec": _FORMS._replace(minus="~", optional_parts=1)},
    rewrites=(Rewrite(rf"({NAME})\.(?:length|size)\b(?:\(\))?", r"@\1", "foreign"),),
)
