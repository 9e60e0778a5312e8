"""Finds a function that nothing else calls. Beginners often expect it to run because it is written.

def compute: @b area <- 5 * 4; @e
def start_point: @b dspl area; @e
"""

from collections.abc import Iterator
from itertools import islice

from lotus_lang import limits
from lotus_lang.checking.facts import having
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Tag, message
from lotus_lang.diagnostics.selection import Finding
from lotus_lang.diagnostics.spelling import closest
from lotus_lang.linting.lint import Lint
from lotus_lang.linting.views import CheckedFile
from lotus_lang.program.symbols import function_key
from lotus_lang.syntax import nodes


class UnusedFunction(Lint):
    CODE = "unused-function"
    TAGS = (Tag.UNNECESSARY,)
    CONCERNS = ()

    def applies_to(self, rules: Rules) -> bool:
        return rules.ENTRY_POINT is not None

    def check_file(self, file: CheckedFile, suspects: list[int]) -> Iterator[Finding]:
        entry = file.rules.ENTRY_POINT
        assert entry
        entry_key = function_key(entry.name)
        uncalled = file.uncalled - {entry_key}
        # The call may be in the code that has an error, and a missing entry point is reported as that.
        if not uncalled or file.unsound or not file.is_whole:
            return
        if entry_key not in file.environment and (
            entry.is_required or closest(entry.name, [key.name for key in uncalled])
        ):
            return
        homes = having(uncalled, (item.facts.declares for item in file.items))
        for index in islice(homes, limits.DIAGNOSTICS + 1):
            function = file.items[index].syntax.nodes[0]
            assert isinstance(function, nodes.Function)
            text = message("unused-function.message", name=function.name.text)
            hint = message("unused-function.hint", entry=entry.name)
            yield Finding(file.starts[index], self.diagnostic(function.name, text, hint))


LINT = UnusedFunction()
