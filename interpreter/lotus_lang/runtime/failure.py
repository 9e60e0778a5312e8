"""Turns what a running program raised into an error in the program's own terms."""

import ast
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice
from types import CodeType, FrameType
from typing import Any, NamedTuple

from lotus_lang import limits
from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.runtime.compiler import FILE_NAME, OUTLINED, TOP_LEVEL, Program
from lotus_lang.values import faults, numbers
from lotus_lang.values.faults import Fault

# What a program's own mistakes raise. Anything else is a fault of this project.
PROGRAM_ERRORS = (Fault, ArithmeticError, IndexError, NameError, RecursionError, MemoryError)
_INSTRUCTION_BYTES = 2


class StackEntry(NamedTuple):
    """One call of the program's stack. Its `function` is None at the top level."""

    function: str | None
    offset: int


class Failure(NamedTuple):
    diagnostic: Diagnostic
    # Innermost first.
    stack: tuple[StackEntry, ...] = ()


class _Position(NamedTuple):
    """Where Python says that an instruction is. The compiler gave it offsets in the file for columns."""

    line: int | None = None
    start: int | None = None
    end: int | None = None


def explain(program: Program, error: BaseException) -> Failure:
    frames = list(_program_frames(error))
    if not frames:
        return Failure(_diagnostic(_fault(program, error, None, (0, 0)), (0, 0)))
    stack = _stack(program, [(frame.f_code, instruction) for frame, instruction in frames])
    frame, instruction = frames[-1]
    at = _span(program, frame.f_code, instruction)
    return Failure(_diagnostic(_fault(program, error, frame, at), at), stack)


def interrupted_at(program: Program, frame: FrameType | None, fault: Fault) -> Failure:
    """Explains a fault that stops a program which is still running in `frame`."""
    frames = []
    while frame:
        if frame.f_code.co_filename == FILE_NAME:
            frames.append((frame.f_code, frame.f_lasti))
        frame = frame.f_back
    at = _span(program, *frames[0]) if frames else (0, 0)
    return Failure(_diagnostic(fault, at), _stack(program, frames[::-1]))


def _diagnostic(fault: Fault, at: tuple[int, int]) -> Diagnostic:
    return Diagnostic(fault.code, *at, fault.message, hint=fault.hint)


def _program_frames(error: BaseException) -> Iterator[tuple[FrameType, int]]:
    entry = error.__traceback__
    while entry:
        if entry.tb_frame.f_code.co_filename == FILE_NAME:
            yield entry.tb_frame, entry.tb_lasti
        entry = entry.tb_next


def _stack(program: Program, frames: list[tuple[CodeType, int]]) -> tuple[StackEntry, ...]:
    stack: list[StackEntry] = []
    for code, instruction in frames:
        offset, _ = _span(program, code, instruction)
        if code.co_name == OUTLINED:
            stack[-1] = stack[-1]._replace(offset=offset)
        elif code.co_name != TOP_LEVEL:
            stack.append(StackEntry(_function_name(program, code), offset))
        # The call of the entry point is nowhere in the source.
        elif _position(code, instruction).start:
            stack.append(StackEntry(None, offset))
    return tuple(reversed(stack))


def _function_name(program: Program, code: CodeType) -> str:
    """Gives the user's name for it. A debugger's watch is compiled apart, and has none."""
    function = program.functions.get(code.co_name)
    return function.name if function else ""


def _span(program: Program, code: CodeType, instruction: int) -> tuple[int, int]:
    line, start, end = _position(code, instruction)
    # Python drops the columns when it is told to keep no debug ranges.
    return program.analysis.text.line_span((line or 1) - 1) if start is None or not end else (start, end)


@lru_cache(maxsize=256)
def _position(code: CodeType, instruction: int) -> _Position:
    """The nearest instruction before stands in for one that has no position, such as a jump."""
    found = _Position()
    for line, _, start, end in islice(code.co_positions(), instruction // _INSTRUCTION_BYTES + 1):
        if line:
            found = _Position(line, start, end)
    return found


def _fault(program: Program, error: BaseException, frame: FrameType | None, at: tuple[int, int]) -> Fault:
    if isinstance(error, Fault):
        return error
    if isinstance(error, ZeroDivisionError):
        return faults.division_by_zero()
    if isinstance(error, IndexError) and frame and at in program.index_sites:
        array, position = (_value(code, frame) for code in program.index_sites[at])
        # The optimiser leaves a position unwrapped where that picks the same element, or none.
        is_wrapped = program.analysis.rules.INTEGERS is not None
        return faults.out_of_range(numbers.wrap(position) if is_wrapped else position, len(array))
    if isinstance(error, IndexError):
        return Fault("index-out-of-range", message("runtime.some-index"))
    if isinstance(error, NameError):
        return Fault("unset-variable", message("runtime.unset", name=program.analysis.text.slice(*at)))
    if isinstance(error, RecursionError):
        return Fault("limit-exceeded", message("limit.calls", limit=limits.CALL_DEPTH))
    return Fault(
        "limit-exceeded", message("limit.no-memory" if isinstance(error, MemoryError) else "limit.float")
    )


def _value(code: ast.expr, frame: FrameType) -> Any:
    """Evaluates a constant, a name, or a subscript of those."""
    if isinstance(code, ast.Subscript):
        return _value(code.value, frame)[_value(code.slice, frame)]
    if isinstance(code, ast.Name):
        return frame.f_locals.get(code.id, frame.f_globals.get(code.id))
    assert isinstance(code, ast.Constant)
    return code.value
