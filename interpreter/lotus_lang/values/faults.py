"""Errors of the user's program, and remarks on what goes wrong without stopping it."""

from collections.abc import Callable
from typing import NamedTuple

from lotus_lang import limits
from lotus_lang.diagnostics.model import Message, message


class Fault(Exception):
    """Where it happened is read from the traceback."""

    def __init__(self, code: str, text: Message, hint: Message | None = None) -> None:
        super().__init__(code)
        self.code = code
        self.message = text
        self.hint = hint


class Remark(NamedTuple):
    """It becomes a note once it has a place."""

    code: str
    message: Message
    hint: Message | None = None


# Takes the remarks of one place in the program.
Tell = Callable[[Remark], object]


def unheard(_: Remark) -> None:
    """Stands for a `Tell` where nobody is to be told."""


def division_by_zero() -> Fault:
    return Fault("division-by-zero", message("runtime.division-by-zero"))


def out_of_range(position: int, length: int | None) -> Fault:
    if length is None:
        return Fault("index-out-of-range", message("runtime.negative-index", position=position))
    text = message("runtime.index", position=position, last=length - 1)
    return Fault("index-out-of-range", text)


def string_too_long() -> Fault:
    return Fault("limit-exceeded", message("limit.string", limit=limits.STRING_LENGTH))


def end_of_input() -> Fault:
    return Fault("bad-input", message("runtime.end-of-input"))
