import pytest

from lotus_lang.checking.rules import rules_of
from lotus_lang.diagnostics.catalogue import entries
from lotus_lang.diagnostics.model import message
from lotus_lang.languages import all_languages
from lotus_ls.features.hover import hover
from lotus_ls.features.phrasebook import documentation
from support.catalogues import FULL_LOCALES
from support.cursors import in_english, marked, tour, underlined

DIALECTS = [
    rules_of(language, dialect) for language in all_languages().values() for dialect in language.dialects
]


def said(language, code):
    """The hover's code, and its paragraphs: the user's text, or messages."""
    analysis, offset, spans = marked(language, code)
    found = hover(analysis, offset)
    assert not spans or [(found.start, found.end)] == spans
    return found and [found.code, *found.paragraphs]


@pytest.mark.parametrize("language", all_languages())
def test_every_hover_of_a_program(language, snapshot):
    """One that is the same as an earlier one is left out."""
    analysis, places = tour(language), {}
    for offset in range(len(analysis.text.data)):
        if found := hover(analysis, offset):
            words = "\n".join(filter(None, (found.code, *map(in_english, found.paragraphs))))
            places.setdefault(words, (found.start, found.end, words))
    assert underlined(analysis, places.values()) == snapshot


@pytest.mark.parametrize(
    ("language", "code", "expected"),
    [
        ("lotus", "let a: int; -- The width.\na$0 = 1;\n^", ["let a: int", "The width."]),
        ("lotus", "-- Above.\nlet a: int; -- Beside.\n$0a = 1;", ["let a: int", "Above."]),
        ("lotus", "let a, b: int;\na = a$0+b;\n     ^", ["int + int → int", message("operator.add")]),
        ("yail", "local { int i; } i$0++;", ["int++", message("yail:docs.++")]),
        ("yail", "local { float x; } x$0--;", ["float--", message("yail:docs.--")]),
        ("lotus", 'let a: int;\nlet a: string;\n$0a = "";', ["let a: string"]),
        (
            "lotus",
            "let a = 1 $0+ true: bool;\n          ^",
            [
                "int + bool → bool",
                message("lotus.bool-or"),
                message("editor.operand", source="int", target="bool"),
            ],
        ),
        (
            "lotus",
            "-- lotus-ls: dialect=original\nlet a: int;\n$0scanln(a);",
            ["scanln(variable);", message("lotus:docs.scanln-original")],
        ),
        ("yail", "local { int v[4]; }\n$0v[0] = 1;", ["int v[4]", message("editor.local")]),
        (
            "yail",
            "^const { bool on = true; }\nmain() bool { write($0on); }",
            ["bool on = true", message("editor.constant")],
        ),
        ("yail", "^const { bool $0off = false; }", ["bool off = false", message("editor.constant")]),
        ("yail", "^const { float $0half = 0.5; }", ["float half = 0.5", message("editor.constant")]),
        ("yail", "^f(int $0v[]) int { }", ["int v[]", message("editor.by-value")]),
        ("yail", "^main() bool { $0f(1); }\n# Later.\nf(int n) int { f = n; }", ["f(int n) int", "Later."]),
        (
            "isengard",
            "^# Doubles.\nFunct Int f(Int n) Begin Return $0n; End",
            ["Int n", message("editor.by-value-result")],
        ),
        (
            "isengard",
            "^$0Func Int Main() Begin End",
            ["Funct Void name(Int n) Begin\n    …\nEnd", message("isengard:docs.Funct")],
        ),
        (
            "fiattipo",
            "Inteiro A;\nSe (Verdade) Inicio Flutuante A; Imprimir($0A); Fim",
            ["Flutuante A", message("editor.local")],
        ),
        ("fiattipo", "$0Imprima(1);", ["Imprimir(value…)", message("fiattipo:docs.Imprimir")]),
        (
            "yapl",
            'set a <- 1;\ndef f: a @b dspl $0a; @e\n!f <- "x";',
            ["set a  # int | string", message("editor.dynamic", types="int, string")],
        ),
        ("yapl", 'if 1: @b $0dspl "a%n"; @e', ["dspl value;", message("yapl:docs.dspl-original")]),
    ],
)
def test_hover(language, code, expected):
    assert said(language, code) == expected


@pytest.mark.parametrize(("dialect", "entry"), [("spec", "Repita"), ("inclusive", "Repita-inclusive")])
def test_a_counted_loop_is_described_in_its_dialect(dialect, entry):
    loop = "Funcao Vazio Principal() Inicio $0Repita (Inteiro I = 0, 1, 3) Inicio Fim Fim"
    assert said("fiattipo", f"^# lotus-ls: dialect={dialect}\n{loop}") == [
        "Repita (Inteiro I = 0, Step, Stop) Inicio\n    …\nFim",
        message(f"fiattipo:docs.{entry}"),
    ]


@pytest.mark.parametrize(
    ("language", "code"),
    [
        ("lotus", "-- lotus-ls: locale=en\nlet $0a: int;"),
        ("lotus", "-- Far above.\n\nlet $0a: int;"),
        ("lotus", 'let $0a = "--": string;'),
        ("lotus", "-- About the loop.\nfor (let $0i: int; i < 1; i = 1) { }"),
    ],
)
def test_other_comments_are_not_documentation(language, code):
    _code, *paragraphs = said(language, code)
    assert paragraphs == []


@pytest.mark.parametrize("code", ["-- let $0it be", "println(let $0it be);", "un$0known = 1;", "$0"])
def test_nothing_to_say(code):
    assert said("lotus", code) is None


@pytest.mark.parametrize("rules", DIALECTS, ids=lambda rules: f"{rules.language.id}-{rules.dialect}")
def test_every_reserved_word_is_documented(rules):
    assert [word for word in rules.reserved if not documentation(rules, word)] == []


@pytest.mark.parametrize("area", ["editor", *(f"{language}:docs" for language in all_languages())])
def test_every_locale_has_every_entry(area):
    assert len({tuple(entries(area, locale)) for locale in FULL_LOCALES}) == 1
