"""Checks where and how a built-in is called, and lets the language's `Builtin` do the rest."""

from collections.abc import Callable, Iterable
from functools import partial

from lotus_lang.checking.facts import CallSite
from lotus_lang.checking.implicit_values import default_value
from lotus_lang.checking.operators import Operators
from lotus_lang.checking.places import PLACES, PlaceChecker
from lotus_lang.checking.reporter import Reporter
from lotus_lang.checking.resolver import Resolver
from lotus_lang.checking.rules import Builtin, BuiltinContext, Rules
from lotus_lang.diagnostics.model import message, replacement
from lotus_lang.program import typed
from lotus_lang.program.types import UNKNOWN
from lotus_lang.syntax import nodes


class BuiltinChecker:
    def __init__(
        self,
        rules: Rules,
        reporter: Reporter,
        resolver: Resolver,
        operators: Operators,
        places: PlaceChecker,
        expression: Callable[[nodes.Expression], typed.Expression],
    ) -> None:
        self._rules = rules
        self._reporter = reporter
        self._resolver = resolver
        self.expression = expression
        self._context: BuiltinContext = _Context(rules, reporter, resolver, operators, places, self)

    def builtin(self, node: nodes.Call) -> Builtin | None:
        name = node.function.text
        found = self._rules.BUILTINS.get(name)
        # A function wrongly named after a built-in is reported where it is declared, and then works.
        return None if found is None or self._resolver.find_function(name) else found

    def skip(self, expressions: Iterable[nodes.Expression]) -> None:
        """Checks expressions whose context is wrong, so that their names still count and resolve."""
        for node in expressions:
            if isinstance(node, nodes.Call) and self.builtin(node):
                self.skip(node.arguments)
            elif isinstance(node, nodes.ListLiteral):
                self.skip(node.elements)
            else:
                self.expression(node)

    def as_statement(self, node: nodes.Call) -> typed.Statement | None:
        """Checks a call that stands alone. Gives None unless it is of a built-in that is made for that."""
        builtin = self.builtin(node)
        if builtin is None or builtin.as_statement is None:
            return None
        if self.accepts(node, builtin):
            return builtin.as_statement(self._context, node)
        return typed.Evaluate(node.start, node.end, typed.invalid(node))

    def as_value(self, node: nodes.Call, builtin: Builtin) -> typed.Expression:
        if builtin.reads_into:
            return self._misplaced_read(node)
        if not self.accepts(node, builtin):
            return typed.invalid(node)
        if builtin.as_value:
            return builtin.as_value(self._context, node)
        self.skip(node.arguments)
        key = "types.only-assigned" if builtin.as_filler else "types.no-value"
        hint = message("types.line-above") if self._reporter.starts_line(node.start) else None
        return self._reporter.error("type-mismatch", node, message(key, name=node.function.text), hint)

    def as_filler(
        self, node: nodes.Expression, current: typed.Expression, target: str
    ) -> typed.Expression | None:
        """Checks an assigned value. Gives None unless it calls a built-in that depends on its target."""
        if not (isinstance(node, nodes.Call) and (builtin := self.builtin(node)) and builtin.as_filler):
            return None
        if not self.accepts(node, builtin):
            return typed.invalid(node)
        if current.type is UNKNOWN:
            self.skip(node.arguments)
            return typed.invalid(node)
        return builtin.as_filler(self._context, node, current, target)

    def accepts(self, node: nodes.Call, builtin: Builtin) -> bool:
        """Notes a call, and tells whether it has the right number of arguments. If not, it is reported."""
        self._reporter.facts.calls.append(CallSite(node, None))
        given, listed, repeats = len(node.arguments), len(builtin.parameters), builtin.repeats
        if given >= builtin.fewest if repeats else given == listed:
            return True
        self.skip(node.arguments)
        if builtin.as_filler and (listed, given) == (0, 1) and isinstance(node.arguments[0], PLACES):
            self._unassigned_read(node)
            return False
        key = "types.too-few-arguments" if repeats else "types.argument-count"
        wanted = builtin.fewest if repeats else listed
        text = message(key, name=node.function.text, wanted=wanted, given=given)
        self._reporter.error("argument-count", node, text)
        return False

    def _unassigned_read(self, node: nodes.Call) -> None:
        """Reports `read(x);`, where the language has `x = read();`."""
        reporter, language, name = self._reporter, self._rules.language, node.function.text
        right = f"{reporter.text(node.arguments[0])} {language.assignment_sign} {name}()"
        is_statement = reporter.text(node).endswith(language.statement_end)
        fix = replacement(node.start, node.end, right + language.statement_end) if is_statement else None
        reporter.error(
            "argument-count", node, message("types.reads-as-value", name=name, right=right), fix=fix
        )

    def _misplaced_read(self, node: nodes.Call) -> typed.Expression:
        """Reports `x = Input();`, where the language has `Input(x);`."""
        reporter, name = self._reporter, node.function.text
        reporter.facts.calls.append(CallSite(node, None))
        self.skip(node.arguments)
        return reporter.error(
            "type-mismatch", node, message("syntax.reads-into", found=name, right=f"{name}(…)")
        )


class _Context:
    """Picks from the checker's parts what `BuiltinContext` promises."""

    def __init__(
        self,
        rules: Rules,
        reporter: Reporter,
        resolver: Resolver,
        operators: Operators,
        places: PlaceChecker,
        builtins: BuiltinChecker,
    ) -> None:
        self.rules = rules
        self.text, self.error = reporter.text, reporter.error
        self.find_struct, self.default = resolver.find_struct, partial(default_value, rules, resolver)
        self.convert, self.as_text, self.apply = operators.convert, operators.as_text, operators.apply
        self.target, self.may_resize = places.target, places.may_resize
        self.expression, self.builtin, self.accepts = builtins.expression, builtins.builtin, builtins.accepts
