"""An operator, conversion or built-in, in a form that can be both compiled and called."""

from collections.abc import Callable
from functools import cache
from typing import Any, Literal, NamedTuple

from lotus_lang import limits
from lotus_lang.diagnostics.model import Message
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.types import Type
from lotus_lang.values import faults, numbers
from lotus_lang.values.faults import Tell

# What is done to a raw result: wrap to 32 bits, round to 32 bits, or hold it to a limit.
Bound = Literal["wrap", "single", "digits", "length"]
# Stands, among operand values, for one that is not known before running.
VARYING: Any = object()
# Larger results are left for the run, so that analysis stays quick whatever the constants.
_LARGEST_FOLDED = 4000


class Operation(NamedTuple):
    """`opcode` says what it does. `template` only makes its code, and nothing may read a meaning from it.

    A template is a Python expression in the operands `a`, `b` and `c`, `f` and `console`. One that uses
    an operand twice must first evaluate all of them, in order.
    """

    opcode: Opcode
    template: str
    result: Type
    # What the operands are converted to first. Empty: they are taken as they are.
    operands: tuple[Type, ...] = ()
    # The catalogue entry that describes it. A conversion without one is not shown to the user.
    meaning: str = ""
    f: Callable[..., Any] | None = None
    bound: Bound | None = None
    # A cheaper template, for where only the result's truth matters.
    truth_template: str | None = None
    # False if it reads, writes, changes an operand, or may take long: then it waits for the run.
    is_pure: bool = True
    is_lossy: bool = False
    # Instead of `operands`: conversions that only this operation makes.
    prepare: tuple["Operation | None", ...] = ()
    # Given the operand values, gives a better operation for them or raises the Fault that is certain.
    refine: Callable[..., "Operation | None"] | None = None
    # Given the operand values, gives a `dialect-difference` to report.
    caution: Callable[..., Message | None] | None = None
    # Of a `DYNAMIC` one: the opcode of whatever it chooses, if that is always the same.
    always_chooses: Opcode | None = None
    # Makes a function that gives what `f` gives, and also tells of an overflow or of misread input.
    noting: Callable[[Tell], Callable[..., Any]] | None = None

    @property
    def may_remark(self) -> bool:
        return self.bound == "wrap" or self.noting is not None


def short_enough(text: str) -> str:
    if len(text) > limits.STRING_LENGTH:
        raise faults.string_too_long()
    return text


BOUNDS: dict[Bound, Callable[[Any], Any]] = {
    "wrap": numbers.wrap,
    "single": numbers.single,
    "digits": numbers.bounded,
    "length": short_enough,
}


def as_function(operation: Operation, tell: Tell | None = None) -> Callable[..., Any]:
    """Gives the operation as a function of operands that are already converted."""
    template, f, bound = operation.template, operation.f, operation.bound
    if tell is None or not operation.may_remark:
        return _function(template, f, bound)
    limit = numbers.noting_wrap(tell) if bound == "wrap" else bound and BOUNDS[bound]
    return _maker(template, bound)(operation.noting(tell) if operation.noting else f, limit)


@cache
def _function(template: str, f: Callable[..., Any] | None, bound: Bound | None) -> Callable[..., Any]:
    return _maker(template, bound)(f, bound and BOUNDS[bound])


@cache
def _maker(template: str, bound: Bound | None) -> Callable[..., Callable[..., Any]]:
    # Templates are this project's own text; nothing of a user's program is in them.
    body = f"bound({template})" if bound else template
    maker: Callable[..., Callable[..., Any]] = eval(
        f"lambda f, bound: lambda a=None, b=None, c=None: {body}", {}
    )
    return maker


def folded(operation: Operation, operands: list[Any], tell: Tell | None = None) -> Any:
    """Works out a result ahead of the run, or gives `VARYING`. Raises the Fault that the run would."""
    if not operation.is_pure:
        return VARYING
    try:
        value = as_function(operation, tell)(*operands)
    except ZeroDivisionError:
        raise faults.division_by_zero() from None
    except OverflowError:
        return VARYING
    size = len(value) if type(value) is str else value.bit_length() if type(value) is int else 0
    return VARYING if size > _LARGEST_FOLDED else value


def known_result(operation: Operation, operands: list[Any]) -> Any:
    """Does the same, but gives `VARYING` for a fault too, and where an operand is `VARYING`."""
    if any(operand is VARYING for operand in operands):
        return VARYING
    try:
        return folded(operation, operands)
    except faults.Fault:
        return VARYING
