"""The header of a counted loop, with a condition or a fraction where it takes whole numbers."""

from lotus_lang.checking.advice.mistakes import Advice, Mistake, instead
from lotus_lang.checking.advice.outline import has_call, is_operation
from lotus_lang.diagnostics.model import message
from lotus_lang.program.types import BOOL, FLOAT, INT
from lotus_lang.source.spans import Span
from lotus_lang.syntax import nodes


def condition_as_limit(mistake: Mistake) -> Advice | None:
    """Recognises `i < 10`, as C's `for` has it."""
    loop, test = mistake.outer, mistake.node
    if not (isinstance(loop, nodes.CountedLoop) and isinstance(test, nodes.Binary) and mistake.found is BOOL):
        return None
    cause, text = message("advice.test-as-limit", value=mistake.quote(test)), mistake.outline.text
    if not is_operation(test, "<", "<=") or text(test.left) != text(loop.counter):
        return Advice(cause)
    limit = _limit(mistake, test)
    if test is loop.limit:
        edits = [instead(test, limit)]
    elif test is loop.step and test.start < loop.limit.start:
        edits = [instead(test, text(loop.limit)), instead(loop.limit, limit)]
    else:
        return Advice(cause)
    is_safe = mistake.types.of(test.right) is INT and not has_call(test) and not has_call(loop.limit)
    return mistake.write(cause, Span(loop.start, loop.body.start), *edits, is_safe=is_safe)


def _limit(mistake: Mistake, test: nodes.Binary) -> str:
    """Gives the limit with which the loop makes the passes that the test allows."""
    bound = mistake.outline.text(test.right)
    if test.operator.name == mistake.rules.counts:
        return bound
    return f"{bound} + 1" if test.operator.name == "<=" else f"{bound} - 1"


def wrong_counter(mistake: Mistake) -> Advice | None:
    loop = mistake.outer
    if not isinstance(loop, nodes.CountedLoop):
        return None
    hint = message("advice.count-by-hand") if mistake.found is FLOAT else None
    return Advice(None, hint, covers=Span(loop.start, loop.body.start))
