"""`scan` and `scanln`."""

import re
from collections.abc import Callable
from typing import Any

from lotus_lang.checking.dispatch import conversion_for
from lotus_lang.checking.rules import Rules
from lotus_lang.languages.lotus.values import number_in
from lotus_lang.program.operations import as_function
from lotus_lang.program.types import FLOAT, INT, PYTHON_TYPES, STRING, Type
from lotus_lang.values.console import Console, decimal_comma
from lotus_lang.values.faults import end_of_input


def word_reader(rules: Rules, held: Type) -> Callable[[Console], Any]:
    return lambda console: _taken(rules, held, console, console.word(), as_text=False)


def line_reader(rules: Rules, held: Type) -> Callable[[Console], Any]:
    return lambda console: _taken(rules, held, console, console.line(), as_text=rules.dialect == "original")


def _taken(rules: Rules, held: Type, console: Console, typed: str | None, as_text: bool) -> Any:
    if typed is None:
        raise end_of_input()
    if held is STRING:
        return typed
    if held in (INT, FLOAT) and (remark := decimal_comma(typed)):
        console.note(remark)
    value = typed if as_text else _value(typed)
    conversion = conversion_for(rules, PYTHON_TYPES[type(value)], held)
    return as_function(conversion)(value) if conversion else value


def _value(typed: str) -> float | bool | str:
    """Every int is exactly a double, so one kind of number will do."""
    if re.fullmatch(r"\s*(true|false)\s*", typed):
        return typed.strip() == "true"
    number = number_in(typed)
    return typed if number is None else number
