"""Inlay hints, semantic tokens and inline values."""

import pytest

from lotus_lang.diagnostics.model import Edit, apply_edits
from lotus_ls.features.inlay_hints import inlay_hints
from lotus_ls.features.inline_values import inline_values
from lotus_ls.features.semantic_tokens import item_tokens
from support.cursors import marked


@pytest.mark.parametrize(
    ("language", "hinted"),
    [
        ("lotus", 'let a = 1«int→string» + "3"«string→int»: int;'),
        ("yail", "write(pow(«base:»2«int→float», «exponent:»0.5), square_root(2.0));"),
        ("yail", "^f(int n, int m) int { f = f(n, «m:»true«bool→int»); }"),
        ("isengard", "^Funct Void f(Int a, Int b, Int c[]) Begin f(«a ⇄»a, «b:»a + 1, c); End"),
        ("fiattipo", "Imprimir(1«Inteiro→Flutuante» + 0.5);"),
        ("yapl", "def f: a @b @e\n!f <- «a:»1«int→float» + 0.5;"),
    ],
)
def test_inlay_hints(language, hinted):
    analysis = marked(language, "".join(hinted.replace("»", "«").split("«")[::2])).analysis
    hints = inlay_hints(analysis, 0, len(analysis.text.data))
    shown = apply_edits(
        analysis.text.data, [Edit(each.offset, each.offset, f"«{each.label}»") for each in hints]
    )
    assert hinted.removeprefix("^") in shown.decode()


def test_inlay_hints_keep_to_the_range():
    analysis, offset, _ = marked("lotus", "let a = 1: bool;\n$0let b = 1: double;")
    assert [each.label for each in inlay_hints(analysis, offset, len(analysis.text.data))] == ["int→double"]


def test_semantic_tokens():
    code = (
        "^structs { p { int x; }; }\nconst { int k = 1; }\nglobal { p g; }\n"
        "f(int n) int { f = pow(k, g.x + f(n)); }"
    )
    analysis = marked("yail", code).analysis
    found = [
        " ".join((analysis.items[index].source[start:end].decode(), kind, *modifiers))
        for index in range(len(analysis.items))
        for start, end, kind, modifiers in item_tokens(analysis, index)
    ]
    assert found == [
        *("p struct declaration", "x property declaration", "k variable declaration readonly"),
        *("p struct", "g variable declaration static", "f function declaration", "n parameter declaration"),
        *("f variable modification", "pow function defaultLibrary", "k variable readonly"),
        *("g variable static", "x property", "f function", "n parameter"),
    ]


@pytest.mark.parametrize(
    ("language", "code"),
    [
        ("lotus", "let a: int;\nlet a: bool;\n    ^\n$0a = a;\n^\na = true;"),
        ("yail", "^f(int n) int { f = n; }\ng(int n) int {\n      ^\n$0write(n);\n      ^\n}"),
        ("isengard", "Int a;\nIf (True) Begin\nInt a;\n    ^\n$0Output(a);\n       ^\nEnd"),
        ("fiattipo", "Inteiro A;\n        ^\nSe (Verdade) Inicio Inteiro B; Fim\n$0Imprimir(1);"),
        ("yapl", "set a;\n    ^\ndef f: @b dspl a; @e\n$0dspl a;\n     ^"),
    ],
)
def test_inline_values(language, code):
    analysis, offset, spans = marked(language, code)
    assert [each.span for each in inline_values(analysis, 0, len(analysis.text.data), offset)] == spans
