"""Finds a function that can reach its end without returning.

It then gives its type's default, which the caller takes for an answer.

    Funct Int larger(Int a, Int b) Begin
        If (a > b) Begin Return a; End
    End
"""

from collections.abc import Iterator

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.linting.lint import Lint
from lotus_lang.linting.views import CheckedItem
from lotus_lang.program import typed
from lotus_lang.program.types import UNKNOWN
from lotus_lang.syntax import nodes


class MissingReturn(Lint):
    CODE = "missing-return"
    CONCERNS = (typed.Function,)

    def applies_to(self, rules: Rules) -> bool:
        return rules.HAS_RETURN_STATEMENT

    def check_item(self, item: CheckedItem) -> Iterator[Diagnostic]:
        for written, body in zip(item.syntax.nodes, item.bodies, strict=False):
            function = body.function
            if not (function and isinstance(written, nodes.Function) and written.name.text):
                continue
            has_bad_type = function.result is not None and function.result.type is UNKNOWN
            if has_bad_type or not item.rules.warns_of_missing_return(function.symbol):
                continue
            if body.graph.close in body.graph.reachable:
                key = "missing-return.message" if function.result else "missing-return.without-value"
                yield self.diagnostic(written.name, message(key, name=written.name.text))


LINT = MissingReturn()
