"""Finds a change to a parameter that is only a copy, where the caller's variable was meant to change.

clear(int v[]) bool { local { int i; } for (i, 0, size(v) - 1, 1) { v[i] = 0; } }
"""

from collections.abc import Iterator
from functools import partial

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import message
from lotus_lang.flow import forms
from lotus_lang.flow.graph import Step
from lotus_lang.linting.doubts import Suspicion, provided
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile
from lotus_lang.lints._functions import computes_result
from lotus_lang.program import typed
from lotus_lang.program.opcodes import Opcode
from lotus_lang.program.symbols import Key, Symbol


class LostChange(LogicLint):
    CODE = "lost-change"

    def applies_to(self, rules: Rules) -> bool:
        return rules.SCOPING.has_locals and not rules.WRITES_BACK

    def check(self, code: Passage) -> Iterator[Suspicion]:
        function = code.function
        for parameter in function.parameters if function else ():
            writes = code.writes[parameter.key]
            if not (function and writes) or code.summaries.is_shared(parameter):
                continue
            write = writes[0].node
            assert write
            text = message("lost-change.message", name=parameter.name)
            at = code.at(write.target if type(write) is typed.Assign else write)
            found = self.diagnostic(at, text, message("lost-change.hint"))
            if not _is_read_after(code, writes, parameter.key):
                yield found
            elif not computes_result(code.body):
                yield provided(partial(_does_nothing, function.symbol), found)
            else:
                continue
            # One change is enough to show what a parameter is.
            return


def _is_read_after(code: Passage, writes: list[Step], parameter: Key) -> bool:
    """Tells whether a changed value may be used for anything but the next change."""
    graph = code.graph
    firsts = [later for write in writes for later in graph.after(write)]
    later_steps = graph.search(firsts, graph.after, stops_at=lambda _: False)
    return any(step not in writes and _reads_contents(code, step, parameter) for step in later_steps) or any(
        type(write.node) is not typed.Assign or code.effects_of(write).calls
        for write in writes
        if write.guard
    )


def _reads_contents(code: Passage, step: Step, parameter: Key) -> bool:
    effects = code.effects_of(step)
    if parameter not in effects.reads or step.node is None:
        return False
    is_resized = any(
        code.summaries.may_resize(code.effects_of(write), parameter) for write in code.writes[parameter]
    )
    measured = [
        id(operand) for node in effects.operations for operand in forms.operands_if(node, Opcode.LENGTH)
    ]
    loads = (
        node for node in typed.walk(step.node) if type(node) is typed.Load and node.symbol.key == parameter
    )
    return is_resized or any(id(load) not in measured for load in loads)


def _does_nothing(function: Symbol, file: CheckedFile) -> bool:
    return file.flow.summaries.is_pure(function)


LINT = LostChange()
