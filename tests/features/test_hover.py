import pytest

from lotus_lang.checking.rules import rules_of
from lotus_lang.diagnostics.catalogue import LOCALES, entries, render
from lotus_lang.languages import all_languages
from lotus_ls.features.hover import hover
from lotus_ls.features.phrasebook import documentation
from support.cursors import marked

DIALECTS = [rules_of(each, dialect) for each in all_languages().values() for dialect in each.dialects]


def said(language, code):
    analysis, offset, spans = marked(language, code)
    found = hover(analysis, offset)
    assert not spans or [found[:2]] == spans
    return found and (
        found.code,
        " ".join(each if type(each) is str else render(each) for each in found.paragraphs),
    )


@pytest.mark.parametrize(
    ("language", "code", "declaration", "words"),
    [
        (
            "lotus",
            "-- Points so far.\nlet score: int;\nprintln($sc$0ore$);\n         ^^^^^",
            "let score: int",
            "Points so far.",
        ),
        ("lotus", "let a: int; -- The width.\na$0 = 1;\n^", "let a: int", "The width."),
        ("lotus", 'let a: int;\nlet a: string;\n$0a = "";', "let a: string", ""),
        ("lotus", "let a = true $0+ false: bool;\n             ^", "bool + bool → bool", "this is or"),
        ("lotus", "let a = 1 $0+ true: bool;", "int + bool → bool", "`int` is converted to `bool`"),
        ("lotus", "let a = $02.5: int;", "double", "from `double` to `int`. The fraction is dropped"),
        ("lotus", "$0println(hi);\n^^^^^^^", "println(text);", "ends the line"),
        ("lotus", "println(a$0\\nb);", "", "a new line"),
        (
            "lotus",
            "-- lotus-ls: dialect=original\nlet a: int;\n$0scanln(a);",
            "scanln(variable);",
            "its length, 3",
        ),
        ("yail", "local { int v[4]; }\n$0v[0] = 1;", "int v[4]", "A local variable."),
        ("yail", "^const { int top = 2 * 5; }\nmain() bool { write($0top); }", "int top = 10", "A constant"),
        ("yail", "^const { bool on = true; }\nmain() bool { write($0on); }", "bool on = true", "A constant"),
        ("yail", "$0main = true;", "main() bool", "holds its result"),
        ("yail", "write($0pow(2, 3));", "pow(float base, float exponent) float", "exponent"),
        (
            "yail",
            "^structs { p { int x; }; }\nglobal { p a; }\nmain() bool { a.$0x = 1; }",
            "int x",
            "A field of `p`",
        ),
        ("yail", "^structs { p { int x; }; }\nglobal { $0p a; }", "p {\n    int x;\n}", "A struct"),
        ("yail", "^main() bool { $0f(1); }\n# Later.\nf(int n) int { f = n; }", "f(int n) int", "Later."),
        ("isengard", "^# Doubles.\nFunct Int f(Int n) Begin Return $0n; End", "Int n", "copied back"),
        ("isengard", "^Funct Int f(Int n[]) Begin Return $0n[0]; End", "Int n[]", "caller's own array"),
        ("isengard", "Output(7 $0/ 2);", "Int / Int → Int", "drops the fraction"),
        ("isengard", "$0Str s;", "Str", "double quotes"),
        (
            "isengard",
            "^$0Func Int Main() Begin End",
            "Funct Void name(Int n) Begin\n    …\nEnd",
            "Defines a function",
        ),
        (
            "fiattipo",
            "Inteiro A;\nSe (Verdade) Inicio Flutuante A; Imprimir($0A); Fim",
            "Flutuante A",
            "local",
        ),
        ("fiattipo", "$0Imprima(1);", "Imprimir(value…)", "on one line"),
        ("fiattipo", "Caracter C = $0Nada;", "Nada", "empty"),
        (
            "yapl",
            'set a <- 1;\ndef f: a @b dspl $0a; @e\n!f <- "x";',
            "set a  # int | string",
            "`int, string`",
        ),
        ("yapl", "# Greets.\ndef f: a, b @b @e\n!$0f <- 1, 2;", "def f: a, b", "Greets."),
        ("yapl", 'if 1: @b $0dspl "a%n"; @e', "dspl value;", "stays on the same line"),
    ],
)
def test_hover(language, code, declaration, words):
    shown, text = said(language, code)
    assert shown == declaration
    assert words in text


def test_a_counted_loop_is_described_in_its_dialect():
    loop = "Funcao Vazio Principal() Inicio $0Repita (Inteiro I = 0, 1, 3) Inicio Fim Fim"
    assert "is not included" in said("fiattipo", "^" + loop)[1]
    assert "the stop is included" in said("fiattipo", "^# lotus-ls: dialect=inclusive\n" + loop)[1]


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
    assert said(language, code)[1] == ""


@pytest.mark.parametrize("code", ["-- let $0it be", "println(let $0it be);", "un$0known = 1;", "$0"])
def test_nothing_to_say(code):
    assert said("lotus", code) is None


@pytest.mark.parametrize("rules", DIALECTS, ids=lambda each: f"{each.language.id}-{each.dialect}")
def test_every_reserved_word_is_documented(rules):
    assert [word for word in rules.reserved if not documentation(rules, word)] == []


@pytest.mark.parametrize("area", ["editor", *(f"{each}:docs" for each in all_languages())])
def test_every_locale_has_every_entry(area):
    assert len({tuple(entries(area, locale)) for locale in LOCALES}) == 1
