"""Puts the checker's parts together. Each is handed only those before it."""

from collections.abc import Iterable

from lotus_lang.checking.declarations import DeclarationChecker
from lotus_lang.checking.definitions import DefinitionChecker
from lotus_lang.checking.expressions import ExpressionChecker
from lotus_lang.checking.facts import Environment, Facts
from lotus_lang.checking.reporter import Reporter
from lotus_lang.checking.rules import Rules
from lotus_lang.checking.scoping_styles import RESOLVERS
from lotus_lang.checking.statements import StatementChecker
from lotus_lang.program import typed
from lotus_lang.syntax import nodes
from lotus_lang.syntax.items import Item

_MISTAKES_OF_TYPES = ("type-mismatch", "argument-count", "array-size", "assign-to-constant")


def _has_mistake_of_types(facts: Facts) -> bool:
    found = (*facts.diagnostics, *(question.diagnostic for question in facts.open))
    return any(problem.code in _MISTAKES_OF_TYPES for problem in found)


class Checker:
    """Checks any number of items, one at a time. Only the reporter and the resolver know which."""

    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self.reporter = reporter = Reporter()
        self.resolver = resolver = RESOLVERS[rules.SCOPING](rules, reporter)
        self.expressions = expressions = ExpressionChecker(rules, reporter, resolver)
        self.declarations = declarations = DeclarationChecker(rules, reporter, resolver, expressions)
        self._statements = statements = StatementChecker(rules, reporter, resolver, expressions, declarations)
        self._definitions = DefinitionChecker(
            rules, reporter, resolver, expressions, declarations, statements
        )

    def begin(self, source: bytes, environment: Environment) -> Facts:
        """Starts on a new text, and gives the facts that the parts will fill in."""
        self.reporter.begin(source)
        self.resolver.begin(environment)
        return self.reporter.facts

    def check(self, item: Item, environment: Environment) -> Facts:
        facts = self.begin(item.source, environment)
        facts.diagnostics += item.diagnostics
        facts.code = tuple([self._top_level(node) for node in item.nodes])
        self.resolver.finish()
        if (facts.diagnostics or facts.open) and _has_mistake_of_types(facts):
            self.advise(item.nodes, item.is_patched)
        if item.is_patched:
            # A name that a patch supplied is not in the text, so it cannot be pointed at or renamed.
            text = self.reporter.text
            facts.occurrences = [named for named in facts.occurrences if text(named) == named.symbol.name]
        return facts

    def advise(self, checked: Iterable[nodes.TopLevel], is_patched: bool = False) -> None:
        """Adds what to write to the errors of types that were found in this code."""
        # Late: a right program needs no advice.
        from lotus_lang.checking.advice.advising import advise
        from lotus_lang.checking.advice.outline import Outline

        source, facts = self.reporter.source, self.reporter.facts
        advise(self._rules, Outline(source, checked, facts, is_patched), facts)

    def _top_level(self, node: nodes.TopLevel) -> typed.Statement | typed.Function:
        if isinstance(node, nodes.Function):
            return self._definitions.function(node)
        if isinstance(node, nodes.Struct):
            return self._definitions.struct(node)
        return self._statements.statement(node)
