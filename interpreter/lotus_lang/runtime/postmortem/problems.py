"""Turns what a running program raised into an error of its own language."""

import ast
from collections.abc import Sequence
from typing import Any

from lotus_lang import limits
from lotus_lang.diagnostics.model import message
from lotus_lang.runtime.compiler import Program
from lotus_lang.runtime.postmortem.calls import Call, Variables, python_variables
from lotus_lang.values import faults, numbers
from lotus_lang.values.faults import Fault


def fault_of(program: Program, error: BaseException, calls: Sequence[Call]) -> Fault:
    if isinstance(error, Fault):
        return error
    if isinstance(error, ZeroDivisionError):
        return faults.division_by_zero()
    if isinstance(error, IndexError):
        return _bad_position(program, calls)
    if isinstance(error, NameError):
        name = program.analysis.text.slice(*calls[-1].at) if calls else ""
        return Fault("unset-variable", message("runtime.unset", name=name))
    if isinstance(error, RecursionError):
        return Fault("limit-exceeded", message("limit.calls", limit=limits.CALL_DEPTH))
    return Fault(
        "limit-exceeded", message("limit.no-memory" if isinstance(error, MemoryError) else "limit.float")
    )


def _bad_position(program: Program, calls: Sequence[Call]) -> Fault:
    if not calls or calls[-1].at not in program.index_sites:
        return Fault("index-out-of-range", message("runtime.some-index"))
    variables = python_variables(calls[-1])
    array, position = (_value(code, variables) for code in program.index_sites[calls[-1].at])
    # The optimiser leaves a position unwrapped where that picks the same element, or none.
    is_wrapped = program.analysis.rules.INTEGERS is not None
    return faults.out_of_range(numbers.wrap(position) if is_wrapped else position, len(array))


def _value(code: ast.expr, variables: Variables) -> Any:
    """Evaluates a constant, a name, or a subscript of those."""
    if isinstance(code, ast.Subscript):
        return _value(code.value, variables)[_value(code.slice, variables)]
    if isinstance(code, ast.Name):
        return variables[code.id]
    assert isinstance(code, ast.Constant)
    return code.value
