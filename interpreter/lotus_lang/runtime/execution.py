"""Runs a compiled program."""

import sys
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from typing import Any

from lotus_lang import limits
from lotus_lang.analysis.document import Analysis
from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.runtime.compiler import TOP_LEVEL, Compiler, Program
from lotus_lang.runtime.failure import PROGRAM_ERRORS, Failure
from lotus_lang.values.console import Console

# Room for whatever called `execute`, and for the helpers under the deepest call.
_OWN_FRAMES = 500


def compile_program(
    analysis: Analysis, compiler: Callable[[Analysis], Compiler] = Compiler
) -> Program | Failure:
    try:
        return compiler(analysis).compile()
    except (RecursionError, MemoryError):
        return Failure(Diagnostic("limit-exceeded", 0, 0, message("limit.too-complex")))


def globals_for(program: Program, console: Console) -> dict[str, Any]:
    """Gives the globals of one run."""
    namespace = {**program.namespace, "console": console}
    if program.note_sites:
        from lotus_lang.runtime import notes  # Late: a short program may have nothing to note.

        notes.listen(program, namespace, console)
    return namespace


def execute(
    program: Program, console: Console, watchdog: AbstractContextManager[None] | None = None
) -> Failure | None:
    namespace = globals_for(program, console)
    usual = sys.getrecursionlimit()
    # Calls between Python functions use no C stack, so this depth is safe.
    sys.setrecursionlimit(limits.CALL_DEPTH + _OWN_FRAMES)
    try:
        with watchdog or nullcontext():
            exec(program.code, namespace)
            namespace[TOP_LEVEL]()
    except PROGRAM_ERRORS as error:
        from lotus_lang.runtime.postmortem.explaining import explain  # Late: most runs do not fail.

        failure = explain(program, error)
        if isinstance(error, IndexError):
            from lotus_lang.runtime import notes

            notes.note_position(program, error, failure.diagnostic, console)
        return failure
    finally:
        sys.setrecursionlimit(usual)
    return None
