"""A whole array or struct where one value is needed, and one value where the whole is."""

from lotus_lang.checking.advice.mistakes import Advice, Mistake, after, operands
from lotus_lang.checking.advice.outline import has_call, walk
from lotus_lang.diagnostics.model import Edit, Message, message
from lotus_lang.program.arithmetic import COMPARISONS
from lotus_lang.program.types import CHAR, INT, STRING
from lotus_lang.source.spans import Span
from lotus_lang.syntax import nodes


def counter(mistake: Mistake) -> str | None:
    """Finds the variable that the innermost loop around the mistake counts or picks elements with."""
    for loop in mistake.outline.ancestors(mistake.node):
        if isinstance(loop, nodes.CountedLoop) and loop.body.start <= mistake.node.start:
            return mistake.quote(loop.counter) if mistake.types.of(loop.counter) is INT else None
        if isinstance(loop, nodes.Loop):
            positions = (node.position for node in walk(loop) if isinstance(node, nodes.Index))
            return next((node.text for node in positions if isinstance(node, nodes.Name)), None)
    return None


def as_operand(mistake: Mistake) -> Advice | None:
    node, types = mistake.node, mistake.types
    wholes = [side for side in operands(node) or (node,) if types.of(side).is_container]
    if not wholes or (isinstance(node, nodes.Unary) and node.operator.name == "size"):
        return None
    operator, name = mistake.quote(mistake.problem), mistake.quote(wholes[0])
    if types.of(wholes[0]).kind == "struct":
        return _pick_field(mistake, wholes, message("advice.struct-operand", name=name, operator=operator))
    cause = message("advice.array-operand", name=name, operator=operator)
    # `i < v` was probably to run over the positions.
    is_bound = isinstance(node, nodes.Binary) and node.operator.name in COMPARISONS and wholes == [node.right]
    if is_bound and isinstance(mistake.outline.parent(mistake.outline.whole(node)), nodes.Loop):
        return _pick_or_count(mistake, wholes[0], cause)
    return _pick_element(mistake, [side for side in wholes if types.of(side).kind == "array"], cause)


def as_value(mistake: Mistake) -> Advice | None:
    node, found, name = mistake.node, mistake.found, mistake.quote(mistake.node)
    if not found.is_container or mistake.wanted.is_container:
        return None
    if found.kind == "struct":
        return _pick_field(mistake, [node], message("advice.struct-value", name=name))
    cause = message("advice.array-value", name=name)
    if found.element is CHAR and not counter(mistake):
        return _as_text(mistake, node, cause)
    if isinstance(mistake.outer, nodes.CountedLoop):
        return _pick_or_count(mistake, node, cause)
    if isinstance(mistake.outer, nodes.Return):
        return Advice(cause, message("advice.array-returned", name=name))
    if parameter := mistake.types.parameter(node):
        right = f"{mistake.rules.type_name(found.element)} {parameter.name}[]"
        element = f"{name}[{counter(mistake) or 0}]"
        return Advice(cause, message("advice.array-argument", element=element, right=right))
    advice = _pick_element(mistake, [node], cause)
    if isinstance(mistake.outer, nodes.Call) and not counter(mistake):
        return advice._replace(hint=message("advice.each-element", right=f"{name}[i]"))
    return advice


def _pick_element(mistake: Mistake, arrays: list[nodes.Expression], cause: Message) -> Advice:
    position = counter(mistake)
    edits = [after(array, f"[{position or ('i' if len(arrays) > 1 else 0)}]") for array in arrays]
    shown = mistake.node if len(arrays) > 1 else arrays[0]
    key = "advice.each-element" if len(arrays) > 1 and not position else "advice.pick-element"
    is_safe = position and mistake.would_hold(mistake.types.of(arrays[0]).element, *arrays)
    is_alike = len({mistake.types.of(array) for array in arrays}) == 1
    fix = mistake.fix(shown, *edits, is_guess=True) if is_safe and is_alike else None
    return Advice(cause, message(key, right=mistake.quote(shown, *edits)), fix)


def _as_text(mistake: Mistake, array: nodes.Expression, cause: Message) -> Advice:
    """In C, a text is an array of characters."""
    variable, right = (
        mistake.outline.symbol(array),
        f"{mistake.rules.type_name(STRING)} {mistake.quote(array)}",
    )
    hint = message("advice.text-needs-no-array", right=right)
    return Advice(cause, hint, blames=(variable, STRING) if variable else None)


def _pick_or_count(mistake: Mistake, array: nodes.Expression, cause: Message) -> Advice:
    name, form = mistake.quote(array), mistake.rules.LENGTH_FORM
    if form is None:
        return Advice(cause, message("advice.pick-or-count", right=f"{name}[0]"))
    return Advice(cause, message("advice.pick-or-measure", right=f"{name}[0]", length=form.format(name)))


def _pick_field(mistake: Mistake, structs: list[nodes.Expression], cause: Message) -> Advice:
    held = mistake.types.of(structs[0])
    alike = [struct for struct in structs if mistake.types.of(struct) == held]
    fields = mistake.outline.fields(held)
    fitting = [field for field in fields if mistake.would_hold(field.type, *alike)]
    if not fitting:
        return Advice(cause, message("names.fields", names=", ".join(field.name for field in fields)))
    edits = [after(struct, f".{fitting[0].name}") for struct in alike]
    shown = mistake.node if len(alike) > 1 else alike[0]
    fix = mistake.fix(shown, *edits, is_guess=True) if len(fields) == 1 else None
    return Advice(cause, message("advice.pick-field", right=mistake.quote(shown, *edits)), fix)


def field_of_array(mistake: Mistake) -> Advice | None:
    """Recognises `points.x` for `points[i].x`."""
    found, field = mistake.found, mistake.outer
    if found.kind != "array" or not isinstance(field, nodes.Field):
        return None
    members = [member for member in mistake.outline.fields(found.element) if member.name == field.field.text]
    if not members:
        return None
    position = counter(mistake)
    edit = after(mistake.node, f"[{position or 0}]")
    is_safe = position and mistake.would_hold(members[0].type, field)
    return Advice(
        message("advice.array-has-no-fields", name=mistake.quote(mistake.node)),
        message("advice.pick-element", right=mistake.quote(field, edit)),
        mistake.fix(field, edit, is_guess=True) if is_safe else None,
    )


def element_for_array(mistake: Mistake) -> Advice | None:
    node = mistake.node
    is_argument = isinstance(mistake.outer, nodes.Call)
    if is_argument and isinstance(node, nodes.Index) and mistake.types.of(node.array) == mistake.wanted:
        return without_position(mistake, node)
    return None


def without_position(mistake: Mistake, element: nodes.Index) -> Advice:
    cause = message("advice.element-for-array", element=mistake.quote(element))
    edit = Edit(element.array.end, element.end, "")
    hint = message("advice.name-alone", name=mistake.quote(element.array))
    return Advice(
        cause, hint, None if has_call(element.position) else mistake.fix(element, edit), covers=element
    )


def given_one_value(mistake: Mistake) -> Advice | None:
    """Recognises `v = 0`, where `v` is an array or a struct."""
    outer, wanted, found = mistake.outer, mistake.wanted, mistake.found
    if (
        not (isinstance(outer, nodes.Assignment | nodes.Declarator) and wanted.is_container)
        or found.is_container
    ):
        return None
    target = outer.target if isinstance(outer, nodes.Assignment) else outer.name
    name, value = mistake.quote(target), mistake.quote(mistake.node)
    if wanted.kind == "struct":
        return _pick_field(mistake, [target], message("advice.struct-given-one", name=name, value=value))
    cause = message("advice.array-given-one", name=name, value=value)
    is_sized_text = wanted.element is STRING and isinstance(outer, nodes.Declarator)
    if found is STRING and (wanted.element is CHAR or is_sized_text):
        return _as_text(mistake, target, cause)
    if isinstance(outer, nodes.Declarator):
        opening, closing = mistake.rules.LIST_MARKS
        right = f"{mistake.quote(Span(outer.start, mistake.node.start))} {opening}{value}, …{closing}"
        return Advice(cause, message("advice.list-or-nothing", right=right))
    return _pick_element(mistake, [target], cause)


def copied(mistake: Mistake) -> Advice | None:
    outer = mistake.outer
    if not isinstance(outer, nodes.Assignment | nodes.Declarator) or mistake.found != mistake.wanted:
        return None
    target = mistake.quote(outer.target if isinstance(outer, nodes.Assignment) else outer.name)
    hint = message("advice.each-element", right=f"{target}[i] = {mistake.quote(mistake.node)}[i]")
    return Advice(message("advice.array-copied", name=target), hint)
