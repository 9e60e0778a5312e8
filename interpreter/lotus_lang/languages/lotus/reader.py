from collections.abc import Mapping
from typing import ClassVar

from tree_sitter import Node

from lotus_lang.diagnostics.model import Diagnostic, Edit, Fix, message, replacement
from lotus_lang.languages.lotus.print_text import are_two_prices, as_print_text
from lotus_lang.syntax import nodes
from lotus_lang.syntax.expression_reader import field, parts
from lotus_lang.syntax.reader import Reader

_ESCAPES = {"\\t": "\t", "\\n": "\n", "\\$": "$", "\\\\": "\\", "\\-": "-"}
_SIGNS = ("plus", "negate")
_LOGIC = ("and", "or")
_NESTING = (nodes.Binary, nodes.Group)


class LotusReader(Reader):
    BINARY: ClassVar[Mapping[str, str]] = {"&&": "and", "||": "or"}
    UNARY: ClassVar[Mapping[str, str]] = {"-": "negate", "+": "plus", "!": "not"}

    def unescape(self, content: str) -> str:
        return content.replace('\\"', '"')

    def read_for_statement(self, node: Node) -> nodes.Statement:
        return self.read_while_statement(node)

    def read_scan_statement(self, node: Node) -> nodes.Statement:
        return self.read_call_expression(node)

    def read_print_statement(self, node: Node) -> nodes.Statement:
        pieces = parts(node)
        self._warn_of_quotes(pieces)
        self._warn_of_prices(pieces)
        values = tuple([self._piece(piece) for piece in pieces])
        return nodes.Call(*self.span(node), self.read_identifier(field(node, "function")), values)

    def _piece(self, node: Node) -> nodes.Expression:
        if node.type == "interpolation":
            return self.expression(field(node, "value"))
        text = self.spelling(node)
        if node.type == "escape_sequence" and text not in _ESCAPES:
            self.reject(node, "lotus.escape", "\\" + text)
        return nodes.Literal(
            *self.span(node), "string", _ESCAPES.get(text, text) if node.type != "print_text" else text
        )

    def _warn_of_prices(self, pieces: list[Node]) -> None:
        """Finds signs that mean money, though their middle parses."""
        data = self.text.data
        prices = [
            piece
            for piece in pieces
            if piece.type == "interpolation" and are_two_prices(data, piece.start_byte, piece.end_byte - 1)
        ]
        if not prices or self.text.is_patched(pieces[0].start_byte, pieces[-1].end_byte):
            return
        signs = [sign for piece in prices for sign in (self.start_of(piece), self.end_of(piece) - 1)]
        fixes = (Fix(message("foreign.fix-money"), tuple(Edit(sign, sign, "\\") for sign in signs)),)
        said = message("foreign.dollar-as-money")
        self.diagnostics.append(
            Diagnostic("currency-sign", signs[0], signs[0] + 1, said, "warning", fixes=fixes)
        )

    def _warn_of_quotes(self, pieces: list[Node]) -> None:
        if not pieces or not pieces[0].type == pieces[-1].type == "print_text":
            return
        text = self.text.data[pieces[0].start_byte : pieces[-1].end_byte]
        if b'"' not in text:
            return
        start, end = self.start_of(pieces[0]), self.end_of(pieces[-1])
        if text.count(b'"') == 2 and text.startswith(b'"') and text.endswith(b'"'):
            said = message("lotus.quotes")
            fix = Fix(message("lotus.remove-quotes"), (Edit(start, start + 1, ""), Edit(end - 1, end, "")))
        elif right := as_print_text(text.decode("utf-8", "replace")):
            said, fix = message("lotus.joined-text", right=right), replacement(start, end, right)
        else:
            return
        self.diagnostics.append(Diagnostic("quoted-print-text", start, end, said, "warning", fixes=(fix,)))

    def else_if(self, clause: Node, inner: Node) -> Diagnostic:
        start, end = self.start_of(clause), self.end_of(inner.children[0])
        fixes = (replacement(start, end, "elsif"),)
        return Diagnostic("syntax-error", start, end, message("lotus.else-if"), fixes=fixes)

    def read_unary_expression(self, node: Node) -> nodes.Expression:
        read = super().read_unary_expression(node)
        if not isinstance(read, nodes.Unary) or read.operator.name not in _SIGNS:
            return read
        inner = read.operand
        if not isinstance(inner, nodes.Unary) or inner.operator.name not in _SIGNS:
            return read._replace(operand=_as_digit(inner))
        # A run of signs is one sign. That matters for strings, where minus twice is not undone.
        name = "plus" if read.operator.name == inner.operator.name else "negate"
        return read._replace(
            operator=nodes.Operator(read.start, inner.operator.end, name), operand=inner.operand
        )

    def read_binary_expression(self, node: Node) -> nodes.Expression:
        read = super().read_binary_expression(node)
        assert isinstance(read, nodes.Binary)
        name, left, right = read.operator.name, read.left, read.right
        if name == "-":
            self._warn_of_comment(field(node, "operator"))
        if name in _LOGIC and isinstance(left, nodes.Binary) and {name, left.operator.name} == {*_LOGIC}:
            edits = (Edit(left.start, left.start, "("), Edit(left.end, left.end, ")"))
            fixes = (Fix(message("fix.parenthesize"), edits, is_guess=True),)
            text = message("lotus.mixed-logic")
            self.diagnostics.append(
                Diagnostic(
                    "mixed-logic", read.operator.start, read.operator.end, text, "warning", fixes=fixes
                )
            )
        may_nest = type(left) in _NESTING or type(right) in _NESTING
        if may_nest and name in "+-*/%^" and (_is_power(left) or _is_power(right)):
            return read._replace(left=_as_digit(left), right=_as_digit(right))
        return read

    def _warn_of_comment(self, minus: Node) -> None:
        if self.text.data.startswith(b"--", minus.start_byte):
            start = self.start_of(minus)
            text, fixes = (
                message("lotus.ambiguous-comment"),
                (replacement(start, start + 2, " - -", is_guess=True),),
            )
            self.diagnostics.append(
                Diagnostic("ambiguous-comment", start, start + 2, text, "warning", fixes=fixes)
            )


def _is_power(node: nodes.Expression) -> bool:
    node = nodes.ungrouped(node)
    return isinstance(node, nodes.Binary) and node.operator.name == "^"


def _as_digit(node: nodes.Expression) -> nodes.Expression:
    """Marks a `^` that is used at once in arithmetic: the dialects differ if it picks a digit."""
    unwritten = nodes.Operator(node.start, node.start, "digit")
    return nodes.Unary(node.start, node.end, unwritten, node) if _is_power(node) else node


READER = LotusReader
