"""Where values go in a YAPL program, reduced to what decides their types."""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from lotus_lang.checking import signatures
from lotus_lang.checking.rules import Rules
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import Type, any_of
from lotus_lang.syntax import nodes

NOTHING = any_of(())


class Operated(NamedTuple):
    operator: str
    operands: tuple["Formula", ...]


# An expression with only what decides its type. A string is a variable's name.
Formula: TypeAlias = Type | str | Operated


class Transfer(NamedTuple):
    """A value goes into a variable."""

    variable: str
    value: Formula
    declares: bool = False


class Argument(NamedTuple):
    """A value goes into a parameter, whose name only the whole file can tell."""

    procedure: str
    position: int
    value: Formula


# A symbol is that of a procedure.
Hoisted: TypeAlias = Transfer | Argument | Symbol


def transfers(rules: Rules, code: tuple[nodes.TopLevel, ...]) -> Iterator[Hoisted]:
    for node in code:
        if isinstance(node, nodes.Function):
            symbol = signatures.function_symbol(rules, node)
            if symbol.name:
                yield symbol
            yield from (Transfer(parameter.name, NOTHING, declares=True) for parameter in symbol.members)
            yield from transfers(rules, node.body.statements)
        elif isinstance(node, nodes.Declaration):
            name, value = node.declarators[0].name, node.declarators[0].value
            yield Transfer(name.text, _formula(rules, value or nodes.Literal(0, 0, "int", 0)), declares=True)
        elif isinstance(node, nodes.Assignment) and isinstance(node.target, nodes.Name):
            yield Transfer(node.target.text, _formula(rules, node.value))
        elif isinstance(node, nodes.Call) and node.function.text not in rules.BUILTINS:
            for position, argument in enumerate(node.arguments):
                yield Argument(node.function.text, position, _formula(rules, argument))
        elif isinstance(node, nodes.If):
            for block in (*(body for _, body in node.branches), node.otherwise):
                yield from transfers(rules, block.statements if block else ())
        elif isinstance(node, nodes.Loop):
            yield from transfers(rules, node.body.statements)
            yield from transfers(rules, (node.step,) if node.step else ())


def _formula(rules: Rules, node: nodes.Expression) -> Formula:
    if isinstance(node, nodes.Literal):
        held, _ = rules.literal(node.kind, node.value)
        return held
    if isinstance(node, nodes.Group):
        return _formula(rules, node.inner)
    if isinstance(node, nodes.Unary):
        return Operated(node.operator.name, (_formula(rules, node.operand),))
    if isinstance(node, nodes.Binary):
        return Operated(node.operator.name, (_formula(rules, node.left), _formula(rules, node.right)))
    return node.text if isinstance(node, nodes.Name) else NOTHING


def names_in(formula: Formula) -> list[str]:
    if isinstance(formula, Operated):
        return [name for operand in formula.operands for name in names_in(operand)]
    return [formula] if isinstance(formula, str) else []
