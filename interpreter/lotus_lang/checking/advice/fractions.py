"""Whole and floating-point numbers together, in a language that does not convert between them."""

from lotus_lang.checking.advice.calculations import calculation, parts, whole_divisions, whole_values
from lotus_lang.checking.advice.mistakes import Advice, Mistake, after, before, instead, operands
from lotus_lang.checking.advice.outline import is_operation
from lotus_lang.checking.advice.retyping import retyped
from lotus_lang.diagnostics.model import Edit, Message, message
from lotus_lang.program.arithmetic import NUMBERS
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import FLOAT, INT
from lotus_lang.syntax import nodes


def whole_for_float(mistake: Mistake) -> Advice | None:
    node, rules = mistake.node, mistake.rules
    if (mistake.found, mistake.wanted) != (INT, FLOAT):
        return None
    names = {"whole": rules.type_name(INT), "float": rules.type_name(FLOAT)}
    if divisions := whole_divisions(mistake, node):
        cause = message("advice.whole-quotient", division=mistake.quote(divisions[-1]), **names)
    else:
        cause = message(
            "advice.whole-for-float", value=mistake.quote(node), language=rules.language.title, **names
        )
    listed = mistake.outer
    if isinstance(listed, nodes.ListLiteral):
        wholes = whole_values(mistake, *listed.elements)
        if all(isinstance(whole, nodes.Literal) for whole in wholes):
            return mistake.write(cause, listed, *(after(whole, ".0") for whole in wholes))._replace(
                covers=listed
            )
    is_written_out = all(isinstance(whole, nodes.Literal) for whole in whole_values(mistake, node))
    if is_written_out or mistake.types.result("*", FLOAT, INT) is not FLOAT:
        return _all_floats(mistake, cause, node, whole_values(mistake, node))
    return mistake.write(cause, node, *_widened(node, divisions))


def _widened(node: nodes.Expression, divisions: list[nodes.Binary]) -> list[Edit]:
    """Makes a calculation floating-point before any division in it, where the types may be mixed."""
    if not divisions:
        is_factor = not isinstance(node, nodes.Binary) or is_operation(node, "*")
        return [before(node, "1.0 * ")] if is_factor else [before(node, "1.0 * ("), after(node, ")")]
    edits = []
    for division in divisions:
        if not any(inner is not division for inner in parts(division) if inner in divisions):
            literals = [side for side in (division.right, division.left) if isinstance(side, nodes.Literal)]
            edits.append(after(literals[0], ".0") if literals else before(division, "1.0 * "))
    return edits


def mixed_operands(mistake: Mistake) -> Advice | None:
    node, types = mistake.node, mistake.types
    if not isinstance(node, nodes.Binary) or {types.of(node.left), types.of(node.right)} != {*NUMBERS}:
        return None
    whole, decimal = (node.left, node.right) if types.of(node.left) is INT else (node.right, node.left)
    cause = message(
        "advice.mixed-numbers",
        left=mistake.quote(whole),
        whole=mistake.type_name(whole),
        right=mistake.quote(decimal),
        float=mistake.type_name(decimal),
        language=mistake.rules.language.title,
    )
    top = calculation(mistake, node)
    wholes = whole_values(mistake, top, *(operands(node) if is_operation(node, "%") else ()))
    is_written_out = all(isinstance(value, nodes.Literal) for value in wholes)
    if not (is_written_out and mistake.would_hold(FLOAT, *wholes)) and (
        edit := _without_point(mistake, decimal)
    ):
        return mistake.write(cause, node, edit)
    if types.wanted(top) is INT and not _receives_itself(mistake, top, wholes):
        return Advice(
            cause,
            message(
                "advice.result-must-be-whole",
                whole=mistake.type_name(whole),
                float=mistake.type_name(decimal),
            ),
        )
    return _all_floats(mistake, cause, top, wholes)


def _receives_itself(mistake: Mistake, value: nodes.Expression, wholes: list[nodes.Expression]) -> bool:
    """Recognises `total = total + price`, where a new type for `total` mends both sides."""
    statement = mistake.outline.parent(value)
    return isinstance(statement, nodes.Assignment) and mistake.quote(statement.target) in map(
        mistake.quote, wholes
    )


def _without_point(mistake: Mistake, decimal: nodes.Expression) -> Edit | None:
    """Makes `2` of `2.0`, unless that is there to keep the fraction of a division."""
    digits, _, fraction = mistake.quote(decimal).partition(".")
    is_whole = isinstance(decimal, nodes.Literal) and digits.isdigit() and not fraction.strip("0")
    divides = any(is_operation(outer, "/") for outer in mistake.outline.ancestors(decimal))
    is_scaling = is_operation(mistake.node, "*") and digits == "1"
    is_safe = is_whole and not divides and not is_scaling and mistake.would_hold(INT, decimal)
    return instead(decimal, digits) if is_safe else None


def _all_floats(
    mistake: Mistake, cause: Message, top: nodes.Expression, wholes: list[nodes.Expression]
) -> Advice:
    """Advises to make every whole number in a calculation floating-point."""
    literals = [whole for whole in wholes if isinstance(whole, nodes.Literal)]
    edits, type_name = [after(literal, ".0") for literal in literals], mistake.rules.type_name(FLOAT)
    others = [whole for whole in wholes if not isinstance(whole, nodes.Literal)]
    if not others:
        return mistake.write(cause, top, *edits, is_safe=mistake.would_hold(FLOAT, *wholes))
    variables = [*dict.fromkeys(filter(None, (_declared(mistake, other) for other in others)))]
    for other in others:
        variable = _declared(mistake, other)
        if variable is None or _must_be_whole(mistake, variable):
            return Advice(cause, message("advice.count-in-float", value=mistake.quote(other), type=type_name))
    names = ", ".join(variable.name for variable in variables)
    hint = message("advice.declare-float", names=names, type=type_name)
    if edits:
        hint = message(
            "advice.declare-float-and-write", names=names, type=type_name, right=mistake.quote(top, *edits)
        )
    is_plain = all(isinstance(other, nodes.Name) for other in others)
    fix = retyped(mistake, variables, FLOAT, literals) if is_plain else None
    return Advice(
        cause, hint, fix, blames=(variables[0], FLOAT) if is_plain and len(variables) == 1 else None
    )


def _declared(mistake: Mistake, value: nodes.Expression) -> Symbol | None:
    """Finds the variable, array or function whose declaration gives a value its type."""
    match value:
        case nodes.Index(array=name) | nodes.Call(function=name):
            return mistake.outline.symbol(name)
    return mistake.outline.symbol(value)


def _must_be_whole(mistake: Mistake, variable: Symbol) -> bool:
    """Tells whether it counts a loop, picks an element or has a remainder taken."""
    for use in mistake.outline.mentions(variable) if variable.type is INT else ():
        whole = mistake.outline.whole(use)
        outer = mistake.outline.parent(whole)
        is_size = isinstance(outer, nodes.Declarator) and outer.size is whole
        if is_size or isinstance(outer, nodes.CountedLoop | nodes.Index):
            return True
        if (
            is_operation(mistake.outline.parent(use), "%")
            and mistake.types.result("%", FLOAT, FLOAT) is not FLOAT
        ):
            return True
    return False


def remainder(mistake: Mistake) -> Advice | None:
    node, types = mistake.node, mistake.types
    if not is_operation(node, "%") or types.result("%", FLOAT, FLOAT) is FLOAT:
        return None
    decimal = next((side for side in operands(node) if types.of(side) is FLOAT), None)
    if decimal is None:
        return None
    whole = mistake.rules.type_name(INT)
    cause = message(
        "advice.remainder", whole=whole, value=mistake.quote(decimal), type=mistake.type_name(decimal)
    )
    if edit := _without_point(mistake, decimal):
        return mistake.write(cause, node, edit)
    return declare_whole(mistake, cause, decimal)


def declare_whole(mistake: Mistake, cause: Message, value: nodes.Expression) -> Advice:
    """Advises on a value that must be whole, if it is a floating-point variable."""
    variable = mistake.outline.symbol(value)
    if variable is None or variable.type is not FLOAT:
        return Advice(cause)
    hint = message("advice.declare-whole", name=variable.name, type=mistake.rules.type_name(INT))
    return Advice(cause, hint, blames=(variable, INT))


def float_for_whole(mistake: Mistake) -> Advice | None:
    """Recognises `3.0` where `3` is needed."""
    if mistake.wanted is not INT or not (edit := _without_point(mistake, mistake.node)):
        return None
    cause = message(
        "advice.point-makes-float", value=mistake.quote(mistake.node), type=mistake.rules.type_name(INT)
    )
    return mistake.write(cause, mistake.node, edit, is_guess=isinstance(mistake.outer, nodes.Declarator))
