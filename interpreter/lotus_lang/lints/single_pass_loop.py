"""Finds a loop that every path leaves on its first pass.

For (Int i = 0, @v) Begin
    If (v[i] == wanted) Begin Return True; End Else Begin Return False; End
End
"""

from collections.abc import Iterator

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, Label, message
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage


class SinglePassLoop(LogicLint):
    CODE = "single-pass-loop"

    def applies_to(self, rules: Rules) -> bool:
        return rules.HAS_RETURN_STATEMENT or "break" in rules.language.keywords

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        for loop in code.loops:
            if loop.repeats or not loop.exits:
                continue
            # Code that the jump cuts off is reported as unreachable.
            body = (step for step in loop.steps if step.node is not loop.node.step)
            last = loop.exits[-1].node
            if last and code.graph.reachable.issuperset(body):
                text, hint = (
                    message("single-pass-loop.message"),
                    message("single-pass-loop.hint", jump=code.quote(last)),
                )
                label = Label(*code.header(loop), message("single-pass-loop.loop"))
                yield self.diagnostic(code.at(last), text, hint, (label,))


LINT = SinglePassLoop()
