"""The checker's last layer: functions, structs and whole items."""

from collections.abc import Mapping

from lotus_lang.checking import signatures
from lotus_lang.checking.facts import Facts, Visible
from lotus_lang.checking.rules import Rules
from lotus_lang.checking.scoping import Scoping
from lotus_lang.checking.statements import StatementChecker
from lotus_lang.diagnostics.model import message
from lotus_lang.program import typed
from lotus_lang.program.symbols import Symbol, struct_key
from lotus_lang.program.types import UNKNOWN, VOID, Type, array_of
from lotus_lang.syntax import nodes
from lotus_lang.syntax.items import Item


def check_item(rules: Rules, environment: Mapping[str, Symbol], item: Item) -> Facts:
    checker = Checker(rules, environment, item.source)
    facts = checker.facts
    facts.diagnostics += item.diagnostics
    facts.code = tuple([checker.top_level(node) for node in item.nodes])
    if item.is_patched:
        # A name that a patch supplied is not in the text, so it cannot be pointed at or renamed.
        facts.occurrences = [each for each in facts.occurrences if checker.text(each[:2]) == each.symbol.name]
    facts.depends = (*facts.uses, *facts.misses)
    if facts.declared:
        read = set(facts.reads)
        facts.declared = [each for each in facts.declared if each.symbol.key not in read]
        facts.unread_globals = tuple([each.symbol.key for each in facts.declared if each.symbol.is_global])
    if checker.has_locals:
        facts.reads = [key for key in set(facts.reads) if "#" not in key]
    has_unread_locals = len(facts.declared) > len(facts.unread_globals)
    facts.never_ends = not checker.is_reachable and checker.function is None
    facts.is_noisy = bool(
        facts.diagnostics or facts.open or facts.unresolved or has_unread_locals or facts.never_ends
    )
    return facts


class Checker(StatementChecker):
    def top_level(self, node: nodes.TopLevel) -> typed.Statement | typed.Function:
        if isinstance(node, nodes.Function):
            return self._function(node)
        return self._struct(node) if isinstance(node, nodes.Struct) else self.statement(node)

    def _function(self, node: nodes.Function) -> typed.Function:
        rules, name = self.rules, node.name
        symbol = signatures.function_symbol(rules, node)
        entry = rules.ENTRY_POINT
        is_entry = entry is not None and name.text == entry.name
        if name.text:
            symbol = self.enter_global(name, symbol, None if rules.SCOPING == Scoping.FLAT else name.text)
            # The entry point in the wrong case is reported as that, by the file's review.
            self.declared(
                name, symbol, any_name=entry is not None and name.text.lower() == entry.name.lower()
            )
        result = self._result_type(node, is_entry)
        self.function, self.sees_ahead = symbol._replace(type=result), True
        self.scopes.append(({}, node.end))

        variable = None
        if rules.HAS_RESULT_VARIABLE:
            variable = self.scopes[0][0][name.text] = self.new_local(name.text, "result", result)
            self.facts.visible.append(Visible(node.body.start, node.end, variable))
        parameters = self._parameters(node.parameters)
        if is_entry and parameters:
            at = node.parameters[0].start, node.parameters[-1].end
            self.report("argument-count", at, message("flow.entry-parameters", name=name.text))
        body = self.statements(node.body)
        if self.is_reachable and result is not UNKNOWN and rules.warns_of_missing_return(symbol):
            key = "flow.missing-bare-return" if result is VOID else "flow.missing-return"
            self.report("missing-return", name, message(key, name=name.text), "warning")

        end = node.end, node.end
        given = typed.Load(*end, result, variable) if variable else self.default(end, result)
        return typed.Function(
            *node[:2], symbol, parameters, variable, body, None if result is VOID else given
        )

    def _result_type(self, node: nodes.Function, is_entry: bool) -> Type:
        if node.result is None:
            return VOID
        result = self.named_type(node.result)
        if result.is_container:
            return self.report("type-mismatch", node.result, message("types.container-result")).type
        wanted = self.rules.ENTRY_POINT and self.rules.ENTRY_POINT.result
        if is_entry and wanted and result not in (wanted, UNKNOWN):
            text = message("flow.entry-result", name=node.name.text, type=self.rules.type_name(wanted))
            return self.report("type-mismatch", node.result, text).type
        return result

    def _parameters(self, listed: tuple[nodes.Declaration, ...]) -> tuple[Symbol, ...]:
        symbols: list[Symbol] = []
        for parameter in listed:
            base, declarator = self.variable_type(parameter.type), parameter.declarators[0]
            held = array_of(base) if declarator.is_array else base
            symbol = self.declare_variable(declarator.name, "parameter", held)
            if symbol.is_global and symbol in symbols:
                self.duplicate(declarator.name, symbol)
            symbols.append(symbol)
        # A size on an array parameter is only a remark, and may name a later parameter.
        self.skip(tuple(size for each in listed if (size := each.declarators[0].size)))
        return tuple(symbols)

    def _struct(self, node: nodes.Struct) -> typed.Function:
        struct = signatures.struct_symbol(self.rules, node)
        # Sizes may use constants, whose section comes after this one.
        self.sees_ahead = True
        fields: dict[str, Symbol] = {}
        members, values = [], []
        for declaration in node.fields:
            base = self._field_type(declaration.type)
            for declarator in declaration.declarators:
                value, length = self.initial_value(declarator, base)
                name, held = declarator.name, array_of(base) if declarator.is_array else base
                field = Symbol(f"{struct.name}.{name.text}", name.text, "field", held, True, length=length)
                if name.text:
                    if name.text in fields:
                        self.duplicate(name, fields[name.text])
                    self.declared(name, fields.setdefault(name.text, field))
                members.append(field)
                values.append(value)
        struct = struct._replace(members=tuple(members))
        if node.name.text:
            struct = self.enter_global(node.name, struct)
            self.declared(node.name, struct)
        built = typed.Build(node.start, node.end, struct.type, tuple(values))
        return typed.Function(node.start, node.end, struct, (), None, (), built)

    def _field_type(self, name: nodes.Name | None) -> Type:
        held = self.variable_type(name)
        if name and held.kind == "struct" and not self.find_global(struct_key(held.name)):
            return self.report("undefined-name", name, message("names.struct-later", name=name.text)).type
        return held
