"""Follows integer variables through statements, for `narrowing` to use. `run` uses it, the debugger not."""

from collections.abc import Container

from lotus_lang.program import typed
from lotus_lang.runtime.effects import assigned
from lotus_lang.runtime.intervals import Interval
from lotus_lang.runtime.narrowing import ExpressionNarrower

Block = tuple[typed.Statement, ...]
# A wrong guess repeats the work on a loop and all within it, so deeply nested loops do not guess.
_GUESSING_DEPTH = 4


class Optimiser(ExpressionNarrower):
    def __init__(self, integers: range | None, private: Container[str], untracked: Container[str]) -> None:
        super().__init__(integers, private, untracked)
        # The variables that the code seen so far, in the present branch or loop, may make negative.
        self._negative: set[str] = set()
        self._depth = 0

    def block(self, statements: Block) -> Block:
        return tuple([self.statement(each) for each in statements])

    def statement(self, node: typed.Statement) -> typed.Statement:
        if isinstance(node, typed.Assign):
            return self._assign(node)
        if isinstance(node, typed.Sequence):
            return node._replace(statements=self.block(node.statements))
        if isinstance(node, typed.If):
            return self._if(node)
        if isinstance(node, typed.Loop):
            return self._loop(node._replace(first=self.block(node.first)))
        if isinstance(node, typed.Jump) or node.value is None:
            return node
        return node._replace(value=self.expression(node.value)[0])

    def _assign(self, node: typed.Assign) -> typed.Statement:
        target, self.current = self.expression(node.target)
        value, values = self.expression(node.value)
        if isinstance(target, typed.Load) and self.tracks(target.symbol):
            self.known[target.symbol.key] = values
            if values.low < 0:
                self._negative.add(target.symbol.key)
        return node._replace(target=target, value=value)

    def _widened(
        self, known: dict[str, Interval], changed: set[str], negative: Container[str]
    ) -> dict[str, Interval]:
        """Of a changed variable, only that it is not negative may still be known."""
        known = known.copy()
        for key in changed:
            if known.pop(key, self.whole).low >= 0 and key not in negative:
                known[key] = Interval(0, self.whole.high)
        return known

    def _if(self, node: typed.If) -> typed.Statement:
        before, outer, self._negative = self.known, self._negative, set()
        branches = []
        for condition, body in node.branches:
            test, if_true, if_false = self.condition(condition)
            rest, self.known = self.known | if_false, self.known | if_true
            branches.append((test, self.block(body)))
            self.known = rest
        if all(body and isinstance(body[-1], (typed.Return, typed.Jump)) for _, body in branches):
            before = self.known.copy()
        otherwise = self.block(node.otherwise)
        self.known = self._widened(before, assigned(node, {}), self._negative)
        self._negative |= outer
        return node._replace(branches=tuple(branches), otherwise=otherwise)

    def _loop(self, node: typed.Loop) -> typed.Statement:
        """Guesses that what is not negative stays so, and tries again without the guesses that fail."""
        before, outer = self.known, self._negative
        in_body = assigned(node.body, {})
        changed = in_body | assigned(node.step or (), {})
        self._depth += 1
        wrong = set() if self._depth <= _GUESSING_DEPTH else changed
        for attempt in range(3):
            head = self.known = self._widened(before, changed, wrong)
            self._negative = set()
            condition, if_true, _ = self.condition(node.condition)
            self.known = head | if_true
            body = self.block(node.body)
            # A `continue` reaches the step from anywhere in the body.
            self.known = self._widened(head | if_true, in_body, self._negative)
            step = self.statement(node.step) if node.step else None
            if not any(key in head for key in self._negative):
                break
            wrong = wrong | self._negative if attempt == 0 else changed
        self._depth -= 1
        self.known = head
        self._negative |= outer
        return node._replace(condition=condition, body=body, step=step)
