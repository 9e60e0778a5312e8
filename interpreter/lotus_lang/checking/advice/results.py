"""A function's result that is given or used where there is none, or is given in another language's way."""

from lotus_lang.checking.advice.mistakes import Advice, Mistake, instead
from lotus_lang.checking.advice.retyping import retyped
from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.program.types import CHAR, LETTER, NULL, UNKNOWN, VOID
from lotus_lang.syntax import nodes


def unwanted(mistake: Mistake) -> Advice | None:
    """Recognises a value that is returned from a function that gives none."""
    definition = mistake.outline.function(mistake.node)
    function = mistake.outline.symbol(definition.name) if definition else None
    held = CHAR if mistake.found is LETTER else mistake.found
    if function is None or held.is_container or held is NULL:
        return None
    rules = mistake.rules
    right = f"{rules.type_name(held)} {function.name}"
    cause, bare = (
        message("advice.void-returns", name=function.name, type=rules.type_name(VOID)),
        f"{rules.RETURN_WORD};",
    )
    # `Return 0;` is the entry point's habit, and no result.
    if mistake.outer and mistake.quote(mistake.node) == "0":
        return mistake.write(cause, mistake.outer, instead(mistake.outer, bare), is_guess=True)
    hint = message("advice.result-type-or-none", right=right, bare=bare)
    return Advice(cause, hint, retyped(mistake, [function], held), blames=(function, held))


def struct(mistake: Mistake) -> Advice:
    return Advice(None, message("advice.struct-result"))


def missing(mistake: Mistake) -> Advice | None:
    """Recognises the use of a result where the function gives none."""
    call, outer, rules = mistake.node, mistake.outer, mistake.rules
    function = mistake.outline.symbol(call.function) if isinstance(call, nodes.Call) else None
    if function is None or rules.RETURN_WORD is None:
        return None
    alone = f"{mistake.quote(call)};"
    is_only_printed = (
        isinstance(outer, nodes.Call)
        and outer.function.text in rules.BUILTINS
        and len(outer.arguments) == 1
        and not rules.BUILTINS[outer.function.text].reads_into
    )
    fix = None
    if outer and is_only_printed:
        fix = mistake.fix(outer, instead(outer, f"{mistake.outline.text(call)};"), is_guess=True)
    return Advice(
        message("advice.void-used", name=function.name, type=rules.type_name(VOID)),
        message("advice.call-alone-or-return", right=alone, word=rules.RETURN_WORD),
        fix,
    )


def assigned_to_name(mistake: Mistake) -> Advice | None:
    """Recognises `twice = n * 2;` in the function `twice`, as Pascal has it."""
    name, outline, word = mistake.node, mistake.outline, mistake.rules.RETURN_WORD
    function, definition = outline.symbol(name), outline.function(name)
    if function is None:
        return None
    uses = [use for use in outline.mentions(function) if not _is_called_or_defined(mistake, use)]
    assignments = [statement for use in uses if (statement := _assignment_to(mistake, use))]
    if not assignments:
        return None
    cause, own = message("advice.function-assigned", name=function.name), _assignment_to(mistake, name)
    if not (word and definition and definition.name.text == function.name) or function.type is VOID:
        return Advice(cause, message("advice.another-name"), blames=(function, UNKNOWN))
    # Anywhere but at the end, returning would skip what follows.
    is_only_assigned = len(assignments) == len(uses) and outline.shows_every_mention(function)
    if own and is_only_assigned and all(_ends(mistake, last) for last in assignments):
        edit = Edit(name.start, own.value.start, f"{word} ")
        return mistake.write(cause, own, edit, is_safe=mistake.types.holds(own.value))
    return Advice(cause, message("advice.another-name-returned", word=word), blames=(function, UNKNOWN))


def _is_called_or_defined(mistake: Mistake, name: nodes.Name) -> bool:
    outer = mistake.outline.parent(name)
    return isinstance(outer, nodes.Function) or (isinstance(outer, nodes.Call) and outer.function is name)


def _assignment_to(mistake: Mistake, name: nodes.Expression) -> nodes.Assignment | None:
    outer = mistake.outline.parent(name)
    return outer if isinstance(outer, nodes.Assignment) and outer.target is name else None


def _ends(mistake: Mistake, statement: nodes.Statement) -> bool:
    """Tells whether nothing runs in its function after this."""
    block = mistake.outline.parent(statement)
    if not isinstance(block, nodes.Block) or block.statements[-1] is not statement:
        return False
    owner = mistake.outline.parent(block)
    return isinstance(owner, nodes.Function) or (isinstance(owner, nodes.If) and _ends(mistake, owner))
