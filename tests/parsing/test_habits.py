"""Each habit gets one error with its own message, and a fix that gives the right text."""

import pytest

from lotus_lang.diagnostics.catalogue import LOCALES, render
from lotus_lang.diagnostics.model import apply_edits
from support.repairs import repaired, within

# The message's key, what was written and what the fix makes of it. A leading `^` marks a whole file.
HABITS = {
    "lotus": [
        ("missing-semicolon", "x = 1\ny = 2;", "x = 1;\ny = 2;"),
        ("missing-semicolon", "println(hi) -- note\ny = 2;", "println(hi); -- note\ny = 2;"),
        ("comment", "// it's a note\nx = 1;", "-- it's a note\nx = 1;"),
        ("comment", "x = 1; # a note", "x = 1; -- a note"),
        ("comment", "/* one\n * two */\nx = 1;", "-- one\n -- two\nx = 1;"),
        ("comment", "x = /* one */ 1;", "x =  1; -- one"),
        ("declaration", "int x;", "let x: int;"),
        ("declaration", "float a = 1.5, b;", "let a = 1.5, b: double;"),
        ("declaration", "let x: int = 3;", "let x = 3: int;"),
        ("declaration", 'let s = "a";', 'let s = "a": string;'),
        ("no-operator", "i++;", "i = i + 1;"),
        ("no-operator", "i--;\nx = 1;", "i = i - 1;\nx = 1;"),
        ("no-operator", "x *= a + 1;", "x = x * (a + 1);"),
        ("no-operator", "for (i = 9; i > 0; i--) {\n}", "for (i = 9; i > 0; i = i - 1) {\n}"),
        ("for-loop", "for (int i = 0; i < n; i++) { }", "for (let i = 0: int; i < n; i = i + 1) { }"),
        ("foreign", "if (a and b) { }", "if (a && b) { }"),
        ("foreign", "if (not a) { }", "if (! a) { }"),
        ("foreign", "if (a) { } elif (b) { }", "if (a) { } elsif (b) { }"),
        ("foreign", "if (a) { } elseif (b) { }", "if (a) { } elsif (b) { }"),
        ("foreign", "x = a ** 2;", "x = a ^ 2;"),
        ("compare", "if (a = 1) { }", "if (a == 1) { }"),
        ("foreign", "x := 1;", "x = 1;"),
        ("block-words", "if (a) begin\n  x = 1;\nend", "if (a) {\n  x = 1;\n}"),
        ("bare-condition", "while a < 3 {\n}", "while (a < 3) {\n}"),
        ("body-needs-block", "if (a) x = 1;\ny = 2;", "if (a) { x = 1; }\ny = 2;"),
        ("semicolon-after-block", "if (a) { };", "if (a) { }"),
        ("single-quotes", "s = 'abc';", 's = "abc";'),
        ("curly-quotes", "s = “ação”;", 's = "ação";'),
        ("no-break-space", "x\xa0=\xa01;", "x = 1;"),
        ("look-alike", "x = a – 1;", "x = a - 1;"),
        ("look-alike", "if (a ≤ 1) { }", "if (a <= 1) { }"),
        ("invisible", "x = 1;\n\ufeffy = 2;", "x = 1;\ny = 2;"),
        ("invisible", "^\ufeffy = 2;", "y = 2;"),
        ("invisible", "to\u200btal = 2;", "total = 2;"),
        ("decimal-comma", "x = 3,14;", "x = 3.14;"),
        ("unclosed-string", 's = "abc;\nx = 1;', 's = "abc";\nx = 1;'),
        ("missing", "println(is $total);", "println(is $total$);"),
        ("missing", "println($a and $b$);", "println($a$ and $b$);"),
        ("lone-dollar", "println(5 US$);", "println(5 US\\$);"),
        ("unclosed-print", "println(hello;\nx = 1;", "println(hello);\nx = 1;"),
        ("not-needed", "System.out.println(hi);", "println(hi);"),
        ("misspelt", "pritnln(Hello, world!);", "println(Hello, world!);"),
    ],
    "isengard": [
        ("wrong-case", "int x;", "Int x;"),
        ("wrong-case", "If (a) begin\nEnd", "If (a) Begin\nEnd"),
        ("wrong-case", "If (a) begin\n  x = 1;\nend", "If (a) Begin\n  x = 1;\nEnd"),
        ("misspelt", "Whlie (a < 3) Begin\nEnd", "While (a < 3) Begin\nEnd"),
        ("comment", "-- a note\nx = 1;", "# a note\nx = 1;"),
        ("comment", "x = 1; // a note", "x = 1; # a note"),
        ("foreign", "If (a&&b) Begin End", "If (a And b) Begin End"),
        ("foreign", "If (a || b) Begin End", "If (a Or b) Begin End"),
        ("foreign", "If (a E b) Begin End", "If (a And b) Begin End"),
        ("foreign", "If (!a) Begin End", "If (Not a) Begin End"),
        ("foreign", "String s;", "Str s;"),
        ("foreign", "x <- 1;", "x = 1;"),
        ("assign", "x == 1;", "x = 1;"),
        ("block-words", "If (a) {\n  x = 1;\n}", "If (a) Begin\n  x = 1;\nEnd"),
        ("body-needs-block", "If (a)\n  x = 1;\ny = 2;", "If (a) Begin\n  x = 1;\nEnd\ny = 2;"),
        ("body-needs-block", "If (a):\n  x = 1;\n  y = 2;", "If (a) Begin\n  x = 1;\n  y = 2;\nEnd"),
        ("semicolon-after-block", "If (a) Begin End;", "If (a) Begin End"),
        ("bare-condition", "If a > 1 Begin End", "If (a > 1) Begin End"),
        ("no-operator", "v[i] += 2;", "v[i] = v[i] + 2;"),
        ("for-loop", "For (Int i = 0; i < n; i++) Begin End", "For (Int i = 0, n) Begin End"),
        ("for-loop", "for (i = 1; i <= n; i += 2) Begin End", "For (i = 1, n + 1, 2) Begin End"),
        ("for-loop", "for i in range(5) Begin End", "For (Int i = 0, 5) Begin End"),
        ("function-header", "^int twice(int x) Begin End", "Funct Int twice(Int x) Begin End"),
        ("function-header", "^int main(void) Begin End", "Funct Int Main() Begin End"),
        ("parameter-type", "^Funct Int f(Int x, y) Begin End", "Funct Int f(Int x, Int y) Begin End"),
        ("array-brackets", "Int[3] v;", "Int v[3];"),
        ("list-brackets", "Int v[2] = {1, 2};", "Int v[2] = [1, 2];"),
        ("number", "x = .5;", "x = 0.5;"),
        ("curly-quotes", "c = ‘a’;", "c = 'a';"),
        ("unclosed-string", 'Outputln("hi);', 'Outputln("hi");'),
        ("unclosed-block", "While (a) Begin\n  x = 1;\ny = 2;", "While (a) Begin\n  x = 1;\nEnd\ny = 2;"),
        ("missing", "If (v[i > v[j]) Begin End", "If (v[i] > v[j]) Begin End"),
        ("missing", "f(1);\ng(f(a, b);", "f(1);\ng(f(a), b);"),
        ("missing", "x = 1;\nOutputlnx);", "x = 1;\nOutputln(x);"),
        ("bare-call", 'Outputln "hi";', 'Outputln("hi");'),
        ("own-blocks", "If (a) Begin\n  x = 1;\nElse\nEnd", "If (a) Begin\n  x = 1;\nEnd Else Begin\nEnd"),
        ("foreign", "If (a) Begin\nEndIf", "If (a) Begin\nEnd"),
        ("not-needed", "While (a) Do Begin End", "While (a)  Begin End"),
        ("closes-nothing", "x = 1;\nEnd\ny = 2;", "x = 1;\n\ny = 2;"),
    ],
    "fiattipo": [
        ("foreign", "Se (a and b) Inicio Fim", "Se (a E b) Inicio Fim"),
        ("foreign", "Se (a) Inicio Fim Senao Inicio Fim", "Se (a) Inicio Fim Porem Inicio Fim"),
        ("foreign", "return 0;", "Devolve 0;"),
        ("block-words", "Se (a) Begin\n  X = 1;\nEnd", "Se (a) Inicio\n  X = 1;\nFim"),
        ("for-loop", "for (int I = 0; I < 9; I++) Inicio Fim", "Repita (Inteiro I = 0, 1, 9) Inicio Fim"),
        ("no-operator", "X++;", "X = X + 1;"),
        ("foreign", "^Função Vazio f() Inicio Fim", "Funcao Vazio f() Inicio Fim"),
    ],
    "yail": [
        ("return", "return a + 1;", "main = a + 1;"),
        ("reversed-operator", "x =+ 1;", "x += 1;"),
        ("foreign", "if (a && b) { }", "if (a and b) { }"),
        ("bare-condition", "if a > 1 { }", "if (a > 1) { }"),
        ("for-loop", "for (i = 0; i < n; i++) { }", "for (i, 0, n - 1, 1) { }"),
        ("needs-section", "int a;\nfloat b = 1.0;\na = 1;", "local { int a;\nfloat b = 1.0; }\na = 1;"),
        ("section-braces", "local int a;\na = 1;", "local { int a; }\na = 1;"),
        ("section-braces", "local\n  int a;\n  int b;", "local {\n  int a;\n  int b; }"),
        ("needs-section", "^int a;\nmain() bool { }", "global { int a; }\nmain() bool { }"),
        ("foreign", "^constant { int a = 1; }", "const { int a = 1; }"),
        ("parameter-type", "^f(int x, y) int { }", "f(int x, int y) int { }"),
        ("field-commas", "^structs { p { float x, float y; }; }", "structs { p { float x; float y; }; }"),
        ("field-commas", "^structs { p { int x, int y }; }", "structs { p { int x; int y; }; }"),
        ("missing-semicolon", "^structs { p { int x; } }", "structs { p { int x; }; }"),
        ("function-header", "^int twice(int x) { }", "twice(int x) int { }"),
        ("no-step", "for (i, 1, 9) { }", "for (i, 1, 9, 1) { }"),
        ("struct", "^struct p { int x; };", "structs { p { int x; }; }"),
        ("needs-section", "local { }\nx = 1; int y;", "local { int y; }\nx = 1;"),
        ("list-brackets", "v = [1, 2];", "v = {1, 2};"),
    ],
    "yapl": [
        ("assign", "x = 1;", "x <- 1;"),
        ("foreign", "set x := 1;", "set x <- 1;"),
        ("compare", "check x = 1: @b @e", "check x == 1: @b @e"),
        ("declaration", "int x = 1;", "set x <- 1;"),
        ("block-words", "loop x: {\n  dspl x;\n}", "loop x: @b\n  dspl x;\n@e"),
        ("assign", "x <– 1;", "x <- 1;"),
        ("block-words", "check (x > 1) { dspl x; }", "check (x > 1) : @b dspl x; @e"),
        ("call", "add(1, 2);", "!add <- 1, 2;"),
        ("foreign", "print(x);", "dspl(x);"),
        ("function-header", "def add(a, b): @b @e", "def add: a, b @b @e"),
        ("no-operator", "x += 2;", "x <- x + 2;"),
        ("missing", "check x > 1 @b @e", "check x > 1: @b @e"),
        ("foreign", "while x > 1: @b @e", "loop x > 1: @b @e"),
        ("for-loop", "for (i = 0; i < 3; i++) @b @e", "set i <- 0; loop i < 3 ^ i <- i + 1: @b @e"),
    ],
}

WITHOUT_FIX = [
    ("isengard", "outside-function", "^Outputln(1);\nx = 2;\nFunct Int Main() Begin End", "Outputln(1);"),
    ("yail", "outside-function", "^write(1);\nmain() bool { }", "write(1);"),
    ("isengard", "no-else-if", "If (a) Begin End elif (b) Begin End", "elif"),
    ("isengard", "stray-else", "x = 1;\nElse Begin End", "Else"),
    ("isengard", "no-statement", "break;", "break"),
    ("isengard", "other-for-loop", "For (i = 9; i > 0; i--) Begin End", "For"),
    ("isengard", "missing-operator", "x = 2 (a + b);", "("),
    ("isengard", "no-do", "Do Begin End While (a);", "Do"),
    ("isengard", "headless-block", "x = 1;\nBegin End", "Begin"),
    ("isengard", "unopened-string", 'Outputln(hi there");', '"'),
    ("lotus", "no-calls", "x = sqrt(2);", "sqrt"),
    ("isengard", "no-escapes", r'x = "a \"b\"";', r'"a \"b\""'),
    ("yail", "missing-type-before", "^const { most = 1; }", "most"),
    ("lotus", "no-functions", "void f() {\n}", "void f()"),
    ("lotus", "else-condition", "if (a) { } else (b) { }", "else"),
    ("lotus", "no-arrays", "let v[10]: int;", "[10]"),
    ("yapl", "no-else-if", "check a: @b @e\nnottrue check b: @b @e", "nottrue check"),
    ("yapl", "no-logic", "check a && b: @b @e", "&&"),
]


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"], ids=["LF", "CRLF", "CR"])
@pytest.mark.parametrize(
    ("language", "key", "wrong", "right"), [(each, *row) for each, rows in HABITS.items() for row in rows]
)
def test_habit_has_its_message_and_fix(language, key, wrong, right, newline):
    source = within(language, wrong, newline)
    (error,) = repaired(language, source).diagnostics
    assert error.message.key == f"syntax.{key}"
    (fix,) = error.fixes
    result = apply_edits(source, fix.edits)
    assert _trimmed(result) == _trimmed(within(language, "^" * wrong.startswith("^") + right, newline))
    assert repaired(language, result).diagnostics == ()
    assert all(
        render(said, locale) for said in (error.message, error.hint or error.message) for locale in LOCALES
    )


@pytest.mark.parametrize(("language", "key", "wrong", "blamed"), WITHOUT_FIX)
def test_habit_with_no_clear_repair(language, key, wrong, blamed):
    source = within(language, wrong)
    (error,) = repaired(language, source).diagnostics
    assert (error.message.key, source[error.start : error.end].decode()) == (f"syntax.{key}", blamed)
    assert not error.fixes


def test_a_loop_is_rewritten_for_the_dialect():
    source = within("fiattipo", "for (I = 0; I < 9; I++) Inicio Fim")
    (error,) = repaired("fiattipo", source, "inclusive").diagnostics
    assert b"Repita (I = 0, 1, 8)" in apply_edits(source, error.fixes[0].edits)


def _trimmed(text):
    return [line.rstrip(b" \r\n") + line[len(line.rstrip(b"\r\n")) :] for line in text.splitlines(True)]
