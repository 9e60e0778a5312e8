"""Explains a name that nothing else accounts for: it was never declared."""

from lotus_lang.analysis.unknown_names import inferring, placing
from lotus_lang.analysis.unknown_names.explanation import Explanation, Inquiry
from lotus_lang.analysis.unknown_names.surroundings import expected_type
from lotus_lang.analysis.unknown_names.uses import LOOPS, Unknown, Use
from lotus_lang.checking.naming import legal_name, name_problem
from lotus_lang.diagnostics.model import Fix, Message, message
from lotus_lang.program.types import INT, STRING, Type
from lotus_lang.source.spans import encloses
from lotus_lang.syntax import nodes

_LONGEST_SHOWN = 30
_EXAMPLE_LENGTH = 10


def variable(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    if unknown.wanted != "variable" or unknown.name[0].isdigit():
        return None
    rules, name = inquiry.rules, unknown.name
    if problem := _name_error(inquiry, name):
        better = legal_name(name, "variable", rules.NAMING, rules.not_names)
        return Explanation(hint=message("unknown.bad-name", problem=problem, name=better))
    if any(use.is_indexed or _is_filled(inquiry, use) for use in unknown.uses):
        return Explanation(hint=_hint(inquiry, unknown, f"{name}[{_EXAMPLE_LENGTH}]", INT, is_tried=False))
    if rules.TYPES and not inferring.likely_types(inquiry, unknown):
        # Its value is of a kind that no variable holds.
        assigned = unknown.first.unresolved.assigned
        return Explanation(hint=assigned and inquiry.phrasing.how_to_replace_type(assigned[1].kind, name))
    types, fixes = _offers(inquiry, unknown)
    held = types[0] if types else inferring.for_example(inquiry, unknown)
    return Explanation(hint=_hint(inquiry, unknown, name, held, is_tried=bool(fixes)), fixes=fixes)


def _name_error(inquiry: Inquiry, name: str) -> Message | None:
    problem = name_problem(name, "variable", inquiry.rules.NAMING, inquiry.rules.not_names)
    return problem.message if problem and problem.severity == "error" else None


def _is_filled(inquiry: Inquiry, use: Use) -> bool:
    """Tells whether a built-in that fills a whole array gives it its value."""
    value = use.assignment.value if use.assignment else None
    builtin = inquiry.rules.BUILTINS.get(value.function.text) if isinstance(value, nodes.Call) else None
    return builtin is not None and builtin.as_filler is not None and "read" not in builtin.elsewhere


def other(inquiry: Inquiry, unknown: Unknown) -> Explanation | None:
    """Lists what there is, for a field or a type."""
    if unknown.wanted == "field" and (fields := ", ".join(filter(None, inquiry.visible(unknown)))):
        return Explanation(hint=message("names.fields", names=fields))
    if unknown.wanted == "type":
        return Explanation(hint=message("unknown.types", names=", ".join(inquiry.rules.language.type_names)))
    return None


def declaring(inquiry: Inquiry, unknown: Unknown) -> tuple[Fix, ...]:
    return () if _name_error(inquiry, unknown.name) else _offers(inquiry, unknown)[1]


def _offers(inquiry: Inquiry, unknown: Unknown) -> tuple[tuple[Type, ...], tuple[Fix, ...]]:
    if any(use.item.is_patched for use in unknown.uses) or not _would_help(inquiry, unknown):
        return (), ()
    # A value that nothing reads may have been meant for another variable.
    is_idle = not (unknown.is_read or unknown.first.is_counter)
    if not inquiry.rules.TYPES:
        # Without a type, it starts as a number.
        if (
            not placing.starting_use(inquiry, unknown)
            and not unknown.starts_with_value
            and STRING in (expected_type(inquiry.file, use) for use in unknown.uses)
        ):
            return (), ()
        title = message("fix.declare", name=unknown.name)
        return (), (_fix(inquiry, unknown, title, "", is_guess=is_idle),)
    types, is_sure = inferring.infer(inquiry, unknown)
    is_guess = is_idle or not (is_sure and unknown.starts_with_value)
    return types, tuple(
        _fix(inquiry, unknown, message("unknown.declare-as", name=unknown.name, type=name), name, is_guess)
        for name in map(inquiry.rules.type_name, types)
    )


def _fix(inquiry: Inquiry, unknown: Unknown, title: Message, type_name: str, is_guess: bool) -> Fix:
    declaration = inquiry.phrasing.declaration(unknown.name, type_name) + inquiry.rules.language.statement_end
    edits = placing.in_assignment(inquiry, placing.starting_use(inquiry, unknown), type_name)
    return Fix(title, edits or (placing.ahead_of_uses(inquiry, unknown, declaration),), is_guess=is_guess)


def _would_help(inquiry: Inquiry, unknown: Unknown) -> bool:
    """Tells whether the name has a value by the time it is read, or may as well start from its default."""
    if inquiry.rules.SECTIONS and not all(use.function for use in unknown.uses):
        return False
    first = unknown.first
    loop = first.path[-2] if len(first.path) > 1 else None
    if isinstance(loop, nodes.Loop) and loop.step is first.parent and not unknown.is_read:
        return False
    if unknown.starts_with_value or first.has_field:
        return True
    write = next((use for use in unknown.uses if use.is_written), None)
    if (
        write is None
        or not unknown.is_read
        or (write.assignment and _is_scaled(write.assignment, unknown.name))
    ):
        return False
    if write is first or (write.index != first.index and (first.function or write.function)):
        return True
    return write.index == first.index and any(
        isinstance(node, LOOPS) and encloses(node, write.node) for node in first.path
    )


def _is_scaled(assignment: nodes.Assignment, name: str) -> bool:
    """A product that starts from the default, zero, stays there."""
    value = assignment.value
    if assignment.operator or not isinstance(value, nodes.Binary):
        return assignment.operator is not None and assignment.operator.name not in "+-"
    is_operand = any(isinstance(side, nodes.Name) and side.text == name for side in (value.left, value.right))
    return is_operand and value.operator.name in "*/%^"


def _hint(inquiry: Inquiry, unknown: Unknown, declared: str, held: Type, is_tried: bool) -> Message:
    """Shows the declaration. Only one that has been tried has the student's own value."""
    phrasing, first = inquiry.phrasing, unknown.first
    type_name, end = inquiry.rules.type_name(held), inquiry.rules.language.statement_end
    is_valued = not is_tried and declared == unknown.name and not unknown.starts_with_value
    value = "…" if is_valued else ""
    start = placing.starting_use(inquiry, unknown) if is_tried else None
    if start and start.unresolved.assigned and placing.in_assignment(inquiry, start, type_name):
        value = start.text(start.unresolved.assigned[0].value)
        value = value if len(value) <= _LONGEST_SHOWN and value.isprintable() else "…"
    declaration = phrasing.declaration(declared, type_name, value) + end
    if value and first.is_counter:
        return message("unknown.declare-in-header", declaration=declaration.removesuffix(end))
    if inquiry.rules.SCOPING.has_locals and placing.is_global(inquiry, unknown):
        key = "unknown.declare-in-global" if inquiry.rules.SECTIONS else "unknown.declare-global"
        return message(key, declaration=declaration)
    return phrasing.how_to_declare(declaration)
