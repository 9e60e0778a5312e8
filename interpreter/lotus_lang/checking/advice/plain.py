"""Says which value has which type, and what needs another, when no particular mistake is recognised."""

from lotus_lang.checking.advice.calls import header
from lotus_lang.checking.advice.fractions import declare_whole
from lotus_lang.checking.advice.mistakes import TEXTS, Advice, Mistake, operands
from lotus_lang.checking.advice.outline import is_operation
from lotus_lang.checking.advice.retyping import retyped
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.program.arithmetic import ARITHMETIC, COMPARISONS, NUMBERS
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import BOOL, CHAR, INT, LETTER, NULL, STRING, UNKNOWN, Type, array_of
from lotus_lang.syntax import nodes


def binary(mistake: Mistake) -> Advice | None:
    node, types = mistake.node, mistake.types
    if not isinstance(node, nodes.Binary):
        return None
    sides = {
        "left": mistake.quote(node.left),
        "left_type": mistake.type_name(node.left),
        "right": mistake.quote(node.right),
        "right_type": mistake.type_name(node.right),
    }
    cause = message("advice.operands", operator=mistake.quote(node.operator), **sides)
    held = {types.of(side) for side in operands(node)}
    if is_operation(node, *COMPARISONS) and held == {BOOL}:
        return Advice(cause, message("advice.truths-have-no-order"))
    if NULL in held:
        return _null(mistake, node.left if types.of(node.left) is NULL else node.right)
    if held & {CHAR, LETTER} and held & {*NUMBERS}:
        return Advice(cause, message("advice.character-is-no-number", language=mistake.rules.language.title))
    for text, other in (operands(node), operands(node)[::-1]):
        variable = mistake.outline.symbol(text)
        if variable and types.of(text) is STRING and types.of(other) in NUMBERS:
            return _text_as_number(mistake, cause, variable, types.of(other))
    if held == {STRING} and mistake.wanted in NUMBERS and (variable := mistake.outline.symbol(node.left)):
        return _text_as_number(mistake, cause, variable, mistake.wanted)
    if is_operation(node, *ARITHMETIC):
        return Advice(cause, message("advice.numbers-only"))
    return Advice(cause, message("advice.same-type") if is_operation(node, *COMPARISONS) else None)


def _null(mistake: Mistake, null: nodes.Expression) -> Advice:
    return Advice(message("advice.null-is-text", value=mistake.quote(null)), message("advice.first-values"))


def _text_as_number(mistake: Mistake, cause: Message, variable: Symbol, number: Type) -> Advice:
    if not mistake.rules.TYPES:
        return Advice(cause, message("advice.give-a-number", name=variable.name), blames=(variable, number))
    hint = message("advice.declare-number", name=variable.name, type=mistake.rules.type_name(number))
    return Advice(cause, hint, retyped(mistake, [variable], number), blames=(variable, number))


def unary(mistake: Mistake) -> Advice | None:
    node = mistake.node
    if not isinstance(node, nodes.Unary):
        return None
    value, held = mistake.quote(node.operand), mistake.type_name(node.operand)
    if is_operation(node, "not"):
        return Advice(message("advice.not-a-test", value=value, type=held))
    cause = message("advice.operand", operator=mistake.quote(node.operator), value=value, type=held)
    word = mistake.rules.spelling("not")
    if word and mistake.types.of(node.operand) is BOOL:
        hint = message("advice.opposite", right=f"{word} {value}")
        return Advice(cause, hint)
    return Advice(cause, message("advice.numbers-only"))


def misfit(mistake: Mistake) -> Advice | None:
    node, outer, outline = mistake.node, mistake.outer, mistake.outline
    if UNKNOWN in (mistake.found, mistake.wanted):
        return None
    names = {
        "value": mistake.quote(node),
        "found": mistake.type_name(node),
        "wanted": mistake.rules.type_name(mistake.wanted),
    }
    match outer:
        case nodes.Call() if (called := outline.symbol(outer.function)) and (
            to := mistake.types.parameter(node)
        ):
            hint = message(
                "advice.argument-of-type", header=header(mistake.rules, called), type=names["wanted"]
            )
            return Advice(message("advice.argument", name=to.name, **names), hint)
        case nodes.Index():
            return declare_whole(mistake, message("advice.position", **names), node)
        case nodes.Declarator() if outer.size is node:
            return declare_whole(mistake, message("advice.size", **names), node)
        case nodes.CountedLoop():
            return declare_whole(mistake, message("advice.loop-bound", **names), node)
        case nodes.Return() if (definition := outline.function(node)) and (
            owner := outline.symbol(definition.name)
        ):
            return _redeclare(mistake, message("advice.result", name=owner.name, **names), owner)
        case nodes.Assignment(target=target) | nodes.Declarator(name=target):
            cause = message("advice.target", name=mistake.quote(target), **names)
            return _redeclare(mistake, cause, outline.symbol(target))
        case nodes.ListLiteral() if isinstance(declarator := outline.parent(outer), nodes.Declarator):
            return _redeclare_array(
                mistake, message("advice.element", name=declarator.name.text, **names), declarator
            )
    return None


def _meant(mistake: Mistake) -> Type | None:
    """Gives the type that a variable for this value would be declared with."""
    held = CHAR if mistake.found is LETTER else mistake.found
    return held if held in mistake.rules.TYPES.values() else None


def _redeclare(mistake: Mistake, cause: Message, symbol: Symbol | None) -> Advice:
    held, entry = _meant(mistake), mistake.rules.ENTRY_POINT
    if mistake.found is NULL:
        return _null(mistake, mistake.node)
    if symbol and entry and symbol.name == entry.name and mistake.wanted is INT:
        return Advice(cause, message("advice.entry-result", right=f"{mistake.rules.RETURN_WORD} 0;"))
    if not (symbol and held) or symbol.type.is_container:
        return Advice(cause)
    key = "advice.declare-for-words" if mistake.wanted in TEXTS and held is STRING else "advice.declare-as"
    if mistake.wanted is INT and held in NUMBERS:
        key = "advice.declare-for-fraction"
    hint = message(key, name=symbol.name, type=mistake.rules.type_name(held))
    return Advice(cause, hint, retyped(mistake, [symbol], held), blames=(symbol, held))


def _redeclare_array(mistake: Mistake, cause: Message, declarator: nodes.Declarator) -> Advice:
    array, held, listed = mistake.outline.symbol(declarator.name), _meant(mistake), declarator.value
    if not (array and held and isinstance(listed, nodes.ListLiteral)):
        return Advice(cause)
    kinds = {mistake.types.of(element) for element in listed.elements}
    if kinds != {mistake.found} and kinds != {*NUMBERS}:
        return Advice(cause)
    hint = message("advice.declare-as", name=array.name, type=mistake.rules.type_name(held))
    return Advice(cause, hint, covers=listed, blames=(array, array_of(held)))
