"""A list of values outside an array's declaration, or of another length than its array."""

from lotus_lang.checking.advice.mistakes import Advice, Mistake, instead
from lotus_lang.checking.advice.outline import walk
from lotus_lang.diagnostics.model import Fix, message
from lotus_lang.syntax import nodes

_LONGEST_SPELT_OUT = 10


def assigned(mistake: Mistake) -> Advice | None:
    """Recognises `v = [1, 2]` after the declaration, and a list for a struct."""
    listed, statement = mistake.node, mistake.outer
    if not isinstance(listed, nodes.ListLiteral) or not listed.elements:
        return None
    if mistake.wanted.kind == "struct" and isinstance(statement, nodes.Assignment | nodes.Declarator):
        name = mistake.quote(statement.target if isinstance(statement, nodes.Assignment) else statement.name)
        pairs = zip(mistake.outline.fields(mistake.wanted), listed.elements, strict=False)
        right = " ".join(f"{name}.{field.name} = {mistake.quote(value)};" for field, value in pairs)
        return Advice(None, message("advice.one-by-one", right=right))
    if mistake.wanted.kind != "array" or not isinstance(statement, nodes.Assignment):
        return None
    text, array = mistake.outline.text, mistake.outline.symbol(statement.target)
    steps = [f"{text(statement.target)}[{at}] = {text(value)};" for at, value in enumerate(listed.elements)]
    is_whole = array is not None and array.length == len(steps) <= _LONGEST_SPELT_OUT
    # A value that reads the array would see the elements that were assigned before it.
    is_plain = not any(isinstance(node, nodes.Index | nodes.Call) for node in walk(listed))
    is_safe = is_whole and is_plain and all(map(mistake.types.holds, listed.elements))
    fix = mistake.fix(statement, instead(statement, " ".join(steps))) if is_safe else None
    return Advice(
        None, message("advice.one-by-one", right=" ".join(steps[:2]) + " …" * (len(steps) > 2)), fix
    )


def of_another_length(mistake: Mistake) -> Advice | None:
    listed, declarator = mistake.node, mistake.outer
    if not (isinstance(listed, nodes.ListLiteral) and isinstance(declarator, nodes.Declarator)):
        return None
    size, count = declarator.size, len(listed.elements)
    if not (size and count):
        return None
    right, written = f"{declarator.name.text}[{count}]", mistake.quote(size)
    # A shorter array could lose a position that the program uses.
    is_safe = written.isdigit() and count > int(written)
    fix = Fix(message("fix.replace", text=right), (instead(size, str(count)),), is_guess=True)
    return Advice(None, message("advice.list-length", right=right, size=written), fix if is_safe else None)
