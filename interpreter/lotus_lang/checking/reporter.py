"""Where every part of the checker puts what it finds."""

from collections.abc import Callable
from typing import TypeVar

from lotus_lang.checking.facts import Facts, Open
from lotus_lang.diagnostics.model import Diagnostic, Fix, Message
from lotus_lang.program import typed
from lotus_lang.program.symbols import Symbol
from lotus_lang.source.spans import Located
from lotus_lang.source.text import line_break_before
from lotus_lang.values.faults import Fault

Part = TypeVar("Part")
Result = TypeVar("Result")


class Reporter:
    """Holds the text of the item that is being checked, and its facts so far."""

    def __init__(self) -> None:
        self.begin(b"")

    def begin(self, source: bytes) -> None:
        self.source = source
        self.facts = Facts()
        self._is_skipped = False

    def text(self, at: Located) -> str:
        return self.source[at.start : at.end].decode("utf-8", "replace")

    def starts_line(self, offset: int) -> bool:
        """Tells whether a line break within this item comes just before."""
        return bool(line_break_before(self.source, offset))

    def add(self, problem: Diagnostic) -> typed.Constant:
        """Reports a problem, and gives a stand-in for the expression that has it."""
        self.facts.diagnostics.append(problem)
        return typed.invalid(problem)

    def error(
        self, code: str, at: Located, text: Message, hint: Message | None = None, fix: Fix | None = None
    ) -> typed.Constant:
        return self.add(Diagnostic(code, at.start, at.end, text, hint=hint, fixes=(fix,) if fix else ()))

    def warning(self, code: str, at: Located, text: Message, hint: Message | None = None) -> None:
        self.add(Diagnostic(code, at.start, at.end, text, "warning", hint))

    def related(self, problem: Diagnostic, symbol: Symbol, member: int | None = None) -> None:
        """Reports a problem with a label at a symbol's declaration, which may be in another item."""
        self.facts.open.append(Open("related", symbol, problem, member))

    def fault(self, at: Located, fault: Fault) -> None:
        """Reports what will stop the run if it gets here."""
        # A named constant is there to be changed, so keeping such code from running is the right thing to do.
        if self._is_skipped and self._names_a_constant(at):
            return
        # A step of 0 is left to stop the run, which prints what comes before it.
        if self._is_skipped or fault.code == "zero-step":
            self.warning(fault.code, at, fault.message, fault.hint)
        else:
            self.error(fault.code, at, fault.message, fault.hint)

    def _names_a_constant(self, at: Located) -> bool:
        return any(
            use.symbol.kind == "constant" and at.start <= use.start < at.end for use in self.facts.occurrences
        )

    def guarded(self, is_skipped: bool, check: Callable[[Part], Result], part: Part) -> Result:
        """Checks code that a constant condition may keep from ever running, where a fault only warns."""
        outer = self._is_skipped
        self._is_skipped |= is_skipped
        checked = check(part)
        self._is_skipped = outer
        return checked
