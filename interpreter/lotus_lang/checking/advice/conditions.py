"""Conditions that lack a comparison, or that join their comparisons wrongly."""

from lotus_lang.checking.advice.mistakes import (
    Advice,
    Mistake,
    after,
    before,
    instead,
    operands,
    parenthesized,
)
from lotus_lang.checking.advice.outline import has_call, is_operation
from lotus_lang.diagnostics.model import Edit, Message, message
from lotus_lang.program.arithmetic import COMPARISONS, EQUALITY, LOGIC, NUMBERS
from lotus_lang.program.types import BOOL, FLOAT, INT, STRING, UNKNOWN
from lotus_lang.syntax import nodes

_NOTHINGS = {INT: "0", FLOAT: "0.0", STRING: '""'}
_TURNED = str.maketrans("<>", "><")
# With these, comparing one thing with two values is always true or never.
_POINTLESS = (("!=", "or"), ("==", "and"))


def _chain(mistake: Mistake) -> tuple[nodes.Expression, list[nodes.Expression], list[nodes.Operator]]:
    """Gives the run of `and` and `or` that the mistake is in, its tests, and the operators between them."""
    top = mistake.node
    while isinstance(outer := mistake.outline.parent(top), nodes.Binary) and is_operation(outer, *LOGIC):
        top = outer
    first, tests, operators = top, list[nodes.Expression](), list[nodes.Operator]()
    while isinstance(first, nodes.Binary) and is_operation(first, *LOGIC):
        tests.insert(0, first.right)
        operators.insert(0, first.operator)
        first = first.left
    return top, [first, *tests], operators


def bare_alternative(mistake: Mistake) -> Advice | None:
    """Recognises `x == 1 Or 2`, `x Or y == 0` and `x == (1 Or 2)`."""
    if not is_operation(mistake.node, *LOGIC):
        return None
    top, tests, operators = _chain(mistake)
    group = mistake.outline.parent(top)
    outer = mistake.outline.parent(group) if isinstance(group, nodes.Group) else None
    bare = [test for test in tests if mistake.types.of(test) is not BOOL]
    if isinstance(outer, nodes.Binary) and is_operation(outer, *COMPARISONS) and bare == tests:
        return _spread(mistake, outer, tests, operators)
    comparisons = [
        inner
        for inner in map(nodes.ungrouped, tests)
        if isinstance(inner, nodes.Binary) and is_operation(inner, *COMPARISONS)
    ]
    if not comparisons:
        return None
    cause, edits, is_guess = _bare_side(mistake, bare[0]), [], False
    for test in bare:
        earlier = [comparison for comparison in comparisons if comparison.start < test.start]
        model = earlier[-1] if earlier else comparisons[0]
        # A value is compared with the model's variable, and a variable before the model with its value.
        is_reversed = isinstance(model.left, nodes.Literal) and not isinstance(model.right, nodes.Literal)
        keeps_left = bool(earlier or isinstance(test, nodes.Literal)) != is_reversed
        kept, sign = model.left if keeps_left else model.right, mistake.quote(model.operator)
        if (
            mistake.types.result(model.operator.name, mistake.types.of(kept), mistake.types.of(test))
            is UNKNOWN
        ):
            return None
        # `x > 0 And 10` is after a range.
        if keeps_left and isinstance(test, nodes.Literal) and isinstance(model.right, nodes.Literal):
            sign = sign.translate(_TURNED)
        text = mistake.outline.text(kept)
        edits.append(before(test, f"{text} {sign} ") if keeps_left else after(test, f" {sign} {text}"))
        if has_call(kept):
            return _keep_first(mistake, cause, kept)
        is_guess |= model.operator.name not in EQUALITY or not isinstance(test, nodes.Literal)
    names = {
        (comparison.operator.name, operator.name) for comparison in comparisons for operator in operators
    }
    if len(comparisons) == 1 and len(names) == 1 and names <= {*_POINTLESS} and not is_guess:
        edits += [instead(operator, _opposite(mistake, operator)) for operator in operators]
        is_guess = True
    is_guess |= len({operator.name for operator in operators}) > 1
    return mistake.write(cause, top, *edits, is_guess=is_guess, is_safe=mistake.would_hold(BOOL, top))


def _bare_side(mistake: Mistake, value: nodes.Expression) -> Message:
    return message("advice.bare-side", value=mistake.quote(value), operator=mistake.quote(mistake.problem))


def _keep_first(mistake: Mistake, cause: Message, repeated: nodes.Expression) -> Advice:
    """Writing a call again would make it twice."""
    return Advice(cause, message("advice.keep-first", value=mistake.quote(repeated)))


def _opposite(mistake: Mistake, operator: nodes.Operator) -> str:
    return mistake.rules.spelling("and" if operator.name == "or" else "or") or ""


def _spread(
    mistake: Mistake,
    comparison: nodes.Binary,
    values: list[nodes.Expression],
    operators: list[nodes.Operator],
) -> Advice | None:
    text, types = mistake.outline.text, mistake.types
    is_on_right = comparison.right.start <= mistake.node.start
    other = comparison.left if is_on_right else comparison.right
    if any(
        types.result(comparison.operator.name, types.of(other), types.of(one)) is UNKNOWN for one in values
    ):
        return None
    pairs = [(other, value) if is_on_right else (value, other) for value in values]
    tests = [f"{text(left)} {text(comparison.operator)} {text(right)}" for left, right in pairs]
    turns = is_on_right and all((comparison.operator.name, word.name) in _POINTLESS for word in operators)
    words = [_opposite(mistake, word) if turns else text(word) for word in operators]
    right = tests[0] + "".join(f" {word} {test}" for word, test in zip(words, tests[1:], strict=True))
    is_inside = isinstance(mistake.outline.parent(comparison), nodes.Binary | nodes.Unary)
    cause = _bare_side(mistake, values[0])
    if has_call(other):
        return _keep_first(mistake, cause, other)
    edit = instead(comparison, f"({right})" if is_inside else right)
    is_safe = mistake.would_hold(BOOL, comparison)
    return mistake.write(cause, comparison, edit, is_guess=turns, is_safe=is_safe)


def chained_equality(mistake: Mistake) -> Advice | None:
    """Recognises `a == b == c`, where a language lets that parse."""
    node, types = mistake.node, mistake.types
    if not (isinstance(node, nodes.Binary) and is_operation(node, *EQUALITY)):
        return None
    first = node.left
    if not (isinstance(first, nodes.Binary) and is_operation(first, *COMPARISONS)):
        return None
    if types.result(node.operator.name, types.of(first.right), types.of(node.right)) is UNKNOWN:
        return None
    edits = [after(first, f" {mistake.rules.spelling('and')} {mistake.outline.text(first.right)}")]
    if is_operation(mistake.outer, "or"):
        edits += parenthesized(node)
    cause = message("advice.chained", first=mistake.quote(first), value=mistake.quote(node.right))
    if has_call(first.right):
        return _keep_first(mistake, cause, first.right)
    is_safe = mistake.would_hold(BOOL, node)
    return mistake.write(cause, node, *edits, is_guess=is_operation(node, "!="), is_safe=is_safe)


def ampersand_for_and(mistake: Mistake) -> Advice | None:
    node, types = mistake.node, mistake.types
    if not (isinstance(node, nodes.Binary) and is_operation(node, "join")):
        return None
    joins, top = [node], node
    while isinstance(outer := mistake.outline.parent(top), nodes.Binary) and is_operation(outer, "join"):
        joins.append(top := outer)
    sides = [node.left, *(join.right for join in joins)]
    if any(types.of(side) is not BOOL for side in sides) or not mistake.would_hold(BOOL, top):
        return None
    edits = [Edit(join.left.end, join.right.start, f" {mistake.rules.spelling('and')} ") for join in joins]
    edits += [edit for side in sides[1:] if is_operation(side, "or") for edit in parenthesized(side)]
    return mistake.write(message("advice.join-for-and", operator=mistake.quote(node.operator)), top, *edits)


def _compared(mistake: Mistake, value: nodes.Expression, sign: str) -> list[Edit]:
    nothing = _NOTHINGS.get(mistake.types.of(value))
    if nothing is None:
        return []
    grouping = parenthesized(value) if is_operation(value, "join") else ()
    return [*grouping, after(value, f" {sign} {nothing}")]


def not_a_test(mistake: Mistake) -> Advice | None:
    node = mistake.node
    if not isinstance(mistake.outer, nodes.If | nodes.Loop):
        return None
    cause = message("advice.not-a-test", value=mistake.quote(node), type=mistake.type_name(node))
    if mistake.found in NUMBERS:
        return mistake.write(cause, node, *_compared(mistake, node, "!="), is_guess=True)
    if isinstance(node, nodes.Literal):
        return Advice(cause, message("advice.compare-a-variable", value=mistake.quote(node)))
    quote = mistake.rules.language.quotes[0 if mistake.found is STRING else -1]
    grouping = parenthesized(node) if is_operation(node, "join") else ()
    right = mistake.quote(node, *grouping, after(node, f" == {quote}…{quote}"))
    return Advice(cause, message("advice.compare-it", right=right))


def number_in_logic(mistake: Mistake) -> Advice | None:
    if not is_operation(mistake.node, *LOGIC):
        return None
    top, tests, _ = _chain(mistake)
    bare = [test for test in tests if mistake.types.of(test) is not BOOL]
    cause = _bare_side(mistake, bare[0])
    if any(mistake.types.of(test) not in NUMBERS or isinstance(test, nodes.Literal) for test in bare):
        return Advice(cause)
    if not mistake.would_hold(BOOL, top):
        return Advice(cause)
    edits = [edit for test in bare for edit in _compared(mistake, test, "!=")]
    return mistake.write(cause, top, *edits, is_guess=True)


def negated_number(mistake: Mistake) -> Advice | None:
    node = mistake.node
    if not (isinstance(node, nodes.Unary) and is_operation(node, "not")):
        return None
    value = node.operand
    if mistake.types.of(value) not in NUMBERS or not mistake.would_hold(BOOL, node):
        return None
    cause = message("advice.not-a-test", value=mistake.quote(value), type=mistake.type_name(value))
    edits = [Edit(node.start, value.start, ""), *_compared(mistake, value, "==")]
    if operands(mistake.outer) and not is_operation(mistake.outer, *LOGIC):
        edits = [before(node, "("), *edits, after(node, ")")]
    return mistake.write(cause, node, *edits, is_guess=True)
