"""The outline, the call hierarchy, folds, selections and code lenses."""

import pytest

from lotus_ls.features import call_hierarchy
from lotus_ls.features.code_lenses import start_of_program
from lotus_ls.features.folding import folds
from lotus_ls.features.outline import matches, outline
from lotus_ls.features.selection import selections
from support.cursors import marked


@pytest.mark.parametrize(
    ("language", "code", "expected"),
    [
        ("lotus", "let a, b: int;\nif (true) { let a, c: int; }\nlet a: bool;", "a b c a"),
        (
            "yail",
            "^structs { p { int x, y; }; q { p z; }; }\nconst { int k = 1; }\nf(int n) int { }",
            "p(x y) q(z) k f(n)",
        ),
        ("isengard", "^Int g;\nFunct Int Main() Begin Int a End", "g Main(a)"),
        ("fiattipo", "Repita (Inteiro I = 0, 1, 2) Inicio Fim", "Principal(I)"),
        ("yapl", "set a;\ndef f: a, b @b set c; @e\nset c;", "a f(b c)"),
    ],
)
def test_outline(language, code, expected):
    def shown(entries):
        return " ".join(
            each.symbol.name + (f"({shown(each.children)})" if each.children else "") for each in entries
        )

    assert shown(outline(marked(language, code).analysis)) == expected


def test_a_query_matches_letters_in_order():
    assert [name for name in ("sortAll", "rest", "start") if matches("SRT", name)] == ["sortAll", "start"]


def test_call_hierarchy():
    code = "def $0f: @b !g; !f; !g; @e\ndef g: @b !f; @e\n!f;\n!f;\n!missing;"
    analysis, offset, _ = marked("yapl", code)
    function = call_hierarchy.function_at(analysis, offset).symbol

    def counted(found):
        return [(each.function and each.function.symbol.name, len(each.places)) for each in found]

    assert counted(call_hierarchy.incoming(analysis, function)) == [("f", 1), ("g", 1), (None, 2)]
    assert counted(call_hierarchy.outgoing(analysis, function)) == [("g", 2), ("f", 1)]
    assert counted(call_hierarchy.outgoing(analysis, None)) == [("f", 2)]


def test_giving_a_function_its_result_is_not_a_call():
    analysis, offset, spans = marked("yail", "^$0f() int { f = f(); }\n              ^")
    (found,) = call_hierarchy.incoming(analysis, call_hierarchy.function_at(analysis, offset).symbol)
    assert found.places == spans


@pytest.mark.parametrize(
    ("language", "code", "expected"),
    [
        (
            "lotus",
            "-- a\n-- b\n-- c\nif (true) { -- d\nprint(a);\n} else {\nprint(b);\n}",
            [(0, 2), (3, 4), (5, 6)],
        ),
        (
            "yail",
            "^structs {\np {\nint x;\n};\n}\nf() int {\nlocal {\nint a;\n}\n}",
            [(0, 3), (1, 2), (5, 8), (6, 7)],
        ),
        ("isengard", "Output(1)\nOutput(2);", [(0, 2)]),
        ("fiattipo", "^Funcao Vazio f() Inicio\r\nImprimir(1);\rImprimir(2);\rFim", [(0, 2)]),
        ("yapl", "def f:\n@b\ndspl 1;\n@e", [(0, 2)]),
    ],
)
def test_folds(language, code, expected):
    assert [each[:2] for each in folds(marked(language, code).analysis)] == expected


def test_selections_widen_in_broken_code_too():
    analysis, offset, _ = marked("lotus", "let ab: int\nab = (ab$0 + 1) * 2;")
    found = [analysis.text.slice(*each) for each in selections(analysis, offset)]
    assert found == [
        "ab",
        "ab + 1",
        "(ab + 1)",
        "(ab + 1) * 2",
        "ab = (ab + 1) * 2;",
        analysis.text.data.decode(),
    ]


@pytest.mark.parametrize(
    ("language", "code"),
    [
        ("lotus", "-- Greets.\n$0println(hi);"),
        ("yail", "^f() int { }\n$0main() bool { }"),
        ("isengard", "^Funct Int $0Main() Begin End"),
        ("fiattipo", "^Funcao Vazio $0Main() Inicio Fim"),
        ("yapl", "set a;\ndef $0start_point: @b @e"),
        ("yapl", "def f: @b @e\n$0!f;"),
    ],
)
def test_the_lenses_stand_where_the_program_starts(language, code):
    analysis, offset, _ = marked(language, code)
    assert start_of_program(analysis)[0] == offset


@pytest.mark.parametrize(("language", "code"), [("lotus", "-- Empty."), ("isengard", "^Int a;")])
def test_no_lens_without_a_start(language, code):
    assert start_of_program(marked(language, code).analysis) is None
