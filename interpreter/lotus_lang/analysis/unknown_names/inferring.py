"""Works out which type an undeclared variable should have."""

from typing import NamedTuple

from lotus_lang.analysis.unknown_names.explanation import Inquiry
from lotus_lang.analysis.unknown_names.surroundings import expected_type
from lotus_lang.analysis.unknown_names.uses import Unknown, Use
from lotus_lang.checking.facts import Facts
from lotus_lang.program.arithmetic import EQUALITY
from lotus_lang.program.symbols import Symbol, variable_key
from lotus_lang.program.types import CHAR, FLOAT, INT, LETTER, NULL, STRING, UNKNOWN, Type
from lotus_lang.source.spans import Span, encloses
from lotus_lang.syntax import nodes

# The types that hold a value of each of these without loss, the likeliest first.
_HOLDERS = {INT: (INT, FLOAT), LETTER: (CHAR, STRING), NULL: (STRING, CHAR)}


class Inferred(NamedTuple):
    # Each of these suits every use. The likeliest is first.
    types: tuple[Type, ...]
    is_sure: bool


def likely_types(inquiry: Inquiry, unknown: Unknown) -> list[Type]:
    """Lists the types that the uses hint at, untried."""
    if fields := {
        use.parent.field.text for use in unknown.uses if use.has_field and isinstance(use.parent, nodes.Field)
    }:
        structs = (symbol for symbol in inquiry.file.environment.values() if symbol.kind == "struct")
        return [struct.type for struct in structs if fields <= {field.name for field in struct.members}]
    hinted = [held for held in _assigned(unknown) if held is not UNKNOWN]
    if not hinted:
        neighbours = (expected_type(inquiry.file, use) for use in unknown.uses if not _is_joined(use))
        hinted = [held for held in neighbours if held is not UNKNOWN]
        hinted = [FLOAT] if FLOAT in hinted else hinted
    if not hinted:
        is_text = any(use.is_input for use in unknown.uses) and not any(map(_is_computed, unknown.uses))
        hinted = [STRING, INT] if is_text else [INT]
    holders = (holder for held in hinted for holder in _HOLDERS.get(held, (held,)))
    return [held for held in dict.fromkeys(holders) if held.name or held in inquiry.rules.TYPES.values()]


def for_example(inquiry: Inquiry, unknown: Unknown) -> Type:
    """Gives a type to show where none suits every use, or none was tried."""
    likely = likely_types(inquiry, unknown)
    has_fraction = FLOAT in likely and any(expected_type(inquiry.file, use) is FLOAT for use in unknown.uses)
    return FLOAT if has_fraction else next(iter(likely), INT)


def infer(inquiry: Inquiry, unknown: Unknown) -> Inferred:
    """Gives one type if the program gives the values. What a user types may suit several."""
    is_input = any(use.is_input for use in unknown.uses)
    is_sure = not is_input and any(held is not UNKNOWN for held in _assigned(unknown))
    fitting: list[Type] = []
    for held in likely_types(inquiry, unknown):
        if not inquiry.trials.can_afford(unknown) or (fitting and not is_input):
            break
        symbol = Symbol(variable_key(unknown.name), unknown.name, "variable", held, True)
        found = inquiry.trials.facts_with(unknown, symbol)
        if found and not any(_loses(use, found[use.index], held) for use in unknown.uses):
            fitting.append(held)
            is_sure &= not any(_rests_on_unknown(use, found[use.index]) for use in unknown.uses)
    return Inferred(tuple(fitting), is_sure)


def _assigned(unknown: Unknown) -> list[Type]:
    return [use.unresolved.assigned[1] for use in unknown.uses if use.unresolved.assigned]


def _is_joined(use: Use) -> bool:
    return isinstance(use.parent, nodes.Binary) and use.parent.operator.name == "join"


def _is_computed(use: Use) -> bool:
    is_updated = use.assignment is not None and use.assignment.operator is not None
    parent = use.parent
    return is_updated or (
        isinstance(parent, (nodes.Binary, nodes.Unary)) and parent.operator.name not in ("join", *EQUALITY)
    )


def _stored(use: Use) -> list[Span]:
    """Finds the values that a use stores in the name."""
    if assignment := use.assignment:
        value = assignment.value
        return [Span(assignment.start if assignment.operator else value.start, value.end)]
    loop = use.counted_loop
    return [Span(part.start, part.end) for part in (loop.first, loop.step) if part] if loop else []


def _loses(use: Use, facts: Facts, held: Type) -> bool:
    stored = _stored(use)
    return bool(stored) and any(
        (start, end) in stored and operation.result == held and held not in _HOLDERS.get(source, ())
        for start, end, source, operation in facts.conversions
    )


def _rests_on_unknown(use: Use, facts: Facts) -> bool:
    return any(encloses(value, other.name) for value in _stored(use) for other in facts.unresolved)
