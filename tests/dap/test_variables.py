"""Showing, evaluating and setting."""

import re

import pytest

from support.debug_client import Refused
from support.debug_programs import TOTALS, Sample, descent, totals

SHAPES = Sample(
    "yail",
    """\
structs { point { float x; int tags[2]; }; }
const { int most = 3; }
global { point path[2]; int big[25000]; int count = 1; }
grow(int v[]) int { count++; path[0].x = 9; write("noise"); grow = resize(v, 9) + count; }
ask() int { ask = read(); }
spin() int { while (true) { } }
main() bool {
    local { int count = 5; int v[3] = {1, 2, 3}; }
    write(path[0].x, " ", size(v), " ", path[1].tags[1]); # @here
}
""",
)
SCALARS = {
    "lotus": (
        'let a = 100000000.0: double; let b = true: bool; let c = "ação": string;\nprint(); -- @here',
        [("1.0E8", "double"), ("true", "bool"), ('"ação"', "string")],
    ),
    "yail": (
        "main() bool { local { float a = 3.0; bool b; int c = 99999999999999999999; }\nwrite(a); # @here\n}",
        [("3", "float"), ("false", "bool"), ("99999999999999999999", "int")],
    ),
    "isengard": (
        "Funct Int Main() Begin Float a = ~2.0; Str b; Char c;\nOutput(a); # @here\nEnd",
        [("-2.0", "Float"), ("Null", "Str"), ("'\\0'", "Char")],
    ),
    "fiattipo": (
        "Funcao Vazio Principal() Inicio Flutuante a = 34.65; Booleano b; Caracter c = 'x';\n"
        "Imprimir(a); # @here\nFim",
        [("34.65", "Flutuante"), ("Mentira", "Booleano"), ("'x'", "Caracter")],
    ),
    "yapl": (
        'set a <- 1.0 / 3; set b <- 7; set c <- "ż";\ndspl a + 1; # @here\nset d;',
        [("0.333333", "float"), ("7", "int"), ('"ż"', "string")],
    ),
}
# What is typed for a variable of SCALARS, and what it then holds. None is a refusal.
EDITS = {
    "lotus": [("a", '"four"', "4.0"), ("b", "0", "false"), ("c", "a + 1", '"5.0"'), ("a", "1.0E8", "1.0E8")],
    "yail": [("c", "2.9", "2"), ("b", "0.5", "false"), ("a", "true", "1"), ("a", '"text"', None)],
    "isengard": [("a", "1", None), ("a", "-1.5", "-1.5"), ("b", '"x" & a', '"x-1.5"'), ("c", '"x"', None)],
    "fiattipo": [("a", "16777217.0", "16777216.0"), ("c", "Nada", "Nada"), ("b", "1", None)],
    "yapl": [("b", '"text"', '"text"'), ("c", "2147483647 + 1", "-2147483648"), ("a", "9999999999", None)],
}


@pytest.fixture
def shapes(debug):
    editor = debug(SHAPES, "here")
    editor.start()
    return editor


@pytest.mark.parametrize("language", SCALARS)
def test_values_are_printed_and_set_by_the_languages_rules(debug, language):
    text, expected = SCALARS[language]
    editor = debug(Sample(language, text), "here")
    editor.start()
    found = editor.variables()
    assert [(found[name]["value"], found[name]["type"]) for name in "abc"] == expected
    assert "d" not in found
    for name, typed, held in EDITS[language]:
        before = editor.values()
        if held is None:
            with pytest.raises(Refused):
                editor.set(name, typed)
        else:
            assert editor.set(name, typed) == held
        assert editor.values() == {**before, name: held or before[name]}


@pytest.mark.parametrize("language", TOTALS)
def test_expressions_are_in_the_programs_language(debug, snapshot, language):
    editor = debug(totals(language), "divide")
    editor.start()
    assert [editor.evaluate("(total + 1) / divisor", each) for each in ("watch", "hover", "repl")] == [
        "5"
    ] * 3
    assert editor.evaluate("total;") == "10"
    wrong = [
        "total +",
        "",
        "1; total",
        "1, other",
        "lost",
        "1 / (i - 5)",
        "(" * 900 + "1" + ")" * 900,
        "1+" * 9000 + "1",
    ]
    said = [
        f"{text[:12]!r}: {editor.refusal('evaluate', expression=text, context='watch')}" for text in wrong
    ]
    assert "\n".join(said) == snapshot


def test_structs_and_arrays_expand_and_their_parts_can_be_set(shapes):
    path = shapes.variables()["path"]
    assert (path["value"], path["type"]) == ("[{x: 0, tags: [0, 0]}, {x: 0, tags: [0, 0]}]", "point[2]")
    tags = shapes.children(shapes.children(path)["[1]"])["tags"]
    assert shapes.children(tags)["[1]"]["evaluateName"] == "path[1].tags[1]"
    assert shapes.set("[1]", "count + 0.5", tags) == "5"
    assert shapes.ask("setExpression", expression="path[count - 5].x", value="1.5")["value"] == "1.5"
    assert shapes.set("v", "path[1].tags") == "[0, 5]"
    shapes.set("[0]", "8", shapes.variables()["v"])
    assert shapes.evaluate("path[1].tags") == "[0, 5]"
    for name, cause in (("most", "constant"), ("count + 1", "not a variable")):
        with pytest.raises(Refused, match=cause):
            shapes.ask("setExpression", expression=name, value="1")
    assert (shapes.move("continue"), shapes.output()) == ("terminated", "1.5 2 5\n")


def test_a_large_array_comes_in_pages_or_groups(shapes):
    big = shapes.variables()["big"]
    assert (big["indexedVariables"], big["value"][-5:]) == (25_000, "0, …]")
    assert list(shapes.children(big, filter="indexed", start=24_998, count=100)) == ["[24998]", "[24999]"]
    assert shapes.children(big, filter="named") == {}
    groups = shapes.children(big)
    assert len(groups) == 25
    assert shapes.set("[2001]", "4", groups["[2000..2999]"]) == "4"
    assert shapes.children(groups["[2000..2999]"])["[2001]"]["value"] == "4"


def test_only_an_element_that_is_there_can_be_set(shapes):
    array = shapes.variables()["v"]
    assert (shapes.set("2", "7", array), shapes.evaluate("v")) == ("7", "[1, 2, 7]")
    for name in ("[3]", "[-1]", "[x]"):
        with pytest.raises(Refused, match=re.escape(f"`{name}`")):
            shapes.set(name, "0", array)


def test_long_values_are_cut_short_except_for_the_clipboard(debug):
    text = f'Funct Int Main() Begin Int v[40]; Str s = "{"a" * 1001}";\nOutput(s, v[0]); # @here\nEnd'
    editor = debug(Sample("isengard", text), "here")
    editor.start()
    assert editor.values() == {"v": f"[{'0, ' * 27}…]", "s": f'"{"a" * 1000}…"'}
    assert [editor.evaluate(name, "clipboard") for name in "vs"] == [str([0] * 40), f'"{"a" * 1001}"']


def test_a_hidden_global_is_shown_and_set_apart_from_the_local(shapes):
    outer = shapes.scopes()["Globals"]
    assert shapes.set("count", "2", outer) == "2"
    assert "evaluateName" not in shapes.children(outer)["count"]
    assert (shapes.evaluate("count"), shapes.children(outer)["count"]["value"]) == ("5", "2")


def test_a_watch_changes_nothing_even_through_the_programs_functions(shapes):
    before = shapes.state()
    assert [shapes.evaluate(each) for each in ("grow(v)", "grow(v)", "resize(v, 7) + size(v)")] == [
        "11",
        "11",
        "14",
    ]
    for expression, cause in (("ask()", "read input"), ("spin()", "too long"), ("v[count]", "no position 5")):
        with pytest.raises(Refused, match=cause):
            shapes.evaluate(expression)
    assert shapes.state() == before
    assert (shapes.move("continue"), shapes.output()) == ("terminated", "0 3 0\n")


def test_a_watch_that_recurses_for_ever_is_stopped(debug):
    editor = debug(descent("isengard", 2), ("count", {"condition": "down(n) == 1"}))
    editor.start()
    with pytest.raises(Refused, match=r"recursion|too long"):
        editor.evaluate("down(~1)")
    assert editor.values() == {"calls": "1", "n": "1"}
    assert editor.ask("evaluate", expression="n", frameId=editor.frames()[1]["id"])["result"] == "2"


def test_an_edited_parameter_is_copied_back_but_a_watchs_is_not(debug):
    text = """\
Funct Int bump(Int x) Begin x = x + 1; Return x; End
Funct Void keep(Int x) Begin
    Output(x); # @inside
End
Funct Int Main() Begin Int n = 1; keep(n); Output(n); End"""
    editor = debug(Sample("isengard", text), "inside")
    editor.start()
    assert (editor.evaluate("bump(x) + x"), editor.values()["x"]) == ("4", "1")
    editor.set("x", "7")
    assert (editor.move("continue"), editor.output()) == ("terminated", "77")


def test_only_the_names_in_force_are_shown(debug):
    text = """\
Funct Int Main() Begin
    Int x = 1, n = 2;
    For (Int i = 0, n) Begin
        Output(x); # @outer
        Str x = "in";
        Output(x); # @inner
    End
    Output(x); # @after
End"""
    editor = debug(Sample("isengard", text), "outer", "inner", "after")
    seen = [(editor.move(move), editor.values())[1] for move in ["configurationDone", *["continue"] * 4]]
    assert [each["x"] for each in seen] == ["1", '"in"', "1", '"in"', "1"]
    assert (set(seen[2]), set(seen[4])) == ({"x", "n", "i"}, {"x", "n"})


def test_a_lotus_name_that_is_declared_again_shows_its_present_meaning(debug):
    editor = debug(Sample("lotus", 'let x = 1: int;\nlet x = x + "a": string;\nprint();'), stopOnEntry=True)
    seen = [(editor.move(move), editor.values())[1] for move in ("configurationDone", "next", "next")]
    assert (seen, editor.evaluate('x + "b"')) == ([{}, {"x": "1"}, {"x": '"1a"'}], '"1ab"')


def test_yapl_code_holds_for_a_value_of_another_type(debug):
    editor = debug(Sample("yapl", "set n <- 3;\ndspl n + n; # @here\ndspl n / 2;\nset later;"), "here")
    editor.start()
    with pytest.raises(Refused, match="`later` has no value yet"):
        editor.evaluate("later")
    editor.set("n", '"ab"')
    assert (editor.move("continue"), editor.line, editor.output()) == ("exception", 3, "abab\n")


def test_an_equal_value_of_another_type_is_a_change(debug):
    editor = debug(Sample("yapl", "set n <- 1;\ndspl n / 2; # @here"), "here")
    editor.start()
    editor.set("n", "1.0")
    assert editor.variables()["n"]["type"] == "float"


def test_two_names_for_one_array_stay_so_in_a_watch(debug):
    text = """\
Funct Int poke(Int v[]) Begin v[0] = 7; Return 0; End
Funct Void both(Int a[], Int b[]) Begin
    Output(a[0], b[0]); # @inside
End
Funct Int Main() Begin Int row[1]; both(row, row); End"""
    editor = debug(Sample("isengard", text), "inside")
    editor.start()
    assert (editor.evaluate("poke(a) + b[0]"), editor.values()) == ("7", {"a": "[0]", "b": "[0]"})
