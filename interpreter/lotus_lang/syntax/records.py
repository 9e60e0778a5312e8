"""A quick way to make the named tuples of which a long file has hundreds of thousands."""

from collections.abc import Callable
from typing import Any, TypeVar

Record = TypeVar("Record", bound=tuple[Any, ...])

# `record(Name, (start, end, text))` skips the constructor's Python frame, so every field must be given.
record: Callable[[type[Record], tuple[Any, ...]], Record] = tuple.__new__
