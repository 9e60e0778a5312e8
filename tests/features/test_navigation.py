import pytest

from lotus_ls.features.navigation import definition, references, type_definition
from support.cursors import marked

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
    assert [each.span for each in references(analysis, offset)] == spans
    assert spans[0] not in [each.span for each in references(analysis, offset, with_declarations=False)]


def test_a_definition_may_come_after_the_use():
    analysis, offset, spans = marked("yapl", "dspl $0a;\ndef f: @b set a; @e\n              ^")
    assert [definition(analysis, offset).span] == spans


def test_type_definition():
    code = "^structs { point { int x; }; }\n          ^^^^^\nf(point $0all[], int n) int { }"
    analysis, offset, spans = marked("yail", code)
    assert [type_definition(analysis, offset).span] == spans
    assert type_definition(analysis, offset + len("all[], int ")) is None
