"""Reads expressions from a concrete tree."""

from collections.abc import Callable, Mapping
from typing import ClassVar

from tree_sitter import Node

from lotus_lang import limits
from lotus_lang.diagnostics.model import Diagnostic, message, replacement
from lotus_lang.language import Language
from lotus_lang.parsing.patches import PLACEHOLDER, PatchedText
from lotus_lang.syntax import nodes


class TooDeepError(Exception):
    """Unwinds the reading of one expression."""


def field(node: Node, name: str) -> Node:
    """Gives a child that the grammar requires. The tree holds no errors, so it is there."""
    child = node.child_by_field_name(name)
    assert child is not None, (node.type, name)
    return child


def parts(node: Node) -> list[Node]:
    return [child for child in node.named_children if not child.is_extra]


class ExpressionReader:
    """Reads one top-level item. A node of type `x` is read by the method `read_x`."""

    # Operators that are not spelled as `nodes.Operator` names them.
    BINARY: ClassVar[Mapping[str, str]] = {}
    UNARY: ClassVar[Mapping[str, str]] = {"-": "negate"}
    # Accepted spellings, and the standard one for each.
    SPELLINGS: ClassVar[Mapping[str, str]] = {}

    def __init__(self, language: Language, dialect: str, text: PatchedText, item: Node) -> None:
        self.language = language
        self.dialect = dialect
        self.text = text
        self.diagnostics: list[Diagnostic] = []
        self.is_patched = bool(text.patches) and text.is_patched(*item.byte_range)
        self._base = text.source_start(item.start_byte) if self.is_patched else item.start_byte
        self._depth = 0

    def span(self, node: Node) -> tuple[int, int]:
        start, end = node.byte_range
        if self.is_patched:
            start, end = self.text.source_span(start, end)
        return start - self._base, end - self._base

    def start_of(self, node: Node) -> int:
        start, _ = self.span(node)
        return start

    def end_of(self, node: Node) -> int:
        _, end = self.span(node)
        return end

    def spelling(self, node: Node) -> str:
        start, end = node.byte_range
        return self.text.data[start:end].decode("utf-8", "replace")

    def is_written(self, token: Node) -> bool:
        """Tells whether the user wrote this token, and not a patch."""
        start, end = self.text.source_span(*token.byte_range)
        return self.text.source[start:end] == self.text.data[token.start_byte : token.end_byte]

    def standard(self, node: Node) -> str:
        """Gives a word's standard spelling, and reports any other."""
        written = self.spelling(node)
        word = self.SPELLINGS.get(written)
        if word is None:
            return written
        start, end = self.span(node)
        text = message("reading.nonstandard", written=written, standard=word)
        fixes = (replacement(start, end, word),)
        self.diagnostics.append(Diagnostic("nonstandard-spelling", start, end, text, "warning", fixes=fixes))
        return word

    def reject(self, node: Node, key: str, instead: str | None = None) -> None:
        """Reports a token that parses but is not in the language."""
        start, end = self.span(node)
        text = message(key, written=self.spelling(node), instead=instead)
        fixes = () if instead is None else (replacement(start, end, instead),)
        self.diagnostics.append(Diagnostic("syntax-error", start, end, text, fixes=fixes))

    def expression(self, node: Node) -> nodes.Expression:
        kind, depth = node.type, self._depth
        if kind == "identifier":
            return self.read_identifier(node)
        if depth >= limits.EXPRESSION_DEPTH:
            raise TooDeepError
        self._depth = depth + 1
        read: Callable[[Node], nodes.Expression] = getattr(self, "read_" + kind)
        try:
            return read(node)
        except TooDeepError:
            if depth:
                raise
            start, end = self.span(node)
            text = message("limit.expression", limit=limits.EXPRESSION_DEPTH)
            self.diagnostics.append(Diagnostic("limit-exceeded", start, end, text))
            return nodes.Name(start, end, "")
        finally:
            self._depth = depth

    def optional(self, node: Node, name: str) -> nodes.Expression | None:
        child = node.child_by_field_name(name)
        return None if child is None else self.expression(child)

    def read_identifier(self, node: Node) -> nodes.Name:
        start, end = node.byte_range
        word = self.text.data[start:end]
        if self.is_patched:
            start, end = self.text.source_span(start, end)
            if not word.strip(PLACEHOLDER):
                word = self.text.source[start:end]
        return nodes.Name(start - self._base, end - self._base, word.decode("utf-8", "replace"))

    def word(self, node: Node) -> nodes.Name:
        """Reads the name of a type or function, which may have a second spelling."""
        name = self.read_identifier(node)
        if name.start == name.end and node.type == "primitive_type":
            # A patch had to guess this type.
            return name._replace(text="")
        return name._replace(text=self.standard(node)) if name.text in self.SPELLINGS else name

    def read_integer(self, node: Node) -> nodes.Expression:
        start, end = self.span(node)
        digits = self.spelling(node)
        if len(digits) <= limits.INTEGER_DIGITS:
            return nodes.Literal(start, end, "int", int(digits))
        text = message("limit.integer", limit=limits.INTEGER_DIGITS)
        self.diagnostics.append(Diagnostic("limit-exceeded", start, end, text))
        return nodes.Name(start, end, "")

    def read_float(self, node: Node) -> nodes.Expression:
        return nodes.Literal(*self.span(node), "float", float(self.spelling(node)))

    def read_boolean(self, node: Node) -> nodes.Expression:
        true, *_ = self.language.literals
        return nodes.Literal(*self.span(node), "bool", self.spelling(node) == true)

    def read_null(self, node: Node) -> nodes.Expression:
        return nodes.Literal(*self.span(node), "null", None)

    def read_string(self, node: Node) -> nodes.Expression:
        return nodes.Literal(*self.span(node), "string", self.unescape(self.spelling(node)[1:-1]))

    def unescape(self, content: str) -> str:
        return content

    def operator(self, node: Node, names: Mapping[str, str]) -> nodes.Operator:
        word = self.standard(node) if self.SPELLINGS else node.type
        return nodes.Operator(*self.span(node), names.get(word, word))

    def read_unary_expression(self, node: Node) -> nodes.Expression:
        operator = self.operator(field(node, "operator"), self.UNARY)
        return nodes.Unary(*self.span(node), operator, self.expression(field(node, "operand")))

    def read_binary_expression(self, node: Node) -> nodes.Expression:
        children = node.children
        left, operator, right = (
            children if len(children) == 3 else (child for child in children if not child.is_extra)
        )
        first, second = self.expression(left), self.expression(right)
        return nodes.Binary(first.start, second.end, self.operator(operator, self.BINARY), first, second)

    def read_parenthesized_expression(self, node: Node) -> nodes.Expression:
        return nodes.Group(*self.span(node), self.expression(parts(node)[0]))

    def read_call_expression(self, node: Node) -> nodes.Call:
        arguments = node.child_by_field_name("arguments")
        values = tuple([self.expression(argument) for argument in parts(arguments)]) if arguments else ()
        return nodes.Call(*self.span(node), self.word(field(node, "function")), values)

    def read_index_expression(self, node: Node) -> nodes.Expression:
        array, position = self.expression(field(node, "array")), self.expression(field(node, "index"))
        return nodes.Index(*self.span(node), array, position)

    def read_field_expression(self, node: Node) -> nodes.Expression:
        whole = self.expression(field(node, "record"))
        return nodes.Field(*self.span(node), whole, self.read_identifier(field(node, "field")))

    def read_list_literal(self, node: Node) -> nodes.Expression:
        return nodes.ListLiteral(
            *self.span(node), tuple([self.expression(element) for element in parts(node)])
        )
