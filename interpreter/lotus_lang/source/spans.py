"""Stretches of a text."""

from typing import NamedTuple, Protocol


class Located(Protocol):
    """Anything that has a place in a text: a node, an edit, a diagnostic."""

    @property
    def start(self) -> int: ...

    @property
    def end(self) -> int: ...


class Span(NamedTuple):
    start: int
    end: int


def encloses(outer: Located, inner: Located) -> bool:
    return outer.start <= inner.start and inner.end <= outer.end
