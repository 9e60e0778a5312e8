"""Each rule for intervals, against every value of all the small ones."""

import operator
from itertools import combinations_with_replacement, product

import pytest

from lotus_lang.flow.intervals import EVERYTHING, Interval, given, unbounded_result
from lotus_lang.program import arithmetic
from lotus_lang.program.opcodes import MIRRORED, OPPOSITE
from lotus_lang.program.operations import as_function
from lotus_lang.program.types import INT

SMALL = [Interval(*ends) for ends in combinations_with_replacement(range(-3, 4), 2)]


def members(interval):
    return range(interval.low, interval.high + 1)


@pytest.mark.parametrize("symbol", arithmetic.ARITHMETIC)
def test_a_result_is_within_its_interval_which_is_tight_but_for_divisions(symbol):
    operation = arithmetic.on_integers(symbol, "digits")
    apply, divides = as_function(operation), symbol in "/%"
    for a, b in product(SMALL, repeat=2):
        results = [apply(x, y) for x in members(a) for y in members(b) if y or not divides]
        claimed = unbounded_result(operation, (a, b), EVERYTHING)
        if results:
            real = Interval(min(results), max(results))
            assert real.within(claimed) if divides else real == claimed, (a, b)


@pytest.mark.parametrize("symbol", arithmetic.COMPARISONS)
def test_a_comparison_leaves_exactly_the_values_that_can_pass_it(symbol):
    operation = arithmetic.comparison(symbol, INT)
    holds, opcode = as_function(operation), operation.opcode
    for seen, passes in (
        (opcode, holds),
        (OPPOSITE[opcode], lambda x, y: operator.not_(holds(x, y))),
        (MIRRORED[opcode], lambda x, y: holds(y, x)),
    ):
        for a, b in product(SMALL, repeat=2):
            passing = [x for x in members(a) if any(passes(x, y) for y in members(b))]
            left = given(seen, a, b)
            assert left == (min(passing), max(passing)) if passing else left.is_empty, (seen, a, b)
