"""Finds the operation for some operand types, building one that decides at run time where needed."""

from collections.abc import Callable
from functools import cache
from itertools import product
from typing import Any

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.program.arithmetic import same
from lotus_lang.program.opcodes import SHORT_CIRCUITS, Opcode
from lotus_lang.program.operations import Operation, as_function
from lotus_lang.program.types import PYTHON_TYPES, Type, any_of
from lotus_lang.values.faults import Fault, Tell

_SYMBOLS = {"negate": "-"}


@cache
def operator_for(rules: Rules, operator: str, *operands: Type) -> Operation | None:
    def choose(*types: Type) -> Operation | None:
        return rules.unary(operator, types[0]) if len(types) == 1 else rules.binary(operator, *types)

    return _resolve(
        rules, operands, choose, lambda *types: misuse(rules, _SYMBOLS.get(operator, operator), types)
    )


@cache
def conversion_for(rules: Rules, source: Type, target: Type) -> Operation | None:
    def choose(option: Type) -> Operation | None:
        return same(target) if option == target else rules.conversion(option, target)

    return _resolve(rules, (source,), choose, lambda option: misfit(rules, option, target))


@cache
def show_for(rules: Rules, shown: Type) -> Operation | None:
    return _resolve(rules, (shown,), rules.show, lambda option: unprintable(rules, option))


def misuse(rules: Rules, operator: str, operands: tuple[Type, ...]) -> Message:
    names = [rules.type_name(operand) for operand in operands]
    if len(names) == 1:
        return message("types.unary", operator=operator, operand=names[0])
    return message("types.binary", operator=operator, left=names[0], right=names[1])


def misfit(rules: Rules, found: Type, wanted: Type) -> Message:
    if wanted.kind == "bool" and wanted not in rules.TYPES.values():
        return message("types.condition", found=rules.type_name(found))
    return message("types.expected", found=rules.type_name(found), wanted=rules.type_name(wanted))


def unprintable(rules: Rules, shown: Type) -> Message:
    return message("types.unprintable", type=rules.type_name(shown))


def _conversions(rules: Rules, operation: Operation, operands: tuple[Type, ...]) -> list[Operation]:
    """Gives one for each operand, or none if all are taken as they are."""
    if operation.operands in ((), operands) and not operation.prepare:
        return []
    pairs = zip(operands, operation.operands, strict=False)
    steps = operation.prepare or [conversion_for(rules, *pair) for pair in pairs]
    return [step or same(operation.result) for step in steps]


def with_conversions(
    rules: Rules, operation: Operation, operands: tuple[Type, ...], tell: Tell | None = None
) -> Callable[..., Any]:
    """Gives the operation as a function of operands that are not yet converted."""
    apply, steps = as_function(operation, tell), _conversions(rules, operation, operands)
    if not steps:
        return apply
    first, *others = [as_function(step, tell) for step in steps]
    if not others:
        return lambda a: apply(first(a))
    second = others[0]
    return lambda a, b: apply(first(a), second(b))


class _Table(dict[Any, Callable[..., Any]]):
    """Holds a function for the Python types of some operands, made when they first come."""

    def __init__(
        self,
        rules: Rules,
        legal: dict[tuple[Type, ...], Operation],
        explain: Callable[..., Message],
        tell: Tell | None = None,
    ) -> None:
        self._rules, self._legal, self._explain, self._tell = rules, legal, explain, tell

    def __missing__(self, key: Any) -> Callable[..., Any]:
        types = tuple([PYTHON_TYPES[python] for python in (key if isinstance(key, tuple) else (key,))])
        if types not in self._legal:
            raise Fault("type-mismatch", self._explain(*types))
        self[key] = with_conversions(self._rules, self._legal[types], types, self._tell)
        return self[key]


def _resolve(
    rules: Rules,
    operands: tuple[Type, ...],
    choose: Callable[..., Operation | None],
    explain: Callable[..., Message],
) -> Operation | None:
    if all(operand.kind != "dynamic" for operand in operands):
        return choose(*operands)
    cases = {types: choose(*types) for types in product(*(operand.options for operand in operands))}
    legal = {types: operation for types, operation in cases.items() if operation}
    if not legal:
        return None
    first = next(iter(legal.values()))
    result = any_of(case.result for case in legal.values())
    if all(case and case.opcode is Opcode.SAME and not case.operands for case in cases.values()):
        return same(result)
    # Logic converts each side by itself, and must not evaluate the second early.
    if first.opcode in SHORT_CIRCUITS:
        return first

    def chooser(tell: Tell | None) -> Callable[..., Any]:
        return _Table(rules, legal, explain, tell).__getitem__

    steps = (step for types, case in legal.items() for step in (case, *_conversions(rules, case, types)))
    meanings, opcodes = {case.meaning for case in legal.values()}, {case.opcode for case in legal.values()}
    return Operation(
        Opcode.DYNAMIC,
        "f(type(a))(a)" if len(operands) == 1 else "f((type(a), type(b)))(a, b)",
        result,
        meaning=first.meaning if len(meanings) == 1 else "operator.dynamic",
        f=chooser(None),
        is_pure=all(case.is_pure for case in legal.values()),
        always_chooses=first.opcode if len(opcodes) == 1 else None,
        noting=chooser if any(step.may_remark for step in steps) else None,
    )
