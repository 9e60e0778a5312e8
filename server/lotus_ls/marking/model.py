"""The parts of the runner hand these records to one another."""

from typing import Literal, NamedTuple

from lotus_lang.diagnostics.model import Message

Status = Literal["passed", "failed", "skipped"]
Reason = Literal[
    "unreadable", "diagnostics", "wrong-output", "runtime-error", "limit-exceeded", "crash", "no-expectations"
]

# The kind of mark that a run leaves. The other kinds are the severities.
RUNTIME_ERROR = "runtime error"


class Options(NamedTuple):
    timeout: float
    max_memory: int
    max_output: int
    jobs: int | None = None
    language: str | None = None
    dialect: str | None = None
    locale: str = "en"


class Mark(NamedTuple):
    """Stands for a diagnostic, found or expected. Lines count from 1."""

    line: int
    kind: str
    code: str


class Observed(NamedTuple):
    mark: Mark
    # As `lotus-ls check` or `run` prints it.
    text: str
    # Where the same mistake shows again. These may be expected, and need not be.
    repeats: tuple[Mark, ...] = ()
    # The lines that a syntax error spans. What else is wrong there depends on how they are repaired.
    unclear_lines: frozenset[int] = frozenset()


class Expectations(NamedTuple):
    stdin: str = ""
    stdout: str = ""
    diagnostics: tuple[Mark, ...] = ()
    runtime_errors: tuple[Mark, ...] = ()


class CaseFailure(NamedTuple):
    """Says why a program did not pass a case."""

    reason: Reason
    message: Message
    # Lines that are safe to print.
    details: tuple[str, ...] = ()
    # The values and calls of a run that stopped, which come next. Cases that differ only here are alike.
    circumstances: tuple[str, ...] = ()
    # How the output of such a run was already wrong.
    difference: tuple[str, ...] = ()

    @property
    def lines(self) -> tuple[str, ...]:
        return (*self.details, *self.circumstances, *self.difference)


class CaseResult(NamedTuple):
    path: str
    # The shared case's name, with `--cases`.
    case: str | None
    failure: CaseFailure | None
    seconds: float

    @property
    def status(self) -> Status:
        if self.failure is None:
            return "passed"
        return "skipped" if self.failure.reason == "no-expectations" else "failed"
