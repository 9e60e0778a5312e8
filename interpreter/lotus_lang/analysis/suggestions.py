"""Explains a name that means nothing, and finds the one that was probably meant."""

from collections.abc import Iterator
from itertools import islice

from lotus_lang.analysis.state import FileState
from lotus_lang.checking.facts import Unresolved, Wanted, having
from lotus_lang.checking.naming import name_problem
from lotus_lang.diagnostics.model import Diagnostic, Fix, Label, message, replacement
from lotus_lang.diagnostics.spelling import closest
from lotus_lang.program.symbols import Kind, function_key, struct_key, variable_key
from lotus_lang.program.types import VOID

# In a huge file only this many of the nearest globals are compared, to keep up with typing.
_NEAREST = 200
_WANTED: dict[Kind, Wanted] = {"function": "function", "struct": "type"}
_LITERALS = (
    ("true", "verdade", "verdadeiro"),
    ("false", "mentira", "falso"),
    ("null", "nada", "nulo", "none", "nil"),
)


class Suggestions:
    def __init__(self, file: FileState) -> None:
        self._file = file
        self._rules = file.rules

    def explain(self, index: int, unresolved: Unresolved) -> tuple[Diagnostic, str]:
        """Gives the diagnostic, and the name that was meant if one is likely."""
        (start, end, name), wanted = unresolved.name, unresolved.wanted
        if wanted != "field" and (later := self._declaration(index, name, wanted)):
            key = "names.declared-later" if later.start > start else "names.out-of-scope"
            return Diagnostic("undefined-name", start, end, message(key, name=name), related=(later,)), name
        if name in self._rules.reserved and wanted == "variable":
            is_builtin = name in self._rules.BUILTINS
            text = message("types.function-as-value" if is_builtin else "names.reserved", name=name)
            return Diagnostic("reserved-word", start, end, text), name
        text = message(f"names.undefined-{wanted}", name=name, owner=unresolved.owner)
        meant = self._elsewhere(name, wanted) or closest(
            name, dict.fromkeys(self._candidates(index, unresolved))
        )
        meant = meant or self._literal(name, wanted)
        if meant is None:
            fields = unresolved.candidates if wanted == "field" else ()
            listed = message("names.fields", names=", ".join(fields)) if fields else None
            declare = self._declare(index, unresolved)
            return Diagnostic("undefined-name", start, end, text, hint=listed, fixes=declare), name
        hint = message(
            "names.wrong-case" if meant.lower() == name.lower() else "names.did-you-mean", name=meant
        )
        fixes = (replacement(start, end, meant),)
        return Diagnostic("undefined-name", start, end, text, hint=hint, fixes=fixes), meant

    def _declare(self, index: int, unresolved: Unresolved) -> tuple[Fix, ...]:
        """Offers to declare a name whose first use in its item gives it a value of a known type."""
        rules, item, name = self._rules, self._file.items[index], unresolved.name.text
        if unresolved.assigned is None or item.is_patched:
            return ()
        assignment, held = unresolved.assigned
        first = next(use for use in self._file.facts[index].unresolved if use.name.text == name)
        problem = name_problem(name, "variable", rules.NAMING, rules.not_names)
        is_declarable = held is not VOID and (not rules.TYPES or held in rules.TYPES.values())
        if first is not unresolved or not is_declarable or (problem and problem.severity == "error"):
            return ()
        edits = rules.declaring(item, assignment, rules.type_name(held))
        return (Fix(message("fix.declare", name=name), edits),)

    def _declaration(self, index: int, name: str, wanted: Wanted) -> Label | None:
        """Points at one that exists but cannot be seen from the use, with offsets from the item `index`."""
        file = self._file
        key = {"function": function_key(name), "type": struct_key(name)}.get(wanted, variable_key(name))
        homes = [index]
        if key in file.environment:
            homes.append(next(having({key}, (facts.defines for facts in file.facts))))
        for home in homes:
            shift = file.starts[home] - file.starts[index]
            for start, end, symbol, role in file.facts[home].occurrences:
                is_named = role == "declaration" and symbol.name == name and symbol.kind != "field"
                if is_named and _WANTED.get(symbol.kind, "variable") == wanted:
                    return Label(start + shift, end + shift, message("names.declared-here", name=name))
        return None

    def _elsewhere(self, name: str, wanted: Wanted) -> str | None:
        builtins = self._rules.BUILTINS.items() if wanted == "function" else ()
        return next((own for own, builtin in builtins if name.lower() in builtin.elsewhere), None)

    def _literal(self, name: str, wanted: Wanted) -> str | None:
        alike = next((words for words in _LITERALS if wanted == "variable" and name.lower() in words), ())
        return next((own for own in self._rules.language.literals if own.lower() in alike), None)

    def _candidates(self, index: int, unresolved: Unresolved) -> list[str]:
        wanted, language = unresolved.wanted, self._rules.language
        if wanted == "field":
            return list(unresolved.candidates)
        fixed = {
            "variable": language.literals,
            "function": (*self._rules.BUILTINS, *language.keywords),
            "type": language.type_names,
        }[wanted]
        return [
            *unresolved.candidates,
            *self._before(index, wanted),
            *self._hoisted(index, unresolved),
            *fixed,
        ]

    def _before(self, index: int, wanted: Wanted) -> Iterator[str]:
        nearest_first = (facts.defines for facts in reversed(self._file.facts[: index + 1]))
        symbols = (
            symbol for defines in islice(filter(None, nearest_first), _NEAREST) for symbol in defines.values()
        )
        return (symbol.name for symbol in symbols if _WANTED.get(symbol.kind, "variable") == wanted)

    def _hoisted(self, index: int, unresolved: Unresolved) -> Iterator[str]:
        """Yields names that can be used ahead of their declaration, from around this item and the top."""
        file, reach = self._file, _NEAREST // 4
        for item in file.items[max(0, index - reach) : index + reach] + file.items[:reach]:
            for key in file.linker.keys(item):
                symbol = file.ahead.get(key)
                if symbol and _WANTED.get(symbol.kind, "variable") == unresolved.wanted:
                    yield symbol.name
