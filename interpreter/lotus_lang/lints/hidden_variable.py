"""Finds a declaration that makes a new variable, where the outer one of that name was meant to change.

Int largest = 0;
If (value > largest) Begin Int largest = value; End
"""

from collections.abc import Iterator
from functools import partial

from lotus_lang.checking.facts import having
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, Label, message
from lotus_lang.diagnostics.selection import Finding
from lotus_lang.flow.effects import shared_arguments
from lotus_lang.flow.summaries import Summaries
from lotus_lang.flow.survey import Assignment
from lotus_lang.linting.doubts import Suspicion, provided
from lotus_lang.linting.logic_lint import LogicLint
from lotus_lang.linting.passage import Passage
from lotus_lang.linting.views import CheckedFile, CheckedItem
from lotus_lang.lints._functions import hidden_local
from lotus_lang.lints._values import is_blank, is_placeholder
from lotus_lang.program import typed
from lotus_lang.program.symbols import Key, Symbol, variable_key


class HiddenVariable(LogicLint):
    """It is certain where the inner one's value goes nowhere, and a guess where the outer stays blank."""

    CODE = "hidden-variable"
    CONCERNS = (typed.Assign, typed.Sequence)

    def applies_to(self, rules: Rules) -> bool:
        return rules.SCOPING.has_locals

    def check(self, code: Passage) -> Iterator[Suspicion]:
        for declaration, inner in _locals(code):
            is_lost, item = _is_lost(code, inner), code.items[-1]
            # Only one in an inner block can hide a local.
            if outer := hidden_local(item, inner) if declaration.step.guard else None:
                if _was_meant(code, declaration, inner, outer):
                    yield self._hides(code, declaration.node, inner, _label(code, outer))
            elif is_lost and (declaration.node.kind == "declaration" or _is_given_value(code, inner)):
                yield provided(
                    partial(_hides_global, item, inner), self._hides(code, declaration.node, inner)
                )

    def suspects(self, item: CheckedItem) -> bool:
        return any(_blank_globals(item))

    def check_file(self, file: CheckedFile, suspects: list[int]) -> Iterator[Finding]:
        """Finds the locals that are in use while a global of their name is read and never written."""
        names = {key.name for key in _never_written(file, suspects)}
        for index, item in enumerate(file.items) if names else ():
            if not any(scope.symbol.name in names for scope in item.facts.visible):
                continue
            code = Passage([item], [0], Summaries(file.rules, ()), starts_program=False)
            for declaration, inner in _locals(code):
                if inner.name in names and _takes_place_of_global(file, code, inner):
                    yield Finding(file.starts[index], self._hides(code, declaration.node, inner))

    def _hides(
        self, code: Passage, node: typed.Assign, inner: Symbol, related: tuple[Label, ...] = ()
    ) -> Diagnostic:
        name = inner.name
        text, hint = message("hidden-variable.message", name=name), message("hidden-variable.hint", name=name)
        edit = Edit(code.at(node).start, code.at(node.target).start, "")
        fix = (
            Fix(message("hidden-variable.fix", name=name), (edit,))
            if _reads_as_assignment(code, node)
            else None
        )
        return self.diagnostic(
            code.at(node.target), text, hint, related, fix, is_guess=not _is_lost(code, inner)
        )


def _locals(code: Passage) -> Iterator[tuple[Assignment, Symbol]]:
    for declaration in code.assignments:
        if (
            declaration.node.kind != "statement"
            and (variable := declaration.variable)
            and not variable.is_global
        ):
            yield declaration, variable


def _is_lost(code: Passage, inner: Symbol) -> bool:
    return all(code.updates(read, inner.key) for read in reversed(code.reads[inner.key]))


def _is_given_value(code: Passage, variable: Symbol) -> bool:
    declaration, *others = code.assignments_to[variable.key]
    return bool(others) or not (declaration.node.kind == "default" or is_blank(declaration.node.value))


def _was_meant(code: Passage, declaration: Assignment, inner: Symbol, outer: Symbol) -> bool:
    is_awaited = any(read.number > declaration.step.number for read in code.reads[outer.key])
    if not is_awaited or outer.type != inner.type:
        return False
    if _is_lost(code, inner):
        return True
    builds_on_it = outer.key in code.effects_of(declaration.step).reads
    return _is_given_value(code, inner) and _stays_blank(code, outer, may_be_one=builds_on_it)


def _stays_blank(code: Passage, outer: Symbol, may_be_one: bool) -> bool:
    """Tells whether its only write is a declaration that gives it nothing, or the start of a product."""
    match code.assignments_to[outer.key]:
        case [Assignment(node=typed.Assign(kind="declaration" | "default", value=value))]:
            is_empty = is_placeholder(value) if may_be_one else is_blank(value)
            return is_empty and not _is_passed([call for _, call in code.calls], outer.key)
    return False


def _is_passed(calls: list[typed.Call], variable: Key) -> bool:
    return any(key == variable for call in calls for _, key in shared_arguments(call))


def _label(code: Passage, outer: Symbol) -> tuple[Label, ...]:
    """Points at the outer variable's declaration. A parameter has none."""
    if outer.kind == "parameter":
        return ()
    declaration = code.assignments_to[outer.key][0].node
    return code.label(declaration.target, message("hidden-variable.outer", name=outer.name))


def _reads_as_assignment(code: Passage, node: typed.Assign) -> bool:
    """Only a declaration of one variable, with a value and among statements, does so without its type."""
    if node.kind != "declaration" or code.rules.SECTIONS or node.target.type.is_container:
        return False
    return sum(code.at(other.node).start == code.at(node).start for other in code.assignments) == 1


def _hides_global(item: CheckedItem, inner: Symbol, file: CheckedFile) -> bool:
    outer = file.environment.get(variable_key(inner.name))
    if outer is None or outer.type != inner.type or outer.key in file.unread_globals:
        return False
    return file.home_of(outer.key) < file.items.index(item)


def _blank_globals(item: CheckedItem) -> Iterator[Key]:
    for node in typed.walk(*item.facts.code):
        if type(node) is typed.Assign and type(node.target) is typed.Load and is_blank(node.value):
            yield node.target.symbol.key


def _never_written(file: CheckedFile, suspects: list[int]) -> set[Key]:
    """Finds the globals that start blank, and that no function can change."""
    if file.unsound or not suspects:
        return set()
    blank = {key for index in suspects for key in _blank_globals(file.items[index])}
    for index in having(blank, (item.facts.depends for item in file.items)):
        for body in file.items[index].bodies if file.items[index].is_definition else ():
            blank -= body.effects.assigns
            blank -= {key for key in blank & body.effects.reads if _is_passed(body.effects.calls, key)}
    return blank


def _takes_place_of_global(file: CheckedFile, code: Passage, inner: Symbol) -> bool:
    (item,) = code.items
    if _is_lost(code, inner) or hidden_local(item, inner):
        return False
    return _is_given_value(code, inner) and _hides_global(item, inner, file)


LINT = HiddenVariable()
