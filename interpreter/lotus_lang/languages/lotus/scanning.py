"""`scan` and `scanln`."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple

from lotus_lang.checking.console_builtins import noting_read
from lotus_lang.checking.dispatch import conversion_for
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import message
from lotus_lang.languages.lotus.values import number_in, show_double
from lotus_lang.program.arithmetic import NUMBERS
from lotus_lang.program.operations import Operation, as_function
from lotus_lang.program.types import INT, PYTHON_TYPES, STRING, Type
from lotus_lang.values.console import Console, misread, shortened
from lotus_lang.values.faults import Tell, end_of_input
from lotus_lang.values.numbers import INT_MAX, INT_MIN, overflow


def word_reader(rules: Rules, held: Type, name: str) -> Operation:
    return noting_read(held, _Scan(rules, held, name, Console.word, as_text=False).reader)


def line_reader(rules: Rules, held: Type, name: str) -> Operation:
    return noting_read(held, _Scan(rules, held, name, Console.line, rules.dialect == "original").reader)


class _Scan(NamedTuple):
    """Reads into one variable."""

    rules: Rules
    held: Type
    name: str
    take: Callable[[Console], str | None]
    # Whether even a number converts as a string.
    as_text: bool

    def reader(self, tell: Tell) -> Callable[[Console], Any]:
        rules, held, _, take, as_text = self

        def read(console: Console) -> Any:
            typed = take(console)
            if typed is None:
                raise end_of_input()
            if held is STRING:
                return typed
            value = typed if as_text else _value(typed)
            conversion = conversion_for(rules, PYTHON_TYPES[type(value)], held)
            result = as_function(conversion)(value) if conversion else value
            if result != value and held in NUMBERS and result != number_in(typed):
                self._tell_why(typed, float(result), tell)
            return result

        return read

    def _tell_why(self, typed: str, result: float, tell: Tell) -> None:
        name, number = self.name, number_in(typed)
        shown = str(int(result)) if self.held is INT else show_double(result)
        if number is None:
            words = typed.split()
            are_numbers = all(number_in(word) is not None for word in words)
            hint = message("lotus.scan-each" if are_numbers else "lotus.scan-length")
            tell(misread("notes.not-a-number", typed, name, shown, hint))
        elif self.as_text:
            tell(misread("lotus.scanned-as-text", typed, name, shown, message("lotus.scan-instead")))
        elif INT_MIN - 1 < number < INT_MAX + 1:
            tell(misread("notes.fraction", typed, name, shown, message("notes.use-type", type="double")))
        else:
            tell(overflow(shortened(typed), int(result), wraps=False))


def _value(typed: str) -> float | bool | str:
    """Every int is exactly a double, so one kind of number will do."""
    if re.fullmatch(r"\s*(true|false)\s*", typed):
        return typed.strip() == "true"
    number = number_in(typed)
    return typed if number is None else number
