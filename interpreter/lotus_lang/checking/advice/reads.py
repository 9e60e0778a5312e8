"""Reading input in another language's way."""

from lotus_lang.checking.advice.mistakes import TEXTS, Advice, Mistake, after
from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.program.types import STRING, UNKNOWN
from lotus_lang.syntax import nodes


def with_prompt(mistake: Mistake) -> Advice | None:
    """Recognises `Input("Age: ", age)`, and `Input("%d", age)` as C has it."""
    call, prompt = mistake.outer, mistake.node
    builtin = mistake.rules.BUILTINS.get(call.function.text) if isinstance(call, nodes.Call) else None
    if not (builtin and builtin.reads_into and isinstance(call, nodes.Call)):
        return None
    name, (first, *targets) = call.function.text, call.arguments
    if mistake.found not in TEXTS or prompt is not first:
        return Advice(message("advice.read-into-value", name=name, value=mistake.quote(prompt)))
    cause = message("advice.prompt-in-read", name=name)
    printed = f"{mistake.rules.printer}({mistake.outline.text(prompt)});"
    if not targets or mistake.rules.INTERPOLATION:
        return Advice(cause, message("advice.print-first", name=mistake.rules.printer))
    edits = [Edit(prompt.start, targets[0].start, "")]
    is_format = mistake.found is STRING and mistake.quote(prompt)[1:].lstrip().startswith("%")
    if not is_format:
        edits.insert(0, Edit(call.start, call.start, printed + " "))
    return mistake.write(cause, call, *edits)


def as_value(mistake: Mistake) -> Advice | None:
    """Recognises `age = Input("Age: ");`, where the language has `Input(age);`."""
    call, outer, outline = mistake.node, mistake.outer, mistake.outline
    if not (isinstance(call, nodes.Call) and isinstance(outer, nodes.Assignment | nodes.Declarator)):
        return None
    target = outer.target if isinstance(outer, nodes.Assignment) else outer.name
    statement = outer if isinstance(outer, nodes.Assignment) else outline.parent(outer)
    right = f"{call.function.text}({outline.text(target)})"
    prompts = [
        given for given in call.arguments if isinstance(given, nodes.Literal) and given.kind == "string"
    ]
    asking = "".join(f"{mistake.rules.printer}({outline.text(prompt)}); " for prompt in prompts)
    cause = message("syntax.reads-into", found=call.function.text, right=right)
    is_plain = len(prompts) == len(call.arguments) and not mistake.wanted.is_container
    if not (statement and is_plain and outline.function(call)) or mistake.wanted is UNKNOWN:
        return Advice(cause)
    if isinstance(outer, nodes.Assignment):
        return Advice(cause, fix=mistake.fix(statement, Edit(target.start, call.end, asking + right)))
    # A later variable of the declaration may use this one's value.
    if not isinstance(statement, nodes.Declaration) or statement.declarators[-1] is not outer:
        return Advice(cause)
    edits = Edit(target.end, call.end, ""), after(statement, f" {asking}{right};")
    return Advice(cause, fix=mistake.fix(statement, *edits))
