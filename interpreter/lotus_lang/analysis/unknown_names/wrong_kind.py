"""Explains a name that is declared as another kind of thing than its use needs."""

from lotus_lang.analysis.unknown_names.explanation import (
    Declared,
    Explanation,
    Inquiry,
    respelling,
    rewriting,
)
from lotus_lang.analysis.unknown_names.surroundings import wanted_as
from lotus_lang.analysis.unknown_names.uses import Unknown, Use
from lotus_lang.checking.facts import Wanted
from lotus_lang.diagnostics.model import Edit, message
from lotus_lang.diagnostics.spelling import closest
from lotus_lang.program.symbols import function_key
from lotus_lang.syntax import nodes

_MOST_COMPARED = 200


def _namesake(inquiry: Inquiry, unknown: Unknown, kind: Wanted) -> Declared | None:
    found = inquiry.namesakes(unknown.name)
    return next((declared for declared in found if wanted_as(declared.named.symbol) == kind), None)


def procedure_as_variable(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    declared = _namesake(inquiry, unknown, "function") if unknown.wanted == "variable" else None
    if declared is None:
        return None
    name, related, end = unknown.name, (declared.label,), inquiry.rules.language.statement_end
    parameters = [parameter.name for parameter in declared.named.symbol.members]
    if inquiry.rules.SCOPING.has_locals:
        return Explanation(message("types.function-as-value", name=name), related=related)
    text = message("unknown.procedure-as-variable", name=name)
    assignment = unknown.first.assignment
    if not (assignment and all(_is_call(use, declared) for use in unknown.uses)):
        call = inquiry.phrasing.call(name, parameters) + end
        return Explanation(text, message("unknown.no-result", call=call), related=related)
    if len(parameters) != 1:
        call = inquiry.phrasing.call(name, parameters) + end
        return Explanation(text, message("unknown.call-it", call=call), related=related)
    call = inquiry.phrasing.call(name, [unknown.first.text(assignment.value)]) + end
    called = inquiry.phrasing.call(name, ())
    fixes = respelling(unknown, called)
    return Explanation(text, message("unknown.call-it", call=call), fixes, related)


def _is_call(use: Use, procedure: Declared) -> bool:
    """Inside the procedure, an assignment that always runs is meant as its result, as in Pascal."""
    is_guarded = any(isinstance(node, nodes.If) for node in use.path)
    return use.assignment is not None and (use.index != procedure.home or is_guarded)


def misspelt_procedure(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    """A name that is only assigned to is near that of a procedure which nothing calls."""
    if inquiry.rules.SCOPING.has_locals or not all(use.assignment for use in unknown.uses):
        return None
    file = inquiry.file
    idle = file.results.tallies.uncalled
    meant = closest(unknown.name, sorted(key.name for key in idle)) if len(idle) <= _MOST_COMPARED else None
    if meant is None or len(file.environment[function_key(meant)].members) != 1:
        return None
    called = inquiry.phrasing.call(meant, ())
    hint = message("names.did-you-mean", name=called)
    return Explanation(hint=hint, fixes=respelling(unknown, called, is_guess=True), meant=(meant,))


def other_result(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    """A function that never sets its result gives its last value to a name that nothing reads."""
    function, entry = unknown.first.function, inquiry.rules.ENTRY_POINT
    if not (inquiry.rules.HAS_RESULT_VARIABLE and function and unknown.starts_with_value) or unknown.is_read:
        return None
    name, is_local = function.name.text, len(unknown.by_item) == 1
    is_set = any(use.role == "write" and use.symbol.name == name for use in unknown.first.facts.occurrences)
    if is_set or not (name and is_local) or unknown.first.is_counter or (entry and entry.name == name):
        return None
    hint = message("unknown.result-by-name", name=name)
    return Explanation(hint=hint, fixes=respelling(unknown, name, is_guess=True))


def variable_as_procedure(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    is_flat = unknown.wanted == "function" and not inquiry.rules.SCOPING.has_locals
    declared = _namesake(inquiry, unknown, "variable") if is_flat else None
    if declared is None:
        return None
    language, first = inquiry.rules.language, unknown.first
    text = message("unknown.variable-as-procedure", name=unknown.name)
    if not (first.call and len(first.call.arguments) == 1):
        return Explanation(text, related=(declared.label,))

    def unmarked(use: Use) -> Edit | None:
        is_one_value = use.call is not None and len(use.call.arguments) == 1
        return Edit(use.base + use.call.start, use.end, unknown.name) if use.call and is_one_value else None

    value = first.text(first.call.arguments[0])
    assignment = f"{unknown.name} {language.assignment_sign} {value}{language.statement_end}"
    hint = message("unknown.assign-it", assignment=assignment)
    return Explanation(text, hint, rewriting(unknown, assignment, unmarked), (declared.label,))


def struct_or_field(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    """A struct's name is used for a variable of it, or a field without its variable."""
    name = unknown.name
    if unknown.wanted in ("variable", "function") and (struct := _namesake(inquiry, unknown, "type")):
        held = _variables_of(inquiry, unknown, name)
        hint = message("names.did-you-mean", name=held[0]) if held else message("unknown.make-one", type=name)
        return Explanation(message("unknown.type-as-value", name=name), hint, (), (struct.label,), (*held,))
    field = _namesake(inquiry, unknown, "field") if unknown.wanted == "variable" else None
    if field is None or unknown.stands_alone:
        return None
    owner = field.named.symbol.key.owner
    held = _variables_of(inquiry, unknown, owner)
    if not held:
        return None
    place = f"{held[0]}.{name}"
    hint = message("unknown.field-of", name=name, owner=owner, place=place)
    fixes = respelling(unknown, place, is_guess=True)
    return Explanation(None, hint, fixes if len(held) == 1 else (), (field.label,), (*held,))


def _variables_of(inquiry: Inquiry, unknown: Unknown, struct: str) -> list[str]:
    symbols = inquiry.visible(unknown).values() if unknown.wanted == "variable" else ()
    return [symbol.name for symbol in symbols if symbol.type.name == struct]
