"""Tries the advisers on each error of types in an item."""

from functools import cache

from lotus_lang import limits
from lotus_lang.checking.advice import (
    calls,
    conditions,
    containers,
    fractions,
    joins,
    lists,
    literals,
    loop_headers,
    plain,
    precedence,
    reads,
    results,
    scalars,
)
from lotus_lang.checking.advice.blaming import blames_of
from lotus_lang.checking.advice.mistakes import Advice, Adviser, Advisers, Mistake
from lotus_lang.checking.advice.outline import Outline, walk
from lotus_lang.checking.advice.suppositions import Typing
from lotus_lang.checking.facts import Blame, Facts
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import Diagnostic, Label, message
from lotus_lang.language import Language
from lotus_lang.program.arithmetic import NUMBERS
from lotus_lang.syntax import nodes

_SHARED: Advisers = {
    "types.binary": (
        containers.as_operand,
        conditions.bare_alternative,
        conditions.chained_equality,
        conditions.ampersand_for_and,
        precedence.misplaced_operand,
        literals.compared_or_computed,
        joins.with_plus,
        joins.without_text,
        conditions.number_in_logic,
        fractions.remainder,
        fractions.mixed_operands,
        joins.character_with_text,
        plain.binary,
    ),
    "types.unary": (
        containers.as_operand,
        precedence.early_negation,
        conditions.negated_number,
        scalars.measured,
        plain.unary,
    ),
    "types.expected": (
        calls.swapped_arguments,
        containers.as_value,
        containers.element_for_array,
        containers.given_one_value,
        loop_headers.condition_as_limit,
        precedence.misplaced_operand,
        literals.given,
        conditions.not_a_test,
        fractions.whole_for_float,
        fractions.float_for_whole,
        joins.value_for_text,
        plain.misfit,
    ),
    "types.condition": (conditions.not_a_test,),
    "types.unprintable": (containers.as_value,),
    "types.unreadable": (containers.as_value,),
    "types.assign-array": (containers.given_one_value, containers.copied),
    "types.misplaced-list": (scalars.given_a_list, lists.assigned),
    "types.not-an-array": (scalars.indexed,),
    "types.not-a-struct": (containers.field_of_array,),
    "types.not-a-function": (calls.parentheses_for_brackets, calls.product_without_sign),
    "types.function-as-value": (calls.brackets_for_parentheses, results.assigned_to_name, calls.not_called),
    "types.argument-count": (calls.decimal_comma, calls.miscounted),
    "types.not-a-place": (reads.with_prompt,),
    "syntax.reads-into": (reads.as_value,),
    "types.container-result": (results.struct,),
    "types.no-value": (results.missing,),
    "types.void-returns": (results.unwanted,),
    "types.counter": (loop_headers.wrong_counter,),
    "runtime.list-too-long": (lists.of_another_length,),
    "runtime.list-exact": (lists.of_another_length,),
}


# Advisers try an expression's parts in turn, so a huge one would hold up typing.
_MOST_NODES = 120
_COVERABLE = ("type-mismatch", "index-out-of-range")


@cache
def _advisers(language: Language, key: str) -> tuple[Adviser, ...]:
    """A language's own advisers, in its `advice` module, come first."""
    module = language.optional_part("advice")
    own: Advisers = module.ADVISERS if module else {}
    return *own.get(key, ()), *_SHARED.get(key, ())


def advise(rules: Rules, outline: Outline, facts: Facts) -> None:
    """Rewords the item's errors of types, and notes the declarations that they may come from."""
    advising = _Advising(rules, outline, facts)
    facts.diagnostics = [advising.improved(problem) for problem in facts.diagnostics]
    facts.open = [asked._replace(diagnostic=advising.improved(asked.diagnostic)) for asked in facts.open]
    facts.blames = tuple(advising.blames)


class _Advising:
    def __init__(self, rules: Rules, outline: Outline, facts: Facts) -> None:
        self._rules = rules
        self._outline = outline
        self._types = Typing(rules, self._outline, {})
        found = (*facts.diagnostics, *(asked.diagnostic for asked in facts.open))
        self._coverable = [problem for problem in found if problem.code in _COVERABLE]
        self._advised = 0
        # Where the errors start that an earlier one has as related places.
        self._covered: set[int] = set()
        self.blames: list[Blame] = []

    def improved(self, problem: Diagnostic) -> Diagnostic:
        advisers = _advisers(self._rules.language, problem.message.key)
        is_shown = self._advised <= limits.DIAGNOSTICS and problem.start not in self._covered
        if not (advisers and is_shown and (mistake := self._mistake(problem))):
            return problem
        self._advised += 1
        advice = next(filter(None, (adviser(mistake) for adviser in advisers)), Advice(None))
        self.blames += blames_of(mistake, advice)
        repeats = self._repeats(problem, advice)
        self._covered.update(label.start for label in repeats)
        return problem._replace(
            message=advice.cause or problem.message,
            hint=advice.hint or problem.hint,
            fixes=(advice.fix,) if advice.fix else () if advice.cause else problem.fixes,
            related=(*problem.related, *repeats),
        )

    def _mistake(self, problem: Diagnostic) -> Mistake | None:
        node = self._outline.node_at(problem)
        if isinstance(node, nodes.Assignment):
            node = node.value if self._types.of(node.target) in NUMBERS else node.target
        if node is None:
            return None
        whole = self._outline.whole(node)
        if len(walk(whole)) > _MOST_NODES or not self._outline.is_as_written(whole):
            return None
        return Mistake(problem, node, self._rules, self._outline, self._types)

    def _repeats(self, problem: Diagnostic, advice: Advice) -> tuple[Label, ...]:
        if advice.covers is None:
            return ()
        return tuple(
            Label(other.start, other.end, message("advice.same-mistake"), other.code)
            for other in self._coverable
            if problem.start < other.start and other.end <= advice.covers.end
        )
