import pytest

from lotus_lang.languages import all_languages
from lotus_ls.features.navigation import definition, references, type_definition
from support.cursors import marked, tour, underlined

# The first mark of each is the declaration.
CASES = [
    ("lotus", "let a: int;\n    ^\nlet a: int;\n    ^\nprint($$0a$);\n       ^\nlet a: bool;\na = true;"),
    ("lotus", "let a: int;\nlet a: bool;\n    ^\n$0a = true;\n^"),
    ("yail", "^f(int n) int {\n^\n  $0f = f(n);\n  ^   ^\n}"),
    (
        "yail",
        "^structs { p { int x; }; q { int x; }; }\n                  ^\n"
        "f(p a, q b) int { f = a.$0x + b.x; }\n                        ^",
    ),
    ("yail", "^global { int n; }\nf(int n) int { f = n$0; }\n      ^            ^\ng() int { g = n; }"),
    ("isengard", "Int a;\n    ^\nIf (True) Begin Int a; a = 1; End\n$0a = 2;\n^"),
    ("fiattipo", "^Inteiro A;\n        ^\nFuncao Vazio f() Inicio $0A = 1; Fim\n                        ^"),
    ("yapl", "def f: a @b\n       ^\nset $0a; @e\n    ^"),
]


@pytest.mark.parametrize(("language", "code"), CASES)
def test_definition_and_references(language, code):
    analysis, offset, spans = marked(language, code)
    assert definition(analysis, offset).span == spans[0]
    assert [named.span for named in references(analysis, offset)] == spans


@pytest.mark.parametrize("language", all_languages())
def test_the_role_and_definition_of_every_name_of_a_program(language, snapshot):
    """Highlights show a declaration or a write in one way, and the other roles in another."""
    analysis = tour(language)
    found = {
        named.span: named
        for offset in range(len(analysis.text.data))
        for named in references(analysis, offset)
    }
    notes = []
    for (start, end), named in sorted(found.items()):
        line, column = analysis.text.position(definition(analysis, start).start)
        notes.append((start, end, f"{named.role} of the {named.symbol.kind} at {line + 1}:{column + 1}"))
    assert underlined(analysis, notes) == snapshot


def test_references_can_leave_out_every_declaration():
    analysis, offset, spans = marked("lotus", "let a: int;\nlet a: int;\n$0a = a;\n^   ^")
    assert [named.span for named in references(analysis, offset, with_declarations=False)] == spans


@pytest.mark.parametrize("code", ["$0unknown = 1;", "$0let a: int;", "let a: int; -- $0a", "$0"])
def test_only_a_declared_name_leads_anywhere(code):
    analysis, offset, _ = marked("lotus", code)
    assert definition(analysis, offset) is None
    assert type_definition(analysis, offset) is None
    assert references(analysis, offset) == []


def test_a_definition_may_come_after_the_use():
    analysis, offset, spans = marked("yapl", "dspl $0a;\ndef f: @b set a; @e\n              ^")
    assert [definition(analysis, offset).span] == spans


def test_type_definition():
    code = "^structs { point { int x; }; }\n          ^^^^^\nf(point $0all[], int n) int { }"
    analysis, offset, spans = marked("yail", code)
    assert [type_definition(analysis, offset).span] == spans
    assert type_definition(analysis, offset + len("all[], int ")) is None
