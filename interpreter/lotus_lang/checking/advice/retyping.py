"""Makes the fix that gives variables or a function another type, where nothing else would change."""

from collections.abc import Sequence

from lotus_lang.checking.advice.calculations import calculation, whole_values
from lotus_lang.checking.advice.mistakes import Mistake, after, instead
from lotus_lang.checking.advice.outline import is_operation, walk
from lotus_lang.checking.advice.suppositions import Typing
from lotus_lang.diagnostics.model import Edit, Fix, message
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import FLOAT, INT, Type
from lotus_lang.syntax import nodes


def retyped(
    mistake: Mistake, symbols: Sequence[Symbol], held: Type, literals: Sequence[nodes.Expression] = ()
) -> Fix | None:
    """`literals` are whole numbers in the mistake that get a `.0` with it."""
    outline, name = mistake.outline, mistake.rules.type_name(held)
    written = [_written_type(mistake, symbol, symbols) for symbol in symbols]
    if not all(written) or not all(map(outline.shows_every_mention, symbols)):
        return None
    uses = [use for symbol in symbols for use in _uses(mistake, symbol)]
    if held is FLOAT:
        literals = [*{*literals, *(literal for use in uses for literal in _whole_numbers(mistake, use))}]
    types = mistake.types.supposing(held, [*symbols, *literals])
    if not all(types.holds(use) and not _changes_a_division(mistake, types, use) for use in uses):
        return None
    edits: list[Edit] = [instead(word, name) for word in {*written} if word]
    edits += [after(literal, ".0") for literal in literals]
    if not all(outline.is_as_written(part) for part in (*filter(None, written), *literals)):
        return None
    title = message("advice.retype", names=", ".join(symbol.name for symbol in symbols), type=name)
    return Fix(title, tuple(sorted(edits)), is_guess=True)


def _written_type(mistake: Mistake, symbol: Symbol, together: Sequence[Symbol]) -> nodes.Name | None:
    """Finds the word that gives a symbol its type, if that is seen only in this item and is no other's."""
    outline = mistake.outline
    if symbol.kind == "function":
        definition, entry = outline.function(mistake.node), mistake.rules.ENTRY_POINT
        is_fixed = entry is not None and entry.name == symbol.name and entry.result is not None
        return (
            definition.result if definition and definition.name.text == symbol.name and not is_fixed else None
        )
    declarator = outline.declarator(symbol)
    declaration = outline.parent(declarator) if declarator else None
    if symbol.is_global or symbol.kind != "variable" or not isinstance(declaration, nodes.Declaration):
        return None
    is_alone = all(outline.symbol(other.name) in together for other in declaration.declarators)
    return declaration.type if is_alone else None


def _uses(mistake: Mistake, symbol: Symbol) -> list[nodes.Expression]:
    outline = mistake.outline
    uses: list[nodes.Expression] = [*outline.mentions(symbol)]
    if symbol.kind == "function" and (definition := outline.function(mistake.node)):
        uses += [node.value for node in walk(definition) if isinstance(node, nodes.Return) and node.value]
    return uses


def _given(mistake: Mistake, use: nodes.Expression) -> nodes.Expression | None:
    """Finds the value that it is given there."""
    match mistake.outline.parent(use):
        case nodes.Assignment(value=value) | nodes.Declarator(value=value) if value is not use:
            return value
    return None


def _whole_numbers(mistake: Mistake, use: nodes.Expression) -> list[nodes.Expression]:
    """Lists the literals that it is given and, where the types never mix, those calculated with it."""
    given = _given(mistake, use)
    near = [given] if given else []
    if mistake.types.result("+", FLOAT, INT) is not FLOAT:
        near = whole_values(mistake, given or calculation(mistake, use))
    return [node for node in near if isinstance(node, nodes.Literal) and node.kind == "int"]


def _changes_a_division(mistake: Mistake, types: Typing, use: nodes.Expression) -> bool:
    """Tells whether a division that drops its fraction elsewhere would keep it."""
    around = _given(mistake, use) or mistake.outline.whole(use)
    return around is not mistake.outline.whole(mistake.node) and any(
        isinstance(node, nodes.Binary)
        and is_operation(node, "/")
        and {types.of(node), mistake.types.of(node)} == {INT, FLOAT}
        for node in walk(around)
    )
