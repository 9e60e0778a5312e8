import pytest

from lotus_lang.flow.liveness import is_live_after
from support.flow import Flowed


def is_live(language, source, step, name):
    flowed = Flowed(language, source, "f")
    return is_live_after(flowed.body, flowed.summaries, flowed.step(step), flowed.symbol(name))


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("n = 7;", False),
        ("n = 7; Output(n);", True),
        ("n = 7; n = 8; Output(n);", False),
        ("n = 7; n = n + 1;", True),
        ("n = 7; Input(n); Output(n);", False),
        ("n = 7; If (p > 0) Begin n = 8; End Output(n);", True),
        ("n = 7; If (p > 0) Begin n = 8; End Else Begin n = 9; End Output(n);", False),
        ("n = 7; If (p > 0) Begin Return; End n = 8; Output(n);", False),
        ("While (p > 0) Begin Output(n); n = 7; End", True),
        ("While (p > 0) Begin n = 8; Output(n); n = 7; End", False),
        ("n = 7; sets(n);", True),
        ("n = 7; nope(1);", True),
    ],
)
def test_a_local(code, expected):
    source = f"Funct Void sets(Int m) Begin m = 1; End Funct Void f(Int p) Begin Int n; {code} End"
    assert is_live("isengard", source, "n = 7;", "n") is expected


@pytest.mark.parametrize(
    ("code", "expected"),
    [("", True), ("n = 8;", False), ("reads(); n = 8;", True), ("writes(); n = 8;", False)],
)
def test_a_global_is_read_by_calls_and_after_the_end(code, expected):
    source = f"""Int n; Funct Void reads() Begin Output(n); End Funct Void writes() Begin n = 1; End
        Funct Void f() Begin n = 7; {code} End"""
    assert is_live("isengard", source, "n = 7;", "n") is expected


@pytest.mark.parametrize(
    ("language", "source", "step", "expected"),
    [
        ("isengard", "Funct Void f(Int p) Begin p = 7; End", "p = 7;", True),
        ("fiattipo", "Funcao Vazio f(Inteiro p) Inicio p = 7; Fim", "p = 7;", False),
        ("fiattipo", "Funcao Vazio f(Inteiro p[]) Inicio p[0] = 7; Fim", "p[0] = 7;", True),
        ("yail", "f(int p[]) int { p[0] = 7; }", "p[0] = 7;", False),
        ("yail", "f(int p[]) int { p[0] = 7; p[1] = 8; write(p[0]); }", "p[0] = 7;", True),
    ],
)
def test_a_parameter_outlives_its_function_only_if_it_is_shared(language, source, step, expected):
    assert is_live(language, source, step, "p") is expected


def test_the_closing_word_reads_the_result():
    flowed = Flowed("yail", "f() int { f = 1; f = 2; }")
    result = flowed.body.function.result_variable
    steps = map(flowed.step, ("f = 1;", "f = 2;"))
    assert [is_live_after(flowed.body, flowed.summaries, step, result) for step in steps] == [False, True]
