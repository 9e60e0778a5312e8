"""Says how a run ended badly. `postmortem` works that out, and is loaded only then."""

from typing import NamedTuple

from lotus_lang.diagnostics.model import Diagnostic, Message
from lotus_lang.source.spans import Span
from lotus_lang.values.faults import Fault

# What a program's own mistakes raise. Anything else is a fault of this project.
PROGRAM_ERRORS = (Fault, ArithmeticError, IndexError, NameError, RecursionError, MemoryError)


class Overrun(Fault):
    """Stops a program that has gone on too long, which is no fault of the statement that it is in."""

    def __init__(self, text: Message) -> None:
        super().__init__("limit-exceeded", text)


class ShownValue(NamedTuple):
    """A variable, element or field, named and written as in the program's language."""

    name: str
    text: str
    # Of a parameter: whether its function may have changed it, so that it is no longer the argument.
    may_have_changed: bool = False


class StackEntry(NamedTuple):
    """One call of the program's stack. Its `function` is None at the top level."""

    function: str | None
    offset: int
    arguments: tuple[ShownValue, ...] = ()
    # How many calls are left out between this one and the next entry.
    skipped: int = 0


class RunningLoop(NamedTuple):
    offset: int
    values: tuple[ShownValue, ...]


class Failure(NamedTuple):
    # After Ctrl+C, which is no error, it has no code.
    diagnostic: Diagnostic
    # Innermost first.
    stack: tuple[StackEntry, ...] = ()
    # Those of the failed statement, or of the condition of the loop that is blamed.
    values: tuple[ShownValue, ...] = ()
    # The loops that a stopped program was in, other than the one that is blamed.
    other_loops: tuple[RunningLoop, ...] = ()
    # The code that a stopped program was repeating. It might as well have been stopped anywhere in there.
    repeated: tuple[Span, ...] = ()
