"""Mistakes seen through the whole analysis: one error each, and a fix that leaves none."""

import pytest

from lotus_lang.diagnostics.catalogue import LOCALES, render
from lotus_lang.diagnostics.model import apply_edits
from lotus_ls.features.completion import completions
from lotus_ls.features.hover import hover
from lotus_ls.features.quick_fixes import fixes_of
from support.cursors import analysed, errors, marked
from support.repairs import within

POINT = "^structs { pt { int a, b; }; }\nmain() bool {\nlocal { pt p; int x; }\n%s\n}"
LOCALS = "local { int x, v[3]; }\n"
FIXED = [
    ("lotus", "let x: int;\nx = input();", "let x: int;\nscan(x);"),
    ("lotus", "for (let i = 0: int, i < 3, i = i + 1) { }", "for (let i = 0: int; i < 3; i = i + 1) { }"),
    ("yail", LOCALS + "read(v[x]);", LOCALS + "v[x] = read();"),
    ("yail", LOCALS + "x = v.length;", LOCALS + "x = size(v);"),
    ("yail", LOCALS + "x = 1 + (x - 1) ^ 2;", LOCALS + "x = 1 + pow((x - 1), 2);"),
    ("yail", LOCALS + "x = size(v) ** v[0];", LOCALS + "x = pow(size(v), v[0]);"),
    ("yail", POINT % "x = p->a;", POINT % "x = p.a;"),
    ("yail", "^main() { }", "^main() bool { }"),
    ("yail", LOCALS + "x = 1;\nint z = pow(x, 2);", "local { int x, v[3]; int z; }\nx = 1;\nz = pow(x, 2);"),
    ("yail", "write(1);\nint z = read();", "local { int z; }\nwrite(1);\nz = read();"),
    ("yail", "for (int i = 0; i < 3; i++) { write(i); }", "local { int i; }\nfor (i, 0, 2, 1) { write(i); }"),
    (
        "yail",
        "local {\n  int x;\n}\nfor i in range(3) { x = i; }",
        "local {\n  int x;\n  int i;\n}\nfor (i, 0, 2, 1) { x = i; }",
    ),
    ("yail", LOCALS + "for (int x = 0; x < 3; x++) { }", LOCALS + "for (x, 0, 2, 1) { }"),
    ("yail", LOCALS + "for (x = 1, size(v), 1) { }", LOCALS + "for (x, 1, size(v), 1) { }"),
    ("yail", "for (int i, 1, 9, 1) { write(i); }", "local { int i; }\nfor (i, 1, 9, 1) { write(i); }"),
    ("yail", LOCALS + "for (x; 1; 9; 1) { }", LOCALS + "for (x, 1, 9, 1) { }"),
    ("yail", LOCALS + "for x, 1, 9, 1 { }", LOCALS + "for (x, 1, 9, 1) { }"),
    ("yail", "write(7 mod 2);", "write(7 % 2);"),
    ("lotus", "println(Custa R$ 5);", r"println(Custa R\$ 5);"),
    ("lotus", "let x: int;\nprintln(São R$ $x$.);", "let x: int;\nprintln(São R\\$ $x$.);"),
    ("lotus", "let x: int;\nscan($x$);", "let x: int;\nscan(x);"),
    ("isengard", "For (Int i = 0; 9; 2) Begin End", "For (Int i = 0, 9, 2) Begin End"),
    ("isengard", "For (Int i = 0, i < 9, i++) Begin End", "For (Int i = 0, 9) Begin End"),
    ("isengard", "Int v[2];\nOutput(v.length);", "Int v[2];\nOutput(@v);"),
    ("fiattipo", "Repita (Inteiro I = 0; 1; 9) Inicio Fim", "Repita (Inteiro I = 0, 1, 9) Inicio Fim"),
    ("isengard", "Int v[2];\nv[0] = Input();", "Int v[2];\nInput(v[0]);"),
    ("isengard", "^Funct Main() Begin End", "^Funct Int Main() Begin End"),
    ("isengard", "^Funct Int Main Begin End", "^Funct Int Main() Begin End"),
    ("isengard", "Output(None);", "Output(Null);"),
    ("fiattipo", "Imprimir(Falso);", "Imprimir(Mentira);"),
    ("fiattipo", "Imprimir(true);", "Imprimir(Verdade);"),
    ("fiattipo", "Repita (Inteiro I = 0, 3) Inicio Fim", "Repita (Inteiro I = 0, 1, 3) Inicio Fim"),
    ("fiattipo", "Para (Inteiro I = 0; I < 3; I++) Inicio Fim", "Repita (Inteiro I = 0, 1, 3) Inicio Fim"),
    ("isengard", "let a = 1, b: int;\nOutput(a, b);", "Int a = 1, b;\nOutput(a, b);"),
    ("isengard", 's: string = "a: b";\nOutput(s);', 'Str s = "a: b";\nOutput(s);'),
    ("isengard", "var a = 1.5;\nOutput(a);", "Float a = 1.5;\nOutput(a);"),
    ("isengard", "set a <- 1;\nOutput(a);", "Int a = 1;\nOutput(a);"),
    ("isengard", "const Int most = 3;", "Int most = 3;"),
    ("fiattipo", "A, B: Inteiro;\nImprimir(A, B);", "Inteiro A, B;\nImprimir(A, B);"),
    ("yail", "local { a: int; }\nwrite(a);", "local { int a; }\nwrite(a);"),
    ("yapl", "let a = 1, b: int;\ndspl a + b;", "set a <- 1; set b;\ndspl a + b;"),
    ("yapl", 'set a, b <- "x, y";\ndspl b;', 'set a; set b <- "x, y";\ndspl b;'),
    ("lotus", "let a, b: int;\na = b = 0;", "let a, b: int;\na = 0; b = 0;"),
    ("isengard", "Int a, b;\na = b = 0;", "Int a, b;\na = 0; b = 0;"),
    ("isengard", "Int a; Bool b;\nb = a = a;", "Int a; Bool b;\nb = a == a;"),
    ("yail", LOCALS + "x = v[0] = v[1] = -1;", LOCALS + "x = -1; v[0] = -1; v[1] = -1;"),
    ("yapl", 'set x;\ndspl "a, b", x;', 'set x;\ndspl "a, b"; dspl x;'),
    ("yapl", 'set x;\ndspl("ż", (x + 1) * 2);', 'set x;\ndspl "ż"; dspl (x + 1) * 2;'),
]


@pytest.mark.parametrize("newline", ["\n", "\r\n"], ids=["LF", "CRLF"])
@pytest.mark.parametrize(("language", "wrong", "right"), FIXED)
def test_one_error_and_its_fix(language, wrong, right, newline):
    analysis = analysed(language, within(language, wrong, newline))
    (error,) = errors(analysis)
    assert all(render(error.message, locale) for locale in LOCALES)
    result = apply_edits(analysis.text.data, next(fixes_of(analysis, error)).edits)
    assert result == within(language, right, newline)
    assert errors(analysed(language, result)) == []


@pytest.mark.parametrize(
    ("language", "code", "key"),
    [
        ("yapl", "set x;\ndef f: a, b @b @e\nx <- f(1, 2);", "no-results"),
        ("yapl", "set x;\nx <- input();", "no-input"),
        ("yapl", "set v <- [1, 2];", "no-arrays"),
        ("yapl", "dspl 2 ** 3;", "no-power"),
        ("fiattipo", "Imprimir(2 ^ 3);", "no-power"),
        ("isengard", "Int m[2][2] = [[1, 2], [3, 4]];\nm[0][1] = 2;", "no-matrices"),
        ("isengard", "Int m[2,2];", "no-matrices"),
        ("yail", "local { int m[2][2]; }\nm[0][1] = 2;", "no-matrices"),
        ("isengard", "Int v[3] = [1, 2, 3,];", "trailing-comma"),
        ("yail", "local { int v[3] = {1, 2, 3,}; }", "trailing-comma"),
        ("isengard", "Int a = (Int) 2.5;", "no-casts"),
        ("lotus", "let a = (int) 2.5: int;", "no-casts"),
        ("isengard", "Int a = 1 > 2 ? 3 : 4;", "no-conditional"),
        ("isengard", "Switch (1) Begin End", "no-switch"),
        ("isengard", "var a = 1 + 2;\nOutput(a);", "own-type"),
        ("yail", "var a = 3;\nwrite(a);", "local-declaration"),
        ("yail", "let a = 3: int;\nwrite(a);", "local-declaration"),
        ("isengard", "cout << 1;", "unexpected"),
    ],
)
def test_one_error_for_what_the_language_lacks(language, code, key):
    (error,) = errors(analysed(language, within(language, code)))
    assert (error.message.key, error.fixes) == (f"syntax.{key}", ())


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"], ids=["LF", "CRLF", "CR"])
@pytest.mark.parametrize(
    ("language", "wrong", "right"),
    [
        ("lotus", "total = (1 + 2.5);\nprint($total$);", "let total = (1 + 2.5): double;\nprint($total$);"),
        ("lotus", "for (i = 0; i < 3; i = i + 1) { }", "for (let i = 0: int; i < 3; i = i + 1) { }"),
        ("isengard", 'name = "Ana";\nOutput(name);', 'Str name = "Ana";\nOutput(name);'),
        ("isengard", "For (i = 0, 3) Begin Output(i); End", "For (Int i = 0, 3) Begin Output(i); End"),
        ("fiattipo", "Soma = 1 < 2;", "Booleano Soma = 1 < 2;"),
        ("fiattipo", "Repita (I = 0, 1, 3) Inicio Fim", "Repita (Inteiro I = 0, 1, 3) Inicio Fim"),
        ("yapl", 'name <- "Ala";\ndspl name;', 'set name <- "Ala";\ndspl name;'),
        ("yail", "total = 0.5;", "local { float total; }\ntotal = 0.5;"),
        ("yail", "# local {\ntotal = 1;", "# local {\nlocal { int total; }\ntotal = 1;"),
        ("yail", "# note\nlocal { }\ntotal = 1;", "# note\nlocal { int total; }\ntotal = 1;"),
        (
            "yail",
            LOCALS + "if (x) { total = x; }",
            "local { int x, v[3]; int total; }\nif (x) { total = x; }",
        ),
        (
            "yail",
            "local {\n  int size1;\n}\nfor (i, 1, 3, 1) { }",
            "local {\n  int size1;\n  int i;\n}\nfor (i, 1, 3, 1) { }",
        ),
    ],
)
def test_a_variable_is_declared_from_its_first_value(language, wrong, right, newline):
    analysis = analysed(language, within(language, wrong, newline))
    (fix,) = (fix for error in errors(analysis) for fix in fixes_of(analysis, error))
    result = apply_edits(analysis.text.data, fix.edits)
    assert result == within(language, right, newline)
    assert errors(analysed(language, result)) == []


@pytest.mark.parametrize(
    ("language", "code"),
    [
        ("isengard", "total = total + 1;"),
        ("isengard", "Output(total);\ntotal = 1;"),
        ("isengard", "Total = 1;"),
        ("yail", 'total = "text";'),
        ("yail", "total += 1;"),
        ("yapl", "total <- total + 1;"),
    ],
)
def test_no_declaration_is_offered_that_would_not_help(language, code):
    found = errors(analysed(language, within(language, code)))
    assert {(error.code, error.fixes) for error in found} == {("undefined-name", ())}


@pytest.mark.parametrize(
    ("written", "right"),
    [
        ('"Olá, " + x + "!"', "Olá, $x$!"),
        ('x * 2, " anos"', "$x * 2$ anos"),
        ('"%d e %.2f", x, x', "$x$ e $x$"),
        ('she said "no", twice over', None),
        ("red, green", None),
    ],
)
def test_print_text_written_as_an_expression(written, right):
    analysis = marked("lotus", f"let x: int;\nx = x + 1;\nprintln({written});").analysis
    fixes = [diagnostic.fixes[0].edits[0].text for diagnostic in analysis.diagnostics]
    assert fixes == ([right] if right else [])


@pytest.mark.parametrize(
    ("language", "code"),
    [
        ("yail", POINT % "p.\n ^\nx = 1;"),
        ("yail", POINT % "p.\n ^\np.a += x;"),
        ("yail", POINT % "p.\n ^\nwrite(x);"),
        ("yapl", "set x;\nx <-\n  ^^\nx <- 1;"),
        ("yapl", "set x;\nx <- 1 +\n       ^\n  x <- 1;"),
    ],
)
def test_a_half_typed_line_is_blamed_and_not_the_next(language, code):
    analysis, _, spans = marked(language, code)
    assert [(error.start, error.end) for error in errors(analysis)] == spans


def test_the_name_below_a_lone_dot_is_still_a_variable():
    analysis, offset, _ = marked("yail", POINT % "p.\n$0x = 1;")
    assert hover(analysis, offset).code == "int x"


@pytest.mark.parametrize(
    ("code", "hint"),
    [("x = p.colour;", "Its fields are `a, b`."), ("x =\nwrite(x);", "Is the line above unfinished?")],
)
def test_hints(code, hint):
    (error,) = errors(marked("yail", POINT % code).analysis)
    assert render(error.hint, "en") == hint


@pytest.mark.parametrize(
    ("language", "code", "labels"),
    [
        ("yail", POINT % "x = 1.$0", []),
        ("isengard", "Float f = 1.$0", []),
        ("fiattipo", "Imprimir(2.$0);", []),
        ("isengard", "Int x;\nIf (x !$0", []),
        ("yail", POINT % "if (x !$0) { }", []),
        ("yail", POINT % "if x > 1 { p.$0 }", ["a", "b"]),
    ],
)
def test_a_trigger_character_offers_only_what_fits(language, code, labels):
    analysis, offset, _ = marked(language, code)
    assert [item.label for item in completions(analysis, offset).items] == labels
