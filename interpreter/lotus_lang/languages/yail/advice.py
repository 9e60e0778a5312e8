"""Advises on YAIL's text, its constants, and the built-ins that take a whole vector or struct."""

from lotus_lang.checking.advice import containers, literals, scalars
from lotus_lang.checking.advice.joins import sum_with_text
from lotus_lang.checking.advice.mistakes import Advice, Advisers, Mistake, after, before, instead, operands
from lotus_lang.diagnostics.model import Edit, Fix, message
from lotus_lang.program.types import INT, STRING, array_of
from lotus_lang.syntax import nodes


def _printed_whole(mistake: Mistake) -> Advice | None:
    """In a loop over the positions, one element was probably meant."""
    node = mistake.node
    if (
        mistake.found.kind == "array"
        and containers.counter(mistake)
        and not mistake.found.element.is_container
    ):
        return None
    fix = Fix(message("yail.wrap"), (before(node, "write_all("), after(node, ")")))
    return Advice(message("yail.printed-whole", name=mistake.quote(node)), message("yail.use-write-all"), fix)


def _text_as_operand(mistake: Mistake) -> Advice | None:
    sides = operands(mistake.node) or (mistake.node,)
    if STRING not in map(mistake.types.of, sides):
        return None
    found = sum_with_text(mistake)
    call = mistake.outline.parent(found.whole) if found else None
    if found and isinstance(call, nodes.Call) and call.function.text == "write":
        edits = [Edit(join.left.end, join.right.start, ", ") for join in found.joins]
        return mistake.write(message("yail.plus-in-write"), call, *edits, is_guess=found.is_ambiguous)
    return literals.compared_or_computed(mistake) or _text_as_value(mistake, sides)


def _text_as_value(mistake: Mistake, sides: tuple[nodes.Expression, ...] = ()) -> Advice | None:
    text = next((side for side in sides or (mistake.node,) if mistake.types.of(side) is STRING), None)
    if text is None:
        return None
    cause = message("yail.text-as-value", value=mistake.quote(text))
    return literals.given(mistake) or Advice(cause, message("yail.text-as-codes"))


def _subject(mistake: Mistake) -> nodes.Expression | None:
    """Finds what a built-in works on: the target that it fills, or its first argument."""
    call = mistake.node
    assert isinstance(call, nodes.Call)
    if not mistake.rules.BUILTINS[call.function.text].as_filler:
        return call.arguments[0]
    match mistake.outer:
        case nodes.Assignment(target=target) | nodes.Declarator(name=target):
            return target
    return None


def _read_whole(mistake: Mistake) -> Advice | None:
    call, target = mistake.node, _subject(mistake)
    if not (target and isinstance(call, nodes.Call)):
        return None
    name, held = mistake.quote(target), mistake.types.of(target)
    cause, position = message("yail.read-whole", name=name), containers.counter(mistake)
    if position and held.kind == "array" and not held.element.is_container:
        fix = mistake.fix(target, after(target, f"[{position}]"), is_guess=True)
        return Advice(cause, message("advice.pick-element", right=f"{name}[{position}]"), fix)
    fix = mistake.fix(call, instead(call.function, "read_all"), is_guess=True)
    return Advice(cause, message("yail.use-read-all", name=name), fix)


def _one_value_for_whole(mistake: Mistake) -> Advice | None:
    call, subject = mistake.node, _subject(mistake)
    if not (subject and isinstance(call, nodes.Call)) or mistake.types.of(subject).is_container:
        return None
    name, held = call.function.text, mistake.types.of(subject)
    cause = message("yail.one-value", name=name, value=mistake.quote(subject))
    if held is STRING and name.startswith("write"):
        return mistake.write(
            cause, call, instead(call.function, "write"), is_safe=mistake.outline.is_statement(call)
        )
    if isinstance(subject, nodes.Index) and _is_meant_whole(mistake, name, subject):
        return containers.without_position(mistake, subject)
    if name.endswith("_all"):
        return mistake.write(
            cause,
            call,
            instead(call.function, name.removesuffix("_all")),
            is_guess=True,
            is_safe=name == "read_all" or mistake.outline.is_statement(call),
        )
    variable = mistake.outline.symbol(subject)
    return scalars.as_array(mistake, variable) if variable else Advice(cause)


def _is_meant_whole(mistake: Mistake, builtin: str, element: nodes.Index) -> bool:
    """`write_all(v[i])` in a loop is after one element, but `write_all(v[10])` after the vector."""
    if builtin.endswith("_string"):
        return mistake.types.of(element.array) == array_of(INT)
    return not (builtin.endswith("_all") and mistake.quote(element.position) == containers.counter(mistake))


def _read_into_whole(mistake: Mistake) -> Advice | None:
    call = mistake.node
    assert isinstance(call, nodes.Call)
    (target,) = call.arguments
    if call.function.text != "read" or not mistake.types.of(target).is_container:
        return None
    right = f"{mistake.outline.text(target)} = read_all()"
    fix = (
        mistake.fix(call, instead(call, f"{right};"), is_guess=True)
        if mistake.outline.is_statement(call)
        else None
    )
    return Advice(message("types.reads-as-value", name="read", right=right), fix=fix)


def _read_with_prompt(mistake: Mistake) -> Advice | None:
    call, statement = mistake.node, mistake.outer
    assert isinstance(call, nodes.Call)
    name = call.function.text
    if (
        not name.startswith("read")
        or name not in mistake.rules.BUILTINS
        or [*map(mistake.types.of, call.arguments)] != [STRING]
    ):
        return None
    cause, (prompt,) = message("yail.read-takes-no-text", name=name), call.arguments
    if not isinstance(statement, nodes.Assignment):
        return Advice(cause)
    edits = before(statement, f"write({mistake.outline.text(prompt)}); "), instead(prompt, "")
    return mistake.write(cause, statement, *edits)


def _read_in_passing(mistake: Mistake) -> Advice | None:
    is_used = not mistake.outline.is_statement(mistake.node)
    return Advice(None, message("yail.assign-first")) if is_used and not mistake.problem.hint else None


def _constant_changed(mistake: Mistake) -> Advice:
    return Advice(None, message("yail.constant-to-global"))


ADVISERS: Advisers = {
    "types.unprintable": (_printed_whole,),
    "types.binary": (_text_as_operand,),
    "types.unary": (_text_as_operand,),
    "types.expected": (_text_as_value,),
    "types.reads-as-value": (_read_into_whole,),
    "types.argument-count": (_read_with_prompt,),
    "types.only-assigned": (_read_in_passing,),
    "types.assign-to-constant": (_constant_changed,),
    "yail.needs-scalar": (_read_whole,),
    **dict.fromkeys(
        ("yail.needs-container", "yail.needs-vector", "yail.needs-scalar-vector", "yail.needs-int-vector"),
        (_one_value_for_whole,),
    ),
}
