"""What each function of a file reads and writes, with everything that it calls."""

from collections import defaultdict, deque
from collections.abc import Iterable
from functools import reduce
from operator import or_
from typing import NamedTuple

from lotus_lang.checking.rules import Rules
from lotus_lang.flow.bodies import Body
from lotus_lang.flow.effects import Effects, shared_arguments
from lotus_lang.program import typed
from lotus_lang.program.symbols import Key, Namespace, Symbol

# Sets of globals are bits of an integer. As sets, a long chain of calls would take quadratic memory.
_ALL = -1
# The bit that stands for every global that no function names.
_UNNAMED = 1


class _Summary(NamedTuple):
    reads: int = 0
    writes: int = 0
    changed_parameters: frozenset[int] = frozenset()
    uses_console: bool = False


def _anything(function: Symbol) -> _Summary:
    # A struct's members are its fields, and building one takes no argument.
    parameters = function.members if function.kind == "function" else ()
    return _Summary(_ALL, _ALL, frozenset(range(len(parameters))), uses_console=True)


class Summaries:
    """A function that it was not given, or that has an error, may do anything that a call can."""

    def __init__(self, rules: Rules, bodies: Iterable[Body]) -> None:
        self.rules = rules
        # A second definition of a name, or one without a name, cannot be called and has no key of its own.
        self._functions = {
            body.function.symbol.key: (body.function, body.effects)
            for body in bodies
            if body.function and body.function.symbol.is_global and body.function.symbol.name
        }
        self._bits: dict[Key, int] = {}
        self._summaries = dict.fromkeys(self._functions, _Summary())
        self._settle()
        self._written_anywhere = reduce(or_, (summary.writes for summary in self._summaries.values()), 0)

    def globals_read(self, function: Symbol) -> set[Key] | None:
        """Gives None where that is not known."""
        return self._keys(self._of(function).reads)

    def globals_written(self, function: Symbol) -> set[Key] | None:
        """Gives None where that is not known."""
        return self._keys(self._of(function).writes)

    def writes_globals(self, function: Symbol) -> bool:
        return bool(self._of(function).writes)

    def changed_parameters(self, function: Symbol) -> frozenset[int]:
        """Gives the positions of the parameters that it may change, whether or not its caller can tell."""
        return self._of(function).changed_parameters

    def uses_console(self, function: Symbol) -> bool:
        return self._of(function).uses_console

    def is_pure(self, function: Symbol) -> bool:
        """Tells whether a call that returns has done nothing but give its result."""
        summary = self._of(function)
        changed = (function.members[position] for position in summary.changed_parameters)
        return not (summary.writes or summary.uses_console or any(map(self.is_shared, changed)))

    def is_shared(self, parameter: Symbol) -> bool:
        """Tells whether a change to a parameter reaches a variable that is passed for it."""
        return not self.rules.COPIES_ARRAYS if parameter.type.is_container else self.rules.WRITES_BACK

    def may_read(self, code: Effects, variable: Key) -> bool:
        return variable in code.reads or self.may_read_unseen(code, variable)

    def may_read_unseen(self, code: Effects, variable: Key) -> bool:
        """Tells whether a function that the code calls may read a variable."""
        return code.has_errors or any(
            self._of(call.function).reads & self._bit(variable) for call in code.calls
        )

    def may_write(self, code: Effects, variable: Key) -> bool:
        if variable in code.assigns or variable in code.changes:
            return True
        return code.has_unseen_writes and self.may_write_unseen(code, variable)

    def may_write_unseen(self, code: Effects, variable: Key) -> bool:
        """Tells whether a variable may change other than by the code's own assignments."""
        return code.has_errors or any(
            self._of(call.function).writes & self._bit(variable) or variable in self._changed_arguments(call)
            for call in code.calls
        )

    def may_resize(self, code: Effects, array: Key) -> bool:
        """Tells whether an array's length may change. A declaration that runs again may change it."""
        if array in code.assigns or array in code.resizes:
            return True
        return self.rules.COPIES_ARRAYS and self.may_write_unseen(code, array)

    def any_function_may_write(self, variable: Key) -> bool:
        return bool(self._written_anywhere & self._bit(variable))

    def _of(self, function: Symbol) -> _Summary:
        return self._summaries.get(function.key) or _anything(function)

    def _changed_arguments(self, call: typed.Call) -> list[Key]:
        changed = self._of(call.function).changed_parameters
        return [key for position, key in shared_arguments(call) if position in changed] if changed else []

    def _bit(self, variable: Key) -> int:
        return self._bits.get(variable, _UNNAMED) if variable.namespace is Namespace.VARIABLE else 0

    def _keys(self, bits: int) -> set[Key] | None:
        return None if bits & _UNNAMED else {key for key, bit in self._bits.items() if bits & bit}

    def _numbered(self, variables: Iterable[Key]) -> int:
        bits = 0
        for key in variables:
            if key.namespace is Namespace.VARIABLE:
                bits |= self._bits.setdefault(key, _UNNAMED << len(self._bits) + 1)
        return bits

    def _settle(self) -> None:
        """Works out each summary, and again whenever that of a function which it calls has grown."""
        callers: dict[Key, dict[Key, None]] = defaultdict(dict)
        for key, (_, effects) in self._functions.items():
            for call in effects.calls:
                callers[call.function.key][key] = None
        pending = deque(self._callees_first())
        waiting = set(pending)
        while pending:
            key = pending.popleft()
            waiting.remove(key)
            summary = self._summarise(*self._functions[key])
            if summary != self._summaries[key]:
                self._summaries[key] = summary
                pending += [caller for caller in callers[key] if caller not in waiting]
                waiting.update(callers[key])

    def _callees_first(self) -> list[Key]:
        """Orders the functions so that, without recursion, each is summarised once."""
        ordered: list[Key] = []
        entered: set[Key] = set()
        pending = [(key, False) for key in reversed(self._functions)]
        while pending:
            key, is_done = pending.pop()
            if is_done:
                ordered.append(key)
            elif key not in entered and key in self._functions:
                entered.add(key)
                _, effects = self._functions[key]
                pending += [(key, True), *((call.function.key, False) for call in effects.calls)]
        return ordered

    def _summarise(self, function: typed.Function, own: Effects) -> _Summary:
        if own.has_errors:
            return _anything(function.symbol)
        written = own.assigns | own.changes
        for call in own.calls:
            written.update(self._changed_arguments(call))
        keys = [parameter.key for parameter in function.parameters]
        changed = frozenset(position for position, key in enumerate(keys) if key in written)
        # Where parameters are globals, the call itself writes them.
        reads, writes = self._numbered(own.reads), self._numbered((*written, *keys))
        uses_console = own.uses_console
        for call in own.calls:
            called = self._of(call.function)
            reads, writes = reads | called.reads, writes | called.writes
            uses_console |= called.uses_console
        return _Summary(reads, writes, changed, uses_console)
