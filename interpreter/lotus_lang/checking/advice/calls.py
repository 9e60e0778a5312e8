"""Calls with the wrong brackets or arguments, and functions that are not called."""

from itertools import pairwise, permutations

from lotus_lang.checking.advice.mistakes import Advice, Mistake, after, instead
from lotus_lang.checking.advice.outline import has_call
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.program.arithmetic import NUMBERS
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import FLOAT, INT, UNKNOWN, VOID, Type
from lotus_lang.source.spans import Span
from lotus_lang.syntax import nodes

# The orders of more arguments than this are too many to try.
_MOST_REORDERED = 5


def header(rules: Rules, function: Symbol) -> str:
    def written(parameter: Symbol) -> str:
        held = parameter.type
        if held.kind == "array":
            return f"{rules.type_name(held.element)} {parameter.name}[]"
        return f"{rules.type_name(held)} {parameter.name}" if rules.TYPES else parameter.name

    return rules.HEADER_FORM.format(name=function.name, parameters=", ".join(map(written, function.members)))


def _rebracketed(name: nodes.Expression, inside: nodes.Expression, end: int, marks: str) -> tuple[Edit, Edit]:
    return Edit(name.end, inside.start, marks[0]), Edit(inside.end, end, marks[1])


def parentheses_for_brackets(mistake: Mistake) -> Advice | None:
    call, name, found = mistake.outer, mistake.node, mistake.found
    if found.kind != "array" or not isinstance(call, nodes.Call):
        return None
    cause = message("advice.array-called", name=mistake.quote(name))
    if len(call.arguments) != 1 or mistake.outline.is_statement(call):
        return Advice(cause, message("advice.pick-element", right=f"{mistake.quote(name)}[0]"))
    (position,) = call.arguments
    is_safe = mistake.types.fits(mistake.types.of(position), INT) and mistake.would_hold(found.element, call)
    return mistake.write(cause, call, *_rebracketed(name, position, call.end, "[]"), is_safe=is_safe)


def product_without_sign(mistake: Mistake) -> Advice | None:
    """Recognises `rate(1 + tax)`, as mathematics writes it."""
    call, types = mistake.outer, mistake.types
    if not isinstance(call, nodes.Call) or len(call.arguments) != 1 or mistake.outline.is_statement(call):
        return None
    (factor,) = call.arguments
    if mistake.found not in NUMBERS or types.of(factor) not in NUMBERS:
        return None
    edit = after(mistake.node, " * ")
    is_safe = mistake.would_hold(types.result("*", mistake.found, types.of(factor)), call)
    # After a `/`, the product would need parentheses that only the student can place.
    outer = mistake.outline.parent(call)
    is_divisor = isinstance(outer, nodes.Binary) and outer.operator.name in ("/", "%") and outer.right is call
    fix = mistake.fix(call, edit, is_guess=True) if is_safe and not is_divisor else None
    return Advice(None, message("advice.multiply", right=mistake.quote(call, edit)), fix)


def brackets_for_parentheses(mistake: Mistake) -> Advice | None:
    index, function = mistake.outer, mistake.outline.symbol(mistake.node)
    if not (function and isinstance(index, nodes.Index) and index.array is mistake.node):
        return None
    cause = message("advice.function-indexed", name=function.name)
    given, statement = mistake.types.of(index.position), mistake.outline.parent(index)
    is_target = isinstance(statement, nodes.Assignment) and statement.target is index
    if is_target or [mistake.types.fits(given, member.type) for member in function.members] != [True]:
        return Advice(cause, message("advice.arguments", header=header(mistake.rules, function)))
    edits = _rebracketed(mistake.node, index.position, index.end, "()")
    return mistake.write(cause, index, *edits, is_safe=mistake.would_hold(function.type, index))


def not_called(mistake: Mistake) -> Advice | None:
    node, function = mistake.node, mistake.outline.symbol(mistake.node)
    if function is None:
        return None
    cause = message("advice.not-called", name=function.name)
    if function.type is VOID:
        return Advice(cause, message("advice.gives-nothing", name=function.name))
    if function.members:
        return Advice(cause, message("advice.arguments", header=header(mistake.rules, function)))
    around = mistake.outline.function(node)
    is_own = around is not None and around.name.text == function.name
    if is_own:
        return Advice(cause, message("advice.own-name"))
    return mistake.write(cause, node, after(node, "()"), is_safe=mistake.would_hold(function.type, node))


def swapped_arguments(mistake: Mistake) -> Advice | None:
    call, types = mistake.outer, mistake.types
    function = mistake.outline.symbol(call.function) if isinstance(call, nodes.Call) else None
    if not (function and isinstance(call, nodes.Call) and len(call.arguments) <= _MOST_REORDERED):
        return None
    orders = [
        order
        for order in permutations(call.arguments)
        if all(
            types.fits(types.of(given), to.type) for given, to in zip(order, function.members, strict=True)
        )
    ]
    if not orders:
        return None
    # The first order keeps arguments of one type as they were among themselves.
    moves = zip(call.arguments, orders[0], strict=True)
    edits = [instead(old, mistake.outline.text(new)) for old, new in moves if old is not new]
    cause = message("advice.argument-order", header=header(mistake.rules, function))
    is_safe = not any(map(has_call, call.arguments))
    return mistake.write(cause, call, *edits, is_guess=len(orders) > 1, is_safe=is_safe)._replace(covers=call)


def decimal_comma(mistake: Mistake) -> Advice | None:
    """Recognises `half(2,5)`, where one argument too many is the fraction of the one before."""
    call, types = mistake.node, mistake.types
    if not isinstance(call, nodes.Call) or len(call.arguments) != len(wanted := _wanted(mistake, call)) + 1:
        return None
    for position, (whole, fraction) in enumerate(pairwise(call.arguments)):
        digits = mistake.outline.text(Span(whole.start, fraction.end)).split(",")
        if len(digits) == 2 and all(map(str.isdigit, digits)) and wanted[position] in (FLOAT, None):
            given = [types.of(argument) for argument in call.arguments]
            given[position : position + 2] = [FLOAT]
            is_safe = all(types.fits(found, held or found) for found, held in zip(given, wanted, strict=True))
            fix = mistake.fix(call, Edit(whole.end, fraction.start, "."), is_guess=True)
            return Advice(
                None, message("advice.decimal-point", right=".".join(digits)), fix if is_safe else None
            )
    return None


def _wanted(mistake: Mistake, call: nodes.Call) -> list[Type | None]:
    """Lists the types of the parameters, with None where any value will do."""
    rules = mistake.rules
    if function := mistake.outline.symbol(call.function):
        return [parameter.type if rules.TYPES else None for parameter in function.members]
    listed = rules.BUILTINS[call.function.text].parameters
    return [rules.TYPES.get(parameter.split()[0], UNKNOWN) for parameter in listed]


def miscounted(mistake: Mistake) -> Advice | None:
    call, rules = mistake.node, mistake.rules
    if not isinstance(call, nodes.Call):
        return None
    name, function = call.function.text, mistake.outline.symbol(call.function)
    if function and function.members:
        return Advice(None, message("advice.arguments", header=header(rules, function)))
    if function:
        return Advice(None, message("advice.no-parameters", name=name))
    if parameters := rules.BUILTINS[name].parameters:
        return Advice(None, message("advice.arguments", header=f"{name}({', '.join(parameters)})"))
    return None
