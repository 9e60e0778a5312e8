import pytest

from lotus_lang.diagnostics.model import Edit, apply_edits, replacement
from lotus_ls.features.quick_fixes import fixes_of, quick_fixes
from support import fixing
from support.cursors import in_english, marked
from support.repairs import within

FIXED = [
    ("lotus", "let média: int;\nprint($média$);", "let media: int;\nprint($media$);"),
    (
        "lotus",
        "let é: int;\nprint($é$);\nlet é: bool;\nprint($é$);",
        "let e: int;\nprint($e$);\nlet e: bool;\nprint($e$);",
    ),
    ("lotus", "let a: int;\n  let unused: int;\nprint($a$);", "let a: int;\nprint($a$);"),
    ("lotus", 'println("hi");', "println(hi);"),
    ("lotus", "if (true) { } else if (false) { }", "if (true) { } elsif (false) { }"),
    ("yail", "^mian() bool { mian = true; }", "^main() bool { main = true; }"),
    ("yail", "local { int size; }\nwrite(size);", "local { int size1; }\nwrite(size1);"),
    ("isengard", "Int Sum;\nOutput(Sum);", "Int sum;\nOutput(sum);"),
    ("isengard", "Int sum, Sum;\nOutput(Sum, sum);", "Int sum, sum1;\nOutput(sum1, sum);"),
    ("isengard", "^Funct Int main() Begin End", "^Funct Int Main() Begin End"),
    ("isengard", "Output(-1);", "Output(~1);"),
    ("isengard", "Return 0;\nOutput(1);", "Return 0;"),
    ("fiattipo", "Inteiro n;\nDevolve n;", "Inteiro N;\nDevolve N;"),
    (
        "fiattipo",
        "Flutuante N = 1;\nImprimir(N);\nDevolve 0;",
        "Flutuante N = 1.0;\nImprimir(N);\nDevolve 0;",
    ),
    ("yapl", "set count;\ndspl cuont + count;", "set count;\ndspl count + count;"),
    ("yapl", "def f: żółć @b dspl żółć; @e\nset żółć;", "def f: zolc @b dspl zolc; @e\nset zolc;"),
]
BROKEN = [
    ("lotus", "let a = 3--4, while: int;\n// note\nprint($a$ $while$ \\q);\nint x;\nx = a && x || a;"),
    ("lotus", "let a = “hi”: string;\nif (a = a) { print($a$) }"),
    ("yail", "^main() bool { write(k); local { int v[2]; } write(v); return true; }\nconst { int k = 1; }"),
    ("yail", "^f(int x, y) int { if x > y { f = sqrt(x); } else if (y > 0) { f = 1; } }\nmain() bool { }"),
    (
        "isengard",
        '^Func Int Main() { Int my_count = 1; If (1 < my_count < 3 && True) { Output("a" + "b"); } }',
    ),
    ("isengard", '^Funct Int Main() Begin Char c = "a"; Output(c); End\nFunct Void Late() Begin End'),
    (
        "isengard",
        "Int aVeryLongNameForA1, aVeryLongNameForA2, 2nd;\n"
        "Output(aVeryLongNameForA1, aVeryLongNameForA2, 2nd);",
    ),
    (
        "fiattipo",
        "^Funcao Inteiro Soma() INICIO Devolve 1; FIM\n"
        "Funcao Vazio Main() Inicio Imprima(Soma()); Devolve; Fim",
    ),
    ("yapl", "set a = 1;\ncheck a <> 2: @b dspl a; @e else @b exec f; @e\ndef f: @b @e"),
]


@pytest.mark.parametrize(("language", "broken", "fixed"), FIXED)
def test_the_fix(language, broken, fixed):
    analysis = marked(language, broken).analysis
    (fix,) = quick_fixes(analysis, analysis.diagnostics, 0, len(analysis.text.data))
    assert apply_edits(analysis.text.data, fix.edits) == within(language, fixed)


def test_the_fixes_of_the_cursors_line_are_offered_nearest_first():
    analysis, offset, _ = marked("isengard", "Output(-1, $0-2);\nOutput(-3);")
    found = quick_fixes(analysis, analysis.diagnostics, offset, offset)
    earlier = offset - len("-1, ")
    assert [fix.edits for fix in found] == [
        (Edit(offset, offset + 1, "~"),),
        (Edit(earlier, earlier + 1, "~"),),
    ]


def test_each_fix_has_its_title_and_only_the_first_is_preferred():
    analysis = marked("isengard", "Int sum, Sum;\nOutput(Sum, sum);").analysis
    (found,) = analysis.diagnostics
    diagnostic = found._replace(fixes=(*found.fixes, replacement(found.start, found.end, "total")))
    assert [
        (in_english(fix.title), fix.is_preferred, fix.diagnostic) for fix in fixes_of(analysis, diagnostic)
    ] == [
        ("Rename to `sum1` everywhere", True, diagnostic),
        ("Change to `total`", False, diagnostic),
    ]


@pytest.mark.parametrize(("language", "code"), BROKEN)
def test_each_fix_of_a_program_with_many_mistakes_helps(language, code):
    analysis = marked(language, code).analysis
    assert len(fixing.proposed(analysis)) >= 2
    assert fixing.harms(analysis) == []
