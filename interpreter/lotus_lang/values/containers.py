"""Arrays and structs. Both are Python lists: a struct holds its fields in order."""

from collections.abc import Iterator
from typing import Any

from lotus_lang import limits
from lotus_lang.diagnostics.model import message
from lotus_lang.values.faults import Fault


def deep_copy(value: list[Any]) -> list[Any]:
    return [deep_copy(part) if type(part) is list else part for part in value]


def scalars(value: Any) -> Iterator[Any]:
    if type(value) is list:
        for part in value:
            yield from scalars(part)
    else:
        yield value


def weight(value: Any) -> int:
    return sum(1 for _ in scalars(value))


def checked_length(length: int, element_weight: int = 1) -> int:
    if length < 1:
        raise Fault("array-size", message("runtime.array-size", size=length))
    if length * element_weight > limits.ARRAY_LENGTH:
        raise Fault("limit-exceeded", message("limit.array", limit=limits.ARRAY_LENGTH))
    return length


def new_array(length: int, default: Any) -> list[Any]:
    if type(default) is not list:
        return [default] * checked_length(length)
    return [deep_copy(default) for _ in range(checked_length(length, weight(default)))]


def list_misfit(length: int, given: int, exact: bool) -> Fault | None:
    if given > length or (exact and given < length):
        key = "runtime.list-exact" if exact else "runtime.list-too-long"
        return Fault("array-size", message(key, size=length, given=given))
    return None


def starting_with(array: list[Any], values: list[Any], exact: bool) -> list[Any]:
    if fault := list_misfit(len(array), len(values), exact):
        raise fault
    array[: len(values)] = values
    return array
