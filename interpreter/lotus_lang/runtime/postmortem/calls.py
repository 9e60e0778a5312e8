"""Finds the program's own calls among Python's frames."""

from collections import ChainMap
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import islice
from types import CodeType, FrameType
from typing import Any, NamedTuple

from lotus_lang.program.symbols import Symbol
from lotus_lang.runtime.compiler import FILE_NAME, OUTLINED, TOP_LEVEL, Program
from lotus_lang.source.spans import Span

# A frame, and the instruction that it has got to.
Reached = tuple[FrameType, int]
# Values by their names in Python.
Variables = Mapping[str, Any]
_INSTRUCTION_BYTES = 2


class Call(NamedTuple):
    """A call in progress, or the top level, whose `function` is None."""

    function: Symbol | None
    at: Span
    # Its outlined loops have frames of their own, which come first.
    frames: tuple[FrameType, ...]


# Gives the variables that a call can see. Where they are depends on the compiler.
VariablesOf = Callable[[Call], Variables]


def python_variables(call: Call) -> Variables:
    return ChainMap(*(frame.f_locals for frame in call.frames), call.frames[0].f_globals)


def unwound_by(error: BaseException) -> Iterator[Reached]:
    entry = error.__traceback__
    while entry:
        yield entry.tb_frame, entry.tb_lasti
        entry = entry.tb_next


def leading_to(frame: FrameType | None) -> list[Reached]:
    frames = []
    while frame:
        frames.append((frame, frame.f_lasti))
        frame = frame.f_back
    return frames[::-1]


def calls_in(program: Program, frames: Iterable[Reached]) -> list[Call]:
    """Both the frames and the calls are in order from the outermost."""
    calls: list[Call] = []
    spans: dict[tuple[int, int], Span | None] = {}
    for frame, instruction in frames:
        code = frame.f_code
        if code.co_filename != FILE_NAME:
            continue
        if (site := (id(code), instruction)) not in spans:
            spans[site] = _span(program, code, instruction)
        if (at := spans[site]) is None:
            continue
        if code.co_name == OUTLINED and calls:
            calls[-1] = Call(calls[-1].function, at, (frame, *calls[-1].frames))
        else:
            calls.append(Call(program.functions.get(code.co_name), at, (frame,)))
    return calls


def _span(program: Program, code: CodeType, instruction: int) -> Span | None:
    """Gives None for what is nowhere in the source: the entry point's call, and a call that has not begun."""
    reached = islice(code.co_positions(), instruction // _INSTRUCTION_BYTES + 1)
    # The nearest instruction before stands in for one that has no position, such as a jump.
    line, _, start, end = next((found for found in [*reached][::-1] if found[0]), (1, 1, 0, 0))
    if start is None or end is None:
        # Python drops the columns when it is told to keep no debug ranges.
        is_nowhere = code.co_name == TOP_LEVEL and line == 1 and program.functions
        return None if is_nowhere else program.analysis.text.line_span((line or 1) - 1)
    # The compiler gave offsets in the file for columns.
    return Span(start, end) if end else None
