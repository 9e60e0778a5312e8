"""The outline, the call hierarchy, folds, selections and code lenses."""

import pytest

from lotus_lang.languages import all_languages
from lotus_ls.features import call_hierarchy
from lotus_ls.features.code_lenses import start_of_program
from lotus_ls.features.folding import Fold, folds
from lotus_ls.features.outline import flattened, matches, outline
from lotus_ls.features.phrasebook import declared_as
from lotus_ls.features.selection import selections
from support.cursors import analysed, marked, tour, underlined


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
            entry.symbol.name + (f"({shown(entry.children)})" if entry.children else "") for entry in entries
        )

    assert shown(outline(marked(language, code).analysis)) == expected


@pytest.mark.parametrize("language", all_languages())
def test_every_entry_of_a_programs_outline(language, snapshot):
    analysis, notes = tour(language), []
    for entry, holder in flattened(outline(analysis)):
        note = f"{entry.symbol.kind} {declared_as(analysis.rules, entry.symbol)!r}"
        if entry.whole != entry.name:
            start, end = (analysis.text.position(offset) for offset in entry.whole)
            note += f" from {start} to {end}"
        notes.append((*entry.name, note + (f" in {holder}" if holder else "")))
    assert underlined(analysis, notes) == snapshot


def test_a_query_matches_letters_in_order():
    assert [name for name in ("sortAll", "rest", "start") if matches("SRT", name)] == ["sortAll", "start"]


def test_call_hierarchy():
    code = "def $0f: @b !g; !f; !g; @e\ndef g: @b !f; @e\n!f;\n!f;\n!missing;"
    analysis, offset, _ = marked("yapl", code)
    function = call_hierarchy.function_at(analysis, offset).symbol

    def listed(found):
        return [
            (
                calls.function and calls.function.symbol.name,
                [analysis.text.position(start) for start, _ in calls.places],
            )
            for calls in found
        ]

    assert listed(call_hierarchy.incoming(analysis, function)) == [
        ("f", [(0, 15)]),
        ("g", [(1, 11)]),
        (None, [(2, 1), (3, 1)]),
    ]
    assert listed(call_hierarchy.outgoing(analysis, function)) == [
        ("g", [(0, 11), (0, 19)]),
        ("f", [(0, 15)]),
    ]
    assert listed(call_hierarchy.outgoing(analysis, None)) == [("f", [(2, 1), (3, 1)])]


def test_a_variable_has_no_call_hierarchy():
    analysis, offset, _ = marked("yail", "^f(int $0n) int { }")
    assert call_hierarchy.function_at(analysis, offset) is None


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
            [(0, 2, True), (3, 4), (5, 6)],
        ),
        (
            "yail",
            "^structs {\np {\nint x;\n};\n}\nf() int {\nlocal {\nint a;\n}\n}",
            [(0, 3), (1, 2), (5, 8), (6, 7)],
        ),
        ("lotus", "let a: int; -- a\n-- b\n-- c\nlet b: int; -- d\n-- e", [(1, 2, True)]),
        ("lotus", "if (true) {\n}\nif (true) { print(a); }", []),
        ("yail", "^const {\nint a = 1;\n}\nglobal {\nint v[2] = {\n1, 2\n};\n}", [(0, 1), (3, 6), (4, 5)]),
        ("yail", "^global\n{\nint a;\n}", [(0, 2)]),
        ("isengard", "^Int v[2] = [\n1, 2\n];", [(0, 1)]),
        ("fiattipo", "^Inteiro V[2] = [\n1, 2\n];", [(0, 1)]),
        ("isengard", "Output(1)\nOutput(2);", [(0, 2)]),
        ("fiattipo", "^Funcao Vazio f() Inicio\r\nImprimir(1);\rImprimir(2);\rFim", [(0, 2)]),
        ("yapl", "def f:\n@b\ndspl 1;\n@e", [(0, 2)]),
    ],
)
def test_folds(language, code, expected):
    assert folds(marked(language, code).analysis) == [Fold(*fold) for fold in expected]


@pytest.mark.parametrize("count", [2, 30], ids=["few items", "many items"])
def test_kept_folds_move_with_their_items(count):
    loops = "".join(f"while ({number} > 1) {{\nprint(a);\n}}\n" for number in range(count)).encode()
    before, known = analysed("lotus", loops), {}
    assert folds(before, known) == [Fold(3 * number, 3 * number + 1) for number in range(count)]
    after = analysed("lotus", b"\n" + loops.replace(b"while (0", b"while (00"), before)
    assert folds(after, known) == [Fold(3 * number + 1, 3 * number + 2) for number in range(count)]
    assert known.keys() == set(after.items)


def test_selections_widen_in_broken_code_too():
    analysis, offset, _ = marked("lotus", "let ab: int\nab = (ab$0 + 1) * 2;")
    found = [analysis.text.slice(*span) for span in selections(analysis, offset)]
    assert found == [
        "ab",
        "ab + 1",
        "(ab + 1)",
        "(ab + 1) * 2",
        "ab = (ab + 1) * 2;",
        analysis.text.data.decode(),
    ]


@pytest.mark.parametrize(
    ("language", "code", "name"),
    [
        ("lotus", "-- Greets.\n$0println(hi);", ""),
        ("yail", "^f() int { }\n$0main() bool { }", "main"),
        ("isengard", "^Funct Int $0Main() Begin End", "Main"),
        ("fiattipo", "^Funcao Vazio $0Main() Inicio Fim", "Main"),
        ("yapl", "set a;\ndef $0start_point: @b @e", "start_point"),
        ("yapl", "def f: @b @e\n$0!f;", ""),
    ],
)
def test_the_lenses_stand_where_the_program_starts(language, code, name):
    analysis, offset, _ = marked(language, code)
    start, end = start_of_program(analysis)
    assert (start, analysis.text.slice(start, end)) == (offset, name)


@pytest.mark.parametrize(("language", "code"), [("lotus", "-- Empty."), ("isengard", "^Int a;")])
def test_no_lens_without_a_start(language, code):
    assert start_of_program(marked(language, code).analysis) is None
