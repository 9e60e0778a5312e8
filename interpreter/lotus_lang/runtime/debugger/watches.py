"""Reads and checks an expression that the user typed, as if it stood at a site of the program."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.checking.checker import Checker
from lotus_lang.checking.facts import Environment, Globals
from lotus_lang.diagnostics.model import Diagnostic, message
from lotus_lang.language import Language
from lotus_lang.parsing.tree import parse
from lotus_lang.program import typed
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import UNKNOWN, Type
from lotus_lang.runtime.debugger.refusal import Refusal
from lotus_lang.source.text import encode
from lotus_lang.syntax import nodes
from lotus_lang.syntax.items import read_items
from lotus_lang.values.console import NUMBER

_LONGEST = 10_000
_LONGEST_QUOTED = 60
_PLACE = r"""\w[\w.]*(?:\[[^"'=]*?\][\w.]*)?"""


class AssignmentSides(NamedTuple):
    place: str
    value: str


def split_assignment(language: Language, text: str) -> AssignmentSides | None:
    """Gives the two sides of an assignment that is written with the language's own sign."""
    pattern = rf"\s*(?P<place>{_PLACE})\s*{re.escape(language.assignment_sign)}(?!=)(?P<value>.+)"
    found = re.fullmatch(pattern, text[: _LONGEST * 2], re.DOTALL)
    return AssignmentSides(found["place"], found["value"]) if found else None


class WatchChecker:
    def __init__(self, analysis: Analysis, variables: dict[str, Symbol], text: str) -> None:
        self._analysis = analysis
        self._text = text = text.strip()
        if len(text) > _LONGEST:
            raise Refusal(message("debugger.long-expression", limit=_LONGEST))
        wrapping = analysis.language.part("debugging")
        # The line break ends a comment.
        before, after = wrapping.BEFORE_WATCH, "\n" + wrapping.AFTER_WATCH
        self._source = encode(before + text.removesuffix(analysis.language.statement_end) + after)
        self._inside = range(len(before), len(self._source) - len(after))
        self._checker = Checker(analysis.rules)
        definitions = Environment(_definitions(analysis.environment), _definitions(analysis.ahead))
        self._facts = self._checker.begin(self._source, definitions)
        # Without its known value a constant stays a name, and so is still known to be a constant.
        named = {name: symbol._replace(value=None) for name, symbol in variables.items()}
        self._checker.resolver.open_scope(len(self._source), named)

    def value(self) -> typed.Expression:
        node = self._read()
        return self._sound(self._checker.expressions.expression(node), _holding(node))

    def condition(self) -> typed.Expression:
        node = self._read()
        test = nodes.If(node.start, node.end, ((node, nodes.Block(node.end, node.end, ())),), None)
        return self._sound(self._checker.expressions.condition(node), test)

    def assigned(self, held: Type, target: str) -> typed.Expression:
        """Gives the value that an assignment to a place of this type would store."""
        node = self._printed_number() or self._read()
        value = self._checker.declarations.assigned(node, typed.Current(0, 0, held), target)
        return self._sound(value, _holding(node))

    def _printed_number(self) -> nodes.Expression | None:
        """What the debugger shows can be typed back, though a language may have no `-3` or `1e-05`."""
        text = self._text
        if not re.fullmatch(NUMBER, text):
            return None
        is_whole = text.lstrip("+-").isdigit()
        return nodes.Literal(0, 0, *(("int", int(text)) if is_whole else ("float", float(text))))

    def _read(self) -> nodes.Expression:
        language, dialect = self._analysis.language, self._analysis.rules.dialect
        parsed = parse(language, dialect, self._source)
        items = read_items(language, dialect, parsed, None).items
        mistakes = [*parsed.repair.diagnostics, *(mistake for item in items for mistake in item.diagnostics)]
        # What is said of the wrapping, or of punctuation missing from it, would only confuse.
        _refuse(
            mistake
            for mistake in mistakes
            if mistake.start in self._inside and _has_replacement(mistake, language)
        )
        found = [node for item in items for node in item.nodes]
        is_broken = any(mistake.severity == "error" for mistake in mistakes)
        if not is_broken and len(found) == 1 and isinstance(found[0], nodes.Declaration):
            first, *others = found[0].declarators
            if first.value is not None and not others:
                return first.value
        _refuse(mistake for mistake in mistakes if mistake.code == "limit-exceeded")
        raise Refusal(
            message("debugger.not-an-expression", text=self._text[:_LONGEST_QUOTED], language=language.title)
        )

    def _sound(self, node: typed.Expression, written: nodes.Statement) -> typed.Expression:
        """`written` is a statement that has the typed text where it is meant to stand."""
        facts = self._facts
        if facts.diagnostics or facts.open:
            self._checker.advise([written])
        for use in facts.unresolved:
            key = "debugger.not-here" if use.wanted == "variable" else f"names.undefined-{use.wanted}"
            raise Refusal(message(key, name=use.name.text, owner=use.owner))
        _refuse(facts.diagnostics)
        _refuse(question.diagnostic for question in facts.open if question.condition == "related")
        assert node.type is not UNKNOWN
        return node


def _holding(node: nodes.Expression) -> nodes.Statement:
    """Puts an expression where a value of any type may stand."""
    return nodes.Return(node.start, node.end, node)


def _definitions(symbols: Globals) -> Globals:
    return {key: symbol for key, symbol in symbols.items() if symbol.kind in ("function", "struct")}


def _has_replacement(mistake: Diagnostic, language: Language) -> bool:
    """Says whether its first fix replaces what was typed, with more than punctuation."""
    if not mistake.fixes:
        return False
    punctuation = "," + language.statement_end
    return all(edit.start < edit.end and edit.text.strip(punctuation) for edit in mistake.fixes[0].edits)


def _refuse(problems: Iterable[Diagnostic]) -> None:
    for problem in problems:
        if problem.severity == "error":
            raise Refusal(problem.message, problem.hint)
