"""Reading a word that must be of one type."""

import math
import re
from typing import Any

from lotus_lang.checking.console_builtins import read_operation
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import message
from lotus_lang.program.operations import Operation
from lotus_lang.program.types import BOOL, CHAR, FLOAT, INT, Type
from lotus_lang.values import faults
from lotus_lang.values.console import NUMBER, Console, decimal_comma
from lotus_lang.values.numbers import INT_MAX, INT_MIN


def word_reader(rules: Rules, held: Type, _name: str) -> Operation:
    def read(console: Console) -> Any:
        word = console.word()
        if word is None:
            raise faults.end_of_input()
        value = _parse(rules, held, word)
        if value is None:
            true, false, _ = rules.language.literals
            hint = message(f"runtime.type-{held.kind}", true=true, false=false, low=INT_MIN, high=INT_MAX)
            text = message("runtime.bad-input", typed=word[:60], type=rules.type_name(held))
            raise faults.Fault(
                "bad-input", text, (decimal_comma(word) if held in (INT, FLOAT) else None) or hint
            )
        return value

    return read_operation(held, read)


def _parse(rules: Rules, held: Type, word: str) -> Any:
    if held is INT:
        is_whole = re.fullmatch(r"[+-]?[0-9]{1,100}", word)
        return int(word) if is_whole and INT_MIN <= int(word) <= INT_MAX else None
    if held is FLOAT:
        _, value = rules.literal("float", float(word) if re.fullmatch(NUMBER, word) else math.inf)
        return value if math.isfinite(value) else None
    if held is BOOL:
        true, false, _ = rules.language.literals
        return {true: True, false: False}.get(word)
    return None if held is CHAR and len(word) != 1 else word
