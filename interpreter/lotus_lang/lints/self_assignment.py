"""Finds a place that is assigned its own value, where another name was meant on one side.

If (v[i] > largest) Begin largest = largest; End
"""

from collections.abc import Iterator

from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.flow import forms
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage


class SelfAssignment(LogicLint):
    CODE = "self-assignment"

    def check(self, code: Passage) -> Iterator[Diagnostic]:
        for _, node, is_update in code.assignments:
            # A `for` may need some statement in its header, and `i = i` goes on from where `i` is.
            if is_update and forms.is_self_assignment(node) and not code.starts_loop(node):
                text = message("self-assignment.message", name=code.quote(node.target))
                yield self.diagnostic(code.at(node), text, message("self-assignment.hint"))


LINT = SelfAssignment()
