"""Where values go in a YAPL program, reduced to what decides their types."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from lotus_lang.checking import signatures
from lotus_lang.checking.rules import Rules
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import any_of
from lotus_lang.syntax import nodes

NOTHING = any_of(())
# An expression with only what decides its type: a Type, a variable's name, or (operator, *formulas).
Formula = Any


class Flow(NamedTuple):
    """A value goes into a variable, or into a procedure's parameter at some position."""

    target: str | tuple[str, int]
    value: Formula
    declares: bool = False


def flows(rules: Rules, item: tuple[nodes.TopLevel, ...]) -> Iterator[Flow | Symbol]:
    for node in item:
        if isinstance(node, nodes.Function):
            symbol = signatures.function_symbol(rules, node)
            if symbol.name:
                yield symbol
            yield from (Flow(parameter.name, NOTHING, declares=True) for parameter in symbol.members)
            yield from flows(rules, node.body.statements)
        elif isinstance(node, nodes.Declaration):
            name, value = node.declarators[0].name, node.declarators[0].value
            yield Flow(name.text, _formula(rules, value or nodes.Literal(0, 0, "int", 0)), declares=True)
        elif isinstance(node, nodes.Assignment) and isinstance(node.target, nodes.Name):
            yield Flow(node.target.text, _formula(rules, node.value))
        elif isinstance(node, nodes.Call) and node.function.text not in rules.BUILTINS:
            for position, argument in enumerate(node.arguments):
                yield Flow((node.function.text, position), _formula(rules, argument))
        elif isinstance(node, nodes.If):
            for block in (*(body for _, body in node.branches), node.otherwise):
                yield from flows(rules, block.statements if block else ())
        elif isinstance(node, nodes.Loop):
            yield from flows(rules, (*node.body.statements, node.step) if node.step else node.body.statements)


def _formula(rules: Rules, node: nodes.Expression) -> Formula:
    if isinstance(node, nodes.Literal):
        return rules.literal(node.kind, node.value)[0]
    if isinstance(node, nodes.Group):
        return _formula(rules, node.inner)
    if isinstance(node, nodes.Unary):
        return node.operator.name, _formula(rules, node.operand)
    if isinstance(node, nodes.Binary):
        return node.operator.name, _formula(rules, node.left), _formula(rules, node.right)
    return node.text if isinstance(node, nodes.Name) else NOTHING
