"""The way in to the analyses that follow calls and values."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from lotus_lang.checking.rules import Rules
from lotus_lang.flow import intervals
from lotus_lang.flow.bodies import Body
from lotus_lang.flow.intervals import Interval
from lotus_lang.flow.knowledge import Exactly
from lotus_lang.flow.summaries import Summaries
from lotus_lang.flow.values import Values
from lotus_lang.program.symbols import Key, Namespace


class Flow:
    """Covers some bodies, usually those of a file. A call to a function outside them may do anything."""

    def __init__(self, rules: Rules, bodies: Iterable[Body]) -> None:
        """Does nothing yet, not even go through `bodies`."""
        self._rules = rules
        self._bodies = bodies
        self.whole = intervals.all_of(rules.INTEGERS)

    @cached_property
    def bodies(self) -> list[Body]:
        return list(self._bodies)

    @cached_property
    def summaries(self) -> Summaries:
        return Summaries(self._rules, self.bodies)

    def all_values(self) -> Iterator[tuple[Body, Values]]:
        """Follows values through every body in turn. Top-level code starts from what the code above left."""
        carried: dict[Key, Interval | Exactly] = {}
        for body in self.bodies:
            if body.function:
                yield body, Values(body, self.summaries, self.whole, {})
                continue
            # Each body is given only what it names, so the work does not grow with the number of globals.
            initial = {key: carried.pop(key) for key in body.effects.variables if key in carried}
            values = Values(body, self.summaries, self.whole, initial)
            yield body, values
            if body.effects.has_errors:
                carried.clear()
            left = values.before(body.graph.end) or {}
            carried.update((key, value) for key, value in left.items() if self._can_carry(key))

    def _can_carry(self, variable: Key) -> bool:
        return variable.namespace is Namespace.VARIABLE and not self.summaries.any_function_may_write(
            variable
        )
