"""Findings that rest on the rest of the file, such as on what a called function does."""

from collections.abc import Callable, Iterable
from typing import TypeAlias

from lotus_lang.diagnostics.model import Diagnostic
from lotus_lang.flow.effects import Effects
from lotus_lang.flow.summaries import Summaries
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile
from lotus_lang.program.symbols import Key

# It is kept with its passage, and settled anew after every key. Its offsets are the passage's.
Doubt: TypeAlias = Callable[[CheckedFile], Diagnostic | None]
Suspicion: TypeAlias = Diagnostic | Doubt


def provided(holds: Callable[[CheckedFile], object], found: Suspicion) -> Doubt:
    def settle(file: CheckedFile) -> Diagnostic | None:
        return settled(found, file) if holds(file) else None

    return settle


def settled(suspicion: Suspicion, file: CheckedFile) -> Diagnostic | None:
    return suspicion if isinstance(suspicion, Diagnostic) else suspicion(file)


def unless_calls_write(
    code: Passage, steps: Iterable[Effects], variables: Iterable[Key], found: Suspicion
) -> Suspicion:
    return _unless(Summaries.may_write_unseen, code, steps, variables, found)


def unless_calls_read(
    code: Passage, steps: Iterable[Effects], variables: Iterable[Key], found: Suspicion
) -> Suspicion:
    return _unless(Summaries.may_read_unseen, code, steps, variables, found)


def _unless(
    may: Callable[[Summaries, Effects, Key], bool],
    code: Passage,
    steps: Iterable[Effects],
    variables: Iterable[Key],
    found: Suspicion,
) -> Suspicion:
    keys = list(variables)
    risks = [(effects, key) for effects in steps for key in keys if may(code.summaries, effects, key)]
    if not risks:
        return found
    return provided(lambda file: not any(may(file.flow.summaries, *risk) for risk in risks), found)
