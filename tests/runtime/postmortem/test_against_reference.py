"""Every value that a failure shows is the one that a plain evaluator has, on generated programs.

For a longer search, set LOTUS_REFERENCE_PROGRAMS to the number of programs for each dialect.
"""

import os
import random
import re
from collections import Counter
from contextlib import suppress

import pytest

from lotus_lang.languages import all_languages
from lotus_lang.syntax import nodes
from support.failures import failure_of
from support.generator_integers import generate_with_integers
from support.generator_languages import generate
from support.reference import TooLarge, Walker
from support.reference_rules import Stop
from support.running import analysed

DIALECTS = [(language.id, dialect) for language in all_languages().values() for dialect in language.dialects]
PROGRAMS = int(os.environ.get("LOTUS_REFERENCE_PROGRAMS", "20"))


class Witness(Walker):
    """Stops at a given write or at an error, and keeps the calls that it was in."""

    def __init__(self, analysis, most_writes):
        super().__init__(analysis, self._count)
        self._writes_left = most_writes
        self._reader = Walker(analysis, None)
        # For each call: its function's name, its arguments as written, and the scope that it has got to.
        self.calls = [{"name": None, "passed": {}}]

    def _count(self, _):
        self._writes_left -= 1
        if not self._writes_left:
            raise Stop("limit-exceeded")

    def value(self, node):
        self.calls[-1]["scope"] = self.scope
        return super().value(node)

    def statement(self, node):
        self.calls[-1]["scope"] = self.scope
        super().statement(node)

    def block(self, block):
        name, function = next(
            ((name, found) for name, (_, found) in self.functions.items() if found.body is block),
            (None, None),
        )
        if function:
            names = [parameter.declarators[0].name.text for parameter in function.parameters]
            passed = {parameter: self.written(self.scope[parameter].value) for parameter in names}
            self.calls.append({"name": name, "passed": passed, "scope": self.scope})
        try:
            super().block(block)
        except Stop:
            function = None
            raise
        finally:
            if function:
                self.calls.pop()

    def written(self, value):
        if isinstance(value, list):
            return f"[{', '.join(self.written(cell.value) for cell in value)}]"
        if isinstance(value, dict):
            return (
                "{" + ", ".join(f"{name}: {self.written(cell.value)}" for name, cell in value.items()) + "}"
            )
        return f'"{value}"' if isinstance(value, str) else self.rules.show(value)

    def now(self, node, call):
        """Gives None for what that call cannot see."""
        self._reader.scope = call["scope"]
        with suppress(Stop):
            return self.written(self._reader.value(node))


def named_expressions(analysis):
    """Maps each place and call in the source, written without spaces, to its syntax."""
    found = {}
    for start, item, _ in analysis:
        pending = list(item.nodes)
        while pending:
            node = pending.pop()
            pending += [part for part in node if isinstance(part, tuple)]
            if isinstance(node, (nodes.Name, nodes.Index, nodes.Field, nodes.Call, nodes.Unary, nodes.Group)):
                found["".join(analysis.text.slice(start + node.start, start + node.end).split())] = node
    return found


def agrees(shown, true):
    """What is cut short must agree in all that is left."""
    pattern = ".*".join(map(re.escape, shown.replace("'", '"').split("…")))
    return true is not None and re.fullmatch(pattern, true.replace("\n", "\\n"), re.DOTALL)


def compare(generator, language, dialect, seed, counts):
    source = generator(language, dialect, seed)
    analysis, most_writes = analysed(language, source, dialect), random.Random(seed).randint(1, 12)
    if analysis.blockers({}):
        return
    witness = Witness(analysis, most_writes)
    try:
        witness.run()
        return
    except TooLarge:
        return
    except Stop:
        failure = failure_of(analysis, most_writes=most_writes)
    context, expressions = f"seed {seed}:\n{source}", named_expressions(analysis)
    calls = witness.calls[:0:-1] or witness.calls

    # A loop that is blamed may be a caller's.
    seeing = witness.calls if failure.repeated else witness.calls[-1:]
    for name, text, _ in [*failure.values, *(value for loop in failure.other_loops for value in loop.values)]:
        node = expressions["".join(name.split())]
        assert any(agrees(text, witness.now(node, call)) for call in seeing), f"{name} = {text}, {context}"
        counts["values"] += 1

    for entry, call in zip(failure.stack, calls, strict=False):
        assert (entry.function, [value.name for value in entry.arguments]) == (
            call["name"],
            [*call["passed"]],
        )
        for name, text, may_have_changed in entry.arguments:
            true = witness.now(expressions[name], call) if may_have_changed else call["passed"][name]
            assert agrees(text, true), f"{name} = {text}, {context}"
            counts["arguments"] += 1


@pytest.mark.parametrize(("language", "dialect"), DIALECTS)
def test_shown_values_are_those_of_the_reference(language, dialect):
    counts = Counter()
    for seed in range(PROGRAMS):
        for generator in (generate, generate_with_integers):
            compare(generator, language, dialect, seed, counts)
    assert counts["values"] > PROGRAMS, counts
    assert counts["arguments"] or language == "lotus", counts
