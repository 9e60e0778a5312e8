"""What YAIL's built-ins do when they run."""

import math
import re
import sys
from collections.abc import Callable, Iterator, Mapping
from itertools import takewhile
from typing import Any

from lotus_lang.diagnostics.model import Message, message
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import BOOL, FLOAT, Type
from lotus_lang.values import containers, numbers
from lotus_lang.values.console import NUMBER, Console, misread, shortened
from lotus_lang.values.faults import Fault, Tell

_SURROGATES = range(0xD800, 0xE000)
# After a number: the rest of `2,5` or `1/2`, but not of `2,00`; and that of `300 20`.
_MORE_DIGITS = r"(?!,00?(?!\S))\S*[0-9]"
_ANOTHER_NUMBER = r"\s[+-]?\.?[0-9]"


def show(value: float) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    return repr(value).removesuffix(".0")


def show_all(value: list[Any]) -> str:
    return ", ".join(map(show, containers.scalars(value)))


def show_string(codes: list[int]) -> str:
    def character(code: int) -> str:
        return chr(code) if 0 < code <= sys.maxunicode and code not in _SURROGATES else "\ufffd"

    return "".join(map(character, takewhile(bool, codes)))


def square_root(value: float) -> float:
    if value < 0:
        raise Fault("invalid-number", message("yail.negative-root", value=show(value)))
    return math.sqrt(value)


def power(base: float, exponent: float) -> float:
    result = numbers.power(base, exponent)
    if math.isnan(result) and base < 0:
        raise Fault("invalid-number", message("yail.negative-base", base=show(base), exponent=show(exponent)))
    return result


def resize(vector: list[Any], length: int, default: Any) -> int:
    if length < 1:
        return -1
    if length > len(vector):
        containers.checked_length(length, containers.weight(default))
        vector += containers.new_array(length - len(vector), default)
    del vector[length:]
    return length


def converted(value: float, held: Type) -> float:
    if held is BOOL:
        return abs(value) >= 1
    return float(value) if held is FLOAT else numbers.truncate(value)


def generate(held: Type, vector: list[Any], first: float, step: float) -> list[Any]:
    values = []
    for _ in vector:
        values.append(converted(first, held))
        first += step
    return values


def reader(held: Type, name: str, tell: Tell) -> Callable[[Console], float]:
    return lambda console: _read(held, name, console, tell)


def _read(held: Type, name: str, console: Console, tell: Tell) -> float:
    line = console.line()
    typed = (line or "").strip()
    found = re.match(NUMBER, typed)
    number = found.group() if found else ""
    value = _number(number, held) if number else converted(typed.startswith("true"), held)
    is_plain = found and number == typed and (held is FLOAT or number.isdigit())
    # Programs count on the 0 that the end of input gives.
    if not is_plain and line is not None and held is not BOOL:
        _tell_if_misread(typed, number, name, value, tell)
    return value


def _number(number: str, held: Type) -> float:
    if held is FLOAT or held is BOOL or "e" in number.lower():
        return converted(float(number), held)
    # A float could not hold every digit of a long integer.
    whole = number.partition(".")[0]
    return numbers.parse_integer(whole) if whole.strip("+-") else 0


def _tell_if_misread(typed: str, number: str, name: str, value: float, tell: Tell) -> None:
    """`number` is what `typed` starts with. A unit after it, as in `20 kg`, loses nothing."""
    rest = typed[len(number) :]
    hint: Message | None = None
    if not number:
        if typed in ("true", "false"):
            return
        key, hint = (
            "notes.not-a-number",
            message("runtime.type-float" if type(value) is float else "notes.type-whole"),
        )
    elif rest and re.match(_MORE_DIGITS, rest):
        key = "yail.read-in-part"
    elif rest and re.search(_ANOTHER_NUMBER, rest):
        key, hint = "yail.read-in-part", message("yail.one-a-line")
    elif type(value) is int and float(number) % 1 > 0:
        key, hint = "notes.fraction", message("notes.use-type", type="float")
    else:
        return
    tell(misread(key, typed, name, shortened(show(value)), hint))


def read_string(console: Console, vector: list[int]) -> list[int]:
    codes = [ord(character) for character in (console.line() or "")[: len(vector)]]
    return codes + [0] * (len(vector) - len(codes))


def read_all(
    structs: Mapping[str, Symbol], held: Type, name: str, tell: Tell, console: Console, value: list[Any]
) -> list[Any]:
    base = held.element if held.kind == "array" else held
    heading = f"struct {base.name}" if base.kind == "struct" else base.kind
    console.write(f"{heading} {name}[{len(value)}]\n" if held.kind == "array" else f"{heading} {name}\n")

    def parts(held: Type, name: str, value: list[Any]) -> Iterator[tuple[Type, str]]:
        if held.kind == "array":
            return ((held.element, f"{name}[{position}]") for position in range(len(value)))
        return ((field.type, f"{name}.{field.name}") for field in structs[held.name].members)

    def ask(held: Type, name: str, value: Any) -> Any:
        if held.is_container:
            return [ask(*part, old) for part, old in zip(parts(held, name, value), value, strict=True)]
        console.write(f"{name}: ")
        return _read(held, name, console, tell)

    return list(ask(held, name, value))
