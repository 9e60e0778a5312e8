"""What people write in Isengard++ out of habit from other languages."""

from lotus_lang.languages._worded.habits import worded_habits
from lotus_lang.parsing.recovery.common_habits import NAME, Count
from lotus_lang.parsing.recovery.habits import Rewrite, RewriteContext


def _loop(count: Count, _: RewriteContext) -> str:
    step = "" if count.step == "1" else f", {count.step}"
    return f"For ({'Int ' * bool(count.type)}{count.name} = {count.start}, {count.limit_if(False)}{step})"


HABITS = worded_habits(
    function="Funct",
    returns="Return",
    entry_point="Main",
    block=("Begin", "End"),
    branch=("If", "Else"),
    loops=("While", "For"),
    logic=("And", "Or", "Not"),
    types=("Int", "Float", "Bool", "Char", "Str", "Void"),
    calls=("Output", "Outputln", "Input"),
    write_loop=_loop,
    rewrites=(Rewrite(rf"({NAME})\.(?:length|size)\b(?:\(\))?", r"@\1", "foreign"),),
)
