import re

import pytest

from lotus_lang.checking.rules import rules_of
from lotus_lang.languages import all_languages
from lotus_ls.features.completion import MOST_NAMES, completions
from lotus_ls.features.phrasebook import phrasebook, without_placeholders
from support.cursors import marked

SHAPES = (
    "^structs { point { int x, y; }; line { point ends[2]; float width; }; }\nglobal { line l; int n; }\n"
)
TWICE = (
    "^Int g;\nFunct Int twice(Int n) Begin Return n; End\n"
    "Funct Void say() Begin End\nFunct Int Main() Begin\n"
)


def offered(language, code):
    analysis, offset, _ = marked(language, code)
    return completions(analysis, offset).items


def labels(language, code):
    return [each.label for each in offered(language, code) if each.kind != "snippet"]


@pytest.mark.parametrize(
    ("language", "code", "present", "absent"),
    [
        ("lotus", "let a: int;\n$0\nlet z: int;", "a let if println scan", "z else break int true"),
        ("lotus", "let total: int;\nto$0", "total", "to"),
        ("lotus", "let a: int;\na = a + $0", "a true false", "let if print int"),
        ("lotus", "if (true) { let a: int; }\n$0", "a else elsif", "break"),
        ("lotus", "while (true) { if (true) { $0 } }", "break continue", "else"),
        ("lotus", "while (true) { }\n$0", "while", "break"),
        ("lotus", "while (true) {\n    let inner: int;\n    in$0", "inner break", ""),
        ("lotus", "let a: int\nlet b: int;\nif (b > $0", "a b", "let"),
        ("yail", "local { int a; }\n$0", "a main write resize if for", "local read int else"),
        ("yail", "$0", "local", ""),
        ("yail", "local { int a; }\na = $0", "a read size not true", "write if"),
        ("yail", SHAPES + "main() bool { local { $0 } }", "point line int float", "n l write"),
        ("yail", SHAPES + "f(int a, $0", "point int", "n a"),
        ("yail", "^const { int k = 1; }\nmain() bool { $0 }\nlater() int { }", "later", "k"),
        ("yail", "^const { int k = 1; }\nmain() bool { write($0); }", "k", ""),
        ("yail", "local { int i; }\nfor ($0", "i", "write int"),
        ("isengard", TWICE + "  $0\nEnd", "g twice say Output Int If Return End", "n Main Funct Else True"),
        ("isengard", TWICE + "  Int a = 1 + tw$0\nEnd", "g twice True Not", "say Output If"),
        ("isengard", "If (True) Begin Int gone; End\n$0", "Else", "gone"),
        ("isengard", "For (Int i = 0, 3) Begin\n    Output($0\nEnd", "i", ""),
        ("isengard", "For (Int i = 0, 3) Begin\n    $0", "i", ""),
        ("isengard", "^Funct Int f(Int n) Begin\n    Int m;\n    $0", "n m f", ""),
        ("isengard", "^Funct Int f() Begin $0 End\nFunct Int later() Begin End", "f", "later"),
        ("isengard", "^Funct Int f(Int n) Begin End\n$0", "Funct Int", "n f If"),
        ("isengard", "Bool b = True $0", "And Or", "b If"),
        ("fiattipo", "Inteiro Soma;\nEnquanto (So$0", "Soma Verdade Nada", "Se Imprimir"),
        ("fiattipo", "Inteiro Soma;\nRepita ($0", "Soma Inteiro", "Se"),
        ("isengard", "^Funct Int f(Int n) Begin\n  If (True) Begin Int gone; End\n  n$0", "n", "gone"),
        ("fiattipo", "$0", "Se Imprimir Fim", "FIM ConjuntosDePalavras Imprima"),
        ("yapl", "$0\ndef f: a @b set z; @e", "a z f set def dspl check loop", "if exec nottrue"),
        ("yapl", "set a;\ndef f: @b @e\ndspl $0", "a", "f set"),
        ("yapl", "check 1: @b @e\n$0", "nottrue", "else"),
        ("yapl", "if 1 ~ @b @e\n$0", "else if exec", "check nottrue"),
    ],
)
def test_what_fits_is_offered(language, code, present, absent):
    found = set(labels(language, code))
    assert set(present.split()) - found == set()
    assert set(absent.split()) & found == set()


@pytest.mark.parametrize(
    ("language", "code", "exactly"),
    [
        ("lotus", "let a: $0", "bool double int string"),
        ("lotus", "let age: int;\nprintln(You are $a$0", "age false true"),
        ("lotus", "let age: int;\nprintln(You (all) are $$0$.);", "age false true"),
        ("lotus", "let a, b: int;\nscan(a, $0", "a b"),
        ("lotus", "let a: int;\nprintln(a$0", ""),
        ("lotus", "let a: int;\nprintln($a$ a$0);", ""),
        ("lotus", "let a: int;\nprintln($a$$0);", ""),
        ("lotus", "let a: int; -- a$0", ""),
        ("lotus", "let a: int; --$0", ""),
        ("lotus", 'let a = "an $0": string;', ""),
        ("lotus", 'let a = "an $0', ""),
        ("lotus", "let a: int;\nlet b, $0", ""),
        ("lotus", "let a: double;\na = 1.$0", ""),
        ("yail", SHAPES + "main() bool { l.$0 }", "ends width"),
        ("yail", SHAPES + "main() bool {\n l.ends[n + l.width].$0\n n = 1;\n}", "x y"),
        ("yail", SHAPES + "main() bool { write(1 + l.wi$0", "ends width"),
        ("yail", SHAPES + "main() bool { n.$0 }", ""),
        ("yail", SHAPES + "main() bool { local { point $0 } }", ""),
        ("yail", "if (true) { } else $0", ""),
        ("isengard", "If (True) Begin End Else $0", "Begin"),
        ("isengard", "Int a;\nInt $0", ""),
        ("fiattipo", "Se (Verdade) $0", "Inicio"),
        ("yapl", "set a;\ndef f: @b @e\n!$0", "f"),
        ("yapl", "set a;\ndef f: $0", "@b"),
        ("yapl", "check 1: @$0", "@b"),
    ],
)
def test_only_what_fits_is_offered(language, code, exactly):
    assert labels(language, code) == exactly.split()


def test_the_nearest_of_two_variables_of_one_name_is_offered():
    found = offered("isengard", "Int a;\nIf (True) Begin Str a; Output($0); End")
    assert [each.detail for each in found if each.label == "a"] == ["Str"]


@pytest.mark.parametrize(
    ("language", "code", "label", "snippet"),
    [
        ("isengard", TWICE + "$0\nEnd", "twice", "twice(${1:n});$0"),
        ("isengard", TWICE + "g = $0;\nEnd", "twice", "twice(${1:n})$0"),
        ("isengard", TWICE + "g = tw$0(1);\nEnd", "twice", None),
        ("yail", "write($0);", "pow", "pow(${1:base}, ${2:exponent})$0"),
        ("lotus", "pr$0", "println", "println(${1:text});"),
        ("yapl", "def f: a, b @b @e\n$0", "f", "!f <- ${1:a}, ${2:b};$0"),
        ("yapl", "def f: @b @e\n!$0", "f", "f;$0"),
        ("yapl", "def f: a$b @b @e\nexec f <- 1;\n$0", "f", "exec f <- ${1:a\\$b};$0"),
    ],
)
def test_calls_come_with_their_arguments(language, code, label, snippet):
    assert [each.snippet for each in offered(language, code) if each.label == label] == [snippet]


@pytest.mark.parametrize("language", ["yail", "isengard", "fiattipo", "yapl"])
def test_an_empty_file_is_offered_an_entry_point_that_is_a_program(language):
    entry = rules_of(all_languages()[language], "spec").ENTRY_POINT.name
    (snippet,) = [each.snippet for each in offered(language, "^$0") if each.word == entry]
    program = "^" + snippet.replace("$0", "")
    assert marked(language, program).analysis.diagnostics == []
    assert entry not in [each.word for each in offered(language, program + "\n$0")]


@pytest.mark.parametrize("language", all_languages().values(), ids=lambda each: each.id)
def test_every_snippet_parses(language):
    book = phrasebook(rules_of(language, "spec"))
    snippets = {word: without_placeholders(each).replace("…", "") for word, each in book.snippets.items()}
    first = next(each for word, each in snippets.items() if word in ("if", "If", "Se"))
    for word, code in snippets.items():
        places = (
            code,
            "^" + code,
            f"{first} {code}",
            first[: first.index(word)] + code if word in first else code,
        )
        assert any(not marked(language.id, each).analysis.parsed.repair.patches for each in places), word


def test_a_long_list_is_cut_to_what_matches():
    declarations = "".join(f"let v{number}, w{number}: int;\n" for number in range(3 * MOST_NAMES))
    for typed, pattern, some in (("", r"[vw]\d+", "w299"), ("v1", r"v1\d*", "v1"), ("W29", r"w29\d?", "w29")):
        analysis, offset, _ = marked("lotus", declarations + typed + "$0")
        found = completions(analysis, offset)
        variables = [each.label for each in found.items if each.kind == "variable"]
        assert found.is_incomplete
        assert some in variables
        assert len(variables) <= MOST_NAMES
        assert all(re.fullmatch(pattern, each) for each in variables)
