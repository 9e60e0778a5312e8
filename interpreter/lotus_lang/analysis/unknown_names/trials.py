"""Checks code again as if an unknown name were declared, to see whether that would be right."""

from collections.abc import Iterable

from lotus_lang.analysis.state import FileState
from lotus_lang.analysis.unknown_names.uses import Unknown
from lotus_lang.checking.checker import Checker
from lotus_lang.checking.facts import Environment, Facts
from lotus_lang.diagnostics.model import Diagnostic
from lotus_lang.program.symbols import Symbol, function_key, variable_key

# How much source one review may check again, so that it keeps up with typing.
_MOST_BYTES = 40_000


class Trials:
    def __init__(self, file: FileState) -> None:
        self._file = file
        self._checker = Checker(file.rules)
        self._bytes = 0

    def can_afford(self, unknown: Unknown) -> bool:
        return self._bytes + sum(len(part.first.item.source) for part in unknown.by_item) <= _MOST_BYTES

    def facts_with(self, unknown: Unknown, like: Symbol) -> dict[int, Facts] | None:
        """Gives the new facts of each item, were the name like this symbol. None if that adds an error."""
        key = (function_key if like.kind == "function" else variable_key)(unknown.name)
        kind = like.kind if like.kind in ("function", "constant") else "variable"
        assumed = Symbol(key, unknown.name, kind, like.type, True, like.members)
        found = {}
        for part in unknown.by_item:
            use = part.first
            self._bytes += len(use.item.source)
            declared = {known: symbol for known, symbol in use.facts.uses.items() if symbol}
            facts = self._checker.check(use.item, Environment({**declared, key: assumed}, self._file.ahead))
            if _errors(facts) > _errors(use.facts):
                return None
            found[use.index] = facts
        return found


def _errors(facts: Facts) -> int:
    found: Iterable[Diagnostic] = (*facts.diagnostics, *(question.diagnostic for question in facts.open))
    missing_fields = sum(unresolved.wanted == "field" for unresolved in facts.unresolved)
    return missing_fields + sum(problem.severity == "error" for problem in found)
