"""Finds a loop that every path leaves on its first pass.

For (Int i = 0, @v) Begin
    If (v[i] == wanted) Begin Return True; End Else Begin Return False; End
End
"""

from collections.abc import Iterator

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, Label, message
from lotus_lang.flow.loops import LoopFacts
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.program import typed


class SinglePassLoop(LogicLint):
    CODE = "single-pass-loop"

    def applies_to(self, rules: Rules) -> bool:
        return rules.HAS_RETURN_STATEMENT or "break" in rules.language.keywords

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        for loop in code.loops:
            last = loop.exits[-1].node if loop.exits and not loop.repeats else None
            if last is None or _has_other_fault(code, loop):
                continue
            key = "single-pass-loop.hint" if type(last) is typed.Return else "single-pass-loop.break-hint"
            text, hint = message("single-pass-loop.message"), message(key, jump=code.quote(last))
            label = Label(*code.header(loop), message("single-pass-loop.loop"))
            yield self.diagnostic(code.at(last), text, hint, (label,))


def _has_other_fault(code: Passage, loop: LoopFacts) -> bool:
    """Tells whether some of its body is unreachable, which has a lint of its own, or never ends."""
    body = (step for step in loop.steps if step.node is not loop.node.step)
    inner = (other for other in code.loops if other.test.number in loop.numbers)
    is_stuck = any(other.test.if_false is None and not other.exits for other in inner)
    return is_stuck or not code.graph.reachable.issuperset(body)


LINT = SinglePassLoop()
