import pytest

from lotus_lang.flow.summaries import Summaries
from support.flow import Flowed
from support.running import analysed

MAIN = "Funct Int Main() Begin End"


def summary(language, source, name="f"):
    """Gives the globals that it reads and writes, the parameters that it changes, and its purity."""
    flowed = Flowed(language, source, name)
    summaries, function = flowed.summaries, flowed.body.function.symbol
    read, written = (
        None if keys is None else "".join(sorted(key.name for key in keys))
        for keys in (summaries.globals_read(function), summaries.globals_written(function))
    )
    return read, written, sorted(summaries.changed_parameters(function)), summaries.is_pure(function)


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("Int n = p + v[0]; n = n + 1;", ("", "", [], True)),
        ("Int n = a + w[b];", ("abw", "", [], True)),
        ("a = 1;", ("", "a", [], False)),
        ("w[b] = 1;", ("b", "w", [], False)),
        ("p = 1;", ("", "", [0], False)),
        ("v[0] = 1;", ("", "", [1], False)),
        ("Output(1);", ("", "", [], False)),
        ("Input(p, a);", ("", "a", [0], False)),
        ("looks(a, w);", ("abw", "", [], True)),
        ("sets(a);", ("a", "a", [], False)),
        ("sets(a + 1);", ("a", "", [], True)),
        ("sets(p);", ("", "", [0], False)),
        ("sets(v[0]);", ("", "", [1], False)),
        ("Int n; sets(n);", ("", "", [], True)),
        ("fills(w);", ("w", "w", [], False)),
        ("fills(v);", ("", "", [1], False)),
        ("prints();", ("", "", [], False)),
        ("Int a; a = 1;", ("", "", [], True)),
        ("If (p > 0) Begin f(p - 1, v); End", ("", "", [], True)),
    ],
)
def test_what_a_function_does_with_its_calls(body, expected):
    source = f"""Int a, b, w[2];
        Funct Int looks(Int n, Int list[]) Begin Return n + list[b]; End
        Funct Void sets(Int n) Begin n = 1; End
        Funct Void fills(Int list[]) Begin list[0] = 1; End
        Funct Void prints() Begin Output(1); End
        Funct Void f(Int p, Int v[]) Begin {body} End {MAIN}"""
    assert summary("isengard", source) == expected


def test_a_change_passes_from_one_parameter_to_another_through_recursion():
    source = "Funct Void f(Int x, Int y, Int z, Int kept) Begin z = 1; f(0, x, y, kept); End " + MAIN
    assert summary("isengard", source) == ("", "", [0, 1, 2], False)


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("p = 1; v[0] = 1;", ("", "", [0, 1], True)),
        ("resize(v, 3);", ("", "", [1], True)),
        ("resize(w, 3);", ("w", "w", [], False)),
        ("a += 1;", ("a", "a", [], False)),
        ("fills(w); fills(v);", ("w", "", [], True)),
        ("p = read();", ("", "", [0], False)),
    ],
)
def test_where_arguments_are_copied_a_changed_parameter_is_no_effect(body, expected):
    source = f"""global {{ int a, w[2]; }}
        f(int p, int v[]) int {{ {body} }}
        fills(int list[]) int {{ list[0] = 1; }}
        main() bool {{ }}"""
    assert summary("yail", source) == expected


@pytest.mark.parametrize("name", ["f", "g", "h"])
def test_functions_that_call_each_other_share_their_effects(name):
    source = "global { int a, b, c; } f() int { a = g(); } g() int { b = h(); } h() int { h = c + f(); }"
    assert summary("yail", source, name) == ("c", "ab", [], False)


def test_a_call_writes_parameters_that_are_globals():
    assert summary("yapl", "def g: n @b @e def f: @b !g <- 1; @e") == ("", "n", [], False)


@pytest.mark.parametrize("name", ["broken", "f"])
def test_a_function_with_an_error_may_do_anything(name):
    source = "Funct Void broken(Int n) Begin nope(); End Funct Void f(Int n) Begin broken(n); End " + MAIN
    assert summary("isengard", source, name) == (None, None, [0], False)


def test_a_long_chain_of_calls_is_followed_in_either_order():
    chain = [f"def f{number}: @b !f{number + 1}; @e " for number in range(3000)]
    for definitions in (chain, chain[::-1]):
        source = "".join(definitions) + "def f3000: @b set last <- 1; @e"
        assert summary("yapl", source, "f0") == ("", "last", [], False)


def test_a_function_that_was_not_given_may_do_anything():
    source = "Funct Void g() Begin End Funct Void f() Begin f(); End Funct Void h() Begin g(); End "
    analysis = analysed("isengard", source + MAIN)
    bodies = analysis.flow.bodies[:3]
    alone = [Summaries(analysis.rules, [body]).is_pure(body.function.symbol) for body in bodies]
    assert alone == [True, True, False]
    assert all(analysis.flow.summaries.is_pure(body.function.symbol) for body in bodies)
