"""Checks statements and blocks."""

from collections.abc import Callable
from typing import Any

from lotus_lang.checking.counted_loops import CountedLoopChecker, LoopHeader, counts_nothing
from lotus_lang.checking.declarations import DeclarationChecker
from lotus_lang.checking.expressions import ExpressionChecker
from lotus_lang.checking.reporter import Reporter
from lotus_lang.checking.resolver import Resolver
from lotus_lang.checking.rules import Rules
from lotus_lang.diagnostics.model import message
from lotus_lang.program import typed
from lotus_lang.program.types import UNKNOWN, VOID
from lotus_lang.syntax import nodes


class StatementChecker:
    def __init__(
        self,
        rules: Rules,
        reporter: Reporter,
        resolver: Resolver,
        expressions: ExpressionChecker,
        declarations: DeclarationChecker,
    ) -> None:
        self._rules = rules
        self._reporter = reporter
        self._resolver = resolver
        self._expressions = expressions
        self._declarations = declarations
        self._counted_loops = CountedLoopChecker(rules, reporter, resolver, expressions, declarations)
        self._is_in_loop = False
        self._checks: dict[type, Callable[[Any], typed.Statement]] = {
            nodes.Declaration: declarations.declaration,
            nodes.Assignment: declarations.assignment,
            nodes.Call: self._call,
            nodes.If: self._if,
            nodes.Loop: self._loop,
            nodes.CountedLoop: self._counted_loop,
            nodes.Return: self._return,
            nodes.Jump: self._jump,
        }

    def statement(self, node: nodes.Statement) -> typed.Statement:
        return self._checks[type(node)](node)

    def statements(self, block: nodes.Block) -> typed.Block:
        """Checks a block's statements in the scope that is already open."""
        return tuple([self.statement(node) for node in block.statements])

    def _block(self, block: nodes.Block) -> typed.Block:
        self._resolver.open_scope(block.end)
        checked = self.statements(block)
        self._resolver.close_scope()
        return checked

    def _call(self, node: nodes.Call) -> typed.Statement:
        builtin = self._expressions.builtins.as_statement(node)
        return builtin or typed.Evaluate(node.start, node.end, self._expressions.call(node))

    def _if(self, node: nodes.If) -> typed.Statement:
        guarded = self._reporter.guarded
        is_decided = False
        branches = []
        for condition, block in node.branches:
            test = guarded(is_decided, self._expressions.condition, condition)
            branches.append((test, guarded(is_decided or typed.is_settled(test, False), self._block, block)))
            is_decided |= typed.is_settled(test, True)
        otherwise = guarded(is_decided, self._block, node.otherwise) if node.otherwise else ()
        return typed.If(node.start, node.end, tuple(branches), otherwise)

    def _loop(self, node: nodes.Loop) -> typed.Statement:
        first = (self.statement(node.first),) if node.first else ()
        condition = self._expressions.condition(node.condition)
        step = self.statement(node.step) if node.step else None
        return self._with_body(node, LoopHeader(first, condition, step))

    def _counted_loop(self, node: nodes.CountedLoop) -> typed.Statement:
        self._resolver.open_scope(node.end)
        loop = self._with_body(node, self._counted_loops.header(node))
        self._resolver.close_scope()
        return loop

    def _with_body(self, node: nodes.Loop | nodes.CountedLoop, header: LoopHeader) -> typed.Loop:
        is_counted = isinstance(node, nodes.CountedLoop)
        is_skipped = counts_nothing(header) if is_counted else typed.is_settled(header.condition, False)
        was_in_loop, self._is_in_loop = self._is_in_loop, True
        try:
            body = self._reporter.guarded(is_skipped, self._block, node.body)
        finally:
            self._is_in_loop = was_in_loop
        return typed.Loop(node.start, node.end, *header, body, is_counted)

    def _return(self, node: nodes.Return) -> typed.Statement:
        function = self._resolver.function
        wanted = function.type if function else UNKNOWN
        if node.value is None:
            value = None if wanted is VOID else self._declarations.default(node, wanted)
        elif function and wanted is VOID:
            value = self._expressions.expression(node.value)
            if value.type is not UNKNOWN:
                text = message("types.void-returns", name=function.name, type=self._rules.type_name(VOID))
                self._reporter.error("type-mismatch", node.value, text)
        else:
            value = self._expressions.converted(node.value, wanted)
        return typed.Return(node.start, node.end, value)

    def _jump(self, node: nodes.Jump) -> typed.Statement:
        if self._is_in_loop:
            return typed.Jump(node.start, node.end, node.breaks)
        word = self._reporter.text(node).removesuffix(self._rules.language.statement_end).rstrip(" \t")
        stand_in = self._reporter.error("syntax-error", node, message("flow.outside-loop", word=word))
        return typed.Evaluate(node.start, node.end, stand_in)
