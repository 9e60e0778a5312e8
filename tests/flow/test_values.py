"""What is known. That it is true is tested against real runs, in test_soundness.py."""

import gc
import math

import pytest

from lotus_lang.flow import values
from lotus_lang.flow.intervals import Interval
from lotus_lang.flow.knowledge import Exactly, truth
from lotus_lang.runtime.execution import compile_program
from lotus_lang.values.numbers import INT_MAX, INT_MIN
from support.flow import Flowed
from support.running import analysed

NEVER = "never runs"


def known(language, source, step, name, function=None):
    flowed = Flowed(language, source, function)
    state = flowed.values.before(flowed.step(step))
    return NEVER if state is None else state.get(flowed.symbol(name).key)


def in_isengard(code, name="n"):
    source = f"""Int g; Funct Int sets(Int m) Begin m = 1; Return 1; End
        Funct Int bumps(Int m) Begin g = g + m; Return 1; End
        Funct Void f(Int p, Int v[]) Begin {code.replace("HERE", "Output(0);")} End"""
    return known("isengard", source, "Output(0);", name, "f")


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("Int n = 2; n = n * 3 + 1; HERE", Interval(7, 7)),
        ("Int n = 2147483647; n = n + 1; HERE", Interval(INT_MIN, INT_MIN)),
        ("Int n = 2; Input(n); HERE", Interval(INT_MIN, INT_MAX)),
        ("Int n = 2; n = p + 1; HERE", None),
        ("Int n = p % 10; HERE", Interval(-9, 9)),
        ("Int n = @v % 10 - 3; HERE", Interval(-3, 6)),
        ("Int n = ~(@v % 10); HERE", Interval(-9, 0)),
        ("Int n = @v % 100 / 4; HERE", Interval(0, 24)),
        ("Int n = 2; If (p > 0) Begin n = 5; End HERE", Interval(2, 5)),
        ("Int n = 2; If (p > 0) Begin n = 5; Return; End HERE", Interval(2, 2)),
        ("Int n = p; If (n >= 1 And 10 > n) Begin HERE End", Interval(1, 9)),
        ("Int n = p; If (n < 1 Or n > 10) Begin Return; End HERE", Interval(1, 10)),
        ("Int n = p; If (Not (n != 4)) Begin HERE End", Interval(4, 4)),
        ("Int n = @v % 3; If (n != 0) Begin HERE End", Interval(1, 2)),
        ("Int n = p; If (n < 0 And n > 10) Begin HERE End", NEVER),
        ("Int n = 2; If (n > 2) Begin HERE End", NEVER),
        ("For (Int n = 0, 10) Begin HERE End", Interval(0, 9)),
        ("For (Int n = 0, 10) Begin For (Int m = 0, p) Begin End HERE End", Interval(0, 9)),
        ("Int n = 9; While (n > 0) Begin n = n - 1; End HERE", Interval(0, 0)),
        ("Int n = 2; While (p > 0) Begin p = p - 1; End HERE", Interval(2, 2)),
        ("Float n = 1.5; n = n * 2.0; HERE", Exactly(3.0)),
        ('Str n = "a"; If (p > 0) Begin n = "a"; End n = n & 1; HERE', Exactly("a1")),
        ("Float n = 0.0; If (p > 0) Begin n = ~0.0; End HERE", None),
        ("Bool n = @v >= 0; HERE", Exactly(True)),
        ("Int n = 0; n = 1 / n; HERE", Interval(0, 1)),
        ("Int n = 2; bumps(n); HERE", Interval(2, 2)),
        ("Int n = 2; sets(n); HERE", None),
        ("Int n = p; If (n > 5 And sets(n) > 0) Begin HERE End", None),
        ("Int n = 2; nope(1); HERE", None),
    ],
)
def test_a_local(code, expected):
    assert in_isengard(code) == expected


@pytest.mark.parametrize(("call", "expected"), [("sets(p);", Interval(2, 2)), ("bumps(p);", None)])
def test_a_global_is_forgotten_only_by_a_call_that_may_write_it(call, expected):
    assert in_isengard(f"g = 2; {call} HERE", "g") == expected


def test_integers_without_a_bound_grow_to_infinity():
    source = "main() bool { local { int n = 1; } while (n > 0) { n *= 2; write(0); } }"
    assert known("yail", source, "write(0);", "n") == Interval(2, math.inf)


@pytest.mark.parametrize(
    ("language", "source", "step", "expected"),
    [
        ("lotus", "let n = 2: int; print(a); n = n + 1; print($n$);", "print($n$);", Interval(3, 3)),
        ("lotus", "let n = 2: int; nope = 1; print($n$);", "print($n$);", None),
        ("yapl", "def f: @b dspl n; @e set n <- 2; !f; dspl n + 1;", "dspl n + 1;", Interval(2, 2)),
        ("yapl", "def f: @b n <- 5; @e set n <- 2; !f; dspl n + 1;", "dspl n + 1;", None),
        ("yapl", "set n <- 2; def f: @b dspl n; @e", "dspl n;", None),
    ],
)
def test_top_level_code_starts_from_what_the_code_above_left(language, source, step, expected):
    assert known(language, source, step, "n") == expected


def test_each_part_of_a_condition_is_known_as_it_stands_when_evaluated():
    flowed = Flowed("lotus", "let n: int; scan(n); if (n > 5 && n > 3) {}")
    step = flowed.step("n > 5 && n > 3")
    within, (first, second) = flowed.values.within(step), step.node.operands
    assert [truth(within.of(node)) for node in (step.node, first, second)] == [None, None, True]
    assert within.interval(second.operands[0]) == Interval(6, INT_MAX)


def test_in_too_large_a_body_no_variable_is_followed(monkeypatch):
    monkeypatch.setattr(values, "_MOST_WORK", 1)
    assert in_isengard("Int n = 2; If (n > 2) Begin HERE End") is None


def test_a_loop_that_would_take_a_pass_for_each_variable_is_given_up_on():
    count = 300
    declared = "".join(f"Int a{number} = 0; " for number in range(count + 1))
    shifted = "".join(f"a{number} = a{number + 1}; " for number in range(count))
    assert in_isengard(f"Int n = 2; {declared} While (p > 0) Begin {shifted} a{count} = p; End HERE") is None


def test_compiling_keeps_no_values_though_a_run_collects_no_cycles():
    def alive():
        return sum(type(kept) is values.Values for kept in gc.get_objects())

    analysis = analysed("yapl", "def f: @b set n <- 1; !f; @e set m <- 2; !f;")
    gc.collect()
    gc.disable()
    try:
        before = alive()
        program = compile_program(analysis)
        assert (program.analysis, alive()) == (analysis, before)
    finally:
        gc.enable()
