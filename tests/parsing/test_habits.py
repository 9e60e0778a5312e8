"""Each habit gets one error with its own message, and a fix that gives the right text."""

import pytest

from lotus_lang.diagnostics.catalogue import LOCALES, render
from lotus_lang.diagnostics.model import apply_edits
from lotus_lang.languages import all_languages
from lotus_lang.parsing.patches import PatchedText
from lotus_lang.parsing.recovery.vocabulary import vocabulary
from support.repairs import described, repaired, within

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
        ("lone-dollar", "println(a sign: $);", "println(a sign: \\$);"),
        ("unclosed-print", "println(hello;\nx = 1;", "println(hello);\nx = 1;"),
        ("not-needed", "System.out.println(hi);", "println(hi);"),
        ("misspelt", "pritnln(Hello, world!);", "println(Hello, world!);"),
        ("no-operator", "++i;", "i = i + 1;"),
        ("for-loop", "for i in range(2, n, 3) { }", "for (let i = 2: int; i < n; i = i + 3) { }"),
        ("for-loop", "for (i = 9, i > 0, i = i - 1) { }", "for (i = 9; i > 0; i = i - 1) { }"),
        ("no-imports", "import math\nx = 1;", "\nx = 1;"),
        ("foreign.dollar-as-money", "println(R$ $price$);", "println(R\\$ $price$);"),
        ("not-needed", "x = $a$ + 1;", "x = a + 1;"),
        ("reads-into", "x = input();", "scan(x);"),
        ("reads-into", "x = scanln();", "scanln(x);"),
        ("bare-call", "println hi there;", "println(hi there);"),
        ("declaration", "let int x = 1;", "let x = 1: int;"),
        ("declaration", "let a = 1;", "let a = 1: int;"),
        ("declaration", "let a = 1.5;", "let a = 1.5: double;"),
        ("declaration", "let a = true;", "let a = true: bool;"),
        ("chained-assignment", "a = b = 0;", "a = 0; b = 0;"),
        ("foreign", "if (a) {\nfimse", "if (a) {\n}"),
        ("foreign", "x = a // 2;", "x = a / 2;"),
        ("foreign", 'writeln("is ", x);', "println(is $x$);"),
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
        ("no-operator", "i--;", "i = i - 1;"),
        ("no-operator", "++i;", "i = i + 1;"),
        ("for-loop", "For (Int i = 0; n; 2) Begin End", "For (Int i = 0, n, 2) Begin End"),
        ("for-loop", "For (i = 1; i <= 9; i = i + 3) Begin End", "For (i = 1, 10, 3) Begin End"),
        ("chained-assignment", "a = v[1] = 0;", "a = 0; v[1] = 0;"),
        ("declaration", "let a = 1, b: int;", "Int a = 1, b;"),
        ("declaration", "a: float = 1.5;", "Float a = 1.5;"),
        ("declaration", 'var s = "a";', 'Str s = "a";'),
        ("no-constants", "const Int a = 1;", "Int a = 1;"),
        ("no-imports", "^import math\nFunct Int Main() Begin End", "\nFunct Int Main() Begin End"),
        ("foreign", "x = v.length;", "x = @v;"),
        ("foreign", "x = v.size();", "x = @v;"),
        ("function-header", "^def f() Begin End", "Funct Void f() Begin End"),
        ("function-header", "^fn f(int x) -> bool Begin End", "Funct Bool f(Int x) Begin End"),
        ("foreign", "x = a // 2;", "x = a / 2;"),
        ("number", "x = 5.;", "x = 5.0;"),
        ("number", "x = 2.5f;", "x = 2.5;"),
    ],
    "fiattipo": [
        ("foreign", "Se (a and b) Inicio Fim", "Se (a E b) Inicio Fim"),
        ("foreign", "Se (a) Inicio Fim Senao Inicio Fim", "Se (a) Inicio Fim Porem Inicio Fim"),
        ("foreign", "return 0;", "Devolve 0;"),
        ("block-words", "Se (a) Begin\n  X = 1;\nEnd", "Se (a) Inicio\n  X = 1;\nFim"),
        ("for-loop", "for (int I = 0; I < 9; I++) Inicio Fim", "Repita (Inteiro I = 0, 1, 9) Inicio Fim"),
        ("no-operator", "X++;", "X = X + 1;"),
        ("foreign", "^Função Vazio f() Inicio Fim", "Funcao Vazio f() Inicio Fim"),
        ("foreign", "X = A // 2;", "X = A / 2;"),
        ("no-operator", "--X;", "X = X - 1;"),
        ("no-operator", "X %= 2;", "X = X % 2;"),
        ("for-loop", "for I in range(1, N, 2) Inicio Fim", "Repita (Inteiro I = 1, 2, N) Inicio Fim"),
        ("for-loop", "Repita (I = 0; 1; N) Inicio Fim", "Repita (I = 0, 1, N) Inicio Fim"),
        ("no-step", "Repita (I = 0, N) Inicio Fim", "Repita (I = 0, 1, N) Inicio Fim"),
        ("bare-condition", "Enquanto A > 1 Inicio Fim", "Enquanto (A > 1) Inicio Fim"),
        ("function-header", "^int main() Inicio Fim", "Funcao Inteiro Principal() Inicio Fim"),
        ("chained-assignment", "A = B = 0;", "A = 0; B = 0;"),
        ("declaration", "let A: bool;", "Booleano A;"),
        ("declaration", "set A <- 1.5;", "Flutuante A = 1.5;"),
        ("no-constants", "constante Inteiro A = 1;", "Inteiro A = 1;"),
        (
            "parameter-type",
            "^Funcao Vazio f(Inteiro X, Y) Inicio Fim",
            "Funcao Vazio f(Inteiro X, Inteiro Y) Inicio Fim",
        ),
        ("array-brackets", "Inteiro[3] V;", "Inteiro V[3];"),
        ("bare-call", 'Imprimir "oi";', 'Imprimir("oi");'),
        ("foreign", "Se (A) Inicio\nFimSe", "Se (A) Inicio\nFim"),
        ("no-imports", "^using System;\nFuncao Vazio f() Inicio Fim", "\nFuncao Vazio f() Inicio Fim"),
        ("list-brackets", "Inteiro V[2] = {1, 2};", "Inteiro V[2] = [1, 2];"),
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
        ("for-loop", "local { }\nfor i in range(5) { }", "local { int i; }\nfor (i, 0, 4, 1) { }"),
        ("for-loop", "for (int i = 0; i <= n; i++) { }", "local { int i; }\nfor (i, 0, n, 1) { }"),
        ("for-loop", "for (i; 1; 9; 1) { }", "for (i, 1, 9, 1) { }"),
        ("for-loop", "for (i = 1, 9, 2) { }", "for (i, 1, 9, 2) { }"),
        ("for-loop", "for i, 1, 9, 2 { }", "for (i, 1, 9, 2) { }"),
        ("chained-assignment", "a = p.x = 0;", "a = 0; p.x = 0;"),
        ("declaration", "local { let a: float; }", "local { float a; }"),
        ("array-brackets", "local { int[3] v; }", "local { int v[3]; }"),
        ("bare-call", 'write "hi";', 'write("hi");'),
        ("no-operator", "x = a ^ 2;", "x = pow(a, 2);"),
        ("no-operator", "x = a ^ b ^ c;", "x = pow(a, pow(b, c));"),
        ("foreign", "if (a) {\nend if", "if (a) {\n}"),
        ("foreign", "x = a // 2;", "x = a / 2;"),
        ("foreign", "x = p->y;", "x = p.y;"),
        ("no-imports", "^import math\nmain() bool { }", "\nmain() bool { }"),
        ("reversed-operator", "++i;", "i++;"),
        ("lost-underscore", "x = square root(2);", "x = square_root(2);"),
        ("needs-section", "local { int a; }\na = 1; int b = a;", "local { int a; int b; }\na = 1; b = a;"),
    ],
    "yapl": [
        ("assign", "x = 1;", "x <- 1;"),
        ("yapl.negation", "check !x: @b @e", "check (x == 0): @b @e"),
        ("yapl.typed-parameter", "def f: int a, float b @b @e", "def f: a, b @b @e"),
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
        ("declaration", "float x = 1;", "set x <- 1.0;"),
        ("foreign", "check a: @b\nendif", "check a: @b\n@e"),
        ("foreign", "x <- a // 2;", "x <- a / 2;"),
        ("no-operator", "x++;", "x <- x + 1;"),
        ("no-operator", "--x;", "x <- x - 1;"),
        ("for-loop", "for i in range(3) @b @e", "set i <- 0; loop i < 3 ^ i <- i + 1: @b @e"),
        ("for-loop", "while (a) @b @e", "loop (a): @b @e"),
        ("one-value", 'dspl "a, b", c;', 'dspl "a, b"; dspl c;'),
        ("no-imports", "import math\nx <- 1;", "\nx <- 1;"),
        ("declaration", "set a <- 1, b;", "set a <- 1; set b;"),
        ("declaration", "let a = 1, b: int;", "set a <- 1; set b;"),
        ("function-header", "void main() @b @e", "def start_point: @b @e"),
    ],
}

# The message's key, what was written and the part of it that is underlined.
WITHOUT_FIX = {
    "lotus": [
        ("no-calls", "x = sqrt(2);", "sqrt"),
        ("no-functions", "void f() {\n}", "void f()"),
        ("else-condition", "if (a) { } else (b) { }", "else"),
        ("no-arrays", "let v[10]: int;", "[10]"),
        ("stray-else", "x = 1;\nelse { }", "else"),
        ("stray-else", "x = 1;\nelse if (a) { }", "else"),
        ("no-switch", "switch (a) { }", "switch"),
        ("no-switch", "case 1: x = 1;", "case"),
        ("no-casts", "x = (int) y;", "(int)"),
        ("no-conditional", "x = a ? b : c;", "?"),
        ("no-statement", "return 0;", "return"),
    ],
    "isengard": [
        ("outside-function", "^Outputln(1);\nx = 2;\nFunct Int Main() Begin End", "Outputln(1);"),
        ("no-else-if", "If (a) Begin End elif (b) Begin End", "elif"),
        ("stray-else", "x = 1;\nElse Begin End", "Else"),
        ("no-statement", "break;", "break"),
        ("other-for-loop", "For (i = 9; i > 0; i--) Begin End", "For"),
        ("missing-operator", "x = a b;", "b"),
        ("headless-block", "x = 1;\nBegin End", "Begin"),
        ("unopened-string", 'Outputln(hi there");', '"'),
        ("no-escapes", 'x = "a \\"b\\"";', '"a \\"b\\""'),
        ("stray-else", "x = 1;\nElse If (a) Begin End", "Else"),
        ("else-condition", "If (a) Begin End Else (b) Begin End", "Else"),
        ("no-switch", "switch (a) Begin End", "switch"),
        ("no-switch", "case 1: x = 1;", "case"),
        ("no-casts", "x = (int) y;", "(int)"),
        ("no-conditional", "x = a ? b : c;", "?"),
        ("trailing-comma", "Int v[2] = [1, 2,];", ","),
        ("no-matrices", "Int m[2][3];", "[2][3]"),
        ("own-type", "let a = f();", "let"),
        ("no-power", "x = a ^ 2;", "^"),
        ("foreign.update-with-call", "v[f()]++;", "++"),
        ("other-for-loop", "for (i = 0; i < n; i++) Begin n = n - 1; End", "for"),
        ("other-for-loop", "for (i = 0; i < n And ok; i++) Begin End", "for"),
        ("other-for-loop", "for (float x = 0; x < 1; x += 0.5) Begin End", "for"),
    ],
    "fiattipo": [
        ("stray-else", "x = 1;\nPorem Inicio Fim", "Porem"),
        ("stray-else", "x = 1;\nPorem Se (a) Inicio Fim", "Porem"),
        ("else-condition", "Se (a) Inicio Fim Porem (b) Inicio Fim", "Porem"),
        ("no-switch", "switch (a) Inicio Fim", "switch"),
        ("no-switch", "case 1: x = 1;", "case"),
        ("no-casts", "x = (int) y;", "(int)"),
        ("no-conditional", "x = a ? b : c;", "?"),
        ("no-else-if", "Se (a) Inicio Fim elif (b) Inicio Fim", "elif"),
        ("no-statement", "break;", "break"),
        ("other-for-loop", "Repita (i = 9; i > 0; i--) Inicio Fim", "Repita"),
        ("trailing-comma", "Inteiro v[2] = [1, 2,];", ","),
        ("no-matrices", "Inteiro m[2][3];", "[2][3]"),
        ("own-type", "let a = f();", "let"),
        ("no-power", "x = a ^ 2;", "^"),
    ],
    "yail": [
        ("outside-function", "^write(1);\nmain() bool { }", "write(1);"),
        ("missing-type-before", "^const { most = 1; }", "most"),
        ("stray-else", "x = 1;\nelse { }", "else"),
        ("stray-else", "x = 1;\nelse if (a) { }", "else"),
        ("else-condition", "if (a) { } else (b) { }", "else"),
        ("no-switch", "switch (a) { }", "switch"),
        ("no-switch", "case 1: x = 1;", "case"),
        ("no-casts", "x = (int) y;", "(int)"),
        ("no-conditional", "x = a ? b : c;", "?"),
        ("no-else-if", "if (a) { } elif (b) { }", "elif"),
        ("no-statement", "break;", "break"),
        ("other-for-loop", "for (i = 9; i > 0; i--) { }", "for"),
        ("trailing-comma", "local { int v[2] = {1, 2,}; }", ","),
        ("no-matrices", "local { int m[2][3]; }", "[2][3]"),
        ("local-declaration", "let a: int;", "let a: int;"),
        ("local-declaration", "let a = 1;", "let a = 1;"),
        ("no-statement", "return;", "return"),
        ("foreign.early-return", "if (a) { return 1; }\nx = 1;", "return"),
        ("foreign.early-return", "while (a) { return 1; }", "return"),
        ("other-for-loop", "for (i = 0; i < 2.5; i++) { }", "for"),
    ],
    "yapl": [
        ("no-else-if", "check a: @b @e\nnottrue check b: @b @e", "nottrue check"),
        ("no-logic", "check a && b: @b @e", "&&"),
        ("other-for-loop", "for (i = 9; i > 0; i--) @b @e", "for"),
        ("no-statement", "continue;", "continue"),
        ("no-statement", "return 0;", "return"),
        ("no-casts", "x <- (int) y;", "(int)"),
        ("no-power", "x <- a ** 2;", "**"),
        ("no-switch", "switch (a) @b @e", "switch"),
        ("no-switch", "case 1: x <- 1;", "case"),
        ("foreign.update-in-value", "x <- i++;", "++"),
        ("no-input", "x <- input();", "input"),
        ("no-results", "x <- f(1);", "f"),
        ("no-arrays", "x <- v[1];", "[1]"),
        ("stray-else", "x <- 1;\nnottrue: @b @e", "nottrue:"),
    ],
}


def rows(table):
    return [(language, *row) for language, own in table.items() for row in own]


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"], ids=["LF", "CRLF", "CR"])
@pytest.mark.parametrize(("language", "key", "wrong", "right"), rows(HABITS))
def test_habit_has_its_message_and_fix(language, key, wrong, right, newline):
    source = within(language, wrong, newline)
    (error,) = repaired(language, source).diagnostics
    assert error.message.key.removeprefix("syntax.") == key
    (fix,) = error.fixes
    result = apply_edits(source, fix.edits)
    assert _trimmed(result) == _trimmed(within(language, "^" * wrong.startswith("^") + right, newline))
    assert repaired(language, result).diagnostics == ()
    assert all(
        render(said, locale) for said in (error.message, error.hint or error.message) for locale in LOCALES
    )


@pytest.mark.parametrize(("language", "key", "wrong", "blamed"), rows(WITHOUT_FIX))
def test_habit_with_no_clear_repair(language, key, wrong, blamed):
    source = within(language, wrong)
    (error,) = repaired(language, source).diagnostics
    assert error.message.key.removeprefix("syntax.") == key
    assert source[error.start : error.end].decode() == blamed
    assert not error.fixes


# A pattern's alternatives: code with any of the words at `§`, its message's key, and what it is patched to.
SYNONYMS = [
    ("isengard", "switch escolha", "§ (a) Begin End", "no-switch", "If (_) Begin End"),
    ("isengard", "case caso default", "§ 1: x = 1;", "no-switch", "x = 1;"),
    ("isengard", "break continue", "§;", "no-statement", ""),
    ("isengard", "import using package", "§ a.b;", "no-imports", ""),
    ("lotus", "#include", "§ <a.h>", "comment", "--include <a.h>"),
    (
        "yail",
        "elif elsif elseif senaose poremse",
        "if (a) { } § (b) { }",
        "no-else-if",
        "if (a) { } else if (b) { }",
    ),
    ("yapl", "elif elsif", "check a: @b @e § b: @b @e", "no-else-if", "check a: @b @e check b: @b @e"),
    ("isengard", "const constante final", "§ Int a;", "no-constants", "Int a;"),
    ("isengard", "EndIf endwhile End_For", "If (a) Begin\n§", "foreign", "If (a) Begin End"),
    ("isengard", "let var set", "§ a = 1;", "declaration", "Int a = 1;"),
    ("isengard", "True false Verdade mentira", "let a = §;", "declaration", "Bool a = §;"),
    ("isengard", "public static", "^§ int f() Begin End", "function-header", "Funct Int f() Begin End"),
    ("isengard", "^ **", "x = a § 2;", "no-power", "x = a * _ * 2;"),
    ("isengard", "+ - * / %", "x §= 2;", "no-operator", "x = _ § 2;"),
    ("yail", "+ * / %", "x =§ 2;", "reversed-operator", "x §= 2;"),
    ("yail", "^ **", "x = a § 2;", "no-operator", "x = pow(a, 2);"),
    ("yail", "all string", "x = read §();", "lost-underscore", "x = read_§();"),
    ("yail", "all string", "write §(v);", "lost-underscore", "write_§(v);"),
    ("yail", "global const", "^§\nint a = 1;", "section-braces", "§ { int a = 1; }"),
    ("lotus", "scan scanf read input entrada", "x = §();", "reads-into", "scan(x);"),
    ("lotus", "print println", "System.out.§(a);", "not-needed", "§(a);"),
    ("yapl", "&& || and or", "check a § b: @b @e", "no-logic", "check a * _ * b: @b @e"),
    ("yapl", "– — −", "x <§ 1;", "assign", "x <- 1;"),
]


@pytest.mark.parametrize(("language", "words", "wrong", "key", "patched"), SYNONYMS)
def test_each_word_of_a_pattern_gets_its_repair(language, words, wrong, key, patched):
    for word in words.split():
        source = within(language, wrong.replace("§", word))
        result = repaired(language, source)
        assert [error.message.key for error in result.diagnostics] == [f"syntax.{key}"], word
        right = within(language, "^" * wrong.startswith("^") + patched.replace("§", word))
        assert PatchedText(source, result.patches).data.split() == right.split()


def mistakes(language):
    return [(key, wrong) for key, wrong, _ in (*HABITS[language], *WITHOUT_FIX[language])]


@pytest.mark.parametrize("language", all_languages())
def test_every_rewrite_decides_some_row(language, monkeypatch):
    words = vocabulary(all_languages()[language])
    rewrites, idle = words.rewrites, []
    for index, (_, rewrite) in enumerate(rewrites):
        sources = [within(language, wrong) for key, wrong in mistakes(language) if key == rewrite.key]
        with_it = [repaired(language, source) for source in sources]
        with monkeypatch.context() as patch:
            patch.setattr(words, "rewrites", rewrites[:index] + rewrites[index + 1 :])
            if [repaired(language, source) for source in sources] == with_it:
                idle.append(rewrite)
    assert idle == []


@pytest.mark.parametrize("language", all_languages())
def test_the_words_of_each_error_and_what_the_analysis_reads(language, snapshot):
    assert "\n\n".join(described(language, wrong) for _, wrong in mistakes(language)) == snapshot


def test_a_loop_is_rewritten_for_the_dialect():
    source = within("fiattipo", "for (I = 0; I < 9; I++) Inicio Fim")
    (error,) = repaired("fiattipo", source, "inclusive").diagnostics
    assert b"Repita (I = 0, 1, 8)" in apply_edits(source, error.fixes[0].edits)


def _trimmed(text):
    return [line.rstrip(b" \r\n") + line[len(line.rstrip(b"\r\n")) :] for line in text.splitlines(True)]
