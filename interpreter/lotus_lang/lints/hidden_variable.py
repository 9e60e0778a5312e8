"""Finds a declaration that makes a new variable, where the outer one of that name was meant to change.

Int largest = 0;
If (value > largest) Begin Int largest = value; End
"""

from collections.abc import Iterator
from functools import partial

from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, Label, message
from lotus_lang.flow.graph import Step
from lotus_lang.flow.survey import Assignment
from lotus_lang.linting.doubts import Suspicion, provided
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile
from lotus_lang.lints._values import is_placeholder
from lotus_lang.program import typed
from lotus_lang.program.symbols import Key, Symbol, variable_key


class HiddenVariable(LogicLint):
    CODE = "hidden-variable"

    def applies_to(self, rules: Rules) -> bool:
        return rules.SCOPING.has_locals

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for declaration in code.assignments:
            node = declaration.node
            if (
                node.kind == "statement"
                or type(node.target) is not typed.Load
                or node.target.symbol.is_global
            ):
                continue
            inner, reads = node.target.symbol, code.reads[node.target.symbol.key]
            # Only one in an inner block can hide a local, and one that hides a global must be unread.
            if not declaration.step.guard and reads and not code.updates(reads[-1], inner.key):
                continue
            is_given_value = not is_placeholder(node.value) or len(code.writes[inner.key]) > 1
            is_lost = all(code.updates(read, inner.key) for read in reads)
            if outer := _outer_local(code, declaration.step, node, inner):
                is_awaited = any(read.number > declaration.step.number for read in code.reads[outer.key])
                if is_awaited and (is_lost or (is_given_value and _stays_blank(code, outer.key))):
                    yield self._hides(code, declaration, inner, outer, is_lost)
            elif is_lost and (is_given_value or node.kind == "declaration"):
                found = self._hides(code, declaration, inner, None, is_lost)
                yield provided(partial(_hides_global, inner), found)

    def _hides(
        self, code: Passage, declaration: Assignment, inner: Symbol, outer: Symbol | None, is_lost: bool
    ) -> Diagnostic:
        node, name = declaration.node, inner.name
        related: tuple[Label, ...] = ()
        if outer and (writes := code.writes[outer.key]) and type(first := writes[0].node) is typed.Assign:
            related = code.label(first.target, message("hidden-variable.outer", name=name))
        # Only a declaration of one variable, with a value, reads as an assignment without its type.
        is_alone = sum(other.node.start == node.start for other in code.assignments) == 1
        is_clear = (
            is_alone
            and node.kind == "declaration"
            and not code.rules.SECTIONS
            and not inner.type.is_container
        )
        edit = Edit(code.at(node).start, code.at(node.target).start, "")
        fix = Fix(message("hidden-variable.fix", name=name), (edit,)) if is_clear else None
        text, hint = message("hidden-variable.message", name=name), message("hidden-variable.hint", name=name)
        return self.diagnostic(code.at(node.target), text, hint, related, fix, is_guess=not is_lost)


def _outer_local(code: Passage, step: Step, node: typed.Assign, inner: Symbol) -> Symbol | None:
    """Finds the local or the parameter that a declaration in an inner block hides."""
    visible = code.items[-1].facts.visible if step.guard else ()
    hidden = [
        symbol
        for start, end, symbol in visible
        if symbol.name == inner.name and start <= node.start < end and symbol.key != inner.key
    ]
    return hidden[-1] if hidden and hidden[-1].type == inner.type else None


def _stays_blank(code: Passage, variable: Key) -> bool:
    """Tells whether its only write is a declaration that gives it nothing of note."""
    match code.writes[variable]:
        case [Step(node=typed.Assign(kind="declaration" | "default", value=value))]:
            is_passed = any(variable in code.effects_of(step).reads for step, _ in code.calls)
            return is_placeholder(value) and not is_passed
    return False


def _hides_global(inner: Symbol, file: CheckedFile) -> bool:
    outer = file.environment.get(variable_key(inner.name))
    return bool(outer and outer.type == inner.type and outer.key not in file.unread_globals)


LINT = HiddenVariable()
