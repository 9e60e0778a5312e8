"""Inlay hints, semantic tokens and inline values."""

import pytest

from lotus_lang.diagnostics.model import Edit, apply_edits
from lotus_lang.languages import all_languages
from lotus_ls.features.inlay_hints import inlay_hints
from lotus_ls.features.inline_values import inline_values
from lotus_ls.features.semantic_tokens import item_tokens
from support.cursors import in_english, marked, tour, underlined
from support.repairs import within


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
    edits = [Edit(hint.offset, hint.offset, f"«{hint.label}»") for hint in hints]
    assert apply_edits(analysis.text.data, edits) == within(language, hinted)


@pytest.mark.parametrize("language", all_languages())
def test_every_inlay_hint_of_a_program(language, snapshot):
    analysis = tour(language)
    hints = inlay_hints(analysis, 0, len(analysis.text.data))
    notes = [
        (hint.offset, hint.offset + 1, f"{hint.kind} «{hint.label}» {in_english(hint.tooltip) or ''}")
        for hint in hints
    ]
    assert underlined(analysis, notes) == snapshot


def test_inlay_hints_keep_to_the_range():
    analysis, offset, _ = marked("yail", "write(1 + 0.5);\n$0write(true + 1);\nwrite(1 + 0.5);")
    found = inlay_hints(analysis, offset, offset + len("write(true + 1);"))
    assert [(hint.offset - offset, hint.label) for hint in found] == [(len("write(true"), "bool→int")]


@pytest.mark.parametrize("language", all_languages())
def test_every_semantic_token_of_a_program(language, snapshot):
    analysis = tour(language)
    notes = [
        (base + token.start, base + token.end, " ".join((token.type, *token.modifiers)))
        for index, base in enumerate(analysis.starts)
        for token in item_tokens(analysis, index)
    ]
    assert underlined(analysis, notes) == snapshot


def test_a_missing_or_unknown_name_has_no_token():
    analysis = marked("lotus", "let : int;\nunknown = 1;").analysis
    assert [item_tokens(analysis, index) for index in range(len(analysis.items))] == [[], []]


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
    assert [named.span for named in inline_values(analysis, 0, len(analysis.text.data), offset)] == spans
