"""A variable for one value that is used as an array."""

from lotus_lang.checking.advice.mistakes import Advice, Mistake, after
from lotus_lang.checking.advice.outline import is_operation
from lotus_lang.diagnostics.model import message
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import STRING, UNKNOWN, array_of
from lotus_lang.source.spans import Span
from lotus_lang.syntax import nodes


def given_a_list(mistake: Mistake) -> Advice | None:
    listed, outer, held = mistake.node, mistake.outer, mistake.wanted
    if not (isinstance(listed, nodes.ListLiteral) and isinstance(outer, nodes.Declarator | nodes.Assignment)):
        return None
    name = outer.name if isinstance(outer, nodes.Declarator) else outer.target
    variable = mistake.outline.symbol(name)
    if not variable or held is UNKNOWN or held.is_container or not listed.elements:
        return None
    brackets, is_declared_here = f"[{len(listed.elements)}]", isinstance(outer, nodes.Declarator)
    right = f"{mistake.rules.type_name(held)} {variable.name}{brackets} = {mistake.quote(listed)}"
    is_safe = is_declared_here and _works_as_array(mistake, variable)
    return Advice(
        message("advice.list-for-one", name=variable.name),
        message("advice.declare-array", right=right),
        mistake.fix(name, after(name, brackets)) if is_safe else None,
        blames=(variable, array_of(held)),
    )


def indexed(mistake: Mistake) -> Advice | None:
    node, held = mistake.node, mistake.found
    if isinstance(node, nodes.Index):
        array = mistake.quote(node.array)
        key = "advice.text-has-no-positions" if held is STRING else "advice.one-position"
        return Advice(None, message(key, name=array, language=mistake.rules.language.title))
    variable = mistake.outline.symbol(node)
    return as_array(mistake, variable) if variable and variable.kind != "function" else None


def measured(mistake: Mistake) -> Advice | None:
    node = mistake.node
    if not (isinstance(node, nodes.Unary) and is_operation(node, "size")):
        return None
    name, held = mistake.quote(node.operand), mistake.type_name(node.operand)
    return Advice(message("advice.size-of-one", operator=mistake.quote(node.operator), name=name, type=held))


def as_array(mistake: Mistake, variable: Symbol) -> Advice:
    """Advises on a variable that is used as an array, and was not declared as one."""
    held, name = variable.type, variable.name
    declared, blames = f"{mistake.rules.type_name(held)} {name}", (variable, array_of(held))
    cause = message("advice.not-declared-array", name=name, declared=declared)
    declarator = mistake.outline.declarator(variable)
    is_array_throughout = _works_as_array(mistake, variable)
    if held is STRING and not is_array_throughout:
        hint = message("advice.text-has-no-positions", language=mistake.rules.language.title)
        return Advice(cause, hint, blames=blames)
    if held.kind == "struct" and not is_array_throughout:
        fields = ", ".join(f"{name}.{field.name}" for field in mistake.outline.fields(held))
        return Advice(cause, message("advice.pick-field", right=fields), blames=blames)
    right = declared + ("[]" if variable.kind == "parameter" else "[10]")
    if not is_array_throughout:
        return Advice(cause, message("advice.alone-or-array", name=name, right=right), blames=blames)
    fix = None
    if variable.kind == "parameter" and declarator and held is not STRING:
        parameter = mistake.outline.parent(declarator) or declarator
        fix = mistake.fix(Span(parameter.start, declarator.end), after(declarator, "[]"))
    key = "advice.text-or-array" if held is STRING else "advice.declare-array"
    return Advice(cause, message(key, right=right, language=mistake.rules.language.title), fix, blames=blames)


def _works_as_array(mistake: Mistake, variable: Symbol) -> bool:
    types = mistake.types.supposing(array_of(variable.type), [variable])
    return all(map(types.holds, mistake.outline.mentions(variable)))
