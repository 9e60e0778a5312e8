"""Finds a variable whose value nothing reads.

It is often the sign of another mistake, such as the wrong name in a formula. The checker's record of
reads is used, not the flow graph, since a read in code that has an error counts too.

    Int width = 4, height = 3;
    Outputln(width * width);
"""

from collections import defaultdict
from collections.abc import Iterator, Set
from itertools import islice

from lotus_lang import limits
from lotus_lang.checking.facts import Declared, having
from lotus_lang.diagnostics.model import Edit, Fix, Tag, message
from lotus_lang.diagnostics.selection import Finding
from lotus_lang.flow.effects import has_effects
from lotus_lang.linting.lint import Lint
from lotus_lang.linting.views import CheckedFile, CheckedItem
from lotus_lang.lints._functions import hidden_local
from lotus_lang.program.symbols import Key, Symbol, variable_key


class UnusedVariable(Lint):
    CODE = "unused-variable"
    TAGS = (Tag.UNNECESSARY,)

    def suspects(self, item: CheckedItem) -> bool:
        """Tells whether it has an unread local. An unread global is usual: another item reads it."""
        return len(item.facts.unread) > len(item.facts.unread_globals)

    def check_file(self, file: CheckedFile, suspects: list[int]) -> Iterator[Finding]:
        if not file.is_whole:
            return
        unread = list(islice(_unread(file, suspects), limits.DIAGNOSTICS + 1))
        users = _users(
            file, {variable_key(found.symbol.name) for _, found in unread if found.symbol.is_global}
        )
        reported: set[Key] = set()
        for index, declared in unread:
            symbol, item = declared.symbol, file.items[index]
            if symbol.name in file.excused or (symbol.is_global and symbol.key in reported):
                continue
            reported.add(symbol.key)
            is_named_elsewhere = symbol.is_global and users[variable_key(symbol.name)] - {index}
            is_kept = is_named_elsewhere or _is_named_again(item, symbol) or _has_namesake(file, item, symbol)
            fix = None if is_kept else _fix(item, declared)
            text = message("unused-variable.message", name=symbol.name)
            yield Finding(file.starts[index], self.diagnostic(declared.declarator.name, text, fix=fix))


def _unread(file: CheckedFile, suspects: list[int]) -> Iterator[tuple[int, Declared]]:
    keys = file.unread_globals
    homes = having(keys, (item.facts.unread_globals for item in file.items)) if keys else ()
    for index in sorted({*suspects, *homes}):
        for declared in file.items[index].facts.unread:
            if declared.symbol.key in keys or not declared.symbol.is_global:
                yield index, declared


def _users(file: CheckedFile, keys: Set[Key]) -> dict[Key, set[int]]:
    """Finds, for each of some globals, the items that name it."""
    users: dict[Key, set[int]] = defaultdict(set)
    for index in having(keys, (item.facts.depends for item in file.items)) if keys else ():
        facts = file.items[index].facts
        for key in facts.depends:
            if facts.uses.get(key) or facts.uses_ahead.get(key):
                users[key].add(index)
    return users


def _is_named_again(item: CheckedItem, symbol: Symbol) -> bool:
    return sum(named.symbol.key == symbol.key for named in item.facts.occurrences) != 1


def _has_namesake(file: CheckedFile, item: CheckedItem, local: Symbol) -> bool:
    """Tells whether it may hide the variable that its value was meant for."""
    if local.is_global:
        return False
    return variable_key(local.name) in file.environment or hidden_local(item, local) is not None


def _fix(item: CheckedItem, declared: Declared) -> Fix | None:
    removal = _removal(item, declared)
    # What a repair made of the text may not be where the source has it.
    if removal is None or item.syntax.is_patched:
        return None
    # A value that the student wrote was probably meant to be used.
    has_value = declared.declarator.value is not None
    return Fix(message("unused-variable.fix", name=declared.symbol.name), (removal,), is_guess=has_value)


def _removal(item: CheckedItem, declared: Declared) -> Edit | None:
    whole, one = declared.declaration, declared.declarator
    everyone = whole.declarators
    if has_effects(declared.value):
        return None
    if len(everyone) == 1:
        # One in a loop's header is not ended as a statement is, and the header may not do without it.
        is_statement = item.syntax.source.endswith(item.rules.language.statement_end.encode(), 0, whole.end)
        return Edit(whole.start, whole.end, "") if is_statement else None
    if one is everyone[-1]:
        return Edit(everyone[-2].end, one.end, "")
    return Edit(one.start, everyone[everyone.index(one) + 1].start, "")


LINT = UnusedVariable()
