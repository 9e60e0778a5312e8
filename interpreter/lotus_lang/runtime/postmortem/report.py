"""Writes a failure as text for a terminal."""

from collections.abc import Iterator, Sequence

from lotus_lang.diagnostics.model import Message, message
from lotus_lang.diagnostics.terminal import TerminalFormat
from lotus_lang.runtime.failure import Failure, ShownValue


def failure_text(style: TerminalFormat, failure: Failure) -> str:
    return style.diagnostic(failure.diagnostic) + details_text(style, failure)


def details_text(style: TerminalFormat, failure: Failure) -> str:
    """Gives all but the diagnostic: the values, the other loops and the calls."""
    asides = "".join(f"      = {style.say(said)}\n" for said in _asides(style, failure))
    return asides + "".join(f"  {style.say(said)}\n" for said in _calls(style, failure))


def _asides(style: TerminalFormat, failure: Failure) -> Iterator[Message]:
    if failure.values:
        yield message("runtime.values", values=_listed(style, failure.values))
    for offset, values in failure.other_loops:
        key = "runtime.other-loop-values" if values else "runtime.other-loop"
        yield message(key, place=style.place(offset), values=_listed(style, values))


def _calls(style: TerminalFormat, failure: Failure) -> Iterator[Message]:
    for function, offset, arguments, skipped in failure.stack:
        key = "runtime.at-top-level" if function is None else "runtime.in-function"
        name = f"{function}({_listed(style, arguments)})" if arguments else function
        yield message(key, name=name, place=style.place(offset))
        if skipped:
            yield message("runtime.more-calls", count=skipped)


def _listed(style: TerminalFormat, values: Sequence[ShownValue]) -> str:
    return ", ".join(
        style.say(
            message("runtime.value-now" if may_have_changed else "runtime.value", name=name, value=text)
        )
        for name, text, may_have_changed in values
    )
