"""Compiles a whole program, which must have no blocking errors, to a Python code object."""

import ast
import warnings
from collections.abc import Callable, Iterator
from types import CodeType
from typing import Any, NamedTuple

from lotus_lang.analysis.document import Analysis
from lotus_lang.program import typed
from lotus_lang.program.symbols import Key, Symbol, function_key, struct_key
from lotus_lang.program.types import Type
from lotus_lang.runtime import shortcuts, templates
from lotus_lang.runtime.expressions import COPIED_BACK, NoteSite, python_name
from lotus_lang.runtime.optimiser import Optimiser
from lotus_lang.runtime.statements import StatementCompiler
from lotus_lang.runtime.templates import LOAD, assign, load

FILE_NAME = "<lotus-ls program>"
TOP_LEVEL = "top level"
OUTLINED = "outlined loop"


class Program(NamedTuple):
    """Running `code` with `namespace` and a `console` as its globals defines the function `TOP_LEVEL`."""

    analysis: Analysis
    code: CodeType
    namespace: dict[str, Any]
    index_sites: dict[tuple[int, int], tuple[ast.expr, ast.expr]]
    # The user's functions, by their names in Python.
    functions: dict[str, Symbol]
    note_sites: dict[NoteSite, str]
    position_spans: dict[tuple[int, int], tuple[int, int]]


class Compiler(StatementCompiler):
    # Whether variables change only as the program says.
    OPTIMISES = True

    def __init__(self, analysis: Analysis) -> None:
        super().__init__(analysis)
        self.code = [(start, node) for start, _, facts in analysis for node in facts.code]
        self.functions = [node for _, node in self.code if isinstance(node, typed.Function)]
        self._private: set[Key] = set()
        # The function being compiled. None at the top level.
        self.function: typed.Function | None = None
        # The Python names that it assigns, and whether each is a global there.
        self._stored: dict[str, bool] = {}
        self._is_outlined = False
        self._has_outlined = False
        # The functions that leave their parameters in `COPIED_BACK`.
        self.reporters: set[Key] = set()

    def _optimise(self) -> None:
        flow = self.analysis.flow
        self._private = shortcuts.private_globals(flow.bodies, self.analysis.rules.ENTRY_POINT)
        calls = (call for body in flow.bodies for call in body.effects.calls)
        self.reporters = {call.function.key for call in calls if self.copies_back(call)}
        optimised = (
            node for body, values in flow.all_values() for node in Optimiser(body, values, flow.whole).code()
        )
        self.code = [(start, node) for (start, _), node in zip(self.code, optimised, strict=True)]

    def compile(self) -> Program:
        if self.OPTIMISES:
            self._optimise()
        definitions = []
        for start, node in self.code:
            self.base = start
            if isinstance(node, typed.Function):
                self.function = node
                definitions.append(self._definition(python_name(node.symbol), node.parameters, self._body))
        self.function = None
        code = compile_module([*definitions, self._definition(TOP_LEVEL, (), self._top_level)])
        functions = {python_name(function.symbol): function.symbol for function in self.functions}
        return Program(
            self.analysis,
            code,
            self.namespace,
            self.index_sites,
            functions,
            self.note_sites,
            self.position_spans,
        )

    def variable(self, symbol: Symbol) -> ast.expr:
        return load(python_name(symbol))

    def target(self, symbol: Symbol) -> ast.expr:
        # Python's locals are quicker than its globals.
        self._stored[python_name(symbol)] = symbol.is_global and symbol.key not in self._private
        return super().target(symbol)

    def copies_back(self, call: typed.Call) -> bool:
        return shortcuts.needs_copy_back(call, self.analysis.flow.summaries)

    def argument(self, call: typed.Call, position: int) -> typed.Expression:
        if self.OPTIMISES:
            return shortcuts.uncopied(call, position, self.analysis.flow.summaries)
        return call.arguments[position]

    def takes_directly(self, parameter: Symbol) -> bool:
        """Tells whether a parameter can be the Python function's own."""
        return not parameter.is_global

    def enclosed(self, body: list[ast.stmt]) -> list[ast.stmt]:
        """Gives the whole body of `self.function`, or of the top level."""
        return body

    def _definition(
        self, name: str, parameters: tuple[Symbol, ...], make_body: Callable[[], list[ast.stmt]]
    ) -> ast.stmt:
        self._stored, self._has_outlined = {}, False
        names, body = [], []
        for position, parameter in enumerate(parameters):
            names.append(
                python_name(parameter) if self.takes_directly(parameter) else argument_name(position)
            )
            if not self.takes_directly(parameter):
                body.append(ast.Assign([self.target(parameter)], load(names[-1])))
        statements = self.enclosed([*body, *make_body()])
        if self._has_outlined:
            # `nonlocal` needs the names to be bound here, even if this never runs.
            local = [stored for stored, is_global in self._stored.items() if not is_global]
            statements.append(
                ast.If(
                    ast.Constant(False),
                    [assign(stored, ast.Constant(0)) for stored in local] or [ast.Pass()],
                    [],
                )
            )
        return templates.function(name, names, [*self._declarations(as_inner=False), *statements])

    def _declarations(self, as_inner: bool) -> list[ast.stmt]:
        shared = [COPIED_BACK, *(name for name, is_global in self._stored.items() if is_global)]
        local = [name for name, is_global in self._stored.items() if not is_global]
        return [ast.Global(shared), *([ast.Nonlocal(local)] if as_inner and local else [])]

    def _body(self) -> list[ast.stmt]:
        function = self.function
        assert function is not None
        self.temporaries = 0
        variables = [function.result_variable] if function.result_variable else []
        body = [*self._defaults(variables), *self.block(function.body)]
        self.temporaries = 0
        ending = self.leave(self.expression(function.result) if function.result else None)
        last = function._replace(start=max(function.start, function.end - 1))
        return [*body, *(self.placed(made, last) for made in ending)]

    def _top_level(self) -> list[ast.stmt]:
        analysis = self.analysis
        # Not from `defines`, which keeps only the last where one item declares a name twice.
        named = (use.symbol for facts in analysis.facts if facts.defines for use in facts.occurrences)
        shared = {symbol.key: symbol for symbol in named if symbol.is_global}
        variables = [symbol for symbol in shared.values() if symbol.kind in ("variable", "constant")]
        body = [] if analysis.rules.STARTS_UNSET else list(self._defaults(variables))
        for start, node in self.code:
            self.base = start
            if not isinstance(node, typed.Function):
                body += self.statement(node)
        entry = analysis.rules.ENTRY_POINT
        if entry and (function := analysis.environment.get(function_key(entry.name))):
            body.append(ast.Expr(ast.Call(load(python_name(function)), [], [])))
        return body

    def _defaults(self, variables: list[Symbol]) -> Iterator[ast.stmt]:
        """Assigns what a variable holds if it is read before its declaration has run."""
        for variable in variables:
            yield ast.Assign([self.target(variable)], self._blank(variable.type))

    def _blank(self, held: Type) -> ast.expr:
        if not held.is_container:
            return ast.Constant(self.analysis.rules.DEFAULTS.get(held))
        return ast.Call(self.helper(_blank), [self.helper(self.analysis), self.helper(held)], [])

    def leave(self, value: ast.expr | None) -> list[ast.stmt]:
        result = value or ast.Constant(None)
        before = []
        if self.function and self.function.symbol.key in self.reporters:
            name = self.temporary()
            last_values = ast.Tuple([*map(self.variable, self.function.parameters)], LOAD)
            before, result = [assign(name, result), assign(COPIED_BACK, last_values)], load(name)
        return [*before, self._return_statement(result)]

    def _return_statement(self, result: ast.expr) -> ast.stmt:
        """An outlined loop gives None when it ends, and the result in a tuple when it returns."""
        return ast.Return(ast.Tuple([result], LOAD) if self._is_outlined else result)

    def outlined(self, make_loop: Callable[[], list[ast.stmt]]) -> list[ast.stmt]:
        outer = self.loop_depth, self._is_outlined
        self.loop_depth, self._is_outlined, self._has_outlined = 0, True, True
        loop = make_loop()
        self.loop_depth, self._is_outlined = outer
        inner = templates.function(OUTLINED, [], [*self._declarations(as_inner=True), *loop])
        del inner.lineno
        name = self.temporary()
        passed_on = self._return_statement(ast.Subscript(load(name), ast.Constant(0), LOAD))
        return [inner, assign(name, ast.Call(load(OUTLINED), [], [])), ast.If(load(name), [passed_on], [])]


def argument_name(position: int) -> str:
    """Names the Python parameter whose value is only handed on to the user's."""
    return f"argument {position}"


def compile_module(definitions: list[ast.stmt]) -> CodeType:
    module = ast.Module(definitions, [])
    templates.place_everywhere(module)
    with warnings.catch_warnings(action="ignore", category=SyntaxWarning):
        return compile(module, FILE_NAME, "exec", dont_inherit=True)


def _blank(analysis: Analysis, held: Type) -> Any:
    if held.kind == "array":
        return [_blank(analysis, held.element)]
    if held.kind == "struct":
        return [_blank(analysis, field.type) for field in analysis.environment[struct_key(held.name)].members]
    return analysis.rules.DEFAULTS.get(held)
