import pytest

from lotus_lang.diagnostics.model import message
from lotus_ls.features.signature_help import signature_help
from support.cursors import marked

AREA = "^# Of a box.\nFunct Int area(Int w, Int h[]) Begin Return w; End\nFunct Int Main() Begin\n  "


def helped(language, code):
    analysis, offset, _ = marked(language, code)
    return signature_help(analysis, offset)


def active(language, code):
    """The label, with the active parameter in «»."""
    found = helped(language, code)
    if found is None:
        return None
    label, spans = found.signature
    start, end = spans[found.active] if found.active < len(spans) else (len(label), len(label))
    return f"{label[:start]}«{label[start:end]}»{label[end:]}"


@pytest.mark.parametrize(
    ("language", "code", "expected"),
    [
        ("isengard", AREA + "area($0", "Funct Int area(«Int w», Int h[])"),
        ("isengard", AREA + "area((1 + 2), $0\nEnd", "Funct Int area(Int w, «Int h[]»)"),
        ("isengard", AREA + "area(area(1, 2)$0, 3);\nEnd", "Funct Int area(«Int w», Int h[])"),
        ("isengard", AREA + "Output(1, area(2,\n $0));\nEnd", "Funct Int area(Int w, «Int h[]»)"),
        ("isengard", AREA + 'area("a, $0', "Funct Int area(«Int w», Int h[])"),
        ("isengard", AREA + "area(1, 2, $0);\nEnd", "Funct Int area(Int w, Int h[])«»"),
        ("isengard", AREA + "area(1, 2)$0;\nEnd", None),
        ("isengard", AREA + "If ($0", None),
        ("isengard", "^Funct Int f(Int a, $0Int b) Begin End", None),
        ("isengard", AREA + "area(v[area(1, 2)]$0", "Funct Int area(«Int w», Int h[])"),
        ("isengard", AREA + "unknown($0", None),
        ("isengard", "^Funct Int f(Int a) Begin End\nInt g = f($0", "Funct Int f(«Int a»)"),
        ("yapl", "def f: a, b @b @e\n!f <- 1;$0", None),
        ("yapl", "def f: a, b @b @e\nexec f <- 1, $0", "def f: a, «b»"),
        ("fiattipo", "Imprima(1, 2, $0", "Imprimir(«value…»)"),
        ("yail", "write(pow(2, ($0", "pow(float base, «float exponent») float"),
        ("yail", "^global { int v[3] = gen($0", "gen(«float first», float step)"),
        ("lotus", "let a: int;\nscan(a, $0", "scan(«variable…»)"),
        ("lotus", "println(a, b$0);", "println(«text…»)"),
        ("lotus", "println(a);$0", None),
        ("yapl", "def f: a, b @b @e\n!f <- (1), $0", "def f: a, «b»"),
        ("yapl", "def f: a, b @b @e\nset f <- $0", None),
        ("yapl", "def f: a @b @e\nloop 1 ^ !f <- 1: @b $0 @e", None),
    ],
)
def test_signature_help(language, code, expected):
    assert active(language, code) == expected


@pytest.mark.parametrize(
    ("language", "code", "expected"),
    [
        ("isengard", AREA + "area($0", "Of a box."),
        ("isengard", AREA + "Main($0", None),
        ("fiattipo", "Imprima($0", message("fiattipo:docs.Imprimir")),
    ],
)
def test_the_documentation_is_the_comment_above_or_the_built_ins_own(language, code, expected):
    assert helped(language, code).documentation == expected
