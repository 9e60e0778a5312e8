"""Finds a function that nothing else calls. Beginners often expect it to run because it is written.

def compute: @b area <- 5 * 4; @e
def start_point: @b dspl area; @e
"""

from collections.abc import Iterator
from itertools import islice

from lotus_lang import limits
from lotus_lang.checking.facts import having
from lotus_lang.checking.rules import EntryPoint, Rules
from lotus_lang.diagnostics.model import Tag, message
from lotus_lang.diagnostics.selection import Finding
from lotus_lang.linting.lint import Lint
from lotus_lang.linting.views import CheckedFile
from lotus_lang.lints._functions import function_name
from lotus_lang.program.symbols import function_key


class UnusedFunction(Lint):
    CODE = "unused-function"
    TAGS = (Tag.UNNECESSARY,)
    CONCERNS = ()

    def applies_to(self, rules: Rules) -> bool:
        return rules.ENTRY_POINT is not None

    def check_file(self, file: CheckedFile, suspects: list[int]) -> Iterator[Finding]:
        entry = file.rules.ENTRY_POINT
        # The call may be in code that has an error, or that was not read.
        if entry is None or file.unsound or not file.is_whole:
            return
        uncalled = file.uncalled - set(map(function_key, (entry.name, *file.excused)))
        if not uncalled or _has_faulty_entry_point(file, entry):
            return
        has_entry = function_key(entry.name) in file.environment
        hint = (
            message("unused-function.hint", entry=entry.name)
            if has_entry
            else message("unused-function.script-hint")
        )
        homes = having(uncalled, (item.facts.declares for item in file.items))
        for index in islice(homes, limits.DIAGNOSTICS + 1):
            name = function_name(file.items[index])
            text = message("unused-function.message", name=name.text)
            yield Finding(file.starts[index], self.diagnostic(name, text, hint))


def _has_faulty_entry_point(file: CheckedFile, entry: EntryPoint) -> bool:
    """A missing or misplaced entry point is reported as that."""
    if (key := function_key(entry.name)) in file.environment:
        return entry.comes_last and key not in file.items[-1].facts.declares
    return entry.is_required


LINT = UnusedFunction()
