"""The forms that a handler's answer can take."""

from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple


class AnswerForm(Enum):
    # Any value that the converter knows, which pygls sends.
    VALUE = auto()
    # `JsonText`, which pygls cannot send.
    TEXT = auto()
    # A value or a `Deferred`.
    MAYBE_DEFERRED = auto()


class Deferred(NamedTuple):
    """The server goes on while `work` makes the answer, and calls `stop` if the request is cancelled."""

    work: Callable[[], object]
    stop: Callable[[], None]
