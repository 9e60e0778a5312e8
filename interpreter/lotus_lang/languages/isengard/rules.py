from collections.abc import Mapping
from functools import cached_property
from typing import Any, ClassVar

from lotus_lang.checking.console_builtins import PRINTS, PRINTS_LINE, READS, printing, reading
from lotus_lang.checking.naming import CaseRule, Naming
from lotus_lang.checking.rules import Builtin, EntryPoint
from lotus_lang.languages._worded.rules import WordedRules
from lotus_lang.languages._worded.typed_input import word_reader
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import BOOL, CHAR, FLOAT, INT, STRING, VOID, Type


class IsengardRules(WordedRules):
    TYPES: ClassVar[Mapping[str, Type]] = {
        **{"Int": INT, "Float": FLOAT, "Bool": BOOL},
        **{"Char": CHAR, "Str": STRING, "Void": VOID},
    }
    DEFAULTS: ClassVar[Mapping[Type, Any]] = {**WordedRules.DEFAULTS, CHAR: "", STRING: None}
    NAMING = Naming(
        "never", 16, function_case=CaseRule("lower", "error"), variable_case=CaseRule("lower", "error")
    )
    BUILTINS: ClassVar[Mapping[str, Builtin]] = {
        "Output": printing("value…", PRINTS),
        "Outputln": printing("value…", PRINTS_LINE, end="\n"),
        "Input": reading(word_reader, READS),
    }
    ENTRY_POINT = EntryPoint("Main", comes_last=True, result=INT)
    WRITES_BACK = True
    LENGTH_FORM = "@{}"
    RETURN_WORD = "Return"

    @cached_property
    def reserved(self) -> frozenset[str]:
        return super().reserved | {"Main"}

    def warns_of_missing_return(self, function: Symbol) -> bool:
        # `main` has its own error, as the entry point in the wrong case.
        return function.type is not VOID and function.name.lower() != "main"


RULES = IsengardRules
