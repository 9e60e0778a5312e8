"""Errors that parentheses would remove."""

from collections.abc import Iterator

from lotus_lang.checking.advice.mistakes import Advice, Mistake, parenthesized
from lotus_lang.checking.advice.outline import is_operation
from lotus_lang.diagnostics.model import message
from lotus_lang.program.arithmetic import LOGIC
from lotus_lang.program.types import BOOL
from lotus_lang.source.spans import Span
from lotus_lang.syntax import nodes


def _rivals(node: nodes.Binary) -> Iterator[tuple[nodes.Binary, nodes.Expression]]:
    """Yields each operation that took an operand from beside this one's operator, and that operand."""
    inner = node.right
    while isinstance(inner, nodes.Binary):
        yield inner, inner.left
        inner = inner.left
    inner = node.left
    while isinstance(inner, nodes.Binary):
        yield inner, inner.right
        inner = inner.right


def misplaced_operand(mistake: Mistake) -> Advice | None:
    """Recognises `g % 6 * 1.25` where `*` comes first, and `a & b == c`."""
    node, types = mistake.node, mistake.types
    if not isinstance(node, nodes.Binary):
        return None
    for rival, taken in _rivals(node):
        is_on_right = node.operator.start < rival.start
        left, right = (node.left, taken) if is_on_right else (taken, node.right)
        meant = types.result(node.operator.name, types.of(left), types.of(right))
        rest = types.supposing(meant, [taken]).of(node.right if is_on_right else node.left)
        if mistake.would_hold(rest, node):
            first, second = mistake.quote(rival.operator), mistake.quote(node.operator)
            read = mistake.quote(node, *parenthesized(rival))
            cause = message("advice.precedence", first=first, second=second, read=read)
            return mistake.write(cause, node, *parenthesized(Span(left.start, right.end)))
    return None


def early_negation(mistake: Mistake) -> Advice | None:
    """Recognises `Not x > 3`, where `Not` takes only the `x`."""
    node = mistake.node
    if not (isinstance(node, nodes.Unary) and is_operation(node, "not")):
        return None
    types = mistake.types.supposing(mistake.types.of(node.operand), [node])
    for test in mistake.outline.ancestors(node):
        if not isinstance(test, nodes.Binary) or test.start != node.start or is_operation(test, *LOGIC):
            break
        if types.of(test) is BOOL:
            first, second = mistake.quote(node.operator), mistake.quote(test.operator)
            read = mistake.quote(test, *parenthesized(node))
            cause = message("advice.precedence", first=first, second=second, read=read)
            edits = parenthesized(Span(node.operand.start, test.end))
            return mistake.write(cause, test, *edits, is_safe=types.adds_no_error(test))
    return None
