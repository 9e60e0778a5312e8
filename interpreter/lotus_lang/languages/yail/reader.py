from tree_sitter import Node

from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, message
from lotus_lang.syntax import nodes
from lotus_lang.syntax.expression_reader import field, parts
from lotus_lang.syntax.reader import Reader

# Each fix reads its function again, so only the first mistakes in one get a fix.
_MOST_MOVES = 20


class YailReader(Reader):
    def unescape(self, content: str) -> str:
        return content.replace('""', '"')

    def item(self, node: Node) -> tuple[nodes.TopLevel, ...]:
        if node.type == "structs_section":
            return tuple([self._struct(child) for child in parts(node)])
        if node.type == "function_definition":
            self._body = field(node, "body")
            return (self.function(node),)
        is_constant = node.type == "const_section"
        return tuple(
            [self.read_declaration(child)._replace(is_constant=is_constant) for child in parts(node)]
        )

    def _struct(self, node: Node) -> nodes.Struct:
        fields = tuple([self.read_declaration(child) for child in parts(field(node, "body"))])
        return nodes.Struct(*self.span(node), self.read_identifier(field(node, "name")), fields)

    def statements(self, children: list[Node]) -> tuple[nodes.Statement, ...]:
        read: list[nodes.Statement] = []
        for child in children:
            if child.type != "local_section":
                read.append(self.statement(child))
                continue
            read += [self.read_declaration(local) for local in parts(child)]
            first = parts(self._body)[0]
            start, end = self.span(child.children[0])
            # A `local` that a patch supplied has been reported already.
            if child != first and self.is_written(child.children[0]):
                said, hint = message("yail.local"), message("foreign.declare-at-top")
                self.diagnostics.append(
                    Diagnostic("section-order", start, end, said, hint=hint, fixes=self._move(child))
                )
        return tuple(read)

    def _move(self, section: Node) -> tuple[Fix, ...]:
        """Declares at the top of the function, and leaves each first value in place, as an assignment."""
        # Late: a program without this mistake needs none of the recovery.
        from lotus_lang.languages.yail.hoisting import FunctionBody

        if self.text.is_patched(*section.byte_range) or len(self.diagnostics) >= _MOST_MOVES:
            return ()
        _, opener, *_, closer = section.children
        body = FunctionBody(self.text.data, self._body.start_byte, section.start_byte)
        hoisted = body.hoisted(opener.end_byte, closer.start_byte, section.end_byte)
        if hoisted is None:
            return ()
        edits = (Edit(*self.text.source_span(start, end), text) for start, end, text in hoisted.edits)
        moved = tuple(edit.moved(-self._base) for edit in edits)
        return (Fix(message("foreign.fix-declare-at-top"), moved, is_guess=hoisted.is_guess),)

    def read_assignment(self, node: Node) -> nodes.Assignment:
        read, operator = super().read_assignment(node), field(node, "operator")
        if operator.type == "=":
            return read
        return read._replace(operator=nodes.Operator(*self.span(operator), operator.type[0]))

    def read_update_statement(self, node: Node) -> nodes.Statement:
        written = field(node, "operator")
        operator = nodes.Operator(*self.span(written), written.type[0])
        one = nodes.Literal(operator.end, operator.end, "int", 1)
        return nodes.Assignment(*self.span(node), self.expression(field(node, "target")), one, operator)


READER = YailReader
