"""Reads statements and definitions. Each language's `reader` module adds what is its own."""

from collections.abc import Callable

from tree_sitter import Node

from lotus_lang import limits
from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, message
from lotus_lang.source.spans import Span
from lotus_lang.syntax import nodes
from lotus_lang.syntax.expression_reader import ExpressionReader, field, parts


class Reader(ExpressionReader):
    _blocks = 0

    def item(self, node: Node) -> tuple[nodes.TopLevel, ...]:
        if node.type == "function_definition":
            return (self.function(node),)
        return (self.statement(node),)

    def function(self, node: Node) -> nodes.Function:
        listed, result = node.child_by_field_name("parameters"), node.child_by_field_name("result")
        return nodes.Function(
            *self.span(node),
            self.word(field(node, "name")),
            tuple([self._declared(parameter, [parameter]) for parameter in parts(listed)]) if listed else (),
            self.word(result) if result else None,
            self.block(field(node, "body")),
        )

    def block(self, node: Node) -> nodes.Block:
        return self._nested(node, parts(node))

    def _nested(self, node: Node, children: list[Node]) -> nodes.Block:
        start, end = self.span(node)
        if self._blocks >= limits.BLOCK_DEPTH:
            text = message("limit.blocks", limit=limits.BLOCK_DEPTH)
            self.diagnostics.append(Diagnostic("limit-exceeded", *self.span(node.children[0]), text))
            return nodes.Block(start, end, ())
        self._blocks += 1
        statements = self.statements(children)
        self._blocks -= 1
        return nodes.Block(start, end, statements)

    def statements(self, children: list[Node]) -> tuple[nodes.Statement, ...]:
        return tuple([self.statement(child) for child in children])

    def statement(self, node: Node) -> nodes.Statement:
        read: Callable[[Node], nodes.Statement] = getattr(self, "read_" + node.type)
        return read(node)

    def _optional_statement(self, node: Node, name: str) -> nodes.Statement | None:
        child = node.child_by_field_name(name)
        return None if child is None else self.statement(child)

    def read_declaration(self, node: Node) -> nodes.Declaration:
        return self._declared(node, [child for child in node.named_children if child.type == "declarator"])

    def _declared(self, node: Node, declarators: list[Node]) -> nodes.Declaration:
        written = node.child_by_field_name("type")
        declared = tuple(map(self._declarator, declarators))
        return nodes.Declaration(*self.span(node), self.word(written) if written else None, declared)

    def _declarator(self, node: Node) -> nodes.Declarator:
        dimension = node.child_by_field_name("dimension")
        name = self.read_identifier(field(node, "name"))
        size = self.optional(dimension, "size") if dimension else None
        return nodes.Declarator(*self.span(node), name, bool(dimension), size, self.optional(node, "value"))

    def read_assignment(self, node: Node) -> nodes.Assignment:
        target, value = self.expression(field(node, "target")), self.expression(field(node, "value"))
        return nodes.Assignment(*self.span(node), target, value)

    def read_call_statement(self, node: Node) -> nodes.Statement:
        return self.read_call_expression(node.children[0])._replace(end=self.end_of(node))

    def read_if_statement(self, node: Node) -> nodes.Statement:
        branches = [self._branch(node)]
        otherwise = None
        for clause in node.children_by_field_name("alternative"):
            if clause.type == "elsif_clause":
                branches.append(self._branch(clause))
            elif clause.type == "else_clause":
                otherwise = self._otherwise(clause)
        return nodes.If(*self.span(node), tuple(branches), otherwise)

    def _branch(self, node: Node) -> tuple[nodes.Expression, nodes.Block]:
        return self.expression(field(node, "condition")), self.block(field(node, "consequence"))

    def _otherwise(self, clause: Node) -> nodes.Block:
        body = field(clause, "body")
        if body.type == "block":
            return self.block(body)
        first, second = Span(*self.span(clause.children[0])), Span(*self.span(body.children[0]))
        # Where a patch supplied the words, the mistake has been reported already.
        if first.start < first.end <= second.start < second.end:
            self.diagnostics.append(self.else_if(clause, body))
        return self._nested(body, [body])

    def else_if(self, clause: Node, inner: Node) -> Diagnostic:
        first, second = clause.children[0], inner.children[0]
        opening, closing = self.language.block_open, self.language.block_close
        start, end = self.span(inner)
        edits = (Edit(start, start, f"{opening} "), Edit(end, end, f" {closing}"))
        words = {"first": self.spelling(first), "second": self.spelling(second)}
        return Diagnostic(
            "syntax-error",
            self.start_of(first),
            self.end_of(second),
            message("reading.else-if", language=self.language.title, **words),
            hint=message("reading.else-if-hint", open=opening, close=closing, **words),
            fixes=(Fix(message("fix.wrap", open=opening, close=closing), edits),),
        )

    def read_while_statement(self, node: Node) -> nodes.Statement:
        return nodes.Loop(
            *self.span(node),
            self._optional_statement(node, "start"),
            self.expression(field(node, "condition")),
            self._optional_statement(node, "step"),
            self.block(field(node, "body")),
        )

    def read_for_statement(self, node: Node) -> nodes.Statement:
        counter, written = field(node, "counter"), None
        if counter.type == "counter":
            written, first = counter.child_by_field_name("type"), self.optional(counter, "value")
            counter = field(counter, "name")
        else:
            first = self.optional(node, "start")
        return nodes.CountedLoop(
            *self.span(node),
            self.word(written) if written else None,
            self.expression(counter),
            first,
            self.expression(field(node, "limit")),
            self.optional(node, "step"),
            self.block(field(node, "body")),
        )

    def read_return_statement(self, node: Node) -> nodes.Statement:
        return nodes.Return(*self.span(node), self.optional(node, "value"))

    def read_break_statement(self, node: Node) -> nodes.Statement:
        return nodes.Jump(*self.span(node), breaks=True)

    def read_continue_statement(self, node: Node) -> nodes.Statement:
        return nodes.Jump(*self.span(node), breaks=False)
