"""Runs generated programs with every value watched, to hold flow analysis to what really happens."""

import ast
import os
from collections import Counter
from contextlib import suppress

import pytest

from lotus_lang.flow.intervals import Interval
from lotus_lang.flow.knowledge import Exactly
from lotus_lang.languages import all_languages
from lotus_lang.program import typed
from lotus_lang.runtime.compiler import Compiler
from lotus_lang.runtime.execution import execute
from lotus_lang.values.console import Console
from support.generator_languages import generate
from support.running import analysed

DIALECTS = [(language.id, dialect) for language in all_languages().values() for dialect in language.dialects]
PROGRAMS = int(os.environ.get("LOTUS_REFERENCE_PROGRAMS", "20"))
MOST_STEPS = 3000
MOST_BITS = 10_000


class Enough(Exception):
    pass


class Watched(ast.Call):
    """Gives its one argument, after comparing it with the claim."""


class Watching(Compiler):
    """Compiles without shortcuts, and with a check of what is claimed for each step and value."""

    OPTIMISES = False

    def __init__(self, analysis, seen):
        super().__init__(analysis)
        self.reporters = {function.symbol.key for function in self.functions}
        self.seen, self.steps = seen, 0
        self.evaluation = self.assigned = None
        self.claims = {
            id(step.node): (values.before(step) is not None, values.within(step))
            for body, values in analysis.flow.all_values()
            for step in body.graph.steps
        }

    def copies_back(self, call):
        return bool(call.written_back)

    def is_plain(self, value):
        return super().is_plain(value.args[0] if isinstance(value, Watched) else value)

    def repetition(self, node):
        return self.while_loop(node)

    def action(self, node):
        if id(node) not in self.claims:
            return super().action(node)
        self.assigned = node.target if isinstance(node, typed.Assign) else None
        made = [ast.Expr(self.arrival(node)), *super().action(node)]
        self.evaluation = None
        return made

    def condition(self, node, of):
        made = ast.BoolOp(ast.Or(), [self.arrival(node), self.expression(node)])
        self.evaluation = None
        return made

    def arrival(self, node):
        can_run, self.evaluation = self.claims[id(node)]

        def arrive():
            assert can_run, node
            self.steps += 1
            if self.steps > MOST_STEPS:
                raise Enough

        return ast.Call(self.helper(arrive), [], [])

    def expression(self, node):
        made = super().expression(node)
        claim = self.evaluation and node is not self.assigned and self.evaluation.of(node)
        if not claim or isinstance(node, typed.Constant):
            return made

        def compare(value):
            if isinstance(claim, Interval):
                assert type(value) is int and claim.low <= value <= claim.high, node
                if value.bit_length() > MOST_BITS:
                    raise Enough
            else:
                assert Exactly(value) == claim, node
            self.seen[type(claim)] += 1
            return value

        return Watched(self.helper(compare), [made], [])


@pytest.mark.parametrize(("language", "dialect"), DIALECTS)
def test_no_run_does_what_was_said_to_be_impossible(language, dialect):
    seen = Counter()
    for seed in range(PROGRAMS):
        source = generate(language, dialect, seed)
        analysis = analysed(language, source, dialect)
        if analysis.blockers({}):
            continue
        try:
            with suppress(Enough):
                execute(Watching(analysis, seen).compile(), Console(lambda: None, lambda _: None, print))
        except AssertionError as error:
            error.add_note(f"seed {seed}:\n{source}")
            raise
    assert seen[Exactly] > PROGRAMS
    # Every number is a float in YAPL's original dialect.
    assert seen[Interval] > PROGRAMS or (language, dialect) == ("yapl", "original")
