"""Looks at a stopped program. A depth picks one of its calls, counting from the outermost."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from lotus_lang.diagnostics.model import message
from lotus_lang.flow.effects import has_effects
from lotus_lang.program import typed
from lotus_lang.program.symbols import Symbol
from lotus_lang.program.types import STRING
from lotus_lang.runtime.debugger.clock import Clock
from lotus_lang.runtime.debugger.compiler import DebugCompiler
from lotus_lang.runtime.debugger.refusal import Refusal
from lotus_lang.runtime.debugger.sandbox import Sandbox, Watch
from lotus_lang.runtime.debugger.sites import StopSite, StopSites
from lotus_lang.runtime.debugger.values import UNSET, Address, Display, Value, address_of
from lotus_lang.runtime.debugger.watches import WatchChecker


class _CompiledWatch(NamedTuple):
    node: typed.Expression
    watch: Watch
    has_effects: bool


class Inspector:
    """Nothing here changes the program's state. A bad expression raises `Refusal`."""

    def __init__(self, compiler: DebugCompiler, sites: StopSites, clock: Clock, sandbox: Sandbox) -> None:
        self._compiler = compiler
        self._sites = sites
        self._clock = clock
        self._sandbox = sandbox
        self.display = Display(compiler.analysis)
        # A breakpoint's condition is compiled once, however often it is passed.
        self._prepared = lru_cache(maxsize=512)(self._prepare)

    @property
    def depth(self) -> int:
        return len(self._clock.calls) - 1

    def site(self, depth: int) -> StopSite:
        return self._sites.all[self._clock.site_at(depth)]

    def has_locals(self, depth: int) -> bool:
        return self.site(depth).function is not None and self._compiler.analysis.rules.SCOPING.has_locals

    def locals(self, depth: int) -> list[Value]:
        return self._values(self._sites.locals_at(self.site(depth)), {}, depth)

    def globals(self, depth: int) -> list[Value]:
        site = self.site(depth)
        return self._values(self._sites.globals_at(site), self._sites.locals_at(site), depth)

    def _values(self, symbols: dict[str, Symbol], hiding: dict[str, Symbol], depth: int) -> list[Value]:
        found = []
        for name, symbol in symbols.items():
            address = address_of(symbol, self._clock, depth)
            if (content := address.read(self._clock)) is not UNSET:
                expression = "" if name in hiding else name
                found.append(
                    Value(name, expression, symbol.type, content, address, symbol.kind == "constant")
                )
        return found

    def evaluate(self, text: str, depth: int) -> Value:
        compiled = self._prepared(text, self._clock.site_at(depth), WatchChecker.value)
        node, content = compiled.node, self._run(compiled, depth)
        variable = None if compiled.has_effects else typed.variable_of(node)
        if variable is None:
            return Value(text, f"({text})", node.type, content)
        return Value(text, text, node.type, content, self._address(node, depth), variable.kind == "constant")

    def check(self, text: str, site: int, is_condition: bool) -> None:
        self._prepared(text, site, WatchChecker.condition if is_condition else WatchChecker.value)

    def holds(self, condition: str, depth: int) -> bool:
        compiled = self._prepared(condition, self._clock.site_at(depth), WatchChecker.condition)
        return bool(self._run(compiled, depth))

    def converted(self, text: str, target: Value, depth: int) -> Any:
        """Gives what assigning `text` to `target` would store."""
        try:
            node = self._checker(text, self._clock.site_at(depth)).assigned(target.declared, target.name)
        except Refusal as refusal:
            is_text = target.type == STRING and re.fullmatch(r"[\w ,.!?]{1,60}", text)
            hint = message("debugger.quote-text", text=text) if is_text else None
            raise Refusal(refusal.message, hint) from None
        return self._run(self._compile(node), depth, target.content)

    def _address(self, place: typed.Expression, depth: int) -> Address:
        if isinstance(place, typed.Member):
            return self._address(place.container, depth).part(place.position)
        if isinstance(place, typed.Element):
            return self._address(place.container, depth).part(self._run(self._compile(place.position), depth))
        assert isinstance(place, typed.Load)
        return address_of(place.symbol, self._clock, depth)

    def _checker(self, text: str, number: int) -> WatchChecker:
        site = self._sites.all[number]
        variables = self._sites.globals_at(site) | self._sites.locals_at(site)
        return WatchChecker(self._compiler.analysis, variables, text)

    def _prepare(
        self, text: str, site: int, check: Callable[[WatchChecker], typed.Expression]
    ) -> _CompiledWatch:
        return self._compile(check(self._checker(text, site)))

    def _compile(self, node: typed.Expression) -> _CompiledWatch:
        return _CompiledWatch(node, self._sandbox.define(self._compiler.watch(node)), has_effects(node))

    def _run(self, compiled: _CompiledWatch, depth: int, current: Any = None) -> Any:
        shared, own = self._clock.globals, self._clock.calls[depth].variables
        return self._sandbox.run(compiled.watch, compiled.has_effects, shared, own, current)
