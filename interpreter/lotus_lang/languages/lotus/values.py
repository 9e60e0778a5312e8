"""Lotus's numbers and strings, which behave as Java's."""

import math
import re
from collections.abc import Callable
from functools import lru_cache

from lotus_lang import limits
from lotus_lang.diagnostics.model import message
from lotus_lang.values import faults, numbers
from lotus_lang.values.console import NUMBER
from lotus_lang.values.faults import Tell
from lotus_lang.values.numbers import INT_MAX, INT_MIN

# Java's names for classes of characters, which Python's patterns lack.
_CLASSES = {
    **{"Alpha": "a-zA-Z", "Lower": "a-z", "Upper": "A-Z", "Digit": "0-9", "Alnum": "a-zA-Z0-9"},
    **{"Punct": r"!-/:-@\[-`{-~", "Space": r"\s", "Blank": r" \t", "XDigit": "0-9a-fA-F"},
}
_JAVA_ONLY = r"\\Q(.*?)(?:\\E|$)|\\p\{(\w+)\}|\\.|\[|\]"


def nearest_int(value: float) -> int:
    if -2147483648.0 < value < 2147483647.0:
        return int(value)
    return 0 if math.isnan(value) else INT_MAX if value > 0 else INT_MIN


def noting_nearest_int(tell: Tell) -> Callable[[float], int]:
    def nearest_and_tell(value: float) -> int:
        if -2147483649.0 < value < 2147483648.0:
            return int(value)
        if not math.isnan(value):
            # Past 2 ^ 53, a double's last digits are not those that were written.
            exact = int(value) if abs(value) <= 2**53 else show_double(value)
            tell(numbers.overflow(exact, nearest_int(value), wraps=False))
        return nearest_int(value)

    return nearest_and_tell


def show_double(value: float) -> str:
    if not math.isfinite(value):
        return "NaN" if math.isnan(value) else "Infinity" if value > 0 else "-Infinity"
    if value == 0 or 1e-3 <= abs(value) < 1e7:
        return repr(value)
    digits = repr(abs(value)).partition("e")[0].replace(".", "").strip("0")
    # Where one digit would do, Java prints the nearest two: the smallest double is 4.9E-324.
    nearest, _, exponent = f"{abs(value):.{max(len(digits) - 1, 1)}e}".partition("e")
    mantissa = f"{digits[0]}.{digits[1:]}" if digits[1:] else nearest
    return f"{'-' if value < 0 else ''}{mantissa}E{int(exponent)}"


def whole_power(base: int, exponent: int) -> int | float:
    if exponent < 0:
        return numbers.power(base, exponent)
    return numbers.wrap(pow(base, exponent, 2**32))


def nearest_power(base: int, exponent: int) -> int:
    return nearest_int(numbers.power(base, exponent))


def noting_power(wraps: bool, tell: Tell) -> Callable[[int, int], float]:
    plain = whole_power if wraps else nearest_power

    def power_and_tell(base: int, exponent: int) -> float:
        if exponent < 0 or -1 <= base <= 1:
            return plain(base, exponent)
        exact: int | str
        if exponent < 32 or exponent * math.log10(abs(base)) < numbers.MOST_DIGITS_SHOWN:
            exact = whole = int(base**exponent)
            if INT_MIN <= whole <= INT_MAX:
                return whole
        else:
            # Working it out could take hours.
            exact = f"{base} ^ {exponent}" if base > 0 else f"({base}) ^ {exponent}"
        result = int(plain(base, exponent))
        tell(numbers.overflow(exact, result, wraps))
        return result

    return power_and_tell


def number_in(text: str) -> float | None:
    return float(text) if re.fullmatch(NUMBER, text.strip()) else None


def number_or_length(text: str) -> float:
    number = number_in(text)
    return float(len(text)) if number is None else number


def character_at(text: str, position: int) -> str:
    if position < 0:
        raise faults.out_of_range(position, None)
    if not text:
        raise faults.Fault("index-out-of-range", message("lotus.empty-string"))
    return text[position % len(text)]


def digit_or_text(character: str) -> int | str:
    return int(character) if len(character) == 1 and character in "0123456789" else character


def other_case(text: str) -> str:
    return text.lower() if re.fullmatch("[A-Z]+", text) else text.upper()


def interleave(text: str, separator: str, at_the_ends: bool) -> str:
    # Measured first: the result could be far larger than memory.
    if len(text) + (len(text) - 1) * len(separator) > limits.STRING_LENGTH:
        raise faults.string_too_long()
    return text.replace("", separator) if at_the_ends else separator.join(text)


def remove_matches(text: str, pattern: str, most: int) -> str:
    return _compiled(pattern).sub("", text, count=most)


@lru_cache(maxsize=64)
def _compiled(pattern: str) -> re.Pattern[str]:
    import warnings

    in_class = False

    def translate(found: re.Match[str]) -> str:
        nonlocal in_class
        in_class = {"[": True, "]": False}.get(found.group(), in_class)
        if members := _CLASSES.get(found.group(2)):
            return members if in_class else f"[{members}]"
        return found.group() if found.group(1) is None else re.escape(found.group(1))

    try:
        with warnings.catch_warnings(action="ignore"):
            return re.compile(re.sub(_JAVA_ONLY, translate, pattern), re.ASCII)
    except (re.error, OverflowError):
        raise faults.Fault("bad-pattern", message("lotus.bad-pattern", pattern=pattern[:60])) from None
