"""Arithmetic as C and Java do it, where Python's differs."""

import math
import struct
from collections.abc import Callable
from functools import cache

from lotus_lang import limits
from lotus_lang.diagnostics.model import Message, message
from lotus_lang.values.faults import Fault, Remark, Tell

INT_MIN, INT_MAX = -(2**31), 2**31 - 1
_SINGLE = struct.Struct("<f")
_BITS_PER_DIGIT = math.log2(10)
# A note spells out a number of up to this many digits.
MOST_DIGITS_SHOWN = 60


def wrap(value: int) -> int:
    return ((value + 0x8000_0000) & 0xFFFF_FFFF) - 0x8000_0000


def noting_wrap(tell: Tell) -> Callable[[int], int]:
    def wrap_and_tell(value: int) -> int:
        if INT_MIN <= value <= INT_MAX:
            return value
        tell(overflow(value, wrap(value)))
        return wrap(value)

    return wrap_and_tell


def overflow(exact: int | str, result: int, wraps: bool = True) -> Remark:
    """`exact` is the true value, or a way to write it. One that does not wrap stops at the nearest end."""
    shown: int | str | Message = exact
    if isinstance(exact, int) and (digits := len(str(abs(exact)))) > MOST_DIGITS_SHOWN:
        shown = message("notes.long-number", digits=digits)
    text = message("notes.overflow", exact=shown, result=result)
    hint = message("notes.wraps" if wraps else "notes.saturates", low=INT_MIN, high=INT_MAX)
    return Remark("integer-overflow", text, hint)


def single(value: float) -> float:
    """Gives the nearest 32-bit float."""
    try:
        rounded: float = _SINGLE.unpack(_SINGLE.pack(value))[0]
    except OverflowError:
        return math.copysign(math.inf, value)
    return rounded


def parse_integer(digits: str) -> int:
    if len(digits.lstrip("+-0")) > limits.INTEGER_DIGITS:
        raise _too_many_digits()
    return int(digits)


def _too_many_digits() -> Fault:
    return Fault("limit-exceeded", message("limit.integer", limit=limits.INTEGER_DIGITS))


def bounded(value: int) -> int:
    near_the_limit = value.bit_length() > (limits.INTEGER_DIGITS - 1) * _BITS_PER_DIGIT
    if near_the_limit and abs(value) >= _too_large():
        raise _too_many_digits()
    return value


@cache
def _too_large() -> int:
    return int(10**limits.INTEGER_DIGITS)


def quotient(dividend: int, divisor: int) -> int:
    magnitude = abs(dividend) // abs(divisor)
    return magnitude if (dividend < 0) == (divisor < 0) else -magnitude


def wrapped_quotient(dividend: int, divisor: int) -> int:
    return wrap(quotient(dividend, divisor))


def noting_quotient(tell: Tell) -> Callable[[int, int], int]:
    wrap_and_tell = noting_wrap(tell)
    return lambda dividend, divisor: wrap_and_tell(quotient(dividend, divisor))


def remainder(dividend: int, divisor: int) -> int:
    magnitude = abs(dividend) % abs(divisor)
    return -magnitude if dividend < 0 else magnitude


def float_remainder(dividend: float, divisor: float) -> float:
    if divisor == 0:
        raise ZeroDivisionError
    return math.nan if math.isinf(dividend) else math.fmod(dividend, divisor)


def power(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent)
    except OverflowError:
        return -math.inf if base < 0 and exponent % 2 == 1 else math.inf
    except ValueError:
        if base == 0:
            raise ZeroDivisionError from None
        return math.nan


def truncate(value: float) -> int:
    try:
        return int(value)
    except (OverflowError, ValueError):
        raise Fault("invalid-number", message("runtime.not-finite", value=value)) from None


def nonzero_step(step: float) -> float:
    if step == 0:
        raise Fault("zero-step", message("runtime.zero-step"))
    return step


def shortest_single(value: float) -> str:
    """Writes the fewest digits that read back as the same 32-bit float."""
    # Floats are further apart above a power of two, so there the nearest digits are not the only chance.
    scales = (1.0, 1 + 2**-26) if abs(math.frexp(value)[0]) == 0.5 else (1.0,)
    candidates = (float(f"{value * scale:.{digits}g}") for digits in range(1, 10) for scale in scales)
    return repr(next((short for short in candidates if single(short) == value), value))
