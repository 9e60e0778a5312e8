"""Checks the definitions of functions and structs."""

from lotus_lang.checking import signatures
from lotus_lang.checking.declarations import DeclarationChecker
from lotus_lang.checking.expressions import ExpressionChecker
from lotus_lang.checking.reporter import Reporter
from lotus_lang.checking.resolver import Resolver
from lotus_lang.checking.rules import Rules
from lotus_lang.checking.statements import StatementChecker
from lotus_lang.diagnostics.model import message
from lotus_lang.program import typed
from lotus_lang.program.symbols import Symbol, field_key, struct_key, variable_key
from lotus_lang.program.types import UNKNOWN, VOID, Type, array_of
from lotus_lang.source.spans import Span
from lotus_lang.syntax import nodes


class DefinitionChecker:
    def __init__(
        self,
        rules: Rules,
        reporter: Reporter,
        resolver: Resolver,
        expressions: ExpressionChecker,
        declarations: DeclarationChecker,
        statements: StatementChecker,
    ) -> None:
        self._rules = rules
        self._reporter = reporter
        self._resolver = resolver
        self._expressions = expressions
        self._declarations = declarations
        self._statements = statements

    def function(self, node: nodes.Function) -> typed.Function:
        resolver, name, entry = self._resolver, node.name, self._rules.ENTRY_POINT
        symbol = signatures.function_symbol(self._rules, node)
        is_entry = entry is not None and name.text == entry.name
        if name.text:
            symbol = resolver.enter_global(name, symbol, variable_key(name.text))
            # The entry point in the wrong case is reported as that, by the file's review.
            resolver.declared(name, symbol, any_name=bool(entry and name.text.lower() == entry.name.lower()))
        result = self._result_type(node, is_entry)
        resolver.function, resolver.sees_ahead = symbol._replace(type=result), True
        resolver.open_scope(node.end)

        variable = resolver.enter_result(node, result) if self._rules.HAS_RESULT_VARIABLE else None
        parameters = self._parameters(node.parameters)
        if is_entry and parameters:
            at = Span(node.parameters[0].start, node.parameters[-1].end)
            self._reporter.error("argument-count", at, message("flow.entry-parameters", name=name.text))
        body = self._statements.statements(node.body)

        end = Span(node.end, node.end)
        given = typed.Load(*end, result, variable) if variable else self._declarations.default(end, result)
        return typed.Function(
            node.start, node.end, symbol, parameters, variable, body, None if result is VOID else given
        )

    def _result_type(self, node: nodes.Function, is_entry: bool) -> Type:
        if node.result is None:
            return VOID
        result = self._declarations.named_type(node.result)
        if result.is_container:
            return self._reporter.error("type-mismatch", node.result, message("types.container-result")).type
        wanted = self._rules.ENTRY_POINT and self._rules.ENTRY_POINT.result
        if is_entry and wanted and result not in (wanted, UNKNOWN):
            text = message("flow.entry-result", name=node.name.text, type=self._rules.type_name(wanted))
            return self._reporter.error("type-mismatch", node.result, text).type
        return result

    def _parameters(self, listed: tuple[nodes.Declaration, ...]) -> tuple[Symbol, ...]:
        symbols: list[Symbol] = []
        for parameter in listed:
            base, declarator = self._declarations.variable_type(parameter.type), parameter.declarators[0]
            held = array_of(base) if declarator.is_array else base
            symbol = self._resolver.declare_variable(declarator.name, "parameter", held)
            if symbol.is_global and symbol in symbols:
                self._resolver.duplicate(declarator.name, symbol)
            symbols.append(symbol)
        # A size on an array parameter is only a remark, and may name a later parameter.
        self._expressions.builtins.skip(
            size for parameter in listed if (size := parameter.declarators[0].size)
        )
        return tuple(symbols)

    def struct(self, node: nodes.Struct) -> typed.Function:
        """Checks a struct, and gives the function that builds one with its fields' first values."""
        resolver, struct = self._resolver, signatures.struct_symbol(self._rules, node)
        # Sizes may use constants, whose section comes after this one.
        resolver.sees_ahead = True
        fields: dict[str, Symbol] = {}
        members, values = [], []
        for declaration in node.fields:
            base = self._field_type(declaration.type)
            for declarator in declaration.declarators:
                value, length = self._declarations.first_value(declarator, base)
                name, held = declarator.name, array_of(base) if declarator.is_array else base
                field = Symbol(
                    field_key(struct.name, name.text), name.text, "field", held, True, length=length
                )
                if name.text:
                    if name.text in fields:
                        resolver.duplicate(name, fields[name.text])
                    resolver.declared(name, fields.setdefault(name.text, field))
                members.append(field)
                values.append(value)
        struct = struct._replace(members=tuple(members))
        if node.name.text:
            struct = resolver.enter_global(node.name, struct)
            resolver.declared(node.name, struct)
        built = typed.Build(node.start, node.end, struct.type, tuple(values))
        return typed.Function(node.start, node.end, struct, (), None, (), built)

    def _field_type(self, name: nodes.Name | None) -> Type:
        held = self._declarations.variable_type(name)
        if name and held.kind == "struct" and not self._resolver.find_global(struct_key(held.name)):
            text = message("names.struct-later", name=name.text)
            return self._reporter.error("undefined-name", name, text).type
        return held
