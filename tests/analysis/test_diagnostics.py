"""Each mistake gives one diagnostic, on the right text, and its fix gives the right program."""

import pytest

from lotus_lang.checking.naming import legal_name
from lotus_lang.diagnostics.catalogue import render
from lotus_lang.diagnostics.model import apply_edits
from support.running import analysed, problems


def isengard(body, before=""):
    return "isengard", f"{before}Funct Int Main() Begin {body} End"


def yail(body, before=""):
    return "yail", f"{before}main() bool {{ {body} }}"


POINT = "structs { point {int east, north;}; } "
# The program, the code, the marked text, and a stretch of the program once it is fixed.
FIXED = [
    (isengard("Output(-1);"), "syntax-error", "-", "(~1)"),
    (isengard("Output(1 < 2 < 3);"), "syntax-error", "<", "1 < 2 And 2 < 3"),
    (isengard("Output('ab');"), "syntax-error", "'ab'", '("ab")'),
    (
        isengard("If (True) Begin End Else If (True) Begin Output(1); End"),
        "syntax-error",
        "Else If",
        "Else Begin If",
    ),
    (isengard("Float f = 1; Output(f);"), "type-mismatch", "1", "= 1.0;"),
    (isengard("Output(2 * 1.5);"), "type-mismatch", "*", "2.0 * 1.5"),
    (isengard('Output("a" + 1);'), "type-mismatch", "+", '"a" & 1'),
    (isengard('Char c = "a"; Output(c);'), "type-mismatch", '"a"', "= 'a';"),
    (isengard("outputln(1);"), "undefined-name", "outputln", "Outputln(1)"),
    (isengard("printf(1);"), "undefined-name", "printf", "Output(1)"),
    (isengard("Output(true);"), "undefined-name", "true", "(True)"),
    (isengard("Int total; Output(totla);"), "undefined-name", "totla", "(total)"),
    (isengard("Int a, b; Output(a);"), "unused-variable", "b", "Int a;"),
    (isengard("Return; Output(1); Output(2);"), "unreachable-code", "Output(1); Output(2);", "Return;  End"),
    (("fiattipo", "Funcao Vazio Main() Inicio Devolve; Fim"), "nonstandard-spelling", "Main", "Principal"),
    (("lotus", "if (true) {} else if (true) { println(a); }"), "syntax-error", "else if", "} elsif ("),
    (("lotus", 'println("hello");'), "quoted-print-text", '"hello"', "(hello)"),
    (("lotus", "println(C:\\Users);"), "syntax-error", "\\U", "C:\\\\Users"),
    (("lotus", "println($3--4$);"), "ambiguous-comment", "--", "3 - -4"),
    (("lotus", "println($3--!true$);"), "ambiguous-comment", "--", "3 - -!"),
    (("lotus", 'let s = "abc: string;\nprintln($s$);'), "syntax-error", '"abc', '"abc": string'),
    (yail("write(square root(4));"), "syntax-error", "square root", "square_root(4)"),
    (("lotus", "println($true || true && false$);"), "mixed-logic", "&&", "(true || true) &&"),
    (yail("local { point p; } write(p.nrth);", POINT), "undefined-name", "nrth", "p.north"),
    (yail("local { Point p; } write(p.east);", POINT), "undefined-name", "Point", "{ point p"),
    (yail("local { pint p; } write(p.east);", POINT), "undefined-name", "pint", "{ point p"),
    (yail("local { point p; } write(p);", POINT), "type-mismatch", "p", "write(write_all(p))"),
    (yail("write(sqrt(4));"), "undefined-name", "sqrt", "square_root(4)"),
    (yail("write(1); local { int i; } write(i);"), "section-order", "local", "{ local { int i; } write(1)"),
    (("yail", "main() bool { write(n); } const { int n = 1; }"), "section-order", "const", "1; }\n\nmain"),
    (("yapl", "def start_point: @b if 1: @b dspl 1; @e @e"), "syntax-error", "if", "check 1"),
    (("yapl", "def f: @b set total; @e !f; dspl totl;"), "undefined-name", "totl", "dspl total"),
]


@pytest.mark.parametrize(("program", "code", "marked", "repaired"), FIXED, ids=[each[0][1] for each in FIXED])
def test_one_mistake_one_diagnostic_and_a_fix(program, code, marked, repaired):
    assert problems(*program) == [(code, marked)]
    analysis = analysed(*program)
    text = apply_edits(analysis.text.data, analysis.diagnostics[0].fixes[0].edits).decode()
    assert repaired in text
    assert problems(program[0], text) == []


def test_a_misplaced_entry_point_is_moved_to_the_end():
    program = "Funct Int Main() Begin End Funct Void f() Begin End"
    assert problems("isengard", program) == [("entry-point-position", "Main")]
    analysis = analysed("isengard", program)
    text = apply_edits(analysis.text.data, analysis.diagnostics[0].fixes[0].edits).decode()
    assert "End\n" in text
    assert problems("isengard", text) == [("unused-function", "f")]


RELATED = [
    (isengard("Int a; Float a; Output(a);"), "duplicate-name", "a; Float"),
    (isengard("f(1.5);", "Funct Void f(Int n) Begin End "), "type-mismatch", "Int n)"),
    (isengard("f(1, 1.5, 1);", "Funct Void f(Int a, Int b, Int c) Begin End "), "type-mismatch", "Int b,"),
    (isengard("g();", "Funct Void f() Begin End Funct Void g(Int n) Begin End "), "argument-count", "g(Int"),
    (isengard("Output(a, b);", "Int a, b; Int c = 1; Float b = 2.0; "), "duplicate-name", "b; Int c"),
    (yail("m = n;", "const { int n = 1, m = 2; } "), "assign-to-constant", "m = 2"),
    (yail("local { int u[2], v[2]; } write(u[1], v[2]);"), "index-out-of-range", "v[2]; }"),
    (isengard("f();", "Funct Void f(Int n) Begin End "), "argument-count", "f(Int"),
    (isengard("If (True) Begin Int a; End Output(a);"), "undefined-name", "a; End"),
    (isengard("Output(a); Int a;"), "undefined-name", "a; End"),
    (yail("n = 2; write(n);", "const { int n = 1; } "), "assign-to-constant", "n = 1"),
    (yail("local { int v[2]; } write(v[2]);"), "index-out-of-range", "v[2]; }"),
    (("lotus", "x = 1;\nlet x: int;"), "undefined-name", "x: int"),
]


@pytest.mark.parametrize(("program", "code", "pointed_at"), RELATED, ids=[each[0][1] for each in RELATED])
def test_a_related_place_is_named(program, code, pointed_at):
    (found,) = (each for each in analysed(*program).diagnostics if each.severity == "error")
    assert found.code == code
    assert program[1][found.related[0].start :].startswith(pointed_at)


def test_a_vector_that_is_resized_anywhere_has_no_known_length():
    before = "global { int v[2]; } grow() int { resize(v, 9); } "
    assert problems(*yail("grow(); write(v[5]);", before)) == []


def test_a_bad_name_is_reported_once_however_often_it_is_declared():
    assert problems("yapl", "set żółw <- 1;\nset żółw <- żółw + 1;") == [("identifier-character", "żółw")]


def test_a_duplicate_does_not_make_the_first_unused():
    assert problems(*isengard("Int s = 1; Int s = 2; Output(s);")) == [("duplicate-name", "s")]


def test_top_level_code_after_an_endless_loop_is_unreachable():
    program = "loop 1: @b dspl 0; @e def f: @b @e !f; dspl 1;"
    assert problems("yapl", program) == [("unreachable-code", "!f; dspl 1;")]


def test_what_a_patch_guessed_causes_no_further_error():
    assert [code for code, _ in problems("lotus", 'let x;\nx = "a";\nprintln($x$);')] == ["syntax-error"]
    assert problems(*yail("local { int v[2]; } writ(write_all(v));")) == [("undefined-name", "writ")]


def test_a_word_with_a_syntax_error_is_not_also_undefined():
    assert problems(*isengard("averReturn 0;")) == [("syntax-error", "averReturn")]


def test_a_second_spelling_of_a_keyword_is_reserved():
    program = "Funcao Vazio Principal() Inicio Inteiro FIM; Imprimir(FIM); Devolve; Fim"
    assert problems("fiattipo", program) == [("reserved-word", "FIM")]


def test_a_syntax_error_above_does_not_hide_a_misplaced_local():
    found = problems(*yail("write(1); local { int i; } write(i);", "f() int { f = 1 } "))
    assert found == [("syntax-error", "1"), ("section-order", "local")]


def test_a_lossy_conversion_says_what_the_value_becomes():
    (found,) = analysed("lotus", 'let n = "four": int; println($n$);').diagnostics
    assert '`"four"` turns into `4`' in render(found.message)


def test_past_the_limit_errors_are_kept_before_warnings():
    found = analysed("lotus", "let n: int;\n" + "n = 0.5;\n" * 300 + "n = m + n;").diagnostics
    assert [each.code for each in found if each.severity == "error"] == ["undefined-name"]
    assert (len(found), found[-1].code) == (201, "limit-exceeded")


@pytest.mark.parametrize(
    ("language_id", "name", "better"),
    [
        ("isengard", "Média_final", "mediaFinal"),
        ("isengard", "TOTAL", "total"),
        ("isengard", "a" * 20, "a" * 16),
        ("fiattipo", "Se", "Se1"),
        ("lotus", "9var", "var9"),
        ("yapl", "żółw", "zolw"),
        ("yail", "数", "value"),
    ],
)
def test_the_name_that_is_offered_is_legal(language_id, name, better):
    rules = analysed(language_id, "").rules
    assert legal_name(name, "variable", rules.NAMING, rules.reserved) == better
